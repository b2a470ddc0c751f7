// Stores a database with every event of calls and lookups, and what the API says of it:
//   npx tsx test/releases/record-calls.ts
import { mkdir, writeFile } from "node:fs/promises";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { AGENT, contactPath, NUMBERS, recordOf } from "../support/calls.ts";
import { startStack } from "../support/stack.ts";
import { startSystemPostgres } from "../support/system-postgres.ts";
import { newPhone } from "../support/tenant.ts";
import { until } from "../support/until.ts";
import { ENV, TENANT } from "./tenant.ts";

const folder = new URL("calls/", import.meta.url);
await mkdir(folder);
const postgres = await startSystemPostgres();
const settings = {
  ...TENANT,
  accounts: { tx: { connection_id: "application" } },
  calls: { gate: { account: "acme-tx", from: NUMBERS.tx } },
  lookup: { account: "acme-tw" },
};
const stack = await startStack({ databaseUrl: postgres.url, env: ENV, tenants: { acme: settings } });
const { simulator } = stack;
const { acme } = stack.tenants;

try {
  const [person, lost] = [newPhone(), newPhone()];
  simulator.setCallBehaviour(({ to }) => (to === lost ? { fault: "reset", accept: false } : undefined));
  await acme.put("/v1/call-rules", {
    inbound: [{ forward: MAGIC_NUMBERS.busyLandline, missed_text: "We missed you." }],
  });
  await acme.get(contactPath(person, "/lookup"));
  for (const to of [person, lost, "+19005550100"])
    await recordOf(acme, simulator.park({ account: acme.tx, from: AGENT, to }));
  for (const via of ["tw", "tx"])
    await recordOf(acme, simulator.ring({ account: acme[via], from: person, to: NUMBERS[via] }));
  await acme.post("/v1/senders/held/pause");
  await until(async () => (await acme.counts()).delivered === 1);
  await acme.send({ from: "held", body: "Still waiting" });
  await until(async () => (await stack.sql`select from outbox`).length === 0);

  const histories = (await acme.get("/v1/calls")).data.map(({ id }) => `/v1/calls/${id}/events`);
  const paths = ["/v1/calls", "/v1/call-rules", contactPath(person, "/events"), ...histories];
  const answers = await Promise.all(
    paths.map(async (path) => JSON.stringify({ path, answer: await acme.get(path) })),
  );
  await stack.processes[0].run.stop();
  await writeFile(new URL("answers.jsonl", folder), `${answers.join("\n")}\n`);
  await writeFile(new URL("dump.sql", folder), await postgres.dump());
} finally {
  await stack.stop();
  await postgres.stop();
}
