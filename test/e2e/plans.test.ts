// Sends real traffic through large tables, and reads the plans that Postgres logs for it.
import { randomUUID } from "node:crypto";
import { startPostgres } from "@textrail/test/postgres";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, expect, test } from "vitest";
import { multiplyHistory } from "../bench/history.ts";

const QUEUE_ORDER = "send_queue_sender_priority_due_at_message_id_index";
const EITHER_MESSAGE_KEY = expect.stringMatching(/^messages_(pkey|tenant_id_index)$/);

/** What a statement does, fragments of its SQL in order, and every index that it uses on a large table. */
const HOT_STATEMENTS = [
  ["read consent", "from contacts where id = any", ["contacts_pkey"]],
  ["find a repeated key", "from idempotency_keys where digest", ["idempotency_keys_pkey"]],
  ["poll the outbox", "select from outbox where topic", ["outbox_topic_id_pk"]],
  ["take from the outbox", "delete from outbox", ["outbox_topic_id_pk"]],
  [
    "read messages",
    "from message_events … from events",
    ["events_stream_seq_pk", "message_events_message_seq_pk"],
  ],
  ["lock messages", "from messages where id = any", ["messages_pkey"]],
  ["update messages", "update messages set", ["messages_pkey"]],
  ["read contents", "from contents where id = any", ["contents_pkey"]],
  ["lock contacts", "insert into contacts", ["contacts_pkey"]],
  [
    "read contacts and limits",
    "from daily_limits … join contacts",
    ["contacts_pkey", "daily_limits_generation_contact_pk"],
  ],
  ["update contacts", "update contacts set", ["contacts_pkey"]],
  ["queue messages", "insert into send_queue", ["send_queue_pkey"]],
  ["find when a sender is due", "from send_queue … order by due_at limit 1", [QUEUE_ORDER]],
  ["claim due messages", "from send_queue … order by due_at, message_id", [QUEUE_ORDER]],
  ["dequeue messages", "delete from send_queue", ["send_queue_pkey"]],
  [
    "match a receipt",
    "from provider_messages where provider_id = any",
    ["provider_messages_provider_id_account_pk"],
  ],
  ["find what a reply answers", "from messages where contact_id = $", ["messages_contact_id_id_index"]],
  [
    "find what a STOP suppresses",
    "from messages where contact_id … and id <",
    ["messages_contact_id_id_index"],
  ],
  ["schedule jobs", "insert into jobs", ["jobs_queue_id_pk"]],
  ["find when a job is due", "from jobs … order by due_at limit 1", ["jobs_queue_due_at_index"]],
  ["claim jobs", "from jobs … skip locked … update jobs", ["jobs_queue_due_at_index", "jobs_queue_id_pk"]],
  ["release jobs", "delete from jobs … update jobs", ["jobs_queue_id_pk"]],
  [
    "search by metadata",
    "from messages … from message_tags",
    ["contents_pkey", "message_tags_tag_message_id_pk", EITHER_MESSAGE_KEY],
  ],
  ["list messages", "from messages where messages.tenant = $1 order by", ["messages_tenant_id_index"]],
  ["search by recipient", "from messages … messages.contact_id in", ["messages_contact_id_id_index"]],
  ["search by failure", "from messages … messages.trouble =", ["messages_tenant_trouble_id_index"]],
  ["search by another status", "from messages … messages.status =", ["messages_tenant_id_index"]],
  [
    "search by provider id",
    "from messages … from provider_messages",
    [EITHER_MESSAGE_KEY, "provider_messages_provider_id_account_pk"],
  ],
];

const ROWS = 20_000;
const SEED_MESSAGES = 500;
const MAX_DISCARDED_ROWS = ROWS / 100;
const LARGE_TABLES = [
  "contacts",
  "contents",
  "daily_limits",
  "events",
  "idempotency_keys",
  "jobs",
  "message_events",
  "message_tags",
  "messages",
  "outbox",
  "provider_messages",
  "send_queue",
];
const UNDELIVERABLE = "+14155559002";

let server;
let receiver;
let stack;
let statements = [];

beforeAll(async () => {
  server = await startPostgres({
    fsync: "off",
    // Statistics come from one reading of every row, so that the plans are the same on each run.
    autovacuum: "off",
    default_statistics_target: 400,
    logging_collector: "on",
    log_destination: "jsonlog",
    log_rotation_age: 0,
    log_rotation_size: 0,
    shared_preload_libraries: "auto_explain",
    "auto_explain.log_format": "json",
    "auto_explain.log_analyze": "on",
    "auto_explain.log_timing": "off",
  });
  receiver = await startReceiver();
  const webhooks = [{ url: receiver.url, secret: receiver.secret, events: ["*"] }];
  stack = await startStack({ databaseUrl: server.url, tenants: { acme: { webhooks }, other: {} } });
  await fillTables();
  await logPlans();
  await runTraffic();
  const hasSeenAll = async () => {
    statements = await readPlans();
    return HOT_STATEMENTS.every(([, fragments]) => matching(fragments).length > 0);
  };
  // A statement that never comes fails its own test, by name.
  await until(hasSeenAll, { timeoutMs: 10_000 }).catch(() => {});
});

afterAll(async () => {
  await stack?.stop();
  receiver?.stop();
  await server?.stop();
});

async function sendWithKey(tenant, message, key = randomUUID()) {
  const { status, body } = await tenant.request("POST", "/v1/messages", message, { "idempotency-key": key });
  expect(status).toBeLessThan(300);
  return body;
}

/** A history in which `acme` is the smaller tenant, and work that is not due while the test runs. */
async function fillTables() {
  const {
    sql,
    tenants: { acme, other },
  } = stack;
  for (let sent = 0; sent < SEED_MESSAGES; sent += 50) {
    const send = (_, index) => sendWithKey(index % 10 ? other : acme, { to: newPhone(), body: "Hello" });
    await Promise.all(Array.from({ length: 50 }, send));
  }
  await until(
    async () => (await acme.counts()).delivered + (await other.counts()).delivered === SEED_MESSAGES,
  );
  const later = "now() + interval '1 day' + n * interval '1 second'";
  await sql.unsafe(`
    insert into daily_limits (generation, contact, daily_limit)
    select generation, md5(n::text)::uuid, 5 from limit_tables, generate_series(1, ${ROWS / 2}) n;
    insert into send_queue (message_id, contact_id, tenant, sender, priority, segments, due_at)
    select 'msg_' || md5(id || n), 'con_' || md5(id || n), tenant, id, 'bulk', 1, ${later}
    from (select distinct tenant, sender as id from messages) senders,
      generate_series(1, ${ROWS / 2}) n;
    insert into jobs (queue, id, due_at)
    select queue, 'msg_' || md5(n::text), ${later}
    from unnest(array['calls', 'review']) queue, generate_series(1, ${ROWS / 2}) n;
    insert into events select now(), 1, 1, 'con_' || md5(n::text), 'acme', 'contact.erased', '{}' from generate_series(1, ${ROWS}) n;
    insert into message_tags select left(md5(n::text), 12), 'msg_' || n from generate_series(1, ${ROWS}) n;
    insert into outbox (topic, size, events) select 'unread', 0, '[]' from generate_series(1, ${ROWS})`);
  await multiplyHistory(sql, ROWS / SEED_MESSAGES - 1);
}

async function logPlans() {
  const { sql } = stack;
  await sql`alter system set auto_explain.log_min_duration = 0`;
  await sql`select pg_reload_conf()`;
  await until(async () => (await readPlans()).length > 0);
}

async function runTraffic() {
  const { acme } = stack.tenants;
  const [to, key] = [newPhone(), randomUUID()];
  const message = await sendWithKey(acme, { to, body: "Hello", metadata: { order: "17" } }, key);
  await sendWithKey(acme, { to, body: "Hello", metadata: { order: "17" } }, key);
  await acme.waitFor(message, "delivered");
  await acme.history(message);
  await acme.sendAndWait({ to: UNDELIVERABLE }, "undelivered");
  const text = acme.texts().find((each) => each.to === to);
  // With no attempt in its URL, a receipt is matched by the provider's id.
  await stack.simulator.postReceipt(text, { status: "delivered", url: text.callbackUrl.split("?")[0] });

  const waiting = await acme.send({ to, send_at: new Date(Date.now() + 3_600_000).toISOString() });
  await acme.receive(to, "Thanks");
  await acme.receive(to, "STOP");
  await acme.waitFor(waiting, "suppressed");
  await until(() => receiver.events().some((event) => event.type === "message.suppressed"));

  for (const search of [
    "",
    `to=${encodeURIComponent(to)}`,
    "status=undelivered",
    "status=delivered",
    "metadata.order=17",
    `provider_id=${text.id}`,
  ])
    expect((await acme.get(`/v1/messages?${search}`)).data).not.toEqual([]);
}

async function readPlans() {
  const [{ log }] = await stack.sql`select pg_read_file(pg_current_logfile('jsonlog')) as log`;
  // The last line may be half written.
  const messages = log
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line).message);
  return messages
    .filter((message) => /^duration: .* plan:/.test(message))
    .map((message) => {
      const plan = JSON.parse(message.slice(message.indexOf("{")));
      return {
        text: plan["Query Text"].replaceAll('"', "").replace(/\s+/g, " ").trim(),
        nodes: nodesOf(plan.Plan),
      };
    });
}

const nodesOf = (node) => [node, ...(node.Plans ?? []).flatMap(nodesOf)];

const isOnLargeTable = (node) => LARGE_TABLES.includes(node["Relation Name"]);

function matching(fragments) {
  const escaped = fragments.replace(/[$.]/g, "\\$&");
  return statements.filter(({ text }) => new RegExp(escaped.replaceAll(" … ", ".*")).test(text));
}

function indexesOf({ nodes }) {
  const names = nodes
    .filter(isOnLargeTable)
    .flatMap((node) => node["Index Name"] ?? node["Conflict Arbiter Indexes"] ?? []);
  return [...new Set(names)].sort();
}

/** With sequential scans switched off, a missing index shows as a walk along another one. */
function faultOf(scan, firstColumns) {
  const index = scan["Index Name"];
  if (!index) return `${scan["Node Type"]} on ${scan["Relation Name"]}`;
  if (scan["Rows Removed by Filter"] > MAX_DISCARDED_ROWS) return `discards many rows of ${index}`;
  const condition = scan["Index Cond"];
  // As for min(), which reads one end of the index.
  if (!condition && !scan.Filter && scan["Actual Rows"] <= 1) return undefined;
  const isBounded = new RegExp(`\\(${firstColumns[index]}\\b`).test(condition);
  return isBounded ? undefined : `has no bound on the first column of ${index}`;
}

test.each(LARGE_TABLES)("the planner knows that %s is large", async (table) => {
  const [{ reltuples }] =
    await stack.sql`select reltuples from pg_class where oid = ${table}::text::regclass`;
  expect(reltuples).toBeGreaterThanOrEqual(ROWS);
});

test.each(HOT_STATEMENTS)("the statement to %s uses its indexes", (_name, fragments, indexes) => {
  const seen = matching(fragments);
  expect(seen.length, `No statement has "${fragments}"`).toBeGreaterThan(0);
  for (const statement of seen) expect(indexesOf(statement), statement.text).toEqual(indexes);
});

test("no statement, listed or not, scans a large table or a whole index", async () => {
  const indexes = await stack.sql`
    select indexrelid::regclass::text, pg_get_indexdef(indexrelid, 1, true) from pg_index`.values();
  const firstColumns = Object.fromEntries(indexes);
  const scans = statements.flatMap(({ text, nodes }) =>
    nodes
      .filter((node) => isOnLargeTable(node) && node["Node Type"] !== "ModifyTable")
      .map((scan) => ({ text, scan })),
  );
  expect(new Set(scans.map(({ scan }) => scan["Relation Name"]))).toEqual(new Set(LARGE_TABLES));
  const faults = scans.flatMap(({ text, scan }) => {
    const fault = faultOf(scan, firstColumns);
    return fault ? `${fault}: ${text}` : [];
  });
  expect([...new Set(faults)]).toEqual([]);
});
