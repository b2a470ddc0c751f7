import { hasKafka } from "@textrail/test/kafka";
import { execute, startPostgres } from "@textrail/test/postgres";
import { startStack } from "@textrail/test/stack";
import { startSystemPostgres } from "@textrail/test/system-postgres";
import { newPhone, TWILIO_NUMBER } from "@textrail/test/tenant";
import { canRun } from "@textrail/test/tools";
import { until } from "@textrail/test/until";
import { expect, onTestFinished, test } from "vitest";

test.runIf(hasKafka && canRun("pg_ctlcluster"))(
  "a pg_dump restored into a new cluster carries on, with nothing lost or doubled",
  async () => {
    const [older, newer] = await Promise.all([startSystemPostgres(), startPostgres()]);
    onTestFinished(() => Promise.all([older.stop(), newer.stop()]));
    const stack = await startStack({
      bus: "kafka",
      databaseUrl: older.url,
      processes: [["api", "ingester"], ["sender"]],
      tenants: {
        acme: {
          senders: [{ account: "tw", from: TWILIO_NUMBER, rate: 20 }],
          delivery: { poll_after_seconds: 1 },
        },
      },
    });
    onTestFinished(() => stack.stop());
    const { acme } = stack.tenants;
    const [front, sender] = stack.processes;
    const some = (count) => Array.from({ length: count }, () => ({ to: newPhone(), body: "Hi" }));
    const keyed = { to: newPhone(), body: "Hi", idempotency_key: "kept" };
    const gone = newPhone();
    await acme.receive(gone, "STOP");
    const [first] = await acme.sendMany([keyed, ...some(99)]);
    await until(() => acme.texts().length >= 20);
    await sender.run.stop();

    // These are in Kafka alone when the dump is taken, and then the old system takes them off it.
    await acme.sendMany(some(20));
    await until(async () => (await stack.sql`select from outbox`).length === 0);
    const dump = await older.dump();
    await stack.sql`update lanes set state = jsonb_set(state::jsonb, '{paused}', 'true')`;
    await sender.start();
    await until(async () => (await stack.sql`select from send_queue`).length >= 120 - acme.texts().length);
    await Promise.all([front.run.stop(), sender.run.stop()]);

    await execute(newer.url, dump);
    stack.env.DATABASE_URL = newer.url;
    await Promise.all([front.start(), sender.start()]);
    await until(async () => (await acme.counts()).delivered === 120);
    expect(acme.texts()).toHaveLength(120);
    expect((await acme.sendMany([keyed]))[0].id).toBe(first.id);
    expect((await acme.send({ to: gone })).status).toBe("suppressed");
    expect((await stack.cli(["replay", "--check"])).code).toBe(0);
  },
  180_000,
);
