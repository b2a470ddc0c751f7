import { messageEvents } from "@textrail/test/log";
import { newKey, prepare, untilQuiet } from "./world.ts";

/** Each route writes one of the events that it declares, under the caller's name. Each text is in the person's record. */
export async function allOnRecord(scene) {
  const broken = await textsOffRecord(scene);
  for (const route of scene.routes.filter(({ method }) => method !== "GET")) {
    const { operationId, records, sendAs } = await prepare(scene, route);
    const name = `by-${operationId.toLowerCase()}`;
    const { status, text } = await sendAs(await newKey(scene, name, { scopes: [route.scope] }));
    const written = await typesWrittenBy(scene, name);
    if (status >= 300) broken.push(`${operationId} was refused: ${text}`);
    else if (records.length > 0 ? !records.some((type) => written.includes(type)) : written.length > 0)
      broken.push(`${operationId} declares [${records}], and wrote [${written}] under its caller's name`);
  }
  return broken;
}

async function typesWrittenBy({ sql, tenant }, key) {
  const messages = await sql`select id from messages where tenant = ${tenant.name}`;
  const events = [
    ...(await sql`select type, data from events where tenant = ${tenant.name}`),
    ...(await messageEvents(sql, { of: messages.map(({ id }) => id) })),
  ];
  return events.filter(({ data }) => data.key === key).map(({ type }) => type);
}

async function textsOffRecord(scene) {
  const { tenant, simulator, person } = scene;
  await untilQuiet(scene);
  const { data } = await tenant.get(`/v1/messages?to=${encodeURIComponent(person.phone)}`);
  const recorded = data.flatMap(({ attempts }) => attempts.map((attempt) => attempt.provider_id));
  const missing = simulator.textsTo(person.phone).filter(({ id }) => !recorded.includes(id));
  return missing.map(({ body }) => `“${body}” is not in the person's record`);
}
