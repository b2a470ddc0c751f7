import { MAGIC_NUMBERS } from "@textrail/simulator";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { follow, postCampaign } from "@textrail/test/uploads";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";

let stack;
let acme;

beforeAll(async () => {
  stack = await startStack({
    processes: [
      ["api", "ingester", "sender", "fallback"],
      ["api", "sender"],
    ],
    tenants: ({ simulator }) => ({
      acme: {
        senders: [
          { account: "tw", from: TWILIO_NUMBER, rate: 1000 },
          { account: "tx", from: TELNYX_NUMBER, rate: 1000, tier: 2 },
        ],
        templates: { pin: "PIN {{pin}}" },
        fallback: { email: { url: `smtp://127.0.0.1:${simulator.smtpPort}`, from: "textrail@example.com" } },
        delivery: { retry_unreachable: 1, retry_unreachable_after_seconds: 0.1 },
      },
      strict: { consent: { require_opt_in_for_marketing: true } },
      guarded: { limits: { per_recipient: [{ count: 3, seconds: 3600 }] } },
    }),
  });
  acme = stack.tenants.acme;
});
afterEach(() => stack.simulator.setBehaviour(null));
afterAll(() => stack?.stop());

const bodiesTo = (to) => stack.simulator.textsTo(to).map(({ body }) => body);
const inAnHour = () => new Date(Date.now() + 3_600_000).toISOString();
const sealedBytes = async ({ id }) =>
  (await stack.sql`select length(sealed) from contents where id = ${id}`)[0].length;

test("a sensitive text is in no answer, still reaches its fallback, and is then deleted", async () => {
  const pin = "7".repeat(700);
  const request = {
    to: MAGIC_NUMBERS.landline,
    body: undefined,
    template: "pin",
    variables: { pin },
    sensitive: true,
  };
  expect(await acme.post("/v1/messages/preview", request)).toMatchObject({ body: "", segments: 5 });
  const waiting = await acme.send({ ...request, to: newPhone(), send_at: inAnHour() });
  const message = await acme.send({
    ...request,
    fallback: [{ channel: "email", to: "someone@example.com" }],
  });
  expect(message).toMatchObject({ sensitive: true, body: null, variables: null, to: request.to });

  await until(async () => (await sealedBytes(message)) < pin.length);
  expect(stack.simulator.mails).toMatchObject([{ text: `PIN ${pin}` }]);
  expect(await acme.get(`/v1/messages/${message.id}`)).toMatchObject({
    status: "undelivered",
    to: request.to,
    template: "pin",
  });
  expect(await sealedBytes(waiting)).toBeGreaterThan(2 * pin.length);
  expect(JSON.stringify(await acme.get("/v1/messages"))).not.toContain("7777777");
});

test("a newer message cancels one that waits, for its time or between attempts, and no other", async () => {
  const to = newPhone();
  stack.simulator.setBehaviour(({ body }) => (body === "refused" ? { refuse: { status: 429 } } : undefined));
  const kept = [
    await acme.send({ to, replaces: "other", send_at: inAnHour() }),
    await acme.send({ replaces: "eta", send_at: inAnHour() }),
  ];
  const scheduled = await acme.send({ to, replaces: "eta", send_at: inAnHour() });
  const retrying = await acme.sendAndWait(
    { to, replaces: "eta", body: "refused" },
    ({ attempts, next_attempt_at }) => attempts[0] && next_attempt_at,
  );
  await acme.sendAndWait({ to, replaces: "eta", body: "latest" });

  for (const message of [scheduled, retrying])
    expect((await acme.waitFor(message, "canceled")).reason.code).toBe("replaced");
  for (const { id } of kept) expect((await acme.get(`/v1/messages/${id}`)).status).toBe("queued");
  expect(bodiesTo(to)).toEqual(["latest"]);
});

test("a message that is suppressed on arrival replaces nothing", async () => {
  const { strict } = stack.tenants;
  const same = { to: newPhone(), replaces: "k" };
  const first = await strict.send({ ...same, send_at: inAnHour() });
  expect((await strict.send({ ...same, category: "marketing" })).status).toBe("suppressed");
  expect((await strict.get(`/v1/messages/${first.id}`)).status).toBe("queued");
  await strict.send(same);
  expect((await strict.get(`/v1/messages/${first.id}`)).reason.code).toBe("replaced");
});

test("of messages that replace each other from two processes at once, one is left", async () => {
  const to = newPhone();
  const callers = stack.processes.map(({ url }) => acme.using(acme.key, url));
  await Promise.all(
    Array.from({ length: 20 }, (_, index) =>
      callers[index % 2].send({ to, replaces: "k", send_at: inAnHour() }),
    ),
  );
  expect((await acme.get(`/v1/messages?status=queued&to=${encodeURIComponent(to)}`)).data).toHaveLength(1);
});

test("messages in order keep it through a retry and a failover, and hold up nobody else", async () => {
  const to = newPhone();
  const bodies = ["1", "2", "3", "4", "5", "6"];
  let isStuck = true;
  stack.simulator.setBehaviour(({ body, provider }) => {
    if (body === "1" && isStuck) return { refuse: { status: 429 } };
    if (body === "3" && provider === "twilio") return { refuse: { status: 400, code: 21408 } };
    return { latencyMs: body === "4" ? 200 : 0 };
  });
  const priorities = ["bulk", "critical", "normal"];
  const messages = await acme.sendMany(
    bodies.map((body, index) => ({ to, body, in_order: true, priority: priorities[index % 3] })),
  );
  await acme.post(`/v1/messages/${messages[4].id}/cancel`);
  await acme.sendAndWait({ in_order: true });
  await acme.sendAndWait({ to, body: "unordered" });
  isStuck = false;
  await acme.waitFor(messages[5], "delivered");
  expect(bodiesTo(to)).toEqual(["unordered", "1", "2", "3", "4", "6"]);
  expect(await stack.sql`select from turns`).toHaveLength(0);
});

test("a caller's loop reaches one person only as often as the window allows, whatever the priority", async () => {
  const { guarded } = stack.tenants;
  const to = newPhone();
  await guarded.sendMany(
    Array.from({ length: 30 }, (_, index) => ({
      to,
      body: "Again",
      priority: index % 2 ? "critical" : "normal",
    })),
  );
  await guarded.sendAndWait();
  await until(async () => (await guarded.counts()).suppressed === 27);
  expect((await guarded.get("/v1/messages?status=suppressed&limit=1")).data[0].reason.code).toBe(
    "recipient_rate",
  );
  await until(() => bodiesTo(to).length === 3);
});

test("a phone that is off is tried once more", async () => {
  const { attempts } = await acme.sendAndWait({ to: MAGIC_NUMBERS.unreachable }, "undelivered");
  expect(attempts).toHaveLength(2);
});

test("a campaign goes at nine wherever each person is, and a time with an offset is refused", async () => {
  const day = `${new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10)}`;
  const { id } = await follow(
    acme,
    await postCampaign(acme, {
      file: "+18085550123\n+17875550123",
      body: "Hi",
      send_at_local: `${day}T09:00`,
    }),
  );
  const { data } = await acme.get(`/v1/messages?campaign=${id}`);
  expect(data.map(({ send_at }) => send_at).sort()).toEqual([`${day}T13:00:00.000Z`, `${day}T19:00:00.000Z`]);
  for (const send_at_local of [`${day}T09:00:00Z`, `${day}T09:00+01:00`, "2027-02-30T09:00", day])
    expect(
      (await acme.request("POST", "/v1/messages", { to: newPhone(), body: "Hi", send_at_local })).body.field,
    ).toBe("send_at_local");
  expect((await stack.cli(["replay", "--check"])).code).toBe(0);
});
