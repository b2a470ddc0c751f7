// Stores a database with a failed search, people's decisions about unknown messages, and metadata to search by:
//   npx tsx test/releases/record-on-call.ts
import { mkdir, writeFile } from "node:fs/promises";
import { loseReplies } from "../support/on-call.ts";
import { startStack } from "../support/stack.ts";
import { startSystemPostgres } from "../support/system-postgres.ts";
import { until } from "../support/until.ts";
import { ENV, TENANT } from "./tenant.ts";

const folder = new URL("on-call/", import.meta.url);
await mkdir(folder);
const postgres = await startSystemPostgres();
let door;
const stack = await startStack({
  databaseUrl: postgres.url,
  env: ENV,
  async tenants({ simulator }) {
    door = await simulator.openListener();
    return {
      acme: { ...TENANT, accounts: { tw: { base_url: door.url } }, delivery: { unknown_after_seconds: 0.2 } },
    };
  },
});

try {
  const {
    simulator,
    tenants: { acme },
  } = stack;
  const [arrived] = await loseReplies(simulator, acme, [{ metadata: { order: "17" } }, {}]);
  await acme.post(`/v1/messages/${arrived.id}/close`, { outcome: "delivered" });
  await acme.post("/v1/messages/settle", { action: "close" });

  simulator.setBehaviour(() => {
    door.close();
    return { fault: "reset", accept: false };
  });
  const unread = await acme.sendAndWait({}, ({ search }) => search === "failed");
  await door.reopen();
  await acme.waitFor(unread, ({ search }) => search === "not_found");
  await acme.post("/v1/senders/held/pause");
  await acme.send({ from: "held", body: "Still waiting" });
  await until(async () => (await stack.sql`select from outbox`).length === 0);

  const searches = ["metadata.order=17", "reason=closed_unknown&key=main&sender=main", "status=unknown"];
  const paths = [
    ...searches.map((search) => `?${search}`),
    ...[arrived, unread].map(({ id }) => `/${id}/events`),
  ].map((rest) => `/v1/messages${rest}`);
  const lines = [];
  for (const path of paths) lines.push(`${JSON.stringify({ path, answer: await acme.get(path) })}\n`);
  await writeFile(new URL("answers.jsonl", folder), lines.join(""));
} finally {
  await stack.stop();
  await writeFile(new URL("dump.sql", folder), await postgres.dump());
  await postgres.stop();
}
