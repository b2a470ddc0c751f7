import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { text } from "node:stream/consumers";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startStack } from "../support/stack.ts";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "../support/tenant.ts";
import { operationsOf } from "./operations.ts";
import { generateRequest } from "./requests.ts";
import { dice, ODD_TIMES } from "./values.ts";

const SEED = process.env.SEED ?? "1";
const REQUESTS_PER_ROUTE = Number(process.env.REQUESTS_PER_ROUTE ?? 50);
/** Valid, nearly valid and junk, in turn. */
const FAULT_COUNTS = [0, 1, 0, 1, 4];

const ajv = addFormats(new Ajv2020({ strict: false }));
const phones = [newPhone(), newPhone(), "(212) 555-0199", ...Object.values(MAGIC_NUMBERS)];
const GATEWAY_SECRET = "the-secret-of-a-gateway-that-calls-by-get";
/** A gateway's settings name the fields of its receipts, so the document cannot. */
const GATEWAY_FIELDS = [
  { in: "query", name: "id", required: true, schema: { type: "string" } },
  { in: "query", name: "status", required: true, schema: { enum: ["ok", "other"] } },
];
const KNOWN = {
  to: phones,
  phone: phones,
  connect_to: phones,
  from: [TWILIO_NUMBER, TELNYX_NUMBER, "+14155550111", "+14155550112"],
  account: ["acme-tw", "acme-tx", "acme-gw"],
  secret: [GATEWAY_SECRET],
  template: ["code"],
  name: ["first", "second"],
  events: ["inbound.*"],
  members: phones.slice(0, 2),
  "local-date-time": ["2027-01-05T09:00", "2000-01-01T00:00"],
  countries: ["US"],
  messaging_service_sid: ["MG1", "MG2"],
  time_zone: ["UTC", "Pacific/Kiritimati"],
  email: ["someone@example.com"],
  media_urls: ["https://example.com/a.png"],
  binary: [`phone,limit,code\n${phones[0]},5,1\nnobody,x,\n`, `phone;limit\n${phones[1]};0`],
};

let stack;
let acme;
/** The ids that answers have shown, by the collection that they belong to. */
const ids = {};

beforeAll(async () => {
  const senders = [
    { account: "tw", from: TWILIO_NUMBER, rate: 1000 },
    { account: "tx", from: TELNYX_NUMBER, type: "toll_free", tier: 2 },
  ];
  stack = await startStack({
    env: { WEBHOOK_ALLOWED_NETWORKS: "127.0.0.1" },
    tenants: ({ simulator }) => ({
      acme: {
        senders,
        accounts: {
          gw: {
            provider: "http",
            webhook_secret: GATEWAY_SECRET,
            send: {
              url: `${simulator.url}/none`,
              json: { to: "{{to}}", text: "{{body}}", notify: "{{callback_url}}" },
            },
            receipt: { id: "id", status: "status", statuses: { ok: "delivered" } },
          },
        },
        templates: { code: "Your code is {{code}}" },
        verifications: { max_sends: 100 },
        lookup: { account: "acme-tw" },
        // The simulator has no such path, so there are failed webhooks to list and to retry.
        webhooks: [
          {
            url: `${simulator.url}/none`,
            secret: "A".repeat(32),
            events: ["inbound.*"],
            retry_seconds: 0.01,
          },
        ],
      },
    }),
  });
  acme = stack.tenants.acme;
  for (const name of ["a", "b", "c"])
    await acme.post("/v1/senders", { name, account: "acme-tw", from: newPhone(415), tier: 3 });
  stack.simulator.ring({ account: acme.tw, from: phones[0], to: TWILIO_NUMBER });
  KNOWN.url = [`${stack.simulator.url}/none`];
  for (const body of ["Hello", "please leave me alone", "wrong number"]) await acme.receive(newPhone(), body);
});
afterAll(() => stack?.stop());

test("no request gets a 5xx, or an answer that the document does not describe", {
  timeout: 600_000,
}, async () => {
  const operations = operationsOf(await acme.get("/openapi.json"));
  operations.find(({ route }) => route === "GET /webhooks/{account}").parameters.push(...GATEWAY_FIELDS);
  const faults = new Map();
  const succeeded = new Set();
  for (let round = 0; round < REQUESTS_PER_ROUTE; round += 1) {
    for (const operation of operations) {
      const collection = operation.path.split("/")[2];
      const roll = dice(`${SEED} ${operation.route} ${round}`);
      const known = { ...KNOWN, id: ids[collection], cursor: ids[collection], campaign: ids.campaigns };
      const request = generateRequest(operation, FAULT_COUNTS[round % FAULT_COUNTS.length], roll, known);
      const answer = await send(request, operation.path === "/metrics" || roll.oneIn(5)).catch((error) => ({
        error,
      }));
      const fault = faultIn(answer, operation);
      if (fault) faults.set(`${operation.route} ${fault}`, describe(request));
      if (fault || answer.status >= 300) continue;
      succeeded.add(operation.route);
      if (!operation.path.endsWith("/events")) remember(collection, answer);
    }
  }
  const errors = stack.logs().match(/^.*"level":"(error|fatal)".*$/gm) ?? [];
  expect({ faults: Object.fromEntries(faults), errors: errors.slice(0, 10) }, `SEED=${SEED}`).toEqual({
    faults: {},
    errors: [],
  });
  // Otherwise the requests could all be failing at the door. A POST to an id also needs the right state.
  const reachable = operations.filter(({ method, path }) => method !== "POST" || !path.includes("{"));
  expect(reachable.map(({ route }) => route).filter((route) => !succeeded.has(route))).toEqual([]);
  expect(await stack.cli(["replay", "--check"])).toMatchObject({ code: 0 });
});

test("every time in a query takes every extreme", async () => {
  const faults = [];
  for (const operation of operationsOf(await acme.get("/openapi.json"))) {
    const times = operation.parameters.filter(({ schema }) => schema.format === "date-time");
    for (const query of times.flatMap(({ name }) =>
      ODD_TIMES.map((time) => new URLSearchParams({ [name]: time })),
    )) {
      const path = `${operation.path}?${query}`;
      faults.push([path, faultIn(await send({ method: operation.method, path }), operation)]);
    }
  }
  expect(faults.length).toBeGreaterThan(ODD_TIMES.length);
  expect(faults.filter(([, fault]) => fault)).toEqual([]);
});

/** With `node:http`, since `fetch` would tidy the path and refuse some of the headers. */
async function send({ method, path, headers, body }, asOperator) {
  const login = asOperator
    ? { authorization: `Bearer ${stack.env.OPERATOR_KEY}`, "textrail-tenant": "acme" }
    : { authorization: `Bearer ${path.startsWith("/webhooks/") ? GATEWAY_SECRET : acme.key}` };
  const all = { ...login, ...headers, "content-length": body?.length ?? 0 };
  const request = httpRequest(stack.apiUrl, { method, path, headers: all }).end(body);
  const [response] = await once(request, "response");
  return {
    status: response.statusCode,
    type: response.headers["content-type"]?.split(";")[0],
    text: await text(response),
  };
}

function faultIn({ error, status, type, text }, { responses }) {
  if (error) return `got no answer: ${error.message}`;
  if (status >= 500) return `answered ${status}`;
  const documented = responses[status] ?? (status >= 400 ? responses.default : undefined);
  if (status === 204)
    return documented && !documented.content && !text ? null : "answered 204, which is not documented so";
  const schema = documented?.content?.[type]?.schema;
  if (!schema) return `answered ${status} with ${type}, which is not documented`;
  const validate = ajv.compile(schema);
  return validate(type.endsWith("json") ? JSON.parse(text) : text)
    ? null
    : `${status}: ${ajv.errorsText(validate.errors)}`;
}

function remember(collection, { type, text }) {
  if (type !== "application/json") return;
  const body = JSON.parse(text);
  const found = (body.data ?? [body]).flatMap(({ id }) => id ?? []);
  ids[collection] = [...new Set([...found, ...(ids[collection] ?? [])])].slice(0, 20);
}

function describe({ path, headers, body }) {
  return [path, JSON.stringify(headers), body ?? ""]
    .join(" ")
    .replace(/(.)\1{20,}/g, "$1$1$1…")
    .slice(0, 600);
}
