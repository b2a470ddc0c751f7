import { once } from "node:events";
import { KANNEL_SECRET, prepareKannel } from "@textrail/test/kannel";
import { freePort } from "@textrail/test/ports";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { canRun } from "@textrail/test/tools";
import { until } from "@textrail/test/until";
import smpp from "smpp";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const LINE = "+14155550140";
const [BRITON, SWITCHED_OFF, NO_SUCH] = ["+447400123456", "+447400123457", "+447400123458"];
const EXPIRES = "+447400123459";
const FAILURES = { [SWITCHED_OFF]: "UNDELIV", [EXPIRES]: "EXPIRED" };

/** A carrier's SMSC, for British numbers. */
async function startCarrier() {
  const carrier = { port: await freePort(), submitted: [], session: null, server: null };
  carrier.server = smpp.createServer((session) => {
    session.on("error", () => {});
    for (const command of ["enquire_link", "unbind"])
      session.on(command, (pdu) => session.send(pdu.response()));
    session.on("bind_transceiver", (pdu) => {
      session.send(pdu.response());
      carrier.session = session;
    });
    session.on("submit_sm", (pdu) => {
      const [id, to] = [String(carrier.submitted.push(pdu)), `+${pdu.destination_addr}`];
      if (to === NO_SUCH) return session.send(pdu.response({ command_status: smpp.ESME_RINVDSTADR }));
      session.send(pdu.response({ message_id: id }));
      if (!pdu.registered_delivery) return;
      const outcome = FAILURES[to] ? `stat:${FAILURES[to]} err:027` : "stat:DELIVRD err:000";
      const short_message = `id:${id} sub:001 dlvrd:001 submit date:2612211000 done date:2612211000 ${outcome} text:`;
      session.deliver_sm({
        source_addr: pdu.destination_addr,
        destination_addr: pdu.source_addr,
        esm_class: 4,
        // Kannel reports 34 only for a receipt that has these fields. From the words alone it reports 2.
        ...(to === EXPIRES && { receipted_message_id: id, message_state: smpp.MESSAGE_STATE.EXPIRED }),
        short_message,
      });
    });
  });
  await once(carrier.server.listen(carrier.port, "127.0.0.1"), "listening");
  return carrier;
}

const fromUcs2 = (segments) =>
  Buffer.concat(segments.map(({ bytes }) => bytes))
    .swap16()
    .toString("utf16le");

describe.runIf(canRun("bearerbox"))("a real Kannel", () => {
  let carrier;
  let kannel;
  let stack;
  let acme;

  beforeAll(async () => {
    carrier = await startCarrier();
    const link = `smsc = smpp\nsmsc-id = carrier\nhost = 127.0.0.1\nport = ${carrier.port}\ntransceiver-mode = true`;
    const login = 'smsc-username = u\nsmsc-password = p\nsystem-type = ""';
    kannel = await prepareKannel(`group = smsc\n${link}\n${login}\nallowed-prefix = "+44;44"\n`);
    stack = await startStack({
      tenants: {
        acme: {
          allowed_countries: ["US", "GB", "FR"],
          accounts: { smsc: { ...kannel.account, timeout_seconds: 3 } },
          senders: [{ account: "smsc", from: LINE, rate: 100, burst: 10 }],
        },
      },
    });
    ({ acme } = stack.tenants);
    await kannel.start(`${stack.publicUrl}/webhooks/acme-smsc`);
    await until(() => carrier.session);
  });
  afterAll(async () => {
    await Promise.all([kannel?.stop(), stack?.stop()]);
    carrier?.server.close();
  });

  async function deliver(body) {
    const message = await acme.sendAndWait({ body });
    await until(() => kannel.textsTo(message.to).length >= message.segments);
    expect(kannel.textsTo(message.to)).toHaveLength(message.segments);
    return kannel.textsTo(message.to);
  }

  test("delivers a text in GSM-7", async () => {
    const body = 'Zoé: 5€ & 100%d "off" {{to}} a+b';
    expect(await deliver(body)).toMatchObject([{ from: LINE, kind: "text", bytes: Buffer.from(body) }]);
  });

  test("delivers an emoji in UCS-2", async () => {
    expect(fromUcs2(await deliver("Привет 😎"))).toBe("Привет 😎");
  });

  test("delivers long texts whole, in joined segments", async () => {
    const [plain, wide] = ["0123456789".repeat(160), "ж".repeat(1600)];
    const segments = await deliver(plain);
    expect(segments.map(({ bytes }) => bytes).join("")).toBe(plain);
    expect(segments.map(({ header }) => header.slice(-2))).toEqual(
      segments.map((_, index) => [11, index + 1]),
    );
    expect(fromUcs2(await deliver(wide))).toBe(wide);
  });

  test.each([
    ["+33612345678", "failed", "no_route", expect.stringMatching(/Not_routable|no_SMSC/)],
    [NO_SUCH, "failed", "invalid_number", "0x0000000b"],
    [SWITCHED_OFF, "undelivered", "unclassified", "027"],
    [EXPIRES, "undelivered", "handset_unreachable", "027"],
  ])("a text to %s ends %s: %s", async (to, status, code, provider_code) => {
    expect((await acme.sendAndWait({ to }, status)).reason).toMatchObject({ code, provider_code });
  });

  test("a STOP is confirmed once, by us, and holds", async () => {
    const to = newPhone();
    kannel.reply(to.slice(1), LINE.slice(1), "Stop");
    await until(() => kannel.textsTo(to).length > 0);
    await acme.sendAndWait({ to }, "suppressed");
    await acme.sendAndWait();
    expect(kannel.textsTo(to).map(({ bytes }) => String(bytes))).toEqual([
      expect.stringContaining("unsubscribed"),
    ]);
  });

  test("over SMPP, an emoji goes out, and a STOP in UCS-2 outlasts Textrail's restart", async () => {
    await acme.sendAndWait({ to: BRITON, body: "Hi 😎" });
    expect(carrier.submitted.at(-1)).toMatchObject({ data_coding: 8, short_message: { message: "Hi 😎" } });
    await stack.processes[0].run.stop();
    const reply = {
      source_addr: BRITON.slice(1),
      destination_addr: LINE.slice(1),
      data_coding: 8,
      short_message: "STOP 🛑",
    };
    await new Promise((resolve) => carrier.session.deliver_sm(reply, resolve));
    await stack.processes[0].start();
    await until(async () => (await acme.contact(BRITON)).consent === "opted_out");
    expect((await acme.get("/v1/inbound")).data[0]).toMatchObject({
      from: BRITON,
      to: LINE,
      body: "STOP 🛑",
    });
  });

  test("doctor checks the password, and sends nothing", async () => {
    const before = kannel.segments.length;
    const { stdout } = await stack.cli(["doctor", "--show-request"]);
    expect(stdout).toContain("credentials: Kannel accepts");
    expect(stdout).toContain("/cgi-bin/sendsms?username=textrail&password=****&from=");
    const account = acme.settings.accounts["acme-smsc"];
    account.password = "wrong";
    expect((await stack.cli(["doctor"])).stdout).toContain("credentials: Kannel refuses");
    account.password = kannel.account.password;
    expect([kannel.segments.length, (stdout + stack.logs()).includes(KANNEL_SECRET)]).toEqual([
      before,
      false,
    ]);
  });

  test("restarted under load, it texts nobody twice, and no message is wrong about its text", async () => {
    const before = kannel.segments.length;
    const messages = await acme.sendMany(
      Array.from({ length: 200 }, () => ({ to: newPhone(), body: "Load" })),
    );
    await until(() => kannel.segments.length > before + 60);
    await kannel.halt("SIGTERM");
    expect(kannel.segments.length).toBeLessThan(before + 200);
    await kannel.start();
    // A call that the restart cut off may stay unknown, and a text that Kannel had may lose its last report.
    for (const message of messages)
      await acme.waitFor(
        message,
        ({ status, to }) => status === "unknown" || (status !== "sending" && kannel.textsTo(to).length > 0),
      );
    const ended = await Promise.all(messages.map(({ id }) => acme.get(`/v1/messages/${id}`)));
    const ends = ended.map(({ status, to }) => `${status} ${kannel.textsTo(to).length}`);
    expect(ends.filter((end) => !/^(?:(?:submitted|sent|delivered) 1|unknown [01])$/.test(end))).toEqual([]);
    expect(ends.filter((end) => end === "delivered 1").length).toBeGreaterThan(150);
  });
});
