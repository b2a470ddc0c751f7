import { MAGIC_NUMBERS } from "@textrail/simulator";
import { startAlertmanager } from "@textrail/test/alertmanager";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { canRun } from "@textrail/test/tools";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

let stack;
let receiver;
let acme;
const [ada, bo, cy] = [newPhone(), newPhone(), newPhone()];

beforeAll(async () => {
  receiver = await startReceiver();
  stack = await startStack({
    processes: [["api", "ingester", "forwarder"], ["sender"], ["api"]],
    tenants: {
      acme: {
        lists: { ops: { members: [ada, bo.slice(2), cy], escalate_after_seconds: 3 } },
        webhooks: [{ url: receiver.url, secret: receiver.secret, events: ["alert.*"] }],
        api_keys: [{ name: "slow", key: "a-slow-key", requests_per_second: 0.01 }],
      },
    },
  });
  acme = stack.tenants.acme;
});
afterAll(() => Promise.all([stack?.stop(), receiver?.stop()]));

const textsTo = (phone) => stack.simulator.textsTo(phone).map(({ body }) => body);
const nthText = (phone, count) => until(() => textsTo(phone)[count - 1]);
const notify = (list, body, caller = acme) => caller.post(`/v1/lists/${list}/alerts`, body);
const read = ({ id }) => acme.get(`/v1/alerts/${id}`);
const troubles = async () => (await acme.get("/v1/overview")).troubles;

/** A list of new people. */
async function listOf(name, count, more = {}) {
  const members = [...(more.members ?? []), ...Array.from({ length: count }, () => newPhone())];
  await acme.put(`/v1/lists/${name}`, { ...more, members });
  return members;
}

test.runIf(canRun("prometheus-alertmanager"))(
  "a pair of Alertmanagers page a list once; it escalates, is acknowledged by text, and resolves",
  async () => {
    const pair = await Promise.all(
      stack.running("api").map(({ url }) => startAlertmanager(`${url}/v1/lists/ops/alerts`, acme.key)),
    );
    onTestFinished(() => Promise.all(pair.map((each) => each.stop())));
    const startsAt = new Date().toISOString();
    const alerts = ["db1", "db2"].map((instance) => ({
      labels: { alertname: "DiskFull", instance },
      annotations: { summary: "The disk is 97% full" },
      startsAt,
    }));
    await Promise.all(pair.map((each) => each.post(alerts)));

    const page = "FIRING: 2 alerts: DiskFull - The disk is 97% full\nReply ACK 1";
    expect([await nthText(ada, 1), await nthText(bo, 1)]).toEqual([page, page]);
    await acme.receive(bo, "ack 1");
    const acknowledged = `Alert 1 is acknowledged by ${bo}: DiskFull`;
    expect([await nthText(ada, 2), await nthText(bo, 2)]).toEqual([acknowledged, acknowledged]);

    const sent = await pair[0].notices();
    await until(async () => (await pair[0].notices()) > sent + 1);
    await Promise.all(
      pair.map((each) => each.post(alerts.map((alert) => ({ ...alert, endsAt: new Date().toISOString() })))),
    );
    await Promise.all([nthText(ada, 3), nthText(bo, 3)]);
    const story = [page, acknowledged, "Alert 1 is resolved: DiskFull"];
    expect([ada, bo, cy].map(textsTo)).toEqual([story, story, []]);
    expect((await acme.get("/v1/alerts")).data).toMatchObject([
      { status: "resolved", acknowledged_by: bo, pages: [{ to: ada }, { to: bo }] },
    ]);

    await until(() => receiver.events().some(({ type }) => type === "alert.resolved"));
    const events = receiver.events().sort((first, second) => first.sequence - second.sequence);
    expect(events.map(({ type }) => type.slice(6))).toEqual([
      "fired",
      "paged",
      "paged",
      "acknowledged",
      "resolved",
    ]);
    expect(events[0].data.alert).toMatchObject({ number: 1, title: "DiskFull" });
  },
);

test("Grafana's body pages everyone, with the key as a password", async () => {
  const members = await listOf("all", 3);
  const alert = {
    status: "firing",
    labels: { alertname: "Slow API", grafana_folder: "Shop" },
    annotations: { description: "p99 is 4 s" },
    startsAt: "2026-01-05T09:51:03.157076+02:00",
    endsAt: "0001-01-01T00:00:00Z",
    values: { B: 4.1 },
  };
  const body = {
    receiver: "sms",
    status: "firing",
    orgId: 1,
    alerts: [alert],
    groupLabels: {},
    commonAnnotations: null,
    version: "1",
    groupKey: "{}:{}",
    truncatedAlerts: 0,
    title: "[FIRING:1] (Shop)",
    state: "alerting",
    message: "**Firing**",
  };
  const answer = await acme.request("POST", "/v1/lists/all/alerts", body, {
    authorization: `Basic ${btoa(`grafana:${acme.key}`)}`,
  });
  expect(answer.status).toBe(202);
  for (const member of members)
    expect(await nthText(member, 1)).toBe(`FIRING: Slow API - p99 is 4 s\nReply ACK ${answer.body.number}`);

  expect(await acme.post(`/v1/alerts/${answer.body.id}/acknowledge`)).toMatchObject({
    status: "acknowledged",
    acknowledged_by: "main",
  });
  for (const member of members) expect(await nthText(member, 2)).toContain("acknowledged by main");
});

test("a monitor that is past its key's rate gets a 503, which it retries", async () => {
  const post = () =>
    acme
      .using("a-slow-key")
      .request("POST", "/v1/lists/ops/alerts", { key: "never fired", status: "resolved" });
  expect([await post(), await post()]).toMatchObject([{ status: 202, body: { id: null } }, { status: 503 }]);
});

test("a member who has opted out is a trouble before any alert, and a page that fails or is suppressed escalates at once", async () => {
  const [, gone, last] = await listOf("shaky", 2, {
    members: [MAGIC_NUMBERS.unreachable],
    escalate_after_seconds: 3600,
  });
  await acme.receive(gone, "STOP");
  expect(await troubles()).toMatchObject([
    {
      code: "member_unreachable",
      subject: "shaky",
      message: expect.stringContaining("member 2 has opted out"),
    },
  ]);
  const alert = await notify("shaky", { key: "k", title: "Down" });
  expect(await nthText(last, 1)).toContain("Down");
  expect((await read(alert)).pages).toHaveLength(3);
  await acme.delete("/v1/lists/shaky");
});

test("only a member can acknowledge or ask, and an escalation that nobody answers outlives a crash and is a trouble", async () => {
  const [first, second] = await listOf("night", 2, { escalate_after_seconds: 1.5 });
  const stranger = newPhone();
  const alert = await notify("night", { title: "Leak" });
  await acme.waitFor({ id: alert.pages[0].message }, "delivered");
  await stack.running("sender")[0].restart("SIGKILL");
  await acme.receive(stranger, `ACK ${alert.number}`);
  const before = textsTo(cy).length;
  await acme.receive(cy, `ACK ${alert.number}`);
  expect(await nthText(cy, before + 1)).toBe(`You have no alert ${alert.number}.`);

  await until(async () => (await read(alert)).unanswered);
  expect((await troubles()).map(({ code }) => code)).toContain("alert_unanswered");
  await acme.receive(first, `Status ${alert.number}`);
  expect(await nthText(first, 2)).toBe(`Alert ${alert.number} is firing: Leak`);
  expect([textsTo(second).length, textsTo(stranger).length]).toEqual([1, 0]);
  await notify("night", { title: "Leak", status: "resolved" });
  expect((await troubles()).map(({ code }) => code)).not.toContain("alert_unanswered");
});

test("a storm becomes a digest, which one reply acknowledges, and which resolves with its last alert", async () => {
  const [only] = await listOf("storm", 1, { digest_after: 2, digest_seconds: 4 });
  const callers = stack.running("api").map(({ url }) => acme.using(acme.key, url));
  const notifyAll = (status) =>
    Promise.all(
      Array.from({ length: 40 }, (_, index) =>
        notify("storm", { key: `host ${index >> 1}`, title: "HostDown", status }, callers[index % 2]),
      ),
    );
  await notifyAll("firing");
  const digest = await nthText(only, 3);
  expect(digest).toMatch(/^FIRING: 18 more alerts - HostDown\nReply ACK \d+$/);

  await acme.receive(only, digest.split("Reply ")[1]);
  await nthText(only, 4);
  expect((await acme.get("/v1/alerts?list=storm&status=firing")).data).toHaveLength(2);
  await notifyAll("resolved");
  await nthText(only, 7);
  expect((await acme.get("/v1/alerts?list=storm&status=resolved")).data).toHaveLength(21);
  expect((await acme.get(`/v1/messages?to=${encodeURIComponent(only)}`)).data).toHaveLength(7);
});

test("a page that has not left is canceled when its alert is over", async () => {
  const [only] = await listOf("blip", 1);
  await stack.running("sender")[0].run.stop();
  const alert = await notify("blip", { title: "Blip" });
  await notify("blip", { title: "Blip", status: "resolved" });
  await stack.running("sender")[0].start();
  expect((await acme.get(`/v1/messages?to=${encodeURIComponent(only)}`)).data).toMatchObject([
    { id: alert.pages[0].message, status: "canceled" },
  ]);
  expect((await stack.cli(["replay", "--check"])).code).toBe(0);
});

test.for([
  [{ members: ["12"] }, "members.0"],
  [{ members: [ada, ada.slice(2)] }, "members.1"],
  [{ members: [ada], template: "none" }, "template"],
])("the list %j is refused", async ([body, field]) => {
  expect(await acme.request("PUT", "/v1/lists/bad", body)).toMatchObject({ status: 422, body: { field } });
});
