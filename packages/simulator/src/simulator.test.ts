import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text as readText } from "node:stream/consumers";
import { isValidPhoneNumber } from "libphonenumber-js/max";
import { createTransport } from "nodemailer";
import twilio from "twilio";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { generateTelnyxKeys, MAGIC_NUMBERS, startSimulator } from "./index.ts";
import { measure } from "./texts/segments.ts";

const FROM = "+14155550100";
const TO = "+12125550123";
const BASIC = `Basic ${btoa("AC1:token")}`;

const hook = { url: "", status: 200, posts: [], server: null };
let simulator = null;

function start(options = {}) {
  const accounts = [
    { provider: "twilio", accountSid: "AC1", authToken: "token", inboundUrl: hook.url, ...options.twilio },
    { provider: "telnyx", apiKey: "key", privateKey: generateTelnyxKeys().privateKey, inboundUrl: hook.url },
  ];
  return startSimulator({ accounts, retryDelayMs: 1, ...options });
}

async function restart(options) {
  await simulator.close();
  simulator = await start(options);
}

beforeEach(async () => {
  const server = createServer(async (request, response) => {
    const fields = Object.fromEntries(new URLSearchParams(await readText(request)));
    hook.posts.push({ path: request.url, headers: request.headers, fields });
    response.writeHead(hook.status).end("<Response/>");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  Object.assign(hook, {
    server,
    url: `http://127.0.0.1:${server.address().port}/hook`,
    status: 200,
    posts: [],
  });
  simulator = await start();
});

afterEach(async () => {
  await simulator.close();
  hook.server.close();
});

async function call(path, init) {
  const response = await fetch(simulator.url + path, init);
  return { status: response.status, body: await response.json() };
}

function postJson(path, body, headers = {}) {
  const init = { headers: { "content-type": "application/json", ...headers }, body: JSON.stringify(body) };
  return call(path, { method: "POST", ...init });
}

function postTwilio(fields = {}, resource = "Messages") {
  const given = Object.entries({ To: TO, From: FROM, Body: "Hi", ...fields }).filter(
    ([, value]) => value !== null,
  );
  const init = { method: "POST", headers: { authorization: BASIC }, body: new URLSearchParams(given) };
  return call(`/2010-04-01/Accounts/AC1/${resource}.json`, init);
}

function postTelnyx(fields = {}) {
  return postJson(
    "/v2/messages",
    { to: TO, from: FROM, text: "Hi", ...fields },
    { authorization: "Bearer key" },
  );
}

function eventually(check) {
  return vi.waitFor(check, { timeout: 20_000, interval: 10 });
}

async function settledPosts() {
  await eventually(() => expect([hook.posts.length > 0, simulator.callbacks.pending]).toEqual([true, 0]));
  return hook.posts;
}

async function handset(phone = TO) {
  return (await call(`/handset/phones/${encodeURIComponent(phone)}`)).body.entries;
}

describe("requests", () => {
  it.each([
    [{ To: "555" }, 21211],
    [{ From: null }, 21603],
    [{ Body: null }, 21619],
    [{ Body: "a".repeat(1601) }, 21617],
    [{ ValidityPeriod: "36001" }, 90007],
    [{ StatusCallback: "http://my_host/hook" }, 21609],
    [{ To: "+15005550004" }, 21610],
    [{ From: "+15005550008" }, 21611],
  ])("refuses case %# as Twilio does", async (fields, code) => {
    expect(await postTwilio(fields)).toMatchObject({ status: 400, body: { code } });
    expect(simulator.texts).toEqual([]);
  });

  it.each([
    [{ to: "555" }, "40310"],
    [{ from: undefined }, "40305"],
    [{ text: "" }, "40316"],
    [{ text: "ж".repeat(671) }, "40302"],
  ])("refuses case %# as Telnyx does", async (fields, code) => {
    expect(await postTelnyx(fields)).toMatchObject({ status: 400, body: { errors: [{ code }] } });
    expect(simulator.texts).toEqual([]);
  });

  it("keeps one account out of another's URLs", async () => {
    const { status } = await call("/2010-04-01/Accounts/AC2/Messages.json", {
      headers: { authorization: BASIC },
    });
    expect(status).toBe(401);
  });

  it("takes nothing when a fault comes before acceptance", async () => {
    simulator.setBehaviour(() => ({ fault: "reset", accept: false }));
    await expect(postTwilio()).rejects.toThrow("fetch failed");
    expect([simulator.requests, simulator.texts]).toEqual([1, []]);
  });

  it("forgets the oldest texts beyond its bound", async () => {
    await restart({ maxRecords: 3 });
    for (const Body of "abcde") await postTwilio({ Body });
    expect(simulator.texts.map((text) => text.body)).toEqual(["c", "d", "e"]);
    expect(simulator.textsTo(TO)).toEqual(simulator.texts);
  });

  it("has magic numbers that pass for real ones", () => {
    expect(Object.values(MAGIC_NUMBERS).filter((number) => !isValidPhoneNumber(number))).toEqual([]);
  });

  it.each([
    ["a", 160, "gsm7", 1],
    ["a", 307, "gsm7", 3],
    ["€", 81, "gsm7", 2],
    ["]", 153, "gsm7", 3],
    ["`", 71, "ucs2", 2],
    ["😎", 67, "ucs2", 3],
  ])("counts %s × %i as %s in %i segments", (character, count, encoding, segments) => {
    expect(measure(character.repeat(count))).toEqual({ encoding, segments });
  });
});

describe("callbacks", () => {
  it("are signed as the Twilio SDK expects, without the fragment", async () => {
    await postTwilio({ StatusCallback: `${hook.url}?a=1#rc=1` });
    const posts = await settledPosts();
    expect(posts.map(({ fields }) => fields.MessageStatus)).toEqual(["sent", "delivered"]);
    const [{ headers, fields }] = posts;
    expect(twilio.validateRequest("token", headers["x-twilio-signature"], `${hook.url}?a=1`, fields)).toBe(
      true,
    );
  });

  it.each([
    ["", 1],
    ["#rc=2&rp=4xx", 1],
    ["#rc=2&rp=ct,5xx", 3],
    ["#rc=9&rp=all", 6],
  ])("to a URL ending in %j meet a 503 %i times", async (fragment, tries) => {
    hook.status = 503;
    simulator.setBehaviour(() => ({ receipts: [{ status: "delivered" }] }));
    await postTwilio({ StatusCallback: hook.url + fragment });
    expect(await settledPosts()).toHaveLength(tries);
    expect(simulator.callbacks.abandoned).toBe(1);
  });

  it("from Telnyx go to the failover URL after three tries", async () => {
    hook.status = 503;
    simulator.setBehaviour(() => ({ receipts: [{ status: "delivered" }] }));
    await postTelnyx({ webhook_url: `${hook.url}/a`, webhook_failover_url: `${hook.url}/b` });
    expect((await settledPosts()).map(({ path }) => path.at(-1)).join("")).toBe("aaabbb");
  });

  it("can be reordered, repeated and sent before the reply", async () => {
    const statuses = ["delivered", "sent", "sent"];
    simulator.setBehaviour(() => ({
      receiptsBeforeReply: true,
      receipts: statuses.map((status) => ({ status })),
    }));
    await postTwilio({ StatusCallback: hook.url });
    expect(hook.posts.map(({ fields }) => fields.MessageStatus)).toEqual(statuses);
    expect(simulator.texts).toMatchObject([{ reachedHandset: true, state: { status: "delivered" } }]);
  });
});

describe("keywords", () => {
  const stop = (to = FROM) => simulator.reply({ account: "AC1", from: TO, to, body: " Stop " });

  it("block the number and its pool, and no other sender", async () => {
    await postTwilio({ MessagingServiceSid: "MG1" });
    expect((await stop()).autoReply).toContain("unsubscribed");
    expect((await postTwilio()).body.code).toBe(21610);
    expect((await postTwilio({ From: null, MessagingServiceSid: "MG1" })).body.code).toBe(21610);
    expect((await postTwilio({ From: "+14155550101" })).status).toBe(201);
    expect((await postTelnyx()).status).toBe(200);
  });

  it("can be left to the application", async () => {
    await restart({ twilio: { handlesKeywords: false } });
    expect((await stop()).autoReply).toBeNull();
    expect((await postTwilio()).status).toBe(201);
  });

  it("are redelivered unchanged, without being obeyed again", async () => {
    const first = await stop();
    await simulator.reply({ account: "AC1", from: TO, to: FROM, body: "START" });
    await first.redeliver();
    expect(hook.posts[2]).toEqual(hook.posts[0]);
    expect((await postTwilio()).status).toBe(201);
  });
});

describe("the handset", () => {
  it("keeps conversations, mail and blocks across a restart", async () => {
    const folder = mkdtempSync(join(tmpdir(), "simulator-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const stateFile = join(folder, "state.json");
    await restart({ stateFile });
    await postTwilio();
    await postJson("/handset/replies", { phone: TO, body: "STOP" });
    await sendMail({ subject: "Kept" });
    await restart({ stateFile });

    expect(hook.posts[0].fields).toMatchObject({ From: TO, To: FROM, Body: "STOP" });
    expect((await handset()).map(({ kind }) => kind)).toEqual(["text", "reply", "text"]);
    expect((await call("/handset/mails")).body.mails).toMatchObject([{ subject: "Kept" }]);
    expect((await postTwilio()).body.code).toBe(21610);

    writeFileSync(stateFile, "{");
    await expect(start({ stateFile })).rejects.toThrow("Delete it");
  });

  it("shows a text that never arrived as lost, and no API key", async () => {
    await postTelnyx({ to: MAGIC_NUMBERS.landline });
    const [entry] = await handset(MAGIC_NUMBERS.landline);
    expect(entry).toMatchObject({ kind: "lost", note: "Not delivered: 40001" });
    expect(Object.values(entry)).not.toContain("key");
  });

  it("presses a key on a waiting call", async () => {
    await postTwilio(
      { Twiml: `<Response><Gather action="${hook.url}"><Say>Hello</Say></Gather></Response>` },
      "Calls",
    );
    await eventually(async () => expect(await handset()).toMatchObject([{ body: "Hello", awaitsKey: true }]));
    const press = { callId: simulator.calls[0].id, key: "1" };
    await postJson("/handset/keys", press);
    await eventually(async () =>
      expect(await handset()).toMatchObject([{ note: "Call ended", pressed: "1" }]),
    );
    expect(hook.posts[0].fields.Digits).toBe("1");
    expect((await postJson("/handset/keys", press)).status).toBe(409);
  });

  it("hears an error for broken TwiML", async () => {
    await postTwilio({ Twiml: "<Response><Say>a & b</Say></Response>" }, "Calls");
    await eventually(() => expect(simulator.calls[0].spoken).toEqual(["An application error has occurred."]));
  });

  it("names what is wrong with a reply", async () => {
    expect((await postJson("/handset/replies", { phone: TO, body: "Hi" })).status).toBe(404);
    expect((await postJson("/handset/replies", { phone: TO })).body.message).toContain("body");
    expect((await call("/handset/replies", { method: "POST", body: "{}" })).status).toBe(415);
    await postTwilio();
    hook.status = 503;
    expect((await postJson("/handset/replies", { phone: TO, body: "Hi" })).body.message).toContain("503");
  });
});

function sendMail(mail) {
  const transport = createTransport({
    host: "127.0.0.1",
    port: simulator.smtpPort,
    auth: { user: "u", pass: "p" },
  });
  return transport.sendMail({ from: "sms@example.com", to: "a@example.com", text: "Hi", ...mail });
}

describe("the mailbox", () => {
  it("decodes a mail for each recipient", async () => {
    await sendMail({ bcc: "b@example.com", subject: "Größe 😎", text: "één\n.\ntwee" });
    const content = { from: "sms@example.com", subject: "Größe 😎", text: "één\n.\ntwee" };
    expect(simulator.mails).toMatchObject([
      { ...content, to: "a@example.com" },
      { ...content, to: "b@example.com" },
    ]);
  });

  it("refuses on demand, and beyond its size limit", async () => {
    await expect(sendMail({ text: "x".repeat(1_100_000) })).rejects.toMatchObject({ responseCode: 552 });
    simulator.setMailBehaviour(() => ({ refuse: 451 }));
    await expect(sendMail()).rejects.toMatchObject({ responseCode: 451 });
    expect(simulator.mails).toEqual([]);
  });
});
