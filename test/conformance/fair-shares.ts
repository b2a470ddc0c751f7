import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { variantsOf } from "../openapi/operations.ts";
import { prepareAll, untilQuiet } from "./world.ts";

const AT_ONCE = 12;

/** Each list or map that a body may hold, as a function from its JSON to the whole body's. */
function openEndsOf(schema, wrap = (inner) => inner) {
  return variantsOf(schema).flatMap(({ items, properties = {}, additionalProperties }) => [
    ...(items ? [{ wrap, isList: true }, ...openEndsOf(items, (inner) => wrap(`[${inner}]`))] : []),
    ...(additionalProperties ? [{ wrap, isList: false }] : []),
    ...Object.entries(properties).flatMap(([name, field]) =>
      openEndsOf(field, (inner) => wrap(`{"${name}":${inner}}`)),
    ),
  ]);
}

/** As many items as fit, each of them wrong. */
function worstBody({ wrap, isList }, bytes) {
  const room = bytes - wrap("").length - 4;
  if (isList) return wrap(`[${"1,".repeat(room / 2)}1]`);
  return wrap(`{${Array.from({ length: room / 14 }, (_, index) => `"${index}":[]`)}}`);
}

/** Each route's largest and worst bodies are refused on a 256 MB heap. */
export async function worstBodiesAreRefused(scene) {
  const takesJson = ({ requestBody }) => requestBody?.content["application/json"];
  const broken = [];
  for (const route of await prepareAll(scene, takesJson)) {
    const ends = openEndsOf(takesJson(route).schema);
    for (const end of new Map(ends.map((each) => [each.wrap(each.isList ? "[]" : "{}"), each]))) {
      const sent = route.sendAs(scene.tenant, worstBody(end[1], route.max_body_bytes));
      const { status, text } = await sent.catch((error) => ({ status: error.message, text: "" }));
      if (!(status < 500) || text.length > 100_000)
        broken.push(`${route.operationId} answers a full ${end[0]} with ${status}, in ${text.length} bytes`);
    }
  }
  return broken;
}

/**
 * One tenant calls every route many times at once, while its messages and contacts are locked, as slow work would
 * lock them. Another tenant's text, and a STOP to the first, get through at the first try.
 */
export async function fairShares(scene) {
  const { tenant, bystander, sql } = scene;
  const requests = await prepareAll(scene);
  await untilQuiet(scene);
  const broken = new Set();
  let flood;
  await sql.begin(async (holder) => {
    await holder`select from contacts where tenant = ${tenant.name} for update`;
    await holder`select from messages where tenant = ${tenant.name} for update`;
    const sends = requests.flatMap(({ sendAs }) => Array.from({ length: AT_ONCE }, () => sendAs(tenant)));
    flood = Promise.all(sends);
    const waiting = () =>
      sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    await until(async () => (await waiting()).length >= 3);
    for (let round = 0; round < 5 && broken.size === 0; round++) {
      const [stop, text] = await Promise.all([
        tenant.receive(newPhone(), "STOP"),
        bystander.request("POST", "/v1/messages", { to: newPhone(), body: "Hello" }),
      ]);
      if (stop.status >= 300) broken.add(`A STOP got ${stop.status}`);
      if (text.status >= 300) broken.add(`Another tenant's text got ${text.status}`);
    }
  });
  for (const { operationId, status } of await flood)
    if (status === 500) broken.add(`${operationId} answers 500`);
  return [...broken];
}
