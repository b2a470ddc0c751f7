import { MAGIC_NUMBERS } from "@textrail/simulator";
import { hasBrowser, launchBrowser, openWatched } from "@textrail/test/browser";
import { contactPath, recordOf } from "@textrail/test/calls";
import { loseReplies, onCallTenant, sendMixedTraffic } from "@textrail/test/on-call";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { follow, postCampaign, postImport } from "@textrail/test/uploads";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";

const WIDTHS = [
  ["a desk", 1280],
  ["a phone", 360],
];
const CALL = { fallback: [{ channel: "voice" }] };

describe.runIf(hasBrowser)("the console, for on-call", () => {
  let stack;
  let simulator;
  let browser;
  let page;
  let complaints;
  const person = newPhone();

  beforeAll(async () => {
    browser = await launchBrowser();
    stack = await startStack({
      env: { WEBHOOK_ALLOWED_NETWORKS: "127.0.0.1" },
      tenants: {
        mixed: onCallTenant("mixed"),
        shop: onCallTenant("shop", {
          delivery: {
            unknown_after_seconds: 0.2,
            retry_unreachable: 1,
            retry_unreachable_after_seconds: 3600,
          },
        }),
        busy: onCallTenant("busy"),
        forms: {},
      },
    });
    ({ simulator } = stack);
    simulator.setCallBehaviour(() => ({ digits: ["1"] }));
    await fillOtherScreens(stack.tenants.mixed);
    await sendMixedTraffic(simulator, stack.tenants.mixed);
  });
  afterEach(async () => {
    simulator.setBehaviour(null);
    await page?.close();
    expect(complaints).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

  /** An alert, a code and a missed call, each with its text, and a template. */
  async function fillOtherScreens(mixed) {
    await mixed.put("/v1/lists/ops", { members: [person, newPhone()], escalate_after_seconds: 600 });
    await mixed.post("/v1/lists/ops/alerts", { key: person, title: "The disk of db-1 is nearly full" });
    await mixed.post("/v1/verifications", { to: person });
    await mixed.put("/v1/templates/shipped", { body: "Your order {{order}} has shipped." });
    await mixed.put("/v1/call-rules", {
      inbound: [{ forward: MAGIC_NUMBERS.busyLandline, missed_text: "We missed you." }],
    });
    await recordOf(mixed, simulator.ring({ account: mixed.tw, from: person, to: TWILIO_NUMBER }));
    await until(async () => (await mixed.counts()).delivered === 3);
  }

  async function signIn(key, route, width = 1280) {
    ({ page, complaints } = await openWatched(browser, stack.apiUrl, `/console#/${route}`, {
      viewport: { width, height: 800 },
    }));
    await page.getByLabel("Key").fill(key);
    await page.keyboard.press("Enter");
    await named("button", "Sign out").waitFor();
  }

  const named = (role, name, within = page) => within.getByRole(role, { name, exact: true });
  const see = (text, within = page) => within.getByText(text).first().waitFor();
  const go = (route) => page.goto(`${stack.apiUrl}/console#/${route}`);
  const dialog = () => page.getByRole("dialog");
  const hasFocus = (target) => target.evaluate((element) => element === document.activeElement);

  /** Reaches it with Tab alone, and presses a key there. */
  async function tabTo(target, key = "Enter") {
    await target.waitFor();
    for (let presses = 0; !(await hasFocus(target)); presses += 1) {
      expect(presses, "presses of Tab").toBeLessThan(120);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press(key);
  }

  async function listed() {
    const results = page.getByRole("region", { name: /^Results/ });
    await results.locator("table, .empty").waitFor();
    return results.locator("tbody tr").count();
  }

  /** Nothing may reach past the edge of the screen, or out of its own box. */
  async function expectToFit() {
    await until(async () => (await page.locator(".skeleton").count()) === 0);
    const overflowing = await page.evaluate(() =>
      [...document.querySelectorAll("html, nav, nav a, .card, .callout, dialog[open]")]
        .filter((box) => box.scrollWidth > box.clientWidth + 1)
        .map((box) => box.outerHTML.slice(0, 100)),
    );
    expect(overflowing, page.url()).toEqual([]);
  }

  test("every count on the overview, and among the tenants, leads to a list of that many messages", {
    timeout: 180_000,
  }, async () => {
    await signIn(stack.env.OPERATOR_KEY, "mixed/overview");
    const counts = new Map();
    async function gather(within) {
      await within.locator("a.behind").first().waitFor();
      const links = await within
        .locator("a.behind")
        .evaluateAll((all) =>
          all.map((link) => [
            link.hash,
            link.closest(".ranking li")?.querySelector("b").textContent ?? link.textContent,
          ]),
        );
      for (const [hash, text] of links)
        if (/^\d+( |$)/.test(text)) counts.set(hash, Number.parseInt(text, 10));
    }
    for (const split of ["Sender", "Country", "Carrier", "Provider"]) {
      await named("radio", split).check();
      await named("columnheader", split).waitFor();
      await gather(page);
    }
    await go("");
    await gather(page.getByRole("row", { name: /^mixed/ }));
    expect(counts.size).toBeGreaterThan(30);

    for (const [hash, count] of counts) {
      await go("mixed/senders");
      await named("heading", "Senders").waitFor();
      await go(hash.slice(2));
      expect(await listed(), hash).toBe(count);
    }
  });

  test.each(WIDTHS)(
    "on %s, the keyboard leads from a reason, a chart and a trouble to their messages",
    async (_, width) => {
      await signIn(stack.tenants.mixed.key, "mixed", width);
      await tabTo(named("link", "The number is a landline or cannot receive texts."));
      expect(await listed()).toBe(1);
      await see("Ask for another number");
      await expectToFit();
      await tabTo(named("link", "Remove Reason: landline"));
      await until(async () => (await listed()) === 5);

      await go("mixed");
      const { time_to_delivery: bands } = await stack.tenants.mixed.get("/v1/overview");
      const band = bands.findIndex(({ messages }) => messages > 0);
      await tabTo(named("slider", "Time to delivery"), "Home");
      for (let step = 0; step < band; step += 1) await page.keyboard.press("ArrowRight");
      await page.keyboard.press("Enter");
      expect(await listed()).toBe(bands[band].messages);

      await stack.tenants.busy.post("/v1/senders/busy-spare/pause");
      const waiting = await stack.tenants.busy.send({ from: "busy-spare" });
      await page.close();
      await signIn(stack.env.OPERATOR_KEY, "", width);
      const trouble = named("region", "What is wrong with busy");
      await see("Sender busy-spare is paused.", trouble);
      await see("Resume it under Senders", trouble);
      await expectToFit();
      await tabTo(named("link", "See senders", trouble));
      await tabTo(page.getByRole("link", { name: /^1 due/ }));
      await named("link", waiting.to).waitFor();
      await stack.tenants.busy.post(`/v1/messages/${waiting.id}/cancel`);
    },
  );

  test("a click on a column of the volume lists its messages", async () => {
    await signIn(stack.tenants.mixed.key, "mixed/overview?range=7d");
    const { series } = await stack.tenants.mixed.get("/v1/overview?range=7d");
    const sums = series.map(({ counts }) => Object.values(counts).reduce((sum, each) => sum + each));
    const day = sums.findLastIndex(Boolean);
    const chart = named("slider", "Volume");
    const { width } = await chart.boundingBox();
    await chart.click({ position: { x: (width * (day + 0.6)) / 7, y: 100 } });
    expect(await listed()).toBe(sums[day]);
  });

  test.each(WIDTHS)(
    "on %s, one search finds an order's text, which is canceled between attempts",
    async (_, width) => {
      const { shop } = stack.tenants;
      const order = `<b>${width}</b> & co?`;
      simulator.setBehaviour(() => ({ receipts: [{ status: "undelivered", code: 30003 }] }));
      const message = await shop.sendAndWait(
        { metadata: { order } },
        ({ attempts, next_attempt_at }) => attempts.length && next_attempt_at,
      );
      await signIn(shop.key, "shop", width);
      await named("region", "Volume").waitFor();
      await page.keyboard.press("/");
      await page.keyboard.type(`order=${order}\n`);
      expect(await listed()).toBe(1);

      await tabTo(named("textbox", "Key"), "x");
      await page.keyboard.press("Enter");
      await see("No messages match");
      await tabTo(named("link", "Remove Key: x"));
      await tabTo(named("link", message.to));
      await tabTo(named("button", "Cancel message"));
      await tabTo(named("button", "Cancel message", dialog()));
      await see("The message was canceled.");
      await expectToFit();
      await tabTo(named("link", order));
      expect(await listed()).toBe(1);
    },
  );

  test.each(WIDTHS)(
    "on %s, unknown messages are settled by keyboard, and only those that were counted",
    async (_, width) => {
      const { shop } = stack.tenants;
      const lose = (requests) => loseReplies(simulator, shop, requests);
      const [first, second, arrived, called] = await lose([
        {},
        {},
        { from: "shop-spare" },
        { from: "shop-spare", ...CALL },
      ]);
      const row = ({ to }) => page.getByRole("row", { name: to });
      await signIn(shop.key, "shop/attention", width);
      await see("Not at the provider", row(first));
      await see("Cannot be searched", row(arrived));
      await expectToFit();

      await tabTo(named("button", "Resend all"));
      await see("This applies to 4 messages.");
      await page.keyboard.press("Escape");
      await dialog().waitFor({ state: "detached" });
      expect(await hasFocus(named("button", "Resend all"))).toBe(true);
      await page.keyboard.press("Enter");
      await tabTo(dialog().getByRole("combobox"), "ArrowDown");
      await see("This applies to 0 messages.");
      expect(await named("button", "Resend 0 messages").isDisabled()).toBe(true);
      await page.keyboard.press("ArrowDown");
      await see("This applies to 2 messages.");
      await expectToFit();
      const [late] = await lose([{}]);
      await tabTo(named("button", "Resend 2 messages"));
      await see("Queued again: 2 messages.");
      for (const message of [first, second]) await shop.waitFor(message, "delivered");
      await row(second).waitFor({ state: "detached" });

      await tabTo(named("button", "It arrived", row(arrived)));
      await tabTo(named("button", "It arrived", dialog()));
      await shop.waitFor(arrived, "delivered");
      await tabTo(named("button", "Fall back for all"));
      await tabTo(named("button", "Fall back for 1 message"));
      await shop.waitFor(called, ({ fallback }) => fallback[0].status === "succeeded");
      await tabTo(named("button", "Close all"));
      await tabTo(named("button", "Close 2 messages"));
      await see("Every message is accounted for.");
      expect([first, second, arrived, called, late].map(({ to }) => simulator.textsTo(to).length)).toEqual([
        1, 1, 0, 0, 0,
      ]);
    },
  );

  test("a form that is left alone makes what the API makes when the fields are left out", async () => {
    const { forms } = stack.tenants;
    const receiver = await startReceiver();
    onTestFinished(() => receiver.stop());
    await signIn(forms.key, "forms/settings");
    async function save(opener, fields) {
      await named("button", opener).click();
      for (const [label, value] of Object.entries(fields))
        await dialog()
          .getByLabel(new RegExp(`^${label}`))
          .fill(value);
      await named("button", "Save").click();
      if (opener.startsWith("New")) await named("button", "Done").click();
      await dialog().waitFor({ state: "detached" });
    }
    async function upload(text, commit) {
      await page
        .locator("[type=file]")
        .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
      await named("button", "Check the file").click();
      await named("button", commit).click();
      await named("button", commit, dialog()).click();
      await see("Check a file to see what it would do");
    }
    async function expectAlike(path, fields, isOurs = () => true) {
      const made = (await forms.get(path)).data
        .filter(isOurs)
        .map((each) => fields.map((field) => each[field]));
      expect(made, path).toHaveLength(2);
      expect(made[0], path).not.toContain(undefined);
      expect(made[0], path).toEqual(made[1]);
    }
    const isAdded = ({ source }) => source === "api";

    await save("New key", { Name: "form" });
    await forms.post("/v1/keys", { name: "api" });
    await expectAlike("/v1/keys", ["scopes", "mode", "expires_at", "requests_per_second"], isAdded);
    await save("New endpoint", { Name: "form", URL: receiver.url });
    await forms.put("/v1/webhooks/api", { url: receiver.url });
    await expectAlike("/v1/webhooks", ["events", "timeout_seconds", "retry_seconds"]);
    await go("forms/senders");
    await save("Add a sender", { From: "+14155550111" });
    await forms.post("/v1/senders", { account: "forms-tw", from: "+14155550112" });
    await expectAlike("/v1/senders", ["type", "tier", "weight", "rate", "burst", "countries"], isAdded);

    const options = ["priority", "category", "on_unknown", "smart_encoding"];
    await go("forms/send");
    await page.getByLabel("To", { exact: true }).fill(newPhone());
    await named("button", "Send and follow").click();
    await named("region", "Timeline").waitFor();
    await forms.send();
    await expectAlike("/v1/messages", options);

    await go("forms/files");
    const twice = newPhone();
    const people = `phone,name,unsubscribed\n${twice},Ann,\n${twice},Bo,\n${newPhone()},Cy,yes\n`;
    await page.getByRole("textbox", { name: "Text" }).fill("Hi {{name}}");
    await upload(people, "Send to 1 recipient");
    await follow(forms, await postCampaign(forms, { body: "Hi {{name}}", file: people }));
    await expectAlike("/v1/campaigns", ["rows", "duplicates"]);
    await expectAlike("/v1/messages?priority=bulk", options);

    await named("radio", "Daily limits").check();
    await upload(`phone,limit\n${twice},3\n`, "Import 1 row");
    await follow(forms, await postImport(forms, "type=limits", `phone,limit\n${twice},3\n`));
    await expectAlike("/v1/imports", ["type", "mode"]);
  });

  test.each(WIDTHS)("every screen fits %s", async (_, width) => {
    const { mixed } = stack.tenants;
    const [unknown] = (await mixed.get("/v1/messages?status=unknown")).data;
    await signIn(stack.env.OPERATOR_KEY, "", width);
    const screens = [
      "overview",
      "messages?outcome=failed&since=2020-01-01T00:00:00Z",
      `messages/${unknown.id}`,
      contactPath(person).slice(4),
      "attention",
      "senders",
      "files",
      "codes",
      "alerts",
      "settings",
    ];
    for (const screen of ["", ...screens.map((each) => `mixed/${each}`)]) {
      await go(screen);
      await page.reload();
      await page.locator(".card").first().waitFor();
      await expectToFit();
    }
  });
});
