import { Keyring } from "@textrail/runtime";
import { until } from "@textrail/test/until";
import { BRIEF, mentions, readAll } from "./world.ts";

/** Each table, and each sealed content, that holds the person's number or words. */
async function placesOf({ sql, env, person }) {
  const keyring = new Keyring([Buffer.from(env.ENCRYPTION_KEY, "base64")]);
  const places = [];
  for (const { tablename } of await sql`select tablename from pg_tables where schemaname = 'public'`) {
    const rows = await sql`select whole::text from ${sql(tablename)} whole`;
    if (rows.some(({ whole }) => mentions(person, whole))) places.push(`the table ${tablename}`);
  }
  for (const { id, sealed } of await sql`select id, sealed from contents`) {
    // Another check may have damaged it.
    const plain = await Promise.resolve()
      .then(() => keyring.open(id, sealed).toString())
      .catch(() => "");
    if (mentions(person, plain)) places.push(id);
  }
  return places;
}

/** What is still there when the product has had its time. */
async function leftAfterWaiting(find, patience) {
  await until(async () => (await find()).length === 0, { everyMs: 200, ...patience }).catch(() => {});
  return find();
}

/** After an erasure no table, sealed content or answer holds the person's number or words. */
export async function erasedMeansErased(scene, patience) {
  const { tenant, person } = scene;
  const before = await placesOf(scene);
  if (!before.includes(scene.things.messages))
    throw new Error("The search cannot find the person's own text");
  const unsealed = before
    .filter((place) => place.startsWith("the table"))
    .map((place) => `${place} is not sealed`);

  await tenant.delete(`/v1/contacts/${encodeURIComponent(person.phone)}`);
  const left = await leftAfterWaiting(() => placesOf(scene), patience);
  const answers = await readAll(scene, ({ path }) => !path.includes("{phone}"));
  const telling = answers.filter(({ text }) => mentions(person, text)).map(({ operationId }) => operationId);
  return [...unsealed, ...[...left, ...telling].map((place) => `${place} still has the person`)];
}

/** Consent stays until it is erased, and settings, such as an on-call list, until they are changed. */
const OUTLIVES_RETENTION = /^(con|set)_/;

/** The same past retention. */
export async function goneWithRetention(scene, patience) {
  const { tenant, processes } = scene;
  tenant.settings.retention = BRIEF;
  await Promise.all(processes.map((each) => each.writeSettings()));
  const find = async () => (await placesOf(scene)).filter((place) => !OUTLIVES_RETENTION.test(place));
  return (await leftAfterWaiting(find, patience)).map((place) => `${place} outlives retention`);
}
