import { draftMessage, HOUR } from "@textrail/domain";
import { acceptMessages } from "@textrail/messaging";
import { createLogger } from "@textrail/runtime";
import { loadSettings } from "@textrail/settings";
import { readMessages, Store } from "@textrail/store";
import { createDatabase } from "@textrail/test/postgres";
import { until } from "@textrail/test/until";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { chainWorker, stepWorker } from "./chains.ts";

const FROM = "+14155550100";
const WITH_VOICE = { voice: { account: "tw", from: FROM } };

let database;

beforeEach(async () => {
  database = await createDatabase();
  onTestFinished(database.drop);
});

async function openStore(fallback) {
  const acme = {
    api_keys: [{ name: "main", key: "key" }],
    accounts: { tw: { provider: "twilio", account_sid: "AC1", auth_token: "token" } },
    senders: [{ account: "tw", from: FROM }],
    fallback,
  };
  const env = {
    ENCRYPTION_KEY: Buffer.alloc(32, 1).toString("base64"),
    PUBLIC_URL: "https://sms.example.com",
  };
  const store = await Store.open(
    database.url,
    loadSettings([], env, { tenants: { acme } }),
    createLogger("silent"),
  );
  onTestFinished(() => store.close());
  return store;
}

/** Accepts a message that is only a call, and leaves its step waiting for the channel's worker. */
async function queueCall(store, priority, agoMs = 0) {
  const tenant = store.tenant("acme");
  const request = { to: "+12125550123", body: "Hi", priority, fallback: [{ channel: "voice" }] };
  const [{ message }] = await store.transact((tx) => {
    tx.now -= agoMs;
    return acceptMessages(tx, [{ tenant, draft: draftMessage(request, tenant, tx.now, true) }]);
  });
  await chainWorker(store).handle([{ id: message.id }]);
  return message;
}

test("a critical step goes before those that have waited longer", async () => {
  const store = await openStore(WITH_VOICE);
  for (const priority of ["bulk", "normal", "critical"]) await queueCall(store, priority);

  const performed = [];
  async function perform([started]) {
    performed.push(started.message.priority);
    return [{ started, outcome: { kind: "done" } }];
  }
  onTestFinished(store.jobs.start(stepWorker(store, "acme", { name: "voice", batchSize: 1, perform })).stop);
  await until(() => performed.length === 3);
  expect(performed).toEqual(["critical", "bulk", "normal"]);
});

test.each(["critical", "normal"])(
  "a waiting %s step is skipped once its channel has left the settings",
  async (priority) => {
    const { id } = await queueCall(await openStore(WITH_VOICE), priority, HOUR);

    const store = await openStore({});
    onTestFinished(store.jobs.start(chainWorker(store)).stop);
    const step = async () => (await store.query(readMessages, [id]))[0].chain.steps[0];
    await until(async () => (await step()).status !== "pending");
    expect(await step()).toMatchObject({ status: "skipped", cause: "not_configured" });
  },
);
