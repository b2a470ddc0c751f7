import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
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

/** An opt-out list that no job works on holds campaigns back. Returns the way to let them go. */
async function holdCampaigns(stack) {
  await stack.sql`
    insert into uploads (id, tenant, kind, created_by, fingerprint, bytes, created_at)
    values ('imp_ahead', 'acme', 'opt_outs', 'main', '', 0, now())`;
  return () => stack.sql`delete from uploads where id = 'imp_ahead'`;
}

test("a process that lacks a campaign's sender leaves the campaign to one that has it", async () => {
  const senders = [
    { account: "tw", from: TWILIO_NUMBER },
    { account: "tx", from: TELNYX_NUMBER },
  ];
  const stack = await startStack({ tenants: { acme: { senders } } });
  onTestFinished(() => stack.stop());
  const { acme } = stack.tenants;
  const [only] = stack.processes;
  const release = await holdCampaigns(stack);
  const posted = await postCampaign(acme, { file: newPhone(), body: "Sale", from: TELNYX_NUMBER });

  const gone = acme.settings.senders.pop();
  await only.restart();
  await release();
  const putOff = () => stack.sql`
    select from jobs where id = ${posted.body.id} and due_at > now() + interval '1 second' and leased_until is null`;
  await until(async () => (await putOff()).length === 1);

  acme.settings.senders.push(gone);
  await only.writeSettings();
  expect(await follow(acme, posted)).toMatchObject({ problem: null, rows: { accepted: 1 } });
});

test("a campaign keeps its template's text, and its idempotency key outlives the template", async () => {
  const stack = await startStack();
  onTestFinished(() => stack.stop());
  const { acme } = stack.tenants;
  await acme.put("/v1/templates/sale", { body: "Half price today" });
  const release = await holdCampaigns(stack);
  const order = [{ file: newPhone(), template: "sale" }, { "idempotency-key": "once" }];
  const posted = await postCampaign(acme, ...order);

  await acme.put("/v1/templates/sale", { body: "Full price" });
  await acme.delete("/v1/templates/sale");
  expect(await postCampaign(acme, ...order)).toMatchObject({ status: 200, body: { id: posted.body.id } });
  await release();
  await until(() => acme.texts().length > 0);
  expect((await acme.get("/v1/messages")).data).toMatchObject([
    { body: "Half price today", template_version: 1, key: "main" },
  ]);
});

test("an api that is told not to load files leaves them to the uploads service", async () => {
  const stack = await startStack({ processes: [["api", "--no-uploads", "sender", "ingester"], ["uploads"]] });
  onTestFinished(() => stack.stop());
  const { acme } = stack.tenants;
  await stack.processes[1].run.stop();
  const posted = await postCampaign(acme, { file: newPhone(), body: "Sale" });
  expect((await acme.get("/v1/overview")).troubles).toMatchObject([
    { code: "service_missing", subject: "uploads" },
  ]);
  expect((await acme.get(`/v1/campaigns/${posted.body.id}`)).status).toBe("queued");
  await stack.processes[1].start();
  expect(await follow(acme, posted)).toMatchObject({ rows: { accepted: 1 } });
});
