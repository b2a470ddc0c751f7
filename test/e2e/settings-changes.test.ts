import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { follow, postCampaign } from "@textrail/test/uploads";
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
  const { settings } = first.tenants.old;
  await writeFile(join(first.folder, "renamed.yaml"), JSON.stringify({ tenants: { renamed: settings } }));
  expect((await first.cli(["doctor"], { TEXTRAIL_CONFIG: "renamed.yaml" })).stdout).toMatch(/error +tenants/);

  await startWith({ old: {}, other: {} });
  await startWith({ old: {} });
  await expect(startWith({ other: {} })).rejects.toThrow('drop the tenant "old" and add "other"');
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

test("an api that lacks a campaign's template leaves the campaign to one that has it", async () => {
  const templates = { sale: "Half price today" };
  const stack = await startStack({ tenants: { acme: { templates } } });
  onTestFinished(() => stack.stop());
  const { acme } = stack.tenants;
  // An opt-out list that no job works on holds the campaign back until the settings have changed.
  await stack.sql`
    insert into uploads (id, tenant, kind, created_by, fingerprint, bytes, created_at)
    values ('imp_ahead', 'acme', 'opt_outs', 'main', '', 0, now())`;
  const posted = await postCampaign(acme, { file: newPhone(), template: "sale" });

  acme.settings.templates = {};
  await stack.processes[0].restart();
  const putOff = () => stack.sql`
    select from jobs where id = ${posted.body.id} and due_at > now() + interval '1 second' and leased_until is null`;
  await until(async () => (await putOff()).length === 1);

  acme.settings.templates = templates;
  await stack.processes[0].restart();
  await stack.sql`delete from uploads where id = 'imp_ahead'`;
  expect(await follow(acme, posted)).toMatchObject({ problem: null, rows: { accepted: 1 } });
});
