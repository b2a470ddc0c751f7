// A small program on the embedded Postgres, which the tests bundle and run as a process of its own.
import postgres from "postgres";
import { startEmbeddedPostgres } from "./start.ts";

const server = await startEmbeddedPostgres(process.argv[2]);
const alive = setInterval(() => {}, 60_000);

process.once("SIGINT", async () => {
  const sql = postgres(server.url);
  await sql`create table drained as select true as drained from pg_sleep(0.2)`;
  await sql.end();
  await server.stop();
  clearInterval(alive);
});
process.once("SIGTERM", () => process.exit(3));
console.log(server.url);
