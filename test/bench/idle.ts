import { setTimeout as sleep } from "node:timers/promises";
import { textrail, warmed } from "./entrants.ts";
import { cpuSeconds, report } from "./report.ts";

export async function measureIdle() {
  const seconds = 60;
  for (const bus of ["postgres", "kafka"]) {
    await warmed(textrail(bus), async ({ pid, stack }) => {
      // The warm-up's messages are looked at once more, and then have their prices looked up, for minutes.
      await stack.sql`truncate jobs`;
      // Some 20 s after any burst V8 shrinks its heap, once, which takes a third of a second.
      await sleep(45_000);
      const backends = await stack.sql`select pid from pg_stat_activity`;
      const used = () => [pid, ...backends.map((backend) => backend.pid)].map(cpuSeconds);
      const before = used();
      await sleep(seconds * 1000);
      // A backend that has closed meanwhile reads as zero.
      const [ours, ...theirs] = used().map(
        (after, index) => (100 * Math.max(0, after - before[index])) / seconds,
      );
      const postgres = theirs.reduce((sum, share) => sum + share);
      report(
        `Idle, on the ${bus} bus`,
        `${ours.toFixed(1)}% of a core (under 2%), and ${postgres.toFixed(1)}% in Postgres`,
        ours < 2,
      );
    });
  }
}
