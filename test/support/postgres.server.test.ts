import { createDatabase, startPostgres } from "@textrail/test/postgres";
import postgres from "postgres";
import { expect, onTestFinished, test } from "vitest";

async function query(url, statement) {
  const sql = postgres(url, { max: 1, connect_timeout: 2 });
  return [...(await sql.unsafe(statement).finally(() => sql.end()))];
}

test("databases share a server and nothing else", async () => {
  const [first, second] = await Promise.all([createDatabase(), createDatabase()]);
  expect(new URL(first.url).port).toBe(new URL(second.url).port);
  await query(first.url, "create table notes (note text)");
  await expect(query(second.url, "table notes")).rejects.toThrow(/"notes" does not exist/);
  await Promise.all([first.drop(), second.drop()]);
  await expect(query(first.url, "select 1")).rejects.toThrow(/database .* does not exist/);
});

test("a private server is down after a kill, and comes back at its URL with its data", async () => {
  const server = await startPostgres();
  onTestFinished(server.stop);
  await query(server.url, "create table notes as select 'kept' as note");
  await server.kill();
  await expect(query(server.url, "select 1")).rejects.toThrow(/ECONNREFUSED|CONNECT_TIMEOUT/);
  await server.restart();
  expect(await query(server.url, "table notes")).toEqual([{ note: "kept" }]);
});
