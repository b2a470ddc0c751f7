import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Textrail } from "@textrail/client";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { runCli, startCli } from "@textrail/test/process";
import { startReceiver } from "@textrail/test/receiver";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, test } from "vitest";
import { stringify } from "yaml";

const UNSET = ["$", "{ONLY_IN_PRODUCTION}"].join("");
const SENDERS = {
  tw: "+14155550100",
  tx: "+14155550101",
  vn: "+14155550102",
  gw: "+14155550103",
  smsc: "+14155550104",
};

/** Stands for every server that the settings and the environment name. */
let production;
let connections = 0;
let cwd;
let receiver;
let run;
let api;
let handset;

function settings(change = (tenant) => tenant) {
  const address = `127.0.0.1:${production.address().port}`;
  const base_url = `http://${address}`;
  const shop = {
    api_keys: [
      { name: "checkout", key: "checkout-key" },
      { name: "billing", key: UNSET },
    ],
    accounts: {
      tw: { provider: "twilio", account_sid: "AC1", auth_token: "token", base_url },
      tx: { provider: "telnyx", api_key: UNSET, public_key: UNSET, base_url },
      vn: { provider: "vonage", api_key: "key", api_secret: "secret", signature_secret: UNSET, base_url },
      gw: { provider: "http", send: { url: base_url, json: { to: "{{to}}", text: "{{body}}" } } },
      smsc: { provider: "kannel", username: "user", password: UNSET, webhook_secret: "secret", base_url },
    },
    senders: Object.entries(SENDERS).map(([account, from]) => ({ account, from, rate: 50 })),
    templates: { shipped: "Order {{order}} has shipped." },
    webhooks: [{ url: receiver.url, secret: UNSET }],
    lookup: { account: "tx" },
    calls: { inbound: [{ say: "We only text.", missed_text: "Sorry we missed you." }] },
    fallback: {
      sqs: { queue_url: `${base_url}/1/jobs`, endpoint: base_url },
      email: { url: `smtp://user:${UNSET}@${address}`, from: "shop@example.com" },
      voice: { account: "tw", from: SENDERS.tw },
    },
  };
  const clinic = {
    accounts: { other: { provider: "twilio", account_sid: UNSET, auth_token: UNSET, base_url } },
    senders: [{ account: "other", from: "+14155550109" }],
  };
  return stringify({ tenants: { shop: change(shop), clinic } });
}

const fromHandset = async (path, init) => (await fetch(`${handset}handset/${path}`, init)).json();
const toHandset = (path, body) =>
  fromHandset(path, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
const reaches = (status, { id }, client = api) =>
  until(async () => (await client.getMessage(id)).status === status);

beforeAll(async () => {
  production = createServer((socket) => {
    connections++;
    socket.destroy();
  });
  await once(production.listen(0, "127.0.0.1"), "listening");
  const address = `127.0.0.1:${production.address().port}`;
  [cwd, receiver] = [await mkdtemp(join(tmpdir(), "textrail-config-")), await startReceiver()];
  await writeFile(join(cwd, "textrail.yaml"), settings());
  const dotEnv = [
    `DATABASE_URL=postgres://user:password@${address}/textrail`,
    `KAFKA_BROKERS=${address}`,
    `PUBLIC_URL=http://${address}`,
    `TWILIO_BASE_URL=http://${address}`,
    `AWS_ENDPOINT_URL=http://${address}`,
  ];
  await writeFile(join(cwd, ".env"), dotEnv.join("\n"));
  const env = {
    PORT: "0",
    PGSSLMODE: "require",
    PGHOST: "127.0.0.1",
    PGPORT: address.split(":")[1],
    TELNYX_BASE_URL: `http://${address}`,
  };
  run = startCli(["dev", "--config", "textrail.yaml"], { cwd, env });
  await until(() => run.stdout.includes("Tenant clinic") || !run.isRunning());
  expect(run.stderr).toBe("");
  handset = /Handset +(\S+)/.exec(run.stdout)[1];
  receiver.secret = /signed with (\S+)/.exec(run.stdout)[1];
  api = new Textrail({ url: /curl (\S+)\/v1/.exec(run.stdout)[1], key: "checkout-key" });
});

afterAll(async () => {
  await run?.stop();
  receiver?.stop();
  production.close();
  await rm(cwd, { recursive: true, force: true });
});

test.each(Object.entries(SENDERS))(
  "the account %s delivers to the simulator, and hears from it",
  async (account, from) => {
    const to = from.replace("555010", "555014");
    const message = await api.sendMessage({ to, from, template: "shipped", variables: { order: "17" } });
    await reaches("delivered", message);
    expect((await api.getMessage(message.id)).attempts).toMatchObject([{ account }]);
    expect((await fromHandset(`phones/${to}`)).entries).toMatchObject([
      { number: from, body: "Order 17 has shipped." },
    ]);
    await until(() => receiver.events().some((event) => JSON.stringify(event).includes(message.id)));

    await toHandset("replies", { phone: to, body: "STOP" });
    expect((await api.getContact(to)).consent).toBe("opted_out");
    expect(connections).toBe(0);
  },
);

test("fallback, lookups and call rules use the simulator", async () => {
  const to = MAGIC_NUMBERS.landline;
  for (const step of [
    { channel: "sqs" },
    { channel: "email", to: "ann@example.com" },
    { channel: "voice" },
  ]) {
    const { id } = await api.sendMessage({ to, body: `By ${step.channel}`, fallback: [step] });
    if (step.channel === "voice") {
      const { callId } = await until(async () =>
        (await fromHandset(`phones/${to}`)).entries.find(({ awaitsKey }) => awaitsKey),
      );
      await toHandset("keys", { callId, key: "1" });
    }
    await until(async () => (await api.getMessage(id)).fallback[0].status === "succeeded");
  }
  expect((await fromHandset("queue")).jobs).toMatchObject([{ message: { body: "By sqs" } }]);
  expect((await fromHandset("mails")).mails).toMatchObject([{ from: "shop@example.com", text: "By email" }]);
  expect((await fromHandset(`phones/${to}`)).entries).toContainEqual(
    expect.objectContaining({ kind: "call" }),
  );
  expect((await api.lookUpContact("+14155550150")).line_type).toBe("mobile");

  const phone = "+14155550151";
  await reaches("delivered", await api.sendMessage({ to: phone, from: SENDERS.tw, body: "Hello" }));
  await toHandset("calls", { phone });
  await until(async () => JSON.stringify(await fromHandset(`phones/${phone}`)).includes("We only text."));
  expect(connections).toBe(0);
});

test("each tenant gets a key, and the command uses the first's", async () => {
  const [, url] = /curl (\S+)\/v1/.exec(run.stdout);
  const clinic = new Textrail({ url, key: /Tenant clinic, with the key (\S+)/.exec(run.stdout)[1] });
  await reaches("delivered", await clinic.sendMessage({ to: "+14155550152", body: "Hello" }), clinic);
  const { stdout } = await runCli(["send", "+14155550153", "Hello", "--wait", "--json"], { cwd });
  expect(await api.getMessage(JSON.parse(stdout).id)).toMatchObject({ status: "delivered", key: "dev" });
  expect(connections).toBe(0);
});

test("doctor checks the simulated stack, and says so", async () => {
  const elsewhere = { cwd: tmpdir(), env: { TEXTRAIL_DATA_DIR: join(cwd, ".textrail") } };
  const { code, stdout } = await runCli(["doctor"], elsewhere);
  expect(stdout).toContain("their own credentials are not checked");
  expect(stdout).not.toContain("Not checked, since");
  expect([code, connections]).toEqual([0, 0]);
});

test("an account that a reload adds is simulated too", async () => {
  const from = "+14155550105";
  const withAnother = (shop) => ({
    ...shop,
    accounts: { ...shop.accounts, added: { ...shop.accounts.tw } },
    senders: [...shop.senders, { account: "added", from }],
  });
  await writeFile(join(cwd, "textrail.yaml"), settings(withAnother));
  const message = await until(() => api.sendMessage({ to: "+14155550154", from, body: "Hello" }));
  await reaches("delivered", message);
  expect((await fromHandset(`phones/${message.to}`)).entries).toMatchObject([{ number: from }]);
  expect(connections).toBe(0);
});

test.each([
  [
    "an unknown provider",
    (shop) => ({ ...shop, accounts: { ...shop.accounts, tw: { provider: "twillio" } } }),
    "tenants.shop.accounts.tw.provider",
  ],
  [
    "an unknown channel",
    (shop) => ({ ...shop, fallback: { fax: {} } }),
    "tenants.shop.fallback.fax is not a setting",
  ],
  [
    "an unset variable that is no credential",
    (shop) => ({ ...shop, templates: { a: UNSET } }),
    "ONLY_IN_PRODUCTION is missing",
  ],
])("%s is named, and nothing starts", async (_what, change, named) => {
  await writeFile(join(cwd, "bad.yaml"), settings(change));
  expect(await runCli(["dev", "--config", "bad.yaml"], { cwd, env: { PORT: "0" } })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(named),
  });
});
