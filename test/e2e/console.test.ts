import { readFile } from "node:fs/promises";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { hasBrowser, launchBrowser, openWatched } from "@textrail/test/browser";
import { freePort } from "@textrail/test/ports";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";

describe.runIf(hasBrowser)("the console", () => {
  let stack;
  let acme;
  let twilioDoor;
  let browser;
  let page;
  let complaints;

  beforeAll(async () => {
    const deadEnd = `http://127.0.0.1:${await freePort()}`;
    browser = await launchBrowser();
    stack = await startStack({
      async tenants({ simulator }) {
        twilioDoor = await simulator.openListener();
        return {
          acme: {
            senders: [{ name: "line", account: "tw", from: TWILIO_NUMBER, rate: 100 }],
            api_keys: [{ name: "viewer", key: "read-only", scopes: ["read"] }],
            fallback: { voice: { account: "acme-tw", from: TWILIO_NUMBER } },
          },
          hooked: {
            webhooks: [
              {
                url: deadEnd,
                secret: btoa("s".repeat(32)),
                events: ["message.delivered"],
                retry_seconds: 0.1,
              },
            ],
          },
          managed: {},
          paging: {},
          quiet: {},
          zenith: {
            accounts: { tw: { base_url: twilioDoor.url } },
            senders: [
              { account: "tw", from: TWILIO_NUMBER, rate: 100 },
              { account: "tx", from: TELNYX_NUMBER, rate: 100, tier: 2 },
            ],
          },
        };
      },
    });
    ({ acme } = stack.tenants);
  });
  afterEach(async () => {
    stack.simulator.setBehaviour(null);
    await page?.close();
    expect(complaints).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

  async function open(path, options = {}) {
    ({ page, complaints } = await openWatched(browser, stack.apiUrl, path, options));
  }

  async function enterKey(key) {
    await page.getByLabel("Key").fill(key);
    await page.keyboard.press("Enter");
  }

  async function signIn(key, route = "", options = {}) {
    await open(`/console#/${route}`, options);
    await enterKey(key);
    await button("Sign out").waitFor();
  }

  const card = (name) => page.getByRole("region", { name, exact: true });
  const button = (name, within = page) => within.getByRole("button", { name, exact: true });
  const see = (text, within = page) => within.getByText(text).first().waitFor();

  async function confirm(name, within = page) {
    await button(name, within).click();
    await button(name, page.getByRole("dialog")).click();
  }

  test("makes and revokes a key, edits a template, adds a sender, and lists each as an action", async () => {
    const { managed } = stack.tenants;
    await signIn(managed.key, "managed/settings");
    const dialog = page.getByRole("dialog");
    async function fill(opener, fields) {
      await button(opener).click();
      for (const [label, value] of Object.entries(fields))
        await dialog.getByLabel(new RegExp(`^${label}`)).fill(value);
      await button("Save", dialog).click();
    }

    await fill("New key", { Name: "shop" });
    const shop = managed.using(await dialog.getByLabel("Secret").inputValue());
    await button("Done", dialog).click();
    expect(await shop.get("/v1/me")).toMatchObject({ name: "shop", scopes: ["send", "read", "admin"] });
    await confirm("Revoke", page.getByRole("row", { name: /^shop/ }));
    await see("Revoked shop.");
    expect((await shop.request("GET", "/v1/me")).status).toBe(401);

    await fill("New template", { Name: "hi", Text: "<b>Hi</b>" });
    await fill("Edit", { Text: "<i>Hello</i>" });
    await see("<i>Hello</i>", card("Templates"));
    await fill("New endpoint", { Name: "crm", URL: stack.simulator.url });
    await see("WEBHOOK_ALLOWED_NETWORKS", dialog);
    await button("Go back", dialog).click();

    await page.getByRole("link", { name: "Senders" }).click();
    await fill("Add a sender", { From: "+14155550111", Name: "spare" });
    await fill("Change", { "Segments a second": "7" });
    await see("of 7 segments a second", card("spare"));
    await confirm("Remove");
    await see("Removed spare.");

    await page.getByRole("link", { name: "Attention" }).click();
    for (const action of ["Key created", "Key revoked", "Template changed", "Rate: 7", "Sender removed"])
      await see(action, card("Recent actions"));
  });

  test("acknowledges an alert, and shows the share of codes that are approved but no code", async () => {
    const { paging } = stack.tenants;
    await paging.put("/v1/lists/ops", { members: [newPhone()] });
    await paging.post("/v1/lists/ops/alerts", { title: "<b>Down</b>" });
    const { message } = await paging.post("/v1/verifications", { to: "+16465550123" });
    const [code] = (await until(() => stack.simulator.textsTo("+16465550123")[0])).body.match(/\d{6}/);
    async function expectNoCode() {
      expect(await page.locator("main").innerText()).not.toMatch(new RegExp(`\\b${code}\\b`));
    }
    await signIn(paging.key, "paging/alerts");
    await see("<b>Down</b>", card("Firing"));
    await button("Acknowledge", card("Firing")).click();
    await see("acknowledged by main", card("History"));
    await page.getByRole("link", { name: "Codes" }).click();
    await see("0 (0%)", card("By prefix").getByRole("row", { name: /1646555/ }));
    await expectNoCode();
    await page.goto(`${stack.apiUrl}/console#/paging/messages/${message}`);
    await see("(sensitive: never shown)", card("Text"));
    await expectNoCode();
  });

  test("leads from a phone number to the reason that its text failed, by keyboard alone", async () => {
    stack.simulator.setCallBehaviour(() => ({ digits: ["1"] }));
    const fields = { to: MAGIC_NUMBERS.landline, fallback: [{ channel: "voice" }] };
    const message = await acme.sendAndWait(fields, "undelivered");
    await signIn(acme.key);
    await card("Volume").waitFor();
    await page.keyboard.press("/");
    await page.keyboard.type("(415) 555-9001\n");
    await page.getByRole("link", { name: MAGIC_NUMBERS.landline }).press("Enter");
    await see("The number is a landline or cannot receive texts.", page.getByRole("alert"));
    await see("Ask for another number", page.getByRole("alert"));
    await see("The provider's code is 30006.", card("Timeline"));
    await see("They pressed 1 to acknowledge", card("Timeline"));

    for (const [typed, shown] of [
      [message.attempts[0].provider_id, "Results for SM"],
      [message.id, `Message to ${message.to}`],
      ["SMnothing", "No messages match"],
    ]) {
      await page.getByRole("searchbox").fill(typed);
      await page.keyboard.press("Enter");
      await see(shown);
      if (typed !== "SMnothing") await see("The number is a landline");
    }
  });

  test("shows a provider's outage within 10 seconds, though every text fails over", async () => {
    const { zenith } = stack.tenants;
    await zenith.sendAndWait();
    await signIn(stack.env.OPERATOR_KEY, "zenith");
    await see("Texts are arriving.");

    await twilioDoor.close();
    const shown = page.getByText("Account zenith-tw is down").waitFor({ timeout: 10_000 });
    const messages = await zenith.sendMany(Array.from({ length: 8 }, () => ({ to: newPhone(), body: "Hi" })));
    await shown;
    for (const message of messages)
      expect((await zenith.waitFor(message, "delivered")).from).toBe(TELNYX_NUMBER);

    await page.getByLabel("Tenant").selectOption("All tenants");
    await see("In trouble");
    expect(await page.getByRole("row").nth(1).innerText()).toMatch(/^zenith\s+In trouble/);
  });

  test("shows a reply as text, and confirms it as an opt-out", async () => {
    const phone = newPhone();
    const body = `<img src=x onerror="throw 1"> can I cancel my order?`;
    await acme.sendAndWait({ to: phone, body: "Your order has shipped" });
    await acme.receive(phone, body);
    await signIn(acme.key, "acme/attention");
    await see(body, card("Possible opt-outs"));
    await confirm("Confirm opt-out");
    await see("No replies to review.");

    await page.goto(`${stack.apiUrl}/console#/acme/contacts/${encodeURIComponent(phone)}`);
    await see("This person has opted out.");
    await see("by main", card("Consent ledger"));
    expect(await page.locator(".bubble").allInnerTexts()).toEqual(["Your order has shipped", body]);
    expect(await page.locator("main img").count()).toBe(0);
  });

  test("resends one unknown message and closes another", async () => {
    stack.simulator.setBehaviour(() => ({ fault: "reset", accept: false }));
    const [first, second] = [await acme.sendAndWait({}, "unknown"), await acme.sendAndWait({}, "unknown")];
    stack.simulator.setBehaviour(null);
    await signIn(acme.key, "acme/attention");
    await confirm("Resend", page.getByRole("row", { name: first.to }));
    await acme.waitFor(first, "delivered");
    await confirm("Close", page.getByRole("row", { name: second.to }));
    expect((await acme.waitFor(second, "failed")).reason.code).toBe("closed_unknown");
    await see("Every message is accounted for.");
  });

  test("retries a failed webhook and dismisses a dead letter", async () => {
    const { hooked } = stack.tenants;
    await hooked.sendAndWait();
    await until(async () => (await hooked.get("/v1/webhook-failures")).data[0]);
    await stack.sql`insert into dead_letters (id, topic, error) values ('dlq_1', 'events', 'Not JSON')`;
    await signIn(stack.env.OPERATOR_KEY, "hooked/attention");
    await button("Retry", card("Failed webhooks")).click();
    await see("Webhook retried", card("Recent actions"));
    await confirm("Dismiss", card("Dead letters"));
    await see("Dead letter dismissed", card("Recent actions"));
  });

  test("pauses a sender, sends a test text that waits, and resumes", async () => {
    const to = newPhone();
    await signIn(acme.key, "acme/senders");
    await confirm("Pause");
    await button("Resume").waitFor();
    await page.getByRole("link", { name: "Send", exact: true }).click();
    await page.getByLabel("To", { exact: true }).fill(to);
    await page.getByRole("textbox", { name: "Text" }).fill("It’s a test");
    await see("UCS-2, because of ’");
    await button("Send and follow").click();
    await see("It is waiting for its turn.");
    await page.keyboard.press("4");
    await button("Resume").click();
    await page.goBack();
    await see("It reached the handset.");
    expect(stack.simulator.textsTo(to)).toMatchObject([{ body: "It’s a test" }]);
  });

  test("checks a campaign before it sends, and follows an import to its rejected rows", async () => {
    const [ann, bob] = [newPhone(), newPhone()];
    const choose = (text) =>
      page
        .locator("[type=file]")
        .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
    await signIn(acme.key, "acme/files");
    await choose(`phone,name\n${ann},Ann\n12,Nobody\n`);
    await page.getByRole("textbox", { name: "Text" }).fill("Hi {{name}}");
    await page.getByLabel("Category").selectOption("transactional");
    await button("Check the file").click();
    await see("Hi Ann", card("Dry run"));
    await see("Line 3: 12", card("Dry run"));
    expect((await acme.get("/v1/campaigns")).data).toEqual([]);
    await confirm("Send to 1 recipient");
    await see("Delivered 1", card("Campaigns"));
    expect(stack.simulator.textsTo(ann)).toMatchObject([{ body: "Hi Ann" }]);

    await page.getByRole("radio", { name: "Opt-out list" }).check();
    await choose(`phone\n${bob}\n1.41556E+10\n`);
    await button("Check the file").click();
    await confirm("Import 1 row");
    await see("1 accepted, 1 rejected", card("Imports"));
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button("Download rejected rows").click(),
    ]);
    expect(await readFile(await download.path(), "utf8")).toContain("1.41556E+10");
    expect(await acme.contact(bob)).toMatchObject({ consent: "opted_out" });
  });

  test("refuses a wrong key, offers a reader no action, and forgets the key on signing out", async () => {
    await open("/console#/acme/senders");
    await enterKey("wrong");
    await see("The API key is not known.");
    await enterKey("read-only");
    expect(await button("Pause").isDisabled()).toBe(true);
    await page.reload();
    await button("Sign out").click();
    await page.reload();
    await see("Sign in to the console");
  });

  test("says when there is nothing to show, and when its figures are out of date", async () => {
    await signIn(stack.tenants.quiet.key);
    await see("No texts in the last 15 minutes.");
    await page.context().setOffline(true);
    await see("What you see is out of date.");
    await page.context().setOffline(false);
    await page.getByRole("alert").waitFor({ state: "detached" });
  });

  test("fits a phone in the dark, and its charts can be read by keyboard", async () => {
    const message = await acme.sendAndWait({ body: "W".repeat(300) });
    await signIn(acme.key, "", { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
    await page.getByRole("slider", { name: "Time to delivery" }).press("Home");
    await see("≤ 1 s", page.locator(".tooltip"));
    const screens = [
      "overview",
      "messages",
      `messages/${message.id}`,
      `contacts/${message.to}`,
      "attention",
      "senders",
      "send",
      "files",
    ];
    for (const screen of screens) {
      await page.goto(`${stack.apiUrl}/console#/acme/${screen}`);
      await page.reload();
      await page.locator(".card").first().waitFor();
      await until(async () => (await page.locator(".skeleton").count()) === 0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), screen).toBe(360);
    }
    const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    expect(await background()).toBe("rgb(13, 15, 20)");
    await button("Switch theme").click();
    expect(await background()).toBe("rgb(247, 248, 250)");
  });
});
