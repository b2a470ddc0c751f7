import { readFile } from "node:fs/promises";
import postgres from "postgres";
import { ENV, TENANT } from "../releases/tenant.ts";
import { execute, startPostgres } from "../support/postgres.ts";
import { SERVICES, startStack } from "../support/stack.ts";
import { until } from "../support/until.ts";
import { textrail, WARM_UP, warmed } from "./entrants.ts";
import { multiplyHistory } from "./history.ts";
import { throughput } from "./load.ts";
import { count, inRounds, median, peakMb, report } from "./report.ts";

const MESSAGES = 20_000;
const MANY = 200_000;
/** They keep the size of the largest backlog, and do not grow with history. */
const WORK_TABLES = ["send_queue", "jobs", "outbox", "rollup_deltas"];

async function reportStorage(sql, messages) {
  await sql`vacuum`;
  const tables = await sql`
    select relname as name, pg_total_relation_size(relid)::float8 / ${messages} as bytes from pg_stat_user_tables order by 2 desc`;
  const bytes = tables.reduce((sum, table) => sum + table.bytes, 0);
  report("Stored for each message, with indexes", `${count(bytes)} bytes (at most 2,600)`, bytes <= 2600);
  const work = tables.filter(({ name }) => WORK_TABLES.includes(name));
  const reused = work.reduce((sum, table) => sum + table.bytes, 0);
  report("  without the emptied pages of work tables", `${count(bytes - reused)} bytes`);
  for (const table of tables.filter((each) => each.bytes >= 10))
    report(`  ${table.name}`, `${count(table.bytes)} bytes`);
}

/** The full database and an empty one take turns, so that the machine's drift falls on both. */
export function measureScale(rounds) {
  return warmed(textrail("postgres"), async (full) => {
    const { sql } = full.stack;
    report("200,000 messages", `${count(await throughput(full, MANY))} a second`);
    report("Peak memory in that run", `${count(peakMb(full.pid))} MB (under 350)`, peakMb(full.pid) < 350);
    await reportStorage(sql, MANY + WARM_UP);
    await multiplyHistory(sql, 9);
    // What is left to do for a run's messages would otherwise take time from the next.
    const timed = (entrant) =>
      throughput(entrant, MESSAGES).finally(() => entrant.stack.sql`delete from jobs`);
    const shares = await inRounds(rounds, async () => {
      const empty = await warmed(textrail("postgres"), async (entrant) => {
        await throughput(entrant, MESSAGES / 4);
        return timed(entrant);
      });
      await throughput(full, WARM_UP);
      return (100 * (await timed(full))) / empty;
    });
    report(
      "With 2 million stored",
      `${count(median(shares))}% of the rate with none (${shares.map(count).join("; ")}; at least 90%)`,
      median(shares) >= 90,
    );
  });
}

/** Release 0.1.0's stored database, with two million copies of one message's row, contact and first event. */
export async function measureUpgrade() {
  const server = await startPostgres();
  const sql = postgres(server.url, { max: 1, onnotice: () => {} });
  let stack;
  try {
    await execute(server.url, await readFile(new URL("../releases/0.1.0/dump.sql", import.meta.url), "utf8"));
    await growHistory(sql, 2_000_000);
    const startedAt = performance.now();
    stack = await startStack({
      databaseUrl: server.url,
      env: ENV,
      processes: [SERVICES],
      tenants: { acme: TENANT },
    });
    const { acme } = stack.tenants;
    await acme.send({ from: "main" });
    await until(() => acme.texts().length > 0, { timeoutMs: 600_000, everyMs: 5 });
    const seconds = (performance.now() - startedAt) / 1000;
    report(
      "Upgrade of 2 million, from start to first text",
      `${seconds.toFixed(1)} s (under 5)`,
      seconds < 5,
    );
  } finally {
    await stack?.stop();
    await sql.end();
    await server.stop();
  }
}

async function growHistory(sql, messages) {
  const [{ id }] = await sql`select min(id) as id from messages where status = 'delivered'`;
  const copy = "'msg_01M0' || lpad(n::text, 22, '0')";
  const from = (table, column) =>
    `from ${table}, generate_series(1, ${messages}) n where ${column} = '${id}'`;
  await sql.unsafe(`
    insert into contacts select 'con_' || md5(n::text), tenant ${from("messages", "id")} order by 1;
    insert into messages
    select ${copy}, tenant, 'con_' || md5(n::text), null, status, trouble, replace(state::text, id, ${copy})::json ${from("messages", "id")};
    insert into events select at, seq, version, ${copy}, tenant, type, data ${from("events", "stream")} and seq = 1`);
  await sql`checkpoint`;
}
