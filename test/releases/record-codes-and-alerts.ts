// Stores a database with every event of codes, alerts and managed settings:
//   npx tsx test/releases/record-codes-and-alerts.ts
import { mkdir, writeFile } from "node:fs/promises";
import { startStack } from "../support/stack.ts";
import { startSystemPostgres } from "../support/system-postgres.ts";
import { until } from "../support/until.ts";
import { ENV, TENANT } from "./tenant.ts";

const folder = new URL("codes-and-alerts/", import.meta.url);
await mkdir(folder);
const postgres = await startSystemPostgres();
const verifications = { ttl_seconds: 4, max_checks: 2 };
const stack = await startStack({
  databaseUrl: postgres.url,
  env: ENV,
  tenants: { acme: { ...TENANT, verifications } },
});

try {
  const { acme } = stack.tenants;
  const [ada, bo, cy] = ["+12125550181", "+12125550182", "+12125550183"];
  const has = (type) =>
    until(async () => (await stack.sql`select from events where type = ${type}`).length > 0);
  await acme.post("/v1/keys", { name: "staging", mode: "test" });
  await acme.put("/v1/templates/hello", { body: "Hello {{name}}" });
  await acme.post("/v1/senders", { name: "added", account: "acme-tw", from: "+14155550103", tier: 3 });
  await acme.put("/v1/lists/ops", { members: [ada, bo], escalate_after_seconds: 0.2 });

  // Not the actions: a start with another simulator's address adds one.
  const paths = ["/v1/templates", "/v1/lists", "/v1/alerts"];
  for (const to of [ada, ada, bo, cy])
    paths.push(`/v1/verifications/${(await acme.post("/v1/verifications", { to })).id}`);
  const { body } = await until(() => stack.simulator.textsTo(ada)[0]);
  for (const [to, code] of [
    [ada, body.replace(/\D/g, "")],
    [bo, "no"],
    [bo, "no"],
  ])
    await acme.post("/v1/verifications/check", { to, code });

  const alert = { labels: { alertname: "DiskFull" } };
  for (const alerts of [[alert], [alert, alert]])
    await acme.post("/v1/lists/ops/alerts", { groupKey: "disk", alerts });
  await has("alert.unanswered");
  await acme.receive(bo, "ACK 1");
  await has("alert.acknowledged");
  await acme.post("/v1/lists/ops/alerts", { groupKey: "disk", status: "resolved", alerts: [alert] });

  stack.simulator.setBehaviour(() => ({ latencyMs: 1000 }));
  const first = await acme.sendAndWait({ to: cy, replaces: "eta", in_order: true }, "sending");
  await acme.sendAndWait({ to: cy, replaces: "eta", in_order: true });
  await has("verification.expired");
  await acme.post("/v1/senders/held/pause");
  await acme.send({ from: "held", to: cy, body: "Still waiting", sensitive: true, in_order: true });
  await until(async () => (await stack.sql`select from outbox`).length === 0);

  const answers = [];
  for (const path of new Set([...paths, `/v1/messages/${first.id}/events`]))
    answers.push(JSON.stringify({ path, answer: await acme.get(path) }));
  await stack.stop();
  await writeFile(new URL("answers.jsonl", folder), `${answers.join("\n")}\n`);
  await writeFile(new URL("dump.sql", folder), await postgres.dump());
} finally {
  await postgres.stop();
}
