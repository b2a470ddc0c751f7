import { claimJobs, releaseJobs, scheduleJobs } from "@textrail/jobs";
import { createDatabase } from "@textrail/test/postgres";
import { until } from "@textrail/test/until";
import postgres from "postgres";
import { expect, onTestFinished, test } from "vitest";
import { locate } from "../database.ts";
import { migrate } from "../migrate.ts";

test("a job that is scheduled again during its release runs once more", async () => {
  const database = await createDatabase();
  const sql = postgres(database.url);
  onTestFinished(() => sql.end().then(database.drop));
  await migrate(await locate(database.url));
  const wanted = [{ queue: "q", id: "a", dueAt: 0 }];
  await scheduleJobs(sql, wanted);
  const [job] = await claimJobs(sql, ["q"], 1, 60_000);

  let release;
  await sql.begin(async (tx) => {
    await scheduleJobs(tx, wanted);
    release = releaseJobs(sql, [{ job, againAt: null }]).execute();
    await until(async () => {
      const waiting = await sql`
        select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
      return waiting.length > 0;
    });
  });
  await release;
  expect(await claimJobs(sql, ["q"], 1, 60_000)).toMatchObject([{ id: "a" }]);
});
