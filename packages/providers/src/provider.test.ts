import { createServer } from "node:net";
import { inspect } from "node:util";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { afterAll, afterEach, describe, expect, it, vi } from "vitest";
import { ACCOUNTS, eventually, newText, SENDER, serve, startRig } from "./provider.fixtures.ts";
import { ProviderError } from "./provider-error.ts";

const PICTURE = "https://example.com/a.jpg";
const REGISTRATIONS = {
  "+14155550101": "pending",
  "+14155550102": "failed",
  "+14155550103": "missing",
  "+18445550101": "pending",
  "+18445550102": "failed",
  "+18445550103": "missing",
};

const PROVIDERS = [
  {
    name: "twilio",
    pool: { pool: "MG1" },
    segmentMicros: 8300,
    refusals: [
      [429, 20429, "throttled"],
      [400, 21408, "no_route"],
      [400, 21608, "no_route"],
      [400, 21606, "sender_rejected"],
      [400, 21614, "landline"],
      [400, 21617, "content_rejected"],
    ],
    lateFailures: [
      [30005, "unknown_handset"],
      [30034, "sender_rejected"],
      [30410, "unclassified"],
      [30019, "content_rejected"],
    ],
  },
  {
    name: "telnyx",
    pool: { pool: "profile-1" },
    segmentMicros: 4000,
    refusals: [
      [429, 10011, "throttled"],
      [409, 40300, "opted_out"],
      [403, 40309, "no_route"],
      [402, 20100, "account_blocked"],
      [400, 40305, "sender_rejected"],
      [400, 40302, "content_rejected"],
    ],
    lateFailures: [
      [40010, "sender_rejected"],
      [40006, "carrier_busy"],
      [40008, "unclassified"],
    ],
  },
];

function notSent(failureClass, providerCode = null) {
  return { kind: "not_sent", failure: { class: failureClass, providerCode } };
}

describe.each(PROVIDERS)("$name", async ({ name, pool, segmentMicros, refusals, lateFailures }) => {
  const rig = await startRig(name, REGISTRATIONS);
  afterEach(() => rig.reset());
  afterAll(() => rig.close());

  describe("sending", () => {
    it("delivers the exact text, and reads its receipts and price", async () => {
      const text = newText({ body: `a+b=c&d "ж" 😎\n${"x".repeat(60)}` });
      const outcome = await rig.provider.send(text);
      const [accepted] = rig.simulator.textsTo(text.to);
      expect(accepted).toMatchObject({ from: SENDER, body: text.body, segments: 2, reachedHandset: true });
      expect(outcome).toMatchObject({
        kind: "accepted",
        receipt: { status: "submitted", providerId: accepted.id },
      });
      expect(await rig.receiptsOf(text)).toMatchObject([
        { status: "sent", providerId: accepted.id },
        { status: "delivered", providerId: accepted.id },
      ]);
      expect(await rig.provider.inquiries.fetchReceipt(accepted.id)).toMatchObject({
        status: "delivered",
        cost: { micros: 2 * segmentMicros, currency: "USD" },
      });
    });

    it("sends media alone through a pool", async () => {
      const text = newText({ origin: pool, body: "", mediaUrls: [PICTURE, `${PICTURE}?b=1&c=2`] });
      await rig.provider.send(text);
      expect(rig.simulator.textsTo(text.to)).toMatchObject([
        { pool: Object.values(pool)[0], media: text.mediaUrls },
      ]);
    });

    it.each([
      ...refusals,
      [429, 99998, "throttled"],
      [401, 99997, "account_blocked"],
      [400, 99999, "unclassified"],
    ])("reads HTTP %i with %i as %s, after one request", async (status, code, failureClass) => {
      rig.simulator.setBehaviour(() => ({ refuse: { status, code } }));
      const before = rig.simulator.requests;
      expect(await rig.provider.send(newText())).toEqual(notSent(failureClass, String(code)));
      expect(rig.simulator.requests - before).toBe(1);
    });

    it("reads wrong credentials as a blocked account", async () => {
      const provider = await rig.connect(ACCOUNTS[name].wrongCredentials);
      expect((await provider.send(newText())).failure.class).toBe("account_blocked");
    });

    it("does not blame the text for a 404 from something that is not the provider", async () => {
      const provider = await rig.connect({ url: `${rig.simulator.url}/elsewhere` });
      expect(await provider.send(newText())).toEqual(notSent("provider_unavailable"));
    });

    it.each(["hang", "reset", "500", "garbage"])(
      "does not know after %s, and never tries again",
      async (fault) => {
        const provider = fault === "hang" ? await rig.connect({ timeout_seconds: 1 }) : rig.provider;
        rig.simulator.setBehaviour(() => ({ fault }));
        const text = newText();
        expect(await provider.send(text)).toEqual({ kind: "unknown" });
        expect((await rig.receiptsOf(text)).at(-1).status).toBe("delivered");
        expect(rig.simulator.textsTo(text.to)).toHaveLength(1);
      },
    );

    it("knows that a refused connection sent nothing, and recovers", async () => {
      const listener = await rig.simulator.openListener();
      const provider = await rig.connect({ url: listener.url });
      await listener.close();
      expect(await provider.send(newText())).toEqual(notSent("provider_unavailable"));
      await listener.reopen();
      expect((await provider.send(newText())).kind).toBe("accepted");
    });

    it.each([
      ["fails", (socket) => socket.end("not TLS")],
      ["never ends", () => {}],
    ])("knows that nothing was sent when the TLS handshake %s", async (_, greet) => {
      const server = createServer((socket) => greet(socket.on("error", () => {}).resume()));
      const provider = await rig.connect({
        url: (await serve(server)).replace("http", "https"),
        timeout_seconds: 0.2,
      });
      expect(await provider.send(newText())).toEqual(notSent("provider_unavailable"));
      server.close();
    });

    it("takes nothing from the environment", async () => {
      const log = vi.spyOn(console, "log");
      const debug = vi.spyOn(console, "debug");
      vi.stubEnv("TELNYX_CUSTOM_HEADERS", "Authorization: Bearer other");
      vi.stubEnv("TELNYX_LOG", "debug");
      vi.stubEnv("TWILIO_LOG_LEVEL", "debug");
      const outcome = await (await rig.connect()).send(newText());
      vi.unstubAllEnvs();
      expect([outcome.kind, log.mock.calls, debug.mock.calls]).toEqual(["accepted", [], []]);
    });
  });

  describe("receipts", () => {
    it.each([
      ["landline", [], "landline"],
      ["unreachable", [], "handset_unreachable"],
      ["filtered", [], "filtered"],
      ["mmsRefused", [PICTURE], "media_refused"],
    ])("reads the %s number's failure", async (magic, mediaUrls, failureClass) => {
      const text = newText({ to: MAGIC_NUMBERS[magic], mediaUrls });
      await rig.provider.send(text);
      expect((await rig.receiptsOf(text))[1]).toMatchObject({
        status: "undelivered",
        failure: { class: failureClass },
      });
    });

    it.each([...lateFailures, [99999, "unclassified"]])("reads %i as %s", async (code, failureClass) => {
      rig.simulator.setBehaviour(() => ({ receipts: [{ status: "failed", code }] }));
      const text = newText();
      await rig.provider.send(text);
      const failure = { class: failureClass, providerCode: String(code) };
      expect(await rig.receiptsOf(text, 1)).toMatchObject([{ status: "failed", failure }]);
    });

    it("keeps only short tokens of a status or code that it has never seen", async () => {
      const receipts = [
        { status: "Half-Way\0" },
        { status: "constructor" },
        { status: "failed", code: `to ${SENDER}` },
      ];
      rig.simulator.setBehaviour(() => ({ receipts }));
      const text = newText();
      await rig.provider.send(text);
      expect(await rig.receiptsOf(text, 3)).toMatchObject([
        { status: "unrecognized", label: "half_way_" },
        { status: "unrecognized", label: "constructor" },
        { status: "failed", failure: { class: "unclassified", providerCode: null } },
      ]);
    });

    it("has the provider repeat a receipt through five 503s", async () => {
      rig.outages = 5;
      const text = newText();
      await rig.provider.send(text);
      expect(await rig.receiptsOf(text)).toMatchObject([{ status: "sent" }, { status: "delivered" }]);
    });

    it("reads a receipt that has lost its query", async () => {
      rig.simulator.setBehaviour(() => ({ dropCallbackQuery: true }));
      const { receipt } = await rig.provider.send(newText());
      await eventually(() =>
        expect(rig.webhooks.at(-1)).toMatchObject({
          attemptId: null,
          receipt: { providerId: receipt.providerId, status: "delivered" },
        }),
      );
    });

    it("refuses to read an id that holds a NUL", async () => {
      const text = newText();
      rig.simulator.setBehaviour(() => ({ receipts: [] }));
      await rig.provider.send(text);
      await rig.simulator.postReceipt(
        { ...rig.simulator.textsTo(text.to)[0], id: "SM\0" },
        { status: "sent" },
      );
      expect(rig.webhooks.at(-1).kind).toBe("unreadable");
    });
  });

  describe("inbound texts", () => {
    it.each([
      ["jo\0e", [], "jo\0e"],
      ["half \ud83d", [], "half \ufffd"],
      ["", [PICTURE], ""],
    ])("reads %j", async (body, media, read) => {
      const { to: from } = newText();
      const { id } = await rig.simulator.reply({ account: rig.account, from, to: SENDER, body, media });
      expect(rig.webhooks.at(-1)).toMatchObject({
        kind: "inbound",
        providerId: id,
        from,
        to: SENDER,
        body: read,
        mediaUrls: media,
        providerKeyword: null,
      });
    });

    it("sees the provider's own STOP, and its block until START", async () => {
      const text = newText();
      const reply = (body) => rig.simulator.reply({ account: rig.account, from: text.to, to: SENDER, body });
      await reply("stop");
      expect(rig.webhooks.at(-1).providerKeyword).toBe("stop");
      expect((await rig.provider.send(text)).failure.class).toBe("opted_out");
      await reply("START");
      expect((await rig.provider.send(text)).kind).toBe("accepted");
    });
  });

  describe("lookups", () => {
    it("has no receipt for an id that the provider does not know", async () => {
      expect(await rig.provider.inquiries.fetchReceipt("SM404")).toBeNull();
    });

    it("throws nothing that holds a credential", async () => {
      const provider = await rig.connect(ACCOUNTS[name].wrongCredentials);
      const error = await provider.inquiries.fetchReceipt("SM1").catch((thrown) => thrown);
      expect(error).toBeInstanceOf(ProviderError);
      expect(error.message).toContain("HTTP 401");
      expect(inspect(error, { depth: null, showHidden: true })).not.toMatch(/secret|Basic|Bearer/);
    });
  });

  describe("diagnosis", () => {
    it.each([
      [SENDER, "ok", "10DLC"],
      ["+14155550101", "warning", "10DLC"],
      ["+14155550102", "error", "10DLC"],
      ["+14155550103", "error", "no 10DLC"],
      ["+18445550100", "ok", "toll-free"],
      ["+18445550101", "warning", "toll-free"],
      ["+18445550102", "error", "toll-free"],
      ["+18445550103", "error", "no toll-free"],
      ["+447700900123", "ok", "needs no"],
      ["12345", "ok", "needs no"],
    ])("finds %s %s", async (from, level, words) => {
      const findings = await rig.provider.diagnose([{ from, type: "long_code" }]);
      expect(findings.filter(({ subject }) => subject !== "HELP")).toMatchObject([
        { subject: "credentials", level: "ok" },
        { subject: `sender ${from}`, level, detail: expect.stringContaining(words) },
      ]);
      expect("remedy" in findings[1]).toBe(level !== "ok");
    });

    it("checks a pool's numbers, and where its replies go", async () => {
      const provider = await rig.connect({ publicUrl: "https://sms.example.com/webhooks/main" });
      const findings = await provider.diagnose([{ ...pool, type: "long_code" }]);
      expect(findings.filter(({ subject }) => subject !== "HELP")).toMatchObject([
        { level: "ok" },
        { level: "ok", detail: expect.stringMatching(/^\+1628.*10DLC/) },
        { level: "warning", remedy: expect.stringContaining("https://sms.example.com/webhooks/main") },
      ]);
    });

    it("stops at wrong credentials", async () => {
      const provider = await rig.connect(ACCOUNTS[name].wrongCredentials);
      const setting = Object.keys(ACCOUNTS[name].wrongCredentials)[0];
      expect(await provider.diagnose([{ from: SENDER, type: "long_code" }])).toMatchObject([
        { subject: "credentials", level: "error", remedy: expect.stringContaining(setting) },
      ]);
    });
  });
});
