// Stores a database with every kind of event, and what the API says of it: npx tsx test/releases/record.ts <name>
// Record a new one when a release changes what is stored, and never change an old one.

import { mkdir, writeFile } from "node:fs/promises";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { messageEvents } from "../support/log.ts";
import { freePort } from "../support/ports.ts";
import { startStack } from "../support/stack.ts";
import { startSystemPostgres } from "../support/system-postgres.ts";
import { newPhone, TWILIO_NUMBER } from "../support/tenant.ts";
import { until } from "../support/until.ts";
import { follow, imported, postCampaign } from "../support/uploads.ts";
import { ENV, TENANT } from "./tenant.ts";

const LISTED = newPhone();
const folder = new URL(`${process.argv[2]}/`, import.meta.url);
await mkdir(folder);
const postgres = await startSystemPostgres();
const closed = `127.0.0.1:${await freePort()}`;
const stack = await startStack({
  databaseUrl: postgres.url,
  env: ENV,
  tenants: {
    acme: {
      ...TENANT,
      delivery: { unknown_after_seconds: 0.2 },
      keywords: { commands: ["ACK"] },
      fallback: {
        retry_seconds: 1,
        email: { url: `smtp://${closed}`, from: "alerts@example.com" },
        voice: { account: "acme-tw", from: TWILIO_NUMBER },
      },
      webhooks: [
        {
          url: `http://${closed}/`,
          secret: ENV.ENCRYPTION_KEY,
          events: ["contact.erased"],
          retry_seconds: 0.1,
        },
      ],
    },
  },
});
const { simulator, sql } = stack;
const { acme } = stack.tenants;
const contact = (phone, rest = "") => `/v1/contacts/${encodeURIComponent(phone)}${rest}`;
const happened = ({ id }, type) =>
  until(
    async () =>
      (await messageEvents(sql, { type, of: [id] })).length +
      (await sql`select from events where stream = ${id} and type = ${type}`).length,
  );

async function texts() {
  await acme.sendAndWait({
    body: "Café 😎",
    metadata: { order: "7" },
    media_urls: ["https://example.com/a.png"],
  });
  simulator.setBehaviour(() => ({ receipts: [] }));
  const quiet = await acme.sendAndWait({}, "submitted");
  for (const status of ["sent", "teleported", "delivered"])
    await simulator.postReceipt(simulator.textsTo(quiet.to)[0], { status });
  simulator.setBehaviour(() => ({ fault: "reset", accept: false }));
  const [resent, abandoned] = [await acme.send(), await acme.send()];
  await Promise.all([happened(resent, "message.held"), happened(abandoned, "message.held")]);
  simulator.setBehaviour(null);
  await acme.post(`/v1/messages/${resent.id}/resend`);
  await acme.post(`/v1/messages/${abandoned.id}/close`);
  await acme.waitFor(resent, "delivered");
  const night = await acme.send({
    category: "marketing",
    send_at: `${new Date(Date.now() + 2 * 86_400_000).toISOString().slice(0, 10)}T08:00:00Z`,
  });
  await acme.post(`/v1/messages/${night.id}/cancel`);
}

async function chains() {
  const [free, busy] = [newPhone(), MAGIC_NUMBERS.busyLandline];
  let refusals = 1;
  const call = async (digit, fallback) => {
    simulator.setCallBehaviour(({ to }) =>
      to !== MAGIC_NUMBERS.landline
        ? undefined
        : refusals-- > 0
          ? { refuse: { status: 429, code: 20429 } }
          : { digits: [digit] },
    );
    await happened(await acme.send({ to: MAGIC_NUMBERS.landline, fallback }), "fallback.call_ended");
  };
  const email = { channel: "email", to: "ana@example.com" };
  await call("1", [email, { channel: "voice" }, email]);
  await call("2", [{ channel: "voice", connect_to: free }]);
  await call("2", [{ channel: "voice", connect_to: busy }]);
}

async function people() {
  const [leaver, erased] = [(await acme.sendAndWait()).to, (await acme.sendAndWait()).to];
  await acme.put(contact(leaver, "/consent"), { consent: "opted_in", evidence: { ip: "203.0.113.7" } });
  await acme.put(contact(leaver, "/limit"), { daily_limit: 4 });
  await acme.receive(MAGIC_NUMBERS.landline, "ACK 2048");
  await acme.receive(leaver, "can I cancel my order?");
  await acme.post(`/v1/inbound/${(await acme.get("/v1/inbound?review=pending")).data[0].id}/confirm`);
  await acme.receive(erased, "STOP");
  await acme.request("DELETE", contact(erased));
  await imported(acme, "type=opt_outs", `phone\n${newPhone()}\nnot a number\n`);
  await imported(acme, "type=limits&mode=delta", `phone,limit\n${LISTED},2\n`);
  await follow(
    acme,
    await postCampaign(acme, {
      file: `phone,name\n${newPhone()},Ana\n`,
      body: "Hi {{name}}",
      category: "transactional",
    }),
    ({ messages }) => messages.delivered === 1,
  );
  return [leaver, erased];
}

async function actions() {
  const failure = await until(async () => (await acme.get("/v1/webhook-failures")).data[0]);
  await acme.post(`/v1/webhook-failures/${failure.id}/retry`);
  await until(async () => (await acme.get("/v1/webhook-failures")).data[0]);
  const [event] = await acme.history((await acme.get("/v1/messages")).data[0]);
  for (const action of ["retry", "dismiss"]) {
    await sql`insert into dead_letters (id, tenant, topic, event, error) values (${`dlq_${action}`}, 'acme', 'send.normal', ${sql.json(event)}, 'An example')`;
    await acme.post(`/v1/dead-letters/dlq_${action}/${action}`);
  }
  for (const action of ["pause", "resume", "pause"]) await acme.post(`/v1/senders/held/${action}`);
  await acme.sendAndWait({ from: "held", ttl_seconds: 1 }, "expired");
  await acme.send({ from: "held", body: "Still waiting" });
  await until(async () => (await sql`select from outbox`).length === 0);
}

try {
  await texts();
  await chains();
  const phones = await people();
  await actions();
  stack.processes[0].services.splice(0, Number.POSITIVE_INFINITY, "api");
  await stack.processes[0].restart();

  const { data } = await acme.get("/v1/messages");
  const paths = [
    ...["messages", "inbound", "imports", "campaigns", "opt-outs", "actions", "webhook-failures"].map(
      (name) => `/v1/${name}`,
    ),
    `/v1/stats?since=2020-01-01T00:00:00Z&until=${new Date().toISOString()}&group_by=reason`,
    ...data.map(({ id }) => `/v1/messages/${id}/events`),
    contact(LISTED),
    ...phones.map((phone) => contact(phone, "/events")),
  ];
  const answers = await Promise.all(
    paths.map(async (path) => JSON.stringify({ path, answer: await acme.get(path) })),
  );
  await writeFile(new URL("answers.jsonl", folder), `${answers.join("\n")}\n`);
  await writeFile(new URL("dump.sql", folder), await postgres.dump());
} finally {
  await stack.stop();
  await postgres.stop();
}
