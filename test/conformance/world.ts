import { FEATURES } from "@textrail/cli";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { operationsOf } from "../openapi/operations.ts";
import * as core from "./core.ts";

const FOLDER = new URL("../../packages/features/", import.meta.url);
const PARTS = [
  core,
  ...(await Promise.all(
    FEATURES.map(({ name }) => import(`${FOLDER.pathname}${name}/conformance.fixtures.ts`)),
  )),
];
const REQUESTS = Object.assign({}, ...PARTS.map(({ requests }) => requests));

export const BRIEF = { content_days: 1 / 86_400, history_days: 2 / 86_400 };

/** The product with these tenants, and a `bystander` beside them. Each uses every feature. */
export async function startWorld(names, options) {
  const receiver = await startReceiver(() => ({ status: 500 }));
  const settingsOf = (name) => Object.assign({}, ...PARTS.map(({ settings }) => settings(name)));
  const stack = await startStack({
    tenants: {
      ...Object.fromEntries([...names, "bystander"].map((name) => [name, settingsOf(name)])),
      // The shortest retention sets how often all are swept.
      brief: { retention: BRIEF },
    },
    env: { WEBHOOK_ALLOWED_NETWORKS: "127.0.0.1", NODE_OPTIONS: "--max-old-space-size=256" },
    ...options,
  });
  const { bystander } = stack.tenants;
  const routes = operationsOf(await bystander.get("/openapi.json"))
    .filter(({ path }) => path.startsWith("/v1/"))
    .map((route) => ({ ...route, ...route["x-textrail"] }));

  /** One tenant, with a marked person in the core and in every feature. */
  async function fill(name) {
    const tenant = stack.tenants[name];
    const person = { phone: newPhone(415), words: `Zanzibar${newPhone().slice(-4)}` };
    const scene = { ...stack, stack, receiver, routes, bystander, tenant, person, things: {} };
    for (const part of PARTS) Object.assign(scene.things, await part.fill(scene));
    await untilQuiet(scene);
    return scene;
  }
  return { fill, stop: () => Promise.all([stack.stop(), receiver.stop()]) };
}

/** Until no text of the tenant's is on its way. */
export const untilQuiet = ({ tenant }) =>
  until(async () => {
    const { data } = await tenant.get("/v1/messages?limit=100");
    const moving = data.filter(
      ({ status, send_at }) => !send_at && /queued|sending|submitted|sent/.test(status),
    );
    if (moving.length > 0) throw new Error(`Still on its way: ${JSON.stringify(moving[0])}`);
    return true;
  });

/** With the clock, or when a provider states a price. */
const MOVE_BY_THEMSELVES = ["counted_at", "cost", "updated_at"];

/** A request to the route that names one of the tenant's things, and has an effect unless it is a GET. */
export async function prepare(scene, route) {
  const { method, path, operationId, requestBody } = route;
  if (method !== "GET" && !REQUESTS[operationId])
    throw new Error(`${operationId} is in no fixture's requests`);
  const {
    id = scene.things[path.split("/")[2]],
    query = "",
    body = requestBody?.content["application/json"]?.examples.Example.value,
  } = (await REQUESTS[operationId]?.(scene)) ?? {};
  if (path.includes("{") && !id) throw new Error(`No fixture gives ${operationId} an item to name`);
  const url = path.replace(/\{\w+\}/, encodeURIComponent(id)) + query;
  return {
    ...route,
    id,
    url,
    body,
    async sendAs(caller, sent = body) {
      const { status, body: answer } = await caller.request(method, url, sent);
      const steady = (key, value) => (MOVE_BY_THEMSELVES.includes(key) ? undefined : value);
      return { operationId, status, text: JSON.stringify(answer, steady) };
    },
  };
}

/** One after another, since fixtures steer the simulator. */
export async function prepareAll(scene, keep = () => true) {
  const prepared = [];
  for (const route of scene.routes.filter(keep)) prepared.push(await prepare(scene, route));
  return prepared;
}

/** The tenant's answer from every GET. */
export async function readAll(scene, keep = () => true) {
  const reads = await prepareAll(scene, (route) => route.method === "GET" && keep(route));
  return Promise.all(reads.map(({ sendAs }) => sendAs(scene.tenant)));
}

export async function newKey({ tenant }, name, fields) {
  return tenant.using((await tenant.post("/v1/keys", { name, ...fields })).key);
}

/** Whether the text has the person's words, or their number in any common form. */
export const mentions = ({ phone, words }, text) =>
  text.includes(words) || text.replace(/[ ()-]/g, "").includes(phone.slice(-10));
