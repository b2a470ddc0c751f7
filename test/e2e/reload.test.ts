import { mkdir, rename, rm, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { scrape, sumOf } from "@textrail/test/metrics";
import { startReceiver } from "@textrail/test/receiver";
import { BUSES, startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

describe("the settings file", () => {
  let stack;
  let acme;
  let only;

  beforeAll(async () => {
    const greeting = () => ({ templates: { hello: "One" } });
    stack = await startStack({
      tenants: { acme: greeting(), other: {}, versioned: greeting(), changing: {}, leaving: {}, losing: {} },
    });
    acme = stack.tenants.acme;
    [only] = stack.processes;
  });
  afterAll(() => stack?.stop());

  const helloIs = (body, tenant = acme) =>
    until(async () => (await tenant.get("/v1/templates/hello")).body === body);
  const isReloadOk = async () => sumOf((await scrape(stack, only)).samples, "textrail_settings_reload_ok");
  const troublesOf = async (tenant) => (await tenant.get("/v1/overview")).troubles;

  test("is read again when it changes, and the change is an action", async () => {
    const { versioned } = stack.tenants;
    versioned.settings.templates.hello = "Two";
    await only.writeSettings();
    await helloIs("Two", versioned);
    expect(await versioned.get("/v1/templates/hello")).toMatchObject({ version: 2, source: "file" });
    expect((await versioned.get("/v1/actions")).data).toMatchObject([
      { type: "action.settings_reloaded", data: { key: "the settings file", changed: ["templates"] } },
    ]);
    expect((await stack.tenants.other.get("/v1/actions")).data).toEqual([]);
  });

  test("is read again on SIGHUP, with the values that .env has by then", async () => {
    const setGreeting = (word) => writeFile(join(stack.folder, ".env"), `GREETING=${word}`);
    await setGreeting("Three");
    acme.settings.templates.hello = `$\{GREETING}`;
    await only.writeSettings();
    await helloIs("Three");
    await setGreeting("Four");
    only.run.signal("SIGHUP");
    await helloIs("Four");
  });

  test("is followed through the swap of a link, as Kubernetes mounts it", async () => {
    const at = (...names) => join(stack.folder, ...names);
    for (const version of ["Five", "Six"]) {
      acme.settings.templates.hello = version;
      await mkdir(at(version));
      await writeFile(at(version, "settings.yaml"), stack.settingsFile());
      await symlink(version, at("..data_tmp"));
      await rename(at("..data_tmp"), at("..data"));
      if (version === "Five")
        await symlink("..data/settings.yaml", at("link")).then(() => rename(at("link"), at("0.yaml")));
      await helloIs(version);
    }
  });

  test.for([
    ["is not YAML", (text) => only.writeSettings(`${text}\n  - [`), /not valid YAML/, /not valid YAML/],
    [
      "has an alias with no anchor",
      () => only.writeSettings("tenants: *all"),
      /not valid YAML/,
      /not valid YAML/,
    ],
    [
      "has a mistake",
      (text) => only.writeSettings(text.replace("rate: 1000", "rate: fast")),
      /senders\.0\.rate/,
      /outside this tenant/,
    ],
    ["has gone", () => rm(join(stack.folder, "0.yaml")), /cannot be read/, /cannot be read/],
    [
      "renames a tenant with opt-outs",
      (text) => only.writeSettings(text.replace("  acme:", "  apex:")),
      /outside/,
      /outside/,
    ],
  ])("changes nothing when it %s, and is a trouble until it is mended", async ([, spoil, own, others]) => {
    await acme.receive(newPhone(), "STOP");
    const { body } = await acme.get("/v1/templates/hello");
    await spoil(stack.settingsFile().replace(/hello: .*/, "hello: Bad"));
    await until(async () => (await troublesOf(acme)).length > 0);
    expect(await troublesOf(acme)).toMatchObject([
      { code: "settings_refused", message: expect.stringMatching(own) },
    ]);
    expect((await troublesOf(stack.tenants.other))[0].message).toMatch(others);
    expect(await isReloadOk()).toBe(0);
    expect(await acme.sendAndWait({ body: undefined, template: "hello" })).toMatchObject({ body });

    await only.writeSettings();
    await until(async () => (await troublesOf(acme)).length === 0);
    expect(await isReloadOk()).toBe(1);
  });

  test("can add a tenant and a channel, and change an account while a call to it is in flight", async () => {
    const { changing, leaving } = stack.tenants;
    stack.simulator.setBehaviour(() => ({ latencyMs: 2500 }));
    const inFlight = await changing.sendAndWait({}, "sending");
    await until(() => stack.simulator.requests > 0 && changing.texts().some(({ to }) => to === inFlight.to));
    stack.simulator.setBehaviour(null);
    const text = () =>
      stack.settingsFile().replace("  leaving:", "  third:").replace(leaving.key, "thirds-key");
    changing.settings.accounts["changing-tw"].max_in_flight = 7;
    changing.settings.fallback = {
      email: { url: `smtp://127.0.0.1:${stack.simulator.smtpPort}`, from: "textrail@example.com" },
    };
    await only.writeSettings(text());

    const third = leaving.using("thirds-key");
    await until(() => third.get("/v1/me"));
    expect((await leaving.request("GET", "/v1/me")).status).toBe(401);
    await third.sendAndWait();
    await changing.send({ to: "+14155559001", fallback: [{ channel: "email", to: "someone@example.com" }] });
    await until(() => stack.simulator.mails.length === 1);
    const history = await changing.history(await changing.waitFor(inFlight, "delivered"));
    expect(history.map(({ type }) => type)).not.toContain("message.unknown");
    expect(stack.logs()).not.toMatch(/step failed|job failed/);
  });

  test("cannot take an account from a sender of the API's without a trouble", async () => {
    const { losing } = stack.tenants;
    await losing.post("/v1/senders", { name: "spare", account: "losing-tx", from: TELNYX_NUMBER, tier: 2 });
    delete losing.settings.accounts["losing-tx"];
    await only.writeSettings();
    await until(async () =>
      (await troublesOf(losing)).some(
        ({ code, subject }) => code === "sender_unusable" && subject === "spare",
      ),
    );
    await losing.delete("/v1/senders/spare");
    expect((await troublesOf(losing)).map(({ code }) => code)).not.toContain("sender_unusable");
  });
});

test.for(BUSES)(
  "under load on %s, settings change in every process, and nothing is lost, doubled or refused",
  { timeout: 180_000 },
  async (bus) => {
    const receiver = await startReceiver();
    const stack = await startStack({
      bus,
      processes: [["api", "ingester"], ["api", "forwarder"], ["sender"], ["sender"]],
      env: { WEBHOOK_ALLOWED_NETWORKS: "127.0.0.1" },
      tenants: { acme: { senders: [{ account: "tw", from: TWILIO_NUMBER, rate: 1000, tier: 2 }] } },
    });
    onTestFinished(() => Promise.all([stack.stop(), receiver.stop()]));
    const { acme } = stack.tenants;
    const urls = stack.running("api").map(({ url }) => url);
    await acme.put("/v1/templates/note", { body: "First {{n}}" });
    const oldKey = (await acme.post("/v1/keys", { name: "old" })).key;
    await acme.sendAndWait();

    const answers = [];
    let isLoaded = true;
    let key = oldKey;
    async function keepSending(url, keyOf) {
      while (isLoaded) {
        const [used, to] = [keyOf(), newPhone()];
        const answer = await acme
          .using(used, url)
          .request("POST", "/v1/messages", { to, template: "note", variables: { n: to } });
        answers.push({ ...answer, key: used, url });
        // A caller that was never moved to the new key.
        if (answer.status === 401) return;
      }
    }
    const callers = urls.flatMap((url) => [keepSending(url, () => key), keepSending(url, () => oldKey)]);
    const onEveryApi = (check) =>
      until(() => urls.every((url) => answers.some((answer) => answer.url === url && check(answer))));
    const textsFrom = (from) => acme.texts().filter((text) => text.from === from);

    key = (await acme.post("/v1/keys", { name: "new" })).key;
    await onEveryApi(({ body }) => body.key === "new");
    await acme.delete("/v1/keys/old");
    await onEveryApi(({ status }) => status === 401);

    await acme.put("/v1/templates/note", { body: "Second {{n}}" });
    await onEveryApi(({ body }) => body.template_version === 2);

    await acme.post("/v1/senders", { name: "slow", account: "acme-tx", from: TELNYX_NUMBER, rate: 2 });
    await until(
      async () => textsFrom(TELNYX_NUMBER).length > 2 && (await acme.get("/v1/senders")).data[1].backlog > 30,
    );
    await acme.delete("/v1/senders/slow");

    acme.settings.senders[0].from = "+14155550111";
    acme.settings.accounts["acme-tw"].max_in_flight = 40;
    await Promise.all(
      stack.processes.map((each) => each.writeSettings().then(() => each.run.signal("SIGHUP"))),
    );
    await until(
      () =>
        textsFrom("+14155550111").length > 30 &&
        stack.processes.every(({ run }) => run.stdout.includes('"changed":true')),
    );
    isLoaded = false;
    await Promise.all(callers);

    // On Kafka, nothing has read the public topic until now.
    await acme.put("/v1/webhooks/crm", { url: receiver.url, events: ["inbound.received"] });
    await acme.receive(newPhone(), "Thanks");
    await until(() => receiver.requests.length === 1, { timeoutMs: 60_000 });

    const accepted = answers.filter(({ status }) => status === 202).map(({ body }) => body);
    expect(answers.filter(({ status }) => status !== 202).map(({ status, key }) => [status, key])).toEqual([
      [401, oldKey],
      [401, oldKey],
    ]);
    await until(async () => (await acme.counts()).delivered === accepted.length + 1, { timeoutMs: 90_000 });
    const sorted = (texts) => texts.map(({ to, body }) => `${to} ${body}`).sort();
    expect(sorted(acme.texts().slice(1))).toEqual(sorted(accepted));
    expect(
      (await acme.get("/v1/actions")).data.filter(({ type }) => type === "action.settings_reloaded"),
    ).toHaveLength(1);
    expect(stack.logs().match(/^.*"level":"(error|fatal)".*$/gm)).toBeNull();
    expect((await stack.cli(["replay", "--check"])).code).toBe(0);
  },
);
