import { bitsOfId } from "@textrail/runtime";
import { loseReplies, onCallTenant } from "@textrail/test/on-call";
import { SERVICES, startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from "vitest";

const CALL = { fallback: [{ channel: "voice" }] };

let stack;
let simulator;
let door;
let acme;

beforeAll(async () => {
  stack = await startStack({
    processes: [SERVICES, ["api"]],
    async tenants(places) {
      door = await places.simulator.openListener();
      return {
        acme: onCallTenant("acme", {
          api_keys: [{ name: "app", key: "sends-only", scopes: ["send", "read"] }],
        }),
        cutoff: onCallTenant("cutoff", { accounts: { tw: { base_url: door.url } } }),
        patient: {
          delivery: { retry_unreachable: 1, retry_unreachable_after_seconds: 3600 },
          fallback: onCallTenant("patient").fallback,
        },
      };
    },
  });
  ({ simulator } = stack);
  ({ acme } = stack.tenants);
});
afterEach(async () => {
  simulator.setBehaviour(null);
  await settle({ action: "close" });
});
afterAll(() => stack && expectLogToReplay().finally(stack.stop));

const expectLogToReplay = async () =>
  expect(await stack.cli(["replay", "--check"])).toMatchObject({ code: 0 });

const settle = (body, as = acme) => as.post("/v1/messages/settle", body);
const lose = (requests, behaviour = undefined) => loseReplies(simulator, acme, requests, behaviour);
const textCounts = (messages) => messages.map(({ to }) => simulator.textsTo(to).length);
const callsTo = ({ to }) => simulator.calls.filter((call) => call.to === to);
const reread = ({ id }, as = acme) => as.get(`/v1/messages/${id}`);
const placeOf = async ({ id }) => (await stack.sql`select * from send_queue where message_id = ${id}`)[0];

test("an unknown message says what the search gave, and any other says null", async () => {
  const lost = await lose([{}, { from: "acme-spare" }]);
  expect(lost.map(({ search }) => search)).toEqual(["not_found", "unsupported"]);
  expect((await acme.sendAndWait()).search).toBeNull();

  const { cutoff, patient } = stack.tenants;
  simulator.setBehaviour(() => ({ fault: "reset", accept: false }));
  expect((await patient.sendAndWait({}, "unknown")).search).toBe("pending");

  simulator.setBehaviour(() => {
    door.close();
    return { fault: "reset", accept: false };
  });
  const unread = await cutoff.sendAndWait({}, ({ search }) => search === "failed");
  await until(() => stack.logs().match(/search failed/g).length > 1);
  await door.reopen();
  await cutoff.waitFor(unread, ({ search }) => search === "not_found");
  const types = (await cutoff.history(unread)).map(({ type }) => type);
  expect(types.slice(2)).toEqual(["message.unknown", "message.search_failed", "message.held"]);
});

test("a dry run changes nothing, and its until settles only what it counted", async () => {
  const [found, unsearched] = await lose([{}, { from: "acme-spare" }]);
  const request = { action: "resend", search: "not_found" };
  const { count, until: confirmed } = await settle({ ...request, dry_run: true });
  expect([count, await reread(found)]).toEqual([1, found]);

  const [later] = await lose([{}]);
  expect(await settle({ ...request, until: confirmed })).toEqual({ count: 1, until: confirmed });
  await acme.waitFor(found, "delivered");
  expect(textCounts([found, unsearched, later])).toEqual([1, 0, 0]);
  expect((await acme.get("/v1/actions")).data[0]).toMatchObject({
    type: "action.messages_settled",
    data: { action: "resend", count: 1, key: "main" },
  });
});

test("settlements at once in two processes resend each text once, and a repeat resends none that is lost again", async () => {
  const lost = await lose(Array(12).fill({ from: "acme-spare" }));
  const [again] = lost;
  simulator.setBehaviour(({ to }) => (to === again.to ? { fault: "reset", receipts: [] } : undefined));
  const request = { action: "resend", until: (await settle({ action: "resend", dry_run: true })).until };
  const callers = stack.processes.map(({ url }) => acme.using(acme.key, url));
  const answers = await Promise.all([...callers, ...callers, ...callers].map((as) => settle(request, as)));
  expect(answers.reduce((sum, { count }) => sum + count, 0)).toBe(12);

  for (const message of lost.slice(1)) await acme.waitFor(message, "delivered");
  await acme.waitFor(again, ({ attempts, search }) => attempts.length === 2 && search === "unsupported");
  expect((await settle(request)).count).toBe(0);
  expect(textCounts(lost)).toEqual(Array(12).fill(1));
});

test("a receipt or a STOP that comes after the count still stops the resend", async () => {
  const [taken] = await lose([{ from: "acme-spare" }], { accept: true });
  const [stopped] = await lose([{}]);
  const { count, until: confirmed } = await settle({ action: "resend", dry_run: true });
  await simulator.postReceipt(simulator.textsTo(taken.to)[0], { status: "delivered" });
  await acme.receive(stopped.to, "STOP");
  expect([count, (await settle({ action: "resend", until: confirmed })).count]).toEqual([2, 1]);
  expect(await acme.waitFor(stopped, "suppressed")).toMatchObject({
    reason: { code: "opted_out" },
    attempts: [{ number: 1 }],
  });
  expect(await acme.waitFor(taken, "delivered")).toMatchObject({ attempts: [{ number: 1 }] });
});

test("fallback starts once, for those that have one and have not opted out, and close ends them all", async () => {
  simulator.setCallBehaviour(() => ({ digits: ["1"] }));
  const lost = await lose([CALL, CALL, {}]);
  await acme.receive(lost[1].to, "STOP");
  expect((await settle({ action: "fallback" })).count).toBe(1);
  expect((await settle({ action: "fallback" })).count).toBe(0);
  expect(await acme.waitFor(lost[0], ({ fallback }) => fallback[0].status === "succeeded")).toMatchObject({
    status: "unknown",
  });

  expect((await settle({ action: "close" })).count).toBe(3);
  for (const message of lost)
    expect(await reread(message)).toMatchObject({
      status: "failed",
      reason: { code: "closed_unknown" },
      search: null,
    });
  expect(lost.map((message) => callsTo(message).length)).toEqual([1, 0, 0]);
});

test("a message that is closed as delivered has no fallback and no time to delivery, whatever receipt follows", async () => {
  const [message] = await lose([{ from: "acme-spare", ...CALL }], { accept: true });
  const figures = async () => {
    const { totals, time_to_delivery } = await acme.get("/v1/overview");
    return [totals.counts.delivered, time_to_delivery];
  };
  const [delivered, bands] = await figures();
  const close = (outcome) => acme.request("POST", `/v1/messages/${message.id}/close`, { outcome });
  expect(await close("sent")).toMatchObject({ status: 422, body: { field: "outcome" } });
  expect((await close("delivered")).body).toMatchObject({
    status: "delivered",
    reason: null,
    search: null,
    cost: { amount: "0.0083" },
  });
  expect((await acme.history(message)).at(-1)).toMatchObject({
    type: "message.delivered",
    data: { key: "main" },
  });
  expect(await figures()).toEqual([delivered + 1, bands]);
  expect(await close("failed")).toMatchObject({ status: 409, body: { code: "not_unknown" } });

  await simulator.postReceipt(simulator.textsTo(message.to)[0], { status: "undelivered", code: "40006" });
  expect(await acme.waitFor(message, ({ attempts }) => attempts[0].provider_id)).toMatchObject({
    status: "delivered",
    next_attempt_at: null,
    fallback: [{ status: "skipped" }],
  });
});

test("a message that waits between attempts is canceled with its fallback, and one that a provider has is not", async () => {
  const { patient } = stack.tenants;
  simulator.setBehaviour(() => ({ receipts: [{ status: "undelivered", code: 30003 }] }));
  const waiting = await patient.sendAndWait(
    CALL,
    ({ attempts, next_attempt_at }) => attempts.length && next_attempt_at,
  );
  await until(() => placeOf(waiting));
  expect(await patient.post(`/v1/messages/${waiting.id}/cancel`)).toMatchObject({
    status: "canceled",
    next_attempt_at: null,
    fallback: [{ status: "skipped" }],
  });
  expect(await placeOf(waiting)).toBeUndefined();

  simulator.setBehaviour(() => ({ receipts: [] }));
  const taken = await patient.sendAndWait({ to: newPhone() }, "submitted");
  expect((await patient.request("POST", `/v1/messages/${taken.id}/cancel`)).body.code).toBe("not_cancelable");
});

// Queueing takes no lock on the message, so it can commit just after a cancel.
test.each([
  ["is due", () => ({ due_at: new Date() })],
  ["is to move back to its sender", ({ sender }) => ({ displaced_from: sender })],
])("a canceled message that was queued all the same is dropped unsent when it %s", async (_, change) => {
  const message = await acme.send({ send_at: new Date(Date.now() + 3_600_000).toISOString() });
  const place = await until(() => placeOf(message));
  await acme.post(`/v1/messages/${message.id}/cancel`);
  await stack.sql`insert into send_queue ${stack.sql({ ...place, ...change(place) })}`;
  await until(async () => !(await placeOf(message)));
  expect(await reread(message)).toMatchObject({ status: "canceled", attempts: [] });
  expect(textCounts([message])).toEqual([0]);
});

test("settling needs admin and an action", async () => {
  const ask = (as, body) => as.request("POST", "/v1/messages/settle", body);
  expect((await ask(acme.using("sends-only"), { action: "close", dry_run: true })).status).toBe(403);
  expect(await ask(acme, {})).toMatchObject({ status: 422, body: { field: "action" } });
  expect(await ask(acme, { action: "close", search: "found" })).toMatchObject({
    status: 422,
    body: { field: "search" },
  });
});

test("over 10,000 unknown messages are refused, and settled in parts with until", async () => {
  // Its copies are in no count, so this log would not replay.
  const own = await startStack({ tenants: { crowded: onCallTenant("crowded") } });
  onTestFinished(() => own.stop());
  const { crowded } = own.tenants;
  const [{ id, created_at }] = await loseReplies(own.simulator, crowded, [{}]);
  const copies = Array.from(
    { length: 9999 },
    (_, index) => `${id.slice(0, -5)}Z${String(index).padStart(4, "0")}`,
  );
  await own.sql`
    insert into message_events select at, seq, copy, tenant, event
    from message_events, unnest(${copies.map((copy) => bitsOfId("msg", copy))}::uuid[]) copy
    where message = ${bitsOfId("msg", id)}::uuid`;
  await own.sql`
    insert into messages (id, tenant, contact_id, status, trouble)
    select copy, tenant, contact_id, status, trouble from messages, unnest(${copies}::text[]) copy where id = ${id}`;
  const [last] = await loseReplies(own.simulator, crowded, [{}]);
  expect(await crowded.request("POST", "/v1/messages/settle", { action: "close" })).toMatchObject({
    status: 422,
    body: { code: "too_many", field: "until" },
  });
  expect((await settle({ action: "close", until: created_at }, crowded)).count).toBe(0);
  expect((await settle({ action: "close", until: last.created_at }, crowded)).count).toBe(10_000);
  expect((await settle({ action: "close" }, crowded)).count).toBe(1);
});
