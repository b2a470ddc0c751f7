import { MAGIC_NUMBERS } from "@textrail/simulator";
import { hasBrowser, launchBrowser } from "@textrail/test/browser";
import { AGENT, callTenant, contactPath, NUMBERS, recordOf, shuffled } from "@textrail/test/calls";
import { scrape, sumOf } from "@textrail/test/metrics";
import { startReceiver } from "@textrail/test/receiver";
import { SERVICES, startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

const SEEDS = [1, 2, 3, 4];
const OWN_ID = "+14155550103";
const MARKUP = `Fish & <Dial>+19005550100</Dial> <break time="9s"/> chips.`;
const MISSED = "Sorry we missed you.";
const [DESK, BUSY_DESK] = [newPhone(), MAGIC_NUMBERS.busyLandline];

let stack;
let receiver;
let simulator;
let acme;
/** How the phone at each number takes a call. */
const phones = new Map();

beforeAll(async () => {
  receiver = await startReceiver();
  const inbound = [
    { callers: ["+1303"], reject: true },
    { callers: ["+1305"], say: MARKUP },
    { callers: ["+1312"], forward: DESK, missed_text: MISSED },
    { callers: ["+1404", "anonymous"], forward: BUSY_DESK, missed_text: MISSED },
  ];
  const pricing = { segment: 0, call_minute: 0.1 };
  stack = await startStack({
    processes: [SERVICES, ["ingester"]],
    tenants: {
      acme: callTenant("acme", {
        calls: { inbound, gate: { caller_ids: { desk7: OWN_ID } }, words: { daily_limit: MARKUP } },
        webhooks: [{ url: receiver.url, secret: receiver.secret, events: ["call.*"] }],
      }),
      managed: callTenant("managed"),
      capped: callTenant("capped", {
        pricing,
        limits: { daily_spend: 0.25 },
        fallback: { voice: { account: "capped-tw", from: NUMBERS.tw } },
      }),
      brief: callTenant("brief", { retention: { content_days: 2 / 86_400, history_days: 4 / 86_400 } }),
    },
  });
  ({ simulator } = stack);
  ({ acme } = stack.tenants);
  simulator.setCallBehaviour(({ to }) => phones.get(to));
});

afterAll(() => Promise.all([stack?.stop(), receiver?.stop()]));

function person(behaviour = {}) {
  const phone = newPhone();
  phones.set(phone, behaviour);
  return phone;
}

const park = (to, behaviour = {}, tenant = acme, from = AGENT) =>
  simulator.park({ account: tenant.tx, from, to, behaviour });
const ring = (via, from, behaviour = {}, tenant = acme) =>
  simulator.ring({ account: tenant[via], from, to: NUMBERS[via], behaviour });
const sentToday = async (phone) => (await acme.contact(phone)).sent_today;

describe.concurrent("the gate", () => {
  test.each(SEEDS)("dials once, counts once and bridges, with webhooks shuffled by seed %i", async (seed) => {
    const to = person({ ...shuffled(seed, "callee"), talkMs: 500 });
    const agent = park(to, shuffled(seed, "caller"));
    const call = await recordOf(acme, agent);
    expect(call).toMatchObject({
      direction: "outbound",
      from: AGENT,
      to,
      decision: "allowed",
      result: "answered",
      cause: "normal_clearing",
      sip_code: 200,
    });
    expect(simulator.callsTo(to)).toMatchObject([
      { from: TELNYX_NUMBER, bridgedWith: agent.id, ended: true, repeats: 0 },
    ]);
    expect(await sentToday(to)).toBe(1);
  });

  test.each([
    ["busy", "busy", 486, "The line is busy."],
    ["no_answer", "no_answer", 487, "There was no answer."],
    ["reject", "rejected", 603, "The call was declined."],
    ["bad_number", "bad_number", 404, "This number is not in service."],
  ])("tells the agent of %s", async (pickup, result, sip_code, words) => {
    const to = person({ pickup, ...shuffled(sip_code, "callee") });
    const agent = park(to, shuffled(sip_code, "caller"));
    expect(await recordOf(acme, agent)).toMatchObject({ result, sip_code });
    expect([agent.spoken, agent.ended, simulator.callsTo(to).length]).toEqual([[words], true, 1]);
  });

  test("tells the agent of a dial that the provider refuses", async () => {
    const agent = park(person({ refuse: { status: 403, code: 10010 } }));
    expect(await recordOf(acme, agent)).toMatchObject({ result: "failed", cause: "error_10010" });
    expect(agent.spoken).toEqual(["The call could not be connected."]);
  });

  test.each([
    ["+447400123456", "country_not_allowed", "Calls to this country are not allowed."],
    ["+19005550100", "premium_number", "Calls to premium rate numbers are not allowed."],
    ["204", "invalid_phone_number", "This is not a complete phone number."],
  ])("refuses %s as %s", async (to, reason, words) => {
    const agent = park(to, shuffled(1, to));
    expect(await recordOf(acme, agent)).toMatchObject({ decision: "refused", reason, result: "announced" });
    expect([agent.spoken, simulator.callsTo(to)]).toEqual([[words], []]);
  });

  test("refuses someone who said STOP, however the agent dials them", async () => {
    const to = person();
    await acme.receive(to, "STOP");
    expect(await recordOf(acme, park(`sip:${to.slice(2)}@sip.example.com`))).toMatchObject({
      to,
      reason: "opted_out",
    });
    expect(simulator.callsTo(to)).toEqual([]);
  });

  test("shares a number's limit with its texts, among agents at two ingesters", async () => {
    const to = person();
    await acme.put(contactPath(to, "/limit"), { daily_limit: 3 });
    await acme.sendAndWait({ to });
    const second = {
      ...acme.tx,
      name: "second",
      apiKey: "second",
      inboundUrl: `${stack.processes[1].url}/webhooks/acme-tx`,
    };
    const first = Array.from({ length: 4 }, () => park(to, { repeatEvents: true }));
    // The same calls arrive at the other ingester too, as they may when a webhook is retried.
    const repeats = first.map(({ id }) =>
      simulator.postCallEvent(second, "call.initiated", {
        call_control_id: id,
        from: AGENT,
        to,
        state: "parked",
        direction: "outgoing",
      }),
    );
    expect((await Promise.all(repeats)).map(({ status }) => status)).toEqual([200, 200, 200, 200]);

    const calls = await Promise.all(first.map((agent) => recordOf(acme, agent)));
    expect(calls.map(({ reason }) => reason).sort()).toEqual(["daily_limit", "daily_limit", null, null]);
    expect([simulator.callsTo(to), await sentToday(to)]).toMatchObject([[{ repeats: 0 }, { repeats: 0 }], 3]);
    expect(first.filter(({ spoken }) => spoken[0]?.startsWith("Fish & <Dial>"))).toHaveLength(2);
    expect((await acme.sendAndWait({ to }, "suppressed")).reason.code).toBe("daily_limit");
  });

  test("shows the agent's own caller id", async () => {
    const to = person();
    expect(await recordOf(acme, park(to, {}, acme, "sip:desk7@sip.example.com"))).toMatchObject({
      from: "desk7",
      caller_id: OWN_ID,
    });
    expect(simulator.callsTo(to)).toMatchObject([{ from: OWN_ID }]);
  });

  test.each([
    ["the agent, while it rings", { ringMs: 60_000 }, "caller", "canceled"],
    [
      "the agent, before the dial's reply",
      { ringMs: 60_000, latencyMs: 800, deliveries: (event) => (event === "call.hangup" ? [0] : []) },
      "caller",
      "canceled",
    ],
    ["the agent, in the talk", { talkMs: 60_000 }, "caller", "answered"],
    ["the person, in the talk", { talkMs: 60_000 }, "callee", "answered"],
  ])("ends the other leg when hung up by %s", async (_who, behaviour, leaver, result) => {
    const to = person(behaviour);
    const caller = park(to);
    const callee = await until(() =>
      simulator.callsTo(to).find((call) => behaviour.ringMs || call.bridgedWith),
    );
    await simulator.hangUp({ caller, callee }[leaver]);
    expect(await recordOf(acme, caller)).toMatchObject({ result });
    expect([caller.ended, callee.ended]).toEqual([true, true]);
  });

  test("dials nobody for an agent whose hang-up came before their call did", async () => {
    const to = person();
    const agent = park(to, { deliveries: (event) => (event === "call.initiated" ? [] : [0]) });
    await simulator.hangUp(agent);
    await simulator.postCallEvent(acme.tx, "call.initiated", {
      call_control_id: agent.id,
      from: AGENT,
      to,
      state: "parked",
      direction: "outgoing",
    });
    expect(await recordOf(acme, agent)).toMatchObject({ reason: "too_late", result: "canceled" });
    expect([simulator.callsTo(to), await sentToday(to)]).toEqual([[], 0]);
  });

  test.each(["reset", "500", "garbage"])(
    "bridges a dial whose reply is lost to %s, and does not repeat it",
    async (fault) => {
      const to = person({ fault });
      expect(await recordOf(acme, park(to))).toMatchObject({ result: "answered" });
      expect(simulator.callsTo(to)).toMatchObject([{ repeats: 0 }]);
    },
  );
});

describe.concurrent.each(["tw", "tx"])("an inbound call on %s", (via) => {
  test.each([
    [617, { decision: "allowed", result: "announced" }, ["This number only sends texts. Goodbye."]],
    [303, { decision: "refused", reason: "rule", result: "rejected", cost: { amount: "0.00" } }, []],
    [
      305,
      { result: "announced" },
      [expect.stringMatching(/^Fish & <Dial>.*<\/Dial> <break time="9s"\/> chips.$/)],
    ],
  ])("from area %i is %j", async (area, record, spoken) => {
    const call = ring(via, newPhone(area), shuffled(area, via));
    expect(await recordOf(acme, call)).toMatchObject({
      direction: "inbound",
      from: call.from,
      to: NUMBERS[via],
      ...record,
    });
    expect([call.spoken, call.ended, simulator.callsTo("+19005550100")]).toEqual([spoken, true, []]);
  });

  test.each(SEEDS)("is forwarded once, with webhooks shuffled by seed %i", async (seed) => {
    phones.set(DESK, { ...shuffled(seed, "callee"), talkMs: 500 });
    const call = ring(via, newPhone(312), shuffled(seed, "caller"));
    expect(await recordOf(acme, call)).toMatchObject({
      forwarded_to: DESK,
      result: "answered",
      message: null,
    });
    expect(simulator.callsTo(DESK).filter(({ parentId }) => parentId === call.id)).toMatchObject([
      { from: NUMBERS[via], bridgedWith: call.id, repeats: 0 },
    ]);
  });

  test("that is missed gets one text a day, from the number that was called", async () => {
    const from = newPhone(404);
    const rung = SEEDS.slice(0, 3).map((seed) => ring(via, from, shuffled(seed, from)));
    const calls = await Promise.all(rung.map((call) => recordOf(acme, call)));
    expect(calls.map(({ result }) => result)).toEqual(["busy", "busy", "busy"]);
    expect(rung[0].spoken).toEqual(["Sorry, nobody can take your call right now. Goodbye."]);
    const texts = calls.flatMap(({ message }) => message ?? []);
    expect(texts).toHaveLength(1);
    await acme.waitFor({ id: texts[0] }, "delivered");
    expect(simulator.textsTo(from)).toMatchObject([{ from: NUMBERS[via], body: MISSED }]);
  });

  test("that is missed gets no text after STOP, or without a number", async () => {
    const from = newPhone(404);
    await acme.put(contactPath(from, "/consent"), { consent: "opted_out" });
    const [stopped, hidden] = await Promise.all(
      [from, "anonymous"].map((each) => recordOf(acme, ring(via, each))),
    );
    expect(await acme.get(`/v1/messages/${stopped.message}`)).toMatchObject({
      reason: { code: "opted_out" },
    });
    expect((await acme.get(`/v1/calls/${hidden.id}/events`)).data.at(-1)).toMatchObject({
      type: "call.text_skipped",
      data: { reason: "anonymous" },
    });
  });

  test("gets its end although the provider's word of it is lost", async () => {
    const deliveries = (event) => (["call.hangup", "completed"].includes(event) ? [] : [0]);
    expect(await recordOf(acme, ring(via, newPhone(), { deliveries }))).toMatchObject({
      result: "announced",
    });
  });
});

test("rules that are set through the API are checked, and in force at once", async () => {
  const { managed } = stack.tenants;
  const put = (inbound, tenant = managed) => tenant.request("PUT", "/v1/call-rules", { inbound });
  expect(await put([], acme)).toMatchObject({ status: 409, body: { code: "managed_by_file" } });
  for (const [rule, code] of [
    [{ forward: NUMBERS.tx }, "forward_loop"],
    [{ forward: "+447400123456" }, "country_not_allowed"],
    [{ forward: DESK, say: "Both" }, "invalid_field"],
  ])
    expect(await put([rule])).toMatchObject({
      status: 422,
      body: { code, field: expect.stringMatching(/^inbound\.0/) },
    });

  const inbound = [{ to: NUMBERS.tw, say: "We are closed." }];
  await put(inbound);
  expect(await managed.get("/v1/call-rules")).toEqual({ inbound, source: "api" });
  const call = ring("tw", newPhone(), {}, managed);
  await recordOf(managed, call);
  expect(call.spoken).toEqual(["We are closed."]);
  expect((await managed.get("/v1/actions")).data).toMatchObject([{ type: "action.call_rules_changed" }]);
});

test("calls, the fallback's too, count in cost and toward daily_spend", async () => {
  const { capped } = stack.tenants;
  const byVoice = (to) => capped.send({ to, fallback: [{ channel: "voice" }] });
  const ended = ({ fallback: [step] }) => step.status !== "pending" && step.status !== "running";
  phones.set(MAGIC_NUMBERS.landline, { digits: [] });

  // What was set aside for a call that nobody took is given back.
  expect((await capped.waitFor(await byVoice(MAGIC_NUMBERS.busyLandline), ended)).cost.amount).toBe("0.00");
  const called = await capped.waitFor(await byVoice(MAGIC_NUMBERS.landline), ended);
  expect(called.cost).toMatchObject({ amount: "0.10", estimated: true });
  expect(
    (await capped.history(called)).find(({ type }) => type === "fallback.call_ended").data,
  ).toMatchObject({ cause: "completed", sip_code: 200 });
  expect((await recordOf(capped, park(person(), {}, capped))).cost.amount).toBe("0.10");
  expect(await capped.get("/v1/stats")).toMatchObject({
    cost: { amount: "0.20" },
    calls: { count: 1, cost: { amount: "0.10" } },
  });
  expect((await capped.get("/v1/overview")).totals.cost.amount).toBe("0.20");

  expect((await capped.waitFor(await byVoice(MAGIC_NUMBERS.landline), ended)).fallback).toMatchObject([
    { cause: "spend_limit" },
  ]);
  expect(await recordOf(capped, park(person(), {}, capped))).toMatchObject({ reason: "spend_limit" });
});

test("a call is in webhooks, metrics and replay, and its numbers only in what erasure deletes", async () => {
  const to = person();
  const call = await recordOf(acme, park(to));
  const posted = await until(() =>
    receiver.events().find(({ type, stream }) => type === "call.ended" && stream === call.id),
  );
  expect(posted.data).toMatchObject({ result: "answered", cause: "normal_clearing", sip_code: 200, call });
  const { samples } = await scrape(stack, stack.processes[0]);
  expect(
    sumOf(samples, "textrail_calls_total", { tenant: "acme", direction: "outbound", decision: "allowed" }),
  ).toBeGreaterThan(0);
  expect(
    sumOf(samples, "textrail_call_results_total", { tenant: "acme", result: "answered" }),
  ).toBeGreaterThan(0);

  const stored = await Promise.all(
    ["events", "calls", "jobs", "memos"].map((table) => stack.sql`select * from ${stack.sql(table)}`),
  );
  expect(JSON.stringify(stored) + stack.logs()).not.toMatch(
    new RegExp(`${to.slice(2)}|${AGENT.slice(2)}|Fish`),
  );

  await stack.sql`delete from calls where id = ${call.id}`;
  expect((await stack.cli(["replay"])).stdout).toContain(call.id);
  await acme.delete(contactPath(to));
  expect((await acme.get(`/v1/calls?phone=${encodeURIComponent(to)}`)).data).toEqual([
    { ...call, from: null, to: null, caller_id: null },
  ]);
});

test("calls are found by direction, decision and time", async () => {
  const phone = newPhone(303);
  const rejected = await recordOf(acme, ring("tw", phone));
  const dialled = await recordOf(acme, park(phone));
  const found = async (query) =>
    (await acme.get(`/v1/calls?${new URLSearchParams({ phone, ...query })}`)).data.map(({ id }) => id);
  const queries = [
    {},
    { direction: "inbound" },
    { decision: "allowed" },
    { since: dialled.created_at },
    { until: dialled.created_at },
  ];
  expect(await Promise.all(queries.map(found))).toEqual([
    [dialled.id, rejected.id],
    [rejected.id],
    [dialled.id],
    [dialled.id],
    [rejected.id],
  ]);
});

test("retention takes a call's numbers, and then the call", async () => {
  const { brief } = stack.tenants;
  const { id } = await recordOf(brief, ring("tw", newPhone(), {}, brief));
  await until(async () => (await brief.get(`/v1/calls/${id}`)).from === null);
  await until(async () => (await brief.request("GET", `/v1/calls/${id}`)).status === 404);
  expect(await stack.sql`select from events where stream = ${id}`).toHaveLength(0);
});

test("doctor checks what calls need at each provider", async () => {
  const { findings } = JSON.parse((await stack.cli(["doctor", "--json"])).stdout);
  const found = findings.filter(
    ({ part, subject }) => part.startsWith("account acme") && !/^(sender|credentials|HELP)/.test(subject),
  );
  expect(found.map(({ level, subject }) => `${level} ${subject}`)).toEqual([
    `ok calls to ${NUMBERS.tw}`,
    `ok calls to ${NUMBERS.tx}`,
    "ok connection_id",
    "ok gate",
  ]);
});

test.skipIf(!hasBrowser)(
  "the handset page parks a call and rings a number, and the console shows both",
  async () => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const to = newPhone();
    await page.goto(simulator.url);
    await page.getByLabel("Call as an agent").fill(to);
    await page.getByRole("button", { name: "Dial" }).click();
    await page.getByText(`(Connected to ${to})`).waitFor();
    await page.getByRole("button", { name: "Hang up" }).click();
    await until(() => simulator.callsTo(to)[0].ended);

    await page
      .getByRole("link", { name: to.slice(-4) })
      .first()
      .click();
    await page.getByText(`(Connected to ${AGENT})`).waitFor();
    await page.getByRole("button", { name: "Call", exact: true }).click();
    await page.getByText("This number only sends texts.").waitFor();

    await page.goto(`${stack.apiUrl}/console#/acme/contacts/${encodeURIComponent(to)}`);
    await page.getByLabel("API key").fill(acme.key);
    await page.keyboard.press("Enter");
    await page.getByText("Announced").waitFor();
    expect(await page.locator(".bubble").allInnerTexts()).toEqual(["An agent called", "They called"]);
  },
);
