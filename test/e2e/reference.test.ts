import { hasBrowser, launchBrowser, openWatched } from "@textrail/test/browser";
import { startStack } from "@textrail/test/stack";
import { until } from "@textrail/test/until";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { operationsOf } from "../openapi/operations.ts";

describe.runIf(hasBrowser)("/docs", () => {
  let stack;
  let acme;
  let browser;
  let page;
  let complaints;

  beforeAll(async () => {
    [browser, stack] = await Promise.all([
      launchBrowser(),
      startStack({ tenants: { acme: { lookup: { account: "acme-tw" } } } }),
    ]);
    ({ acme } = stack.tenants);
  });
  afterEach(async () => {
    await page?.close();
    expect(complaints).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

  async function open(options = {}) {
    ({ page, complaints } = await openWatched(browser, stack.apiUrl, "/docs", options));
    await page.getByText("makes a real request").waitFor();
  }

  const entry = (text) => page.locator("nav [data-action=navigate]", { hasText: text });
  const button = (name) => page.getByRole("button", { name, exact: true });
  const keyField = () => page.locator("#auth input").first();

  async function setKey() {
    await page.locator("main").getByRole("link", { name: "Authentication" }).click();
    await keyField().fill(acme.key);
    await button("SET").click();
  }

  async function tabTo(locator, key = "Tab") {
    await locator.waitFor();
    for (let presses = 0; presses < 150; presses++) {
      if (await locator.evaluate((element) => element.matches(":focus"))) return presses;
      await page.keyboard.press(key);
    }
    throw new Error(`The keyboard does not reach ${locator}`);
  }

  async function expectSent() {
    const answer = page.locator("api-request", { hasText: /202[\s\S]*"id": "msg_/ });
    const [id] = /msg_\w+/.exec(await answer.locator("pre", { hasText: "msg_" }).first().innerText());
    expect(await acme.waitFor({ id }, "delivered")).toMatchObject({ body: "Your order 17 has shipped." });
  }

  test("shows every operation with its examples, and tries each that reads", async () => {
    await open();
    await setKey();
    for (const { operationId, method, path, summary, requestBody, responses } of operationsOf(
      await acme.get("/openapi.json"),
    )) {
      const anchor = operationId.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      await page.locator(`#link-${anchor}`).dispatchEvent("click");
      await page.locator("main").getByText(summary, { exact: true }).waitFor();
      const request = requestBody?.content["application/json"]?.examples.Example.value;
      if (request && path.startsWith("/v1/"))
        expect(JSON.parse(await page.locator("textarea.request-body-param-user-input").inputValue())).toEqual(
          request,
        );
      const answer = Object.values(responses)[0].content?.["application/json"]?.examples.Example.value;
      if (answer?.id) await page.locator("api-response").getByText(answer.id).first().waitFor();
      if (method !== "GET" || !path.startsWith("/v1/")) continue;
      const [tried] = await Promise.all([
        page.waitForResponse(/\/v1\//),
        button("TRY").dispatchEvent("click"),
      ]);
      // The item in an example's path does not exist here, and this key is not the operator's.
      expect([200, 403, 404], tried.url()).toContain(tried.status());
    }
  }, 120_000);

  test("tries a campaign, with a file", async () => {
    await open();
    await setKey();
    await page.locator("#link-create-campaign").click();
    const buffer = Buffer.from("phone,name\n+14155550131,Ana\n");
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "people.csv", mimeType: "text/csv", buffer });
    await button("TRY").click();
    const message = await until(async () => (await acme.get("/v1/messages?to=%2B14155550131")).data[0]);
    expect(message).toMatchObject({
      body: "Hi Ana, our sale starts on Friday.",
      metadata: { sale: "spring" },
    });
  });

  test("sends the example message, by keyboard alone", async () => {
    await open();
    await tabTo(entry("Authentication"));
    await page.keyboard.press("Enter");
    expect(await tabTo(keyField())).toBeLessThan(5);
    await page.keyboard.type(acme.key);
    await tabTo(button("SET"));
    await page.keyboard.press("Enter");
    await tabTo(entry("Send a message"), "Shift+Tab");
    await page.keyboard.press("Enter");
    expect(await tabTo(button("TRY"))).toBeLessThan(15);
    await page.keyboard.press("Enter");
    await expectSent();
    expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toContain(acme.key);
  });

  test("sends it at a phone's width, with nothing to scroll sideways", async () => {
    await open({ viewport: { width: 375, height: 740 } });
    await setKey();
    await button("☰").click();
    await entry("Send a message").click();
    await button("TRY").click();
    await expectSent();
    await until(() => page.locator("main").evaluate((main) => main.scrollWidth <= innerWidth));
  });
});
