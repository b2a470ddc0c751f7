import { MAGIC_NUMBERS } from "@textrail/simulator";
import { startAlertmanager } from "@textrail/test/alertmanager";
import { freePort } from "@textrail/test/ports";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { canRun } from "@textrail/test/tools";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { parse, stringify } from "yaml";

let stack;
let receiver;
let acme;
const [ada, bo, cy, dee] = Array.from({ length: 4 }, () => newPhone());

beforeAll(async () => {
  receiver = await startReceiver();
  stack = await startStack({
    processes: [["api", "ingester", "forwarder"], ["sender"], ["api"]],
    tenants: {
      acme: {
        lists: {
          ops: { members: [ada, bo.slice(2), cy], escalate_after_seconds: 3 },
          other: { members: [dee] },
        },
        webhooks: [{ url: receiver.url, secret: receiver.secret, events: ["alert.*"] }],
        api_keys: [{ name: "slow", key: "a-slow-key", requests_per_second: 0.01 }],
      },
      late: {},
    },
  });
  acme = stack.tenants.acme;
});
afterAll(() => Promise.all([stack?.stop(), receiver?.stop()]));

const textsTo = (phone) => stack.simulator.textsTo(phone).map(({ body }) => body);
const nthText = (phone, count) => until(() => textsTo(phone)[count - 1]);
const notify = (list, body, caller = acme) => caller.post(`/v1/lists/${list}/alerts`, body);
const read = ({ id }) => acme.get(`/v1/alerts/${id}`);
const troubles = async (list) =>
  (await acme.get("/v1/overview")).troubles.filter(({ subject }) => subject === list);
const firstAlert = (list) => until(async () => (await acme.get(`/v1/alerts?list=${list}`)).data.at(-1));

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

    const { id, number } = await firstAlert("ops");
    const page = `FIRING: 2 alerts: DiskFull on db1, db2 - The disk is 97% full\nReply ACK ${number}`;
    expect([await nthText(ada, 1), await nthText(bo, 1)]).toEqual([page, page]);
    await acme.receive(bo, "Ack, on it");
    const acknowledged = `Alert ${number} is acknowledged by ${bo}: DiskFull`;
    expect([await nthText(ada, 2), await nthText(bo, 2)]).toEqual([acknowledged, acknowledged]);

    const sent = await pair[0].notices();
    await until(async () => (await pair[0].notices()) > sent + 1);
    await Promise.all(
      pair.map((each) => each.post(alerts.map((alert) => ({ ...alert, endsAt: new Date().toISOString() })))),
    );
    await Promise.all([nthText(ada, 3), nthText(bo, 3)]);
    const story = [page, acknowledged, `Alert ${number} is resolved: DiskFull`];
    expect([ada, bo, cy].map(textsTo)).toEqual([story, story, []]);
    expect((await acme.get("/v1/alerts?list=ops")).data).toMatchObject([
      { status: "resolved", acknowledged_by: bo, pages: [{ to: ada }, { to: bo }] },
    ]);

    const heard = () => receiver.events().filter(({ stream }) => stream === id);
    await until(() => heard().length >= 5);
    const events = heard().sort((first, second) => first.sequence - second.sequence);
    expect(events.map(({ type }) => type.slice(6))).toEqual([
      "fired",
      "paged",
      "paged",
      "acknowledged",
      "resolved",
    ]);
    expect(events[0].data.alert).toMatchObject({ number, title: "DiskFull" });
  },
);

describe.runIf(canRun("prometheus-alertmanager")).concurrent("real Alertmanagers that do not repeat", () => {
  async function start({ onTestFinished }, list, options = {}) {
    const url = `${stack.apiUrl}/v1/lists/${list}/alerts`;
    const monitor = await startAlertmanager(url, acme.key, { ...options, route: { repeat_interval: "4h" } });
    onTestFinished(monitor.stop);
    return monitor;
  }
  const firing = (labels) => ({
    labels: { alertname: "Down", ...labels },
    startsAt: new Date().toISOString(),
  });
  const ended = (alert) => ({ ...alert, endsAt: new Date().toISOString() });
  const hasStatus = (alert, status) => until(async () => (await read(alert)).status === status);

  test("an alert that lapses and fires again with the same start pages again, while an echo does not", async (context) => {
    const [[lapsed], [echoed]] = await Promise.all([listOf("lapse", 1), listOf("echo", 1)]);
    const [one, first, second] = await Promise.all(
      ["lapse", "echo", "echo"].map((list) => start(context, list)),
    );
    const alert = firing({ instance: "db1" });
    await Promise.all([one.post([alert]), first.post([alert])]);
    await Promise.all([nthText(lapsed, 1), nthText(echoed, 1)]);
    await Promise.all([one.post([ended(alert)]), first.post([ended(alert)])]);
    await Promise.all([nthText(lapsed, 2), nthText(echoed, 2)]);

    await second.post([alert]);
    const { id } = await firstAlert("echo");
    await until(
      async () =>
        (await stack.sql`select from events where stream = ${id} and type = 'alert.updated'`).length,
    );
    await second.post([ended(alert)]);
    await one.post([alert]);
    expect(await until(() => textsTo(lapsed)[2], { timeoutMs: 50_000 })).toMatch(/^FIRING: Down - db1/);
    expect(textsTo(echoed)).toHaveLength(2);
    expect(
      await stack.sql`select from alerts where id = ${id} and state->'group'->'reopenAt' is null`,
    ).toHaveLength(1);
  });

  test("two clusters with one routing tree each end only their own", async (context) => {
    const [only] = await listOf("clusters", 1);
    const [prod, staging] = await Promise.all([start(context, "clusters"), start(context, "clusters")]);
    const [inProd, inStaging] = ["prod", "staging"].map((cluster) => firing({ cluster }));
    await prod.post([inProd]);
    const alert = await firstAlert("clusters");
    await acme.waitFor({ id: alert.pages[0].message }, "delivered");
    await acme.post(`/v1/alerts/${alert.id}/acknowledge`);
    await nthText(only, 2);
    await staging.post([inStaging]);
    expect(await nthText(only, 3)).toContain("2 alerts: Down on staging (new), prod");
    await staging.post([ended(inStaging)]);
    await until(async () => (await read(alert)).count === 1);
    expect((await read(alert)).status).toBe("firing");
    await prod.post([ended(inProd)]);
    await hasStatus(alert, "resolved");
  });

  test("the half of a gossiping pair that is left ends what the other began", async (context) => {
    const [only] = await listOf("gossip", 1);
    const addresses = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
    const first = await start(context, "gossip", { cluster: addresses });
    const second = await start(context, "gossip", { cluster: addresses.toReversed() });
    const pair = [first, second];
    await until(async () => (await first.peers()) === 2 && (await second.peers()) === 2);
    const posted = firing({ instance: "db1" });
    await Promise.all(pair.map((each) => each.post([posted])));
    await nthText(only, 1);
    const [gone, left] = (await first.notices()) > 0 ? pair : pair.toReversed();
    await gone.stop();
    await left.post([ended(posted)]);
    expect(await nthText(only, 2)).toContain("is resolved");
  });

  test("with max_alerts, an alert fires until the last of those left out has ended", async (context) => {
    const [only] = await listOf("cut", 1);
    const monitor = await start(context, "cut", { webhook: { max_alerts: 1 } });
    const [a, b, c] = ["a", "b", "c"].map((instance) => firing({ instance }));
    await monitor.post([a, b, c]);
    const alert = await firstAlert("cut");
    for (const [index, each] of [a, b].entries()) {
      await monitor.post([ended(each)]);
      await until(async () => (await read(alert)).count === 2 - index);
      expect((await read(alert)).status).toBe("firing");
    }
    await monitor.post([ended(c)]);
    await nthText(only, 2);
    expect(textsTo(only)).toEqual([
      `FIRING: 3 alerts: Down on a and 2 more\nReply ACK ${alert.number}`,
      `Alert ${alert.number} is resolved: Down`,
    ]);
  });
});

test("hosts that join are told to those who were paged, in one text for each pause, and the escalation goes on", async () => {
  const [first, second] = await listOf("growing", 2, {
    escalate_after_seconds: 3600,
    digest_seconds: 3,
    digest_after: 1,
  });
  const alerts = [];
  const join = (instance) => {
    alerts.push({ labels: { alertname: "HostDown", instance } });
    return notify("growing", { groupKey: "hosts", alerts });
  };
  const alert = await join("a");
  await acme.waitFor({ id: alert.pages[0].message }, "delivered");
  for (const host of ["b", "c", "d"]) await join(host);
  expect(await nthText(first, 3)).toContain("4 alerts: HostDown on c (new), d (new), a, b");
  expect([(await read(alert)).pages, textsTo(first).length, textsTo(second)]).toEqual([alert.pages, 3, []]);

  await acme.post(`/v1/alerts/${alert.id}/acknowledge`);
  await join("e");
  expect(await nthText(first, 5)).toContain("5 alerts: HostDown on e (new)");
  expect(await read(alert)).toMatchObject({ status: "firing", digest: null });
});

test("each press of Grafana's Test button is one page, and leaves nothing open", async () => {
  const [first] = await listOf("trial", 2, { escalate_after_seconds: 0.1, digest_after: 1 });
  const body = { ruleName: "Test notification", state: "alerting", message: "Someone is testing this" };
  for (const press of [1, 2]) {
    const alert = await notify("trial", body);
    expect(await nthText(first, press)).toContain("FIRING: Test notification");
    expect(await read(alert)).toMatchObject({ status: "resolved", pages: [{ to: first }] });
  }
});

test("a member's reply may name several alerts, and one that names none is answered while any is open", async () => {
  const [only] = await listOf("replies", 1);
  await acme.receive(only, "Morning");
  await until(async () => (await stack.sql`select from jobs where queue = 'alert_remark'`).length === 0);
  const [one, two] = [await notify("replies", { title: "One" }), await notify("replies", { title: "Two" })];
  await nthText(only, 2);
  const which = `Alert ${two.number} is firing, ${one.number} is firing. Reply with ACK and a number, as in ACK ${two.number}.`;
  await acme.receive(only, "Looking");
  await acme.receive(only, "ack");
  await nthText(only, 4);
  await acme.receive(only, `ACK ${one.number} ${two.number}`);
  await nthText(only, 6);
  expect(textsTo(only).slice(2, 4)).toEqual([which, which]);
  expect([await read(one), await read(two)]).toMatchObject([
    { acknowledged_by: only },
    { acknowledged_by: only },
  ]);
});

test("a phone that answers every text is answered twenty times, and its ACK still counts", async () => {
  const [only] = await listOf("driving", 1);
  const alert = await notify("driving", { title: "Leak" });
  for (let count = 1; count <= 21; count++) {
    await nthText(only, count);
    await acme.receive(only, "I'm driving");
  }
  await until(async () => (await stack.sql`select from jobs where queue = 'alert_remark'`).length === 0);
  await acme.receive(only, `ack ${alert.number}`);
  expect(await nthText(only, 22)).toContain("acknowledged");
});

test("an escalation carries on when a list, and then a member, reaches the sender's settings late", async () => {
  const { late } = stack.tenants;
  const members = [newPhone(), newPhone(), newPhone()];
  const give = (service, count) => {
    const settings = parse(stack.settingsFile());
    settings.tenants.late.lists = { ops: { members: members.slice(0, count), escalate_after_seconds: 0.5 } };
    return stack.running(service)[0].writeSettings(stringify(settings));
  };
  await give("api", 3);
  await until(async () => (await late.get("/v1/lists")).data.length);
  const { id } = await notify("ops", { title: "Leak" }, late);
  await until(
    async () =>
      (await stack.sql`select from jobs where id = ${id} and tries > 0 and leased_until is null`).length,
  );
  await give("sender", 2);
  await nthText(members[1], 1);
  await until(async () => (await late.get(`/v1/alerts/${id}`)).unanswered);
  await give("sender", 3);
  expect(await nthText(members[2], 1)).toContain("Leak");
});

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

test("a monitor that is past its key's rate gets a 503, which Alertmanager retries", async () => {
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
  expect(await troubles("shaky")).toMatchObject([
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
  await acme.receive(dee, `ACK ${alert.number}`);
  expect(await nthText(dee, 1)).toBe(`You have no alert ${alert.number}.`);

  await until(async () => (await read(alert)).unanswered);
  expect((await troubles("night")).map(({ code }) => code)).toContain("alert_unanswered");
  await acme.receive(first, `Status ${alert.number}`);
  expect(await nthText(first, 2)).toBe(`Alert ${alert.number} is firing: Leak`);
  expect([textsTo(second).length, textsTo(stranger).length]).toEqual([1, 0]);
  await notify("night", { title: "Leak", status: "resolved" });
  expect((await troubles("night")).map(({ code }) => code)).not.toContain("alert_unanswered");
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
