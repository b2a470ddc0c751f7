import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { expect, onTestFinished, test } from "vitest";

test("a tenant with opt-outs cannot be renamed by mistake, and can still be replaced", async () => {
  const first = await startStack({ tenants: { old: {} } });
  onTestFinished(() => first.stop());
  await first.tenants.old.receive(newPhone(), "STOP");
  const startWith = async (tenants) => {
    const { DATABASE_URL, ENCRYPTION_KEY } = first.env;
    await (await startStack({ tenants, databaseUrl: DATABASE_URL, env: { ENCRYPTION_KEY } })).stop();
  };

  await expect(startWith({ renamed: {} })).rejects.toThrow('drop the tenant "old" and add "renamed"');
  await startWith({ old: {}, other: {} });
  await startWith({ other: {} });
  await startWith({ other: {}, third: {} });
});

test("a worker that lacks an account leaves its unknown outcome to one that can search for it", async () => {
  const stack = await startStack({
    processes: [["api", "ingester"], ["sender"]],
    tenants: { acme: { delivery: { on_unknown: "resend", unknown_after_seconds: 5 } } },
  });
  onTestFinished(() => stack.stop());
  const { acme } = stack.tenants;
  const [worker] = stack.running("sender");
  stack.simulator.setBehaviour(() => ({ fault: "reset", receipts: [] }));
  const message = await acme.sendAndWait({}, "unknown");
  await worker.run.stop();
  stack.simulator.setBehaviour(null);

  const { accounts, senders } = acme.settings;
  Object.assign(acme.settings, {
    accounts: { "acme-tx": accounts["acme-tx"] },
    senders: [{ account: "acme-tx", from: TELNYX_NUMBER }],
  });
  await worker.start();
  const afterSearchIsDue = new Date(Date.parse(message.updated_at) + 6000);
  const putOff = () => stack.sql`
    select from jobs where id = ${message.id} and due_at > ${afterSearchIsDue} and leased_until is null`;
  await until(async () => (await putOff()).length === 1);

  Object.assign(acme.settings, { accounts, senders });
  await worker.restart();
  await acme.waitFor(message, ({ attempts }) => attempts[0].provider_id);
  expect(acme.texts()).toHaveLength(1);
});
