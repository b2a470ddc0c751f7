import { draftMessage } from "@textrail/domain";
import { scheduleJobs } from "@textrail/jobs";
import { acceptMessages, OutcomeRecorder } from "@textrail/messaging";
import { createLogger, Keyring } from "@textrail/runtime";
import { loadSettings } from "@textrail/settings";
import { adoptFile, readMessages, reportProcess, Store } from "@textrail/store";
import { createDatabase } from "@textrail/test/postgres";
import { until } from "@textrail/test/until";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { startDispatcher } from "./dispatcher.ts";
import { queueMessages, startRequeuers } from "./intake.ts";

const acme = {
  api_keys: [{ name: "main", key: "key" }],
  accounts: { tw: { provider: "twilio", account_sid: "AC1", auth_token: "token" } },
  senders: [{ account: "tw", from: "+14155550100", rate: 1000 }],
};
const env = { ENCRYPTION_KEY: Buffer.alloc(32, 1).toString("base64"), PUBLIC_URL: "https://sms.example.com" };

let store;
/** Eight messages, waiting in one line. */
let ids;
let sent;

const sql = (...args) => store.query((pool) => pool(...args));
const stateOf = async (id) => (await store.query(readMessages, [id]))[0];

beforeEach(async () => {
  const database = await createDatabase();
  onTestFinished(database.drop);
  const settings = loadSettings([], env, { tenants: { acme } });
  store = await Store.open(database.url, settings, createLogger("silent"));
  onTestFinished(() => store.close());
  await adoptFile(store, settings);
  const tenant = store.tenant("acme");
  const accepted = await store.transact((tx) => {
    const draft = (index) => draftMessage({ to: `+1212555012${index}`, body: "Hi" }, tenant, tx.now);
    return acceptMessages(
      tx,
      Array.from({ length: 8 }, (_, index) => ({ tenant, draft: draft(index) })),
    );
  });
  ids = accepted.map(({ message }) => message.id);
  await store.transact(async (tx) => queueMessages(tx, await readMessages(tx.sql, ids)));
  sent = [];
});

/** Runs the account's dispatcher until this many texts have left. */
async function send(count) {
  const provider = {
    send: async ({ attemptId }) =>
      sent.push(attemptId) && { kind: "accepted", providerId: attemptId, status: "submitted" },
  };
  const account = {
    name: "tw",
    tenant: store.tenant("acme"),
    settings: store.tenant("acme").accounts.tw,
    provider,
  };
  const context = { store, outcomes: new OutcomeRecorder(store), accounts: new Map(), features: [] };
  const dispatcher = startDispatcher(context, account);
  onTestFinished(dispatcher.stop);
  await until(() => sent.length >= count);
  await dispatcher.stop();
  expect([sent.length, new Set(sent).size]).toEqual([count, count]);
}

/** Postgres answers as it does after the statement timeout, whenever the rows that leave the line meet the condition. */
function timeOutWhen(condition) {
  return store.query((pool) =>
    pool.unsafe(`
      create function time_out() returns trigger language plpgsql as $$ begin
        if (select ${condition} from added where event like '[1,%') then raise query_canceled; end if;
        return null;
      end $$;
      create trigger time_out after insert on message_events referencing new table as added
        for each statement execute function time_out()`),
  );
}

const damage = (id) =>
  sql`update contents set sealed = set_byte(sealed, 20, get_byte(sealed, 20) # 1) where id = ${id}`;

test("a message whose content is damaged fails by name, and the rest go", async () => {
  await damage(ids[0]);
  await send(7);
  expect(await stateOf(ids[0])).toMatchObject({ status: "failed", reason: { code: "content_damaged" } });
  expect(await sql`select from send_queue`).toHaveLength(0);
});

test("beside release 0.2.0, it fails with a reason that that one knows", async () => {
  await sql`delete from marks where name = 'format'`;
  await store.query(reportProcess, "old", {});
  await sql`update processes set format = 2, seen_at = now() + interval '1 hour'`;
  await damage(ids[0]);
  await send(7);
  expect((await stateOf(ids[0])).reason).toEqual({ code: "unclassified", providerCode: "content_damaged" });
});

test("a claim that is too large to finish in time is halved", async () => {
  await timeOutWhen("count(*) > 2");
  await send(8);
});

test("a message that this process lacks the key to waits, and holds up no other", async () => {
  const sealed = new Keyring([Buffer.alloc(32, 2)]).seal(ids[2], "{}");
  await sql`update contents set sealed = ${sealed} where id = ${ids[2]}`;
  await send(7);
  expect((await stateOf(ids[2])).status).toBe("queued");
  expect(await sql`select message_id, failures from send_queue`).toEqual([
    { message_id: ids[2], failures: 1 },
  ]);
  expect(store.vault.recentDamage()).toEqual([]);
});

test("a message whose claim keeps timing out ends as a dead letter, whose job sends it", async () => {
  const [{ message }] = await sql`select message from message_events order by message limit 1`;
  await timeOutWhen(`bool_or(message = '${message}')`);
  const [id] = ids.toSorted();
  await sql`update send_queue set failures = 4, failing_since = now() - interval '11 minutes' where message_id = ${id}`;
  await send(7);
  const [letter] = await sql`select * from dead_letters`;
  expect(letter).toMatchObject({ tenant: "acme", job: { id }, error: expect.stringContaining("in time") });
  expect(await sql`select from send_queue`).toHaveLength(0);

  await sql`drop trigger time_out on message_events`;
  await store.query(scheduleJobs, [{ ...letter.job, dueAt: 0 }]);
  await new Promise((queued) => onTestFinished(startRequeuers(store, queued).stop));
  await send(8);
});
