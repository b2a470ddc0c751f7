// What a user of the last release does. Each step's result is noted under its name, for same-answers.test.ts to compare.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { AGENT, callTenant, NUMBERS, recordOf } from "@textrail/test/calls";
import { scrape } from "@textrail/test/metrics";
import { loseReplies } from "@textrail/test/on-call";
import { runCli } from "@textrail/test/process";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { until } from "@textrail/test/until";
import { follow, form } from "@textrail/test/uploads";
import { ENV } from "./tenant.ts";

const phone = (number) => `+1646${2_000_000 + number}`;
const NEXT_MONTH = new Date(Date.now() + 30 * 86_400_000).toISOString();
const MEMBERS = [phone(901), phone(902)];

export async function runScript(command) {
  const receiver = await startReceiver();
  const stack = await startStack({
    command,
    env: { WEBHOOK_ALLOWED_NETWORKS: "127.0.0.0/8" },
    tenants: {
      acme: callTenant("acme", {
        accounts: { tw: { lookups_per_second: 100 }, tx: { connection_id: "application" } },
        senders: [
          { name: "main", account: "tw", from: NUMBERS.tw, rate: 100 },
          { name: "spare", account: "tx", from: NUMBERS.tx, rate: 100, tier: 2 },
        ],
        simulated: { tw: { handlesKeywords: false } },
        delivery: { unknown_after_seconds: 0.2 },
        consent: { require_opt_in_for_marketing: true },
        quiet_hours: { allow_from: "00:00", allow_until: "24:00" },
        keywords: { stop: ["BASTA"], start: ["JOIN"], commands: ["CONFIRM"] },
        replies: { help: "Acme: call 415 555 0199", stop: "Acme: no more texts" },
        lookup: { account: "acme-tw" },
      }),
    },
  });
  const { acme } = stack.tenants;
  const [results, routes] = [{}, []];
  function note(name, result) {
    if (name in results) throw new Error(`Two steps are named ${name}`);
    results[name] = result;
  }
  async function ask(name, route, body, headers, tenant = acme) {
    const answer = await tenant.request(...route.split(" "), body, headers);
    routes.push(route);
    note(name, { status: answer.status, type: answer.headers.get("content-type"), body: answer.body });
    return answer.body;
  }
  try {
    const user = { stack, acme, receiver, note, ask };
    const parts = [messages, unknowns, contacts, replies, settings, codes, alerts, calls, files, figures];
    await Promise.all([
      settingsFiles(user, command),
      parts.reduce((done, part) => done.then(() => part(user)), Promise.resolve()),
    ]);
    return { results, routes, openapi: await acme.get("/openapi.json") };
  } finally {
    receiver.stop();
    await stack.stop();
  }
}

async function messages({ acme, receiver, note, ask }) {
  const { secret } = await ask("add an endpoint", "PUT /v1/webhooks/crm", {
    url: receiver.url,
    events: ["message.delivered"],
  });
  receiver.secret = secret;
  const request = { to: "(646) 200-0001", body: "Café 😎", metadata: { order: "17" }, ttl_seconds: 600 };
  const key = { "idempotency-key": "order-17" };
  const first = await ask("send", "POST /v1/messages", request, key);
  await acme.waitFor(first, "delivered");
  const { data, sequence: _, ...envelope } = await until(() => receiver.events()[0]);
  note("its webhook", { ...envelope, status: data.status, metadata: data.message.metadata });
  await ask("test the endpoint", "POST /v1/webhooks/crm/test");
  await ask("list endpoints", "GET /v1/webhooks");
  await ask("remove the endpoint", "DELETE /v1/webhooks/crm");
  await ask("send again with its key", "POST /v1/messages", request, key);
  await ask("reuse its key", "POST /v1/messages", { ...request, body: "Other" }, key);
  await ask("read it", `GET /v1/messages/${first.id}`);
  await ask("search", "GET /v1/messages?metadata.order=17&to=%2B16462000001&status=delivered");
  await ask("cancel it too late", `POST /v1/messages/${first.id}/cancel`);
  await ask("preview", "POST /v1/messages/preview", {
    to: phone(1),
    body: "It’s here",
    smart_encoding: true,
  });

  const later = { to: phone(2), body: "Later", send_at: NEXT_MONTH, replaces: "k" };
  const { results } = await ask("send a batch", "POST /v1/messages/batch", {
    messages: [later, later, { to: "12" }],
  });
  await ask("read a replaced message's events", `GET /v1/messages/${results[0].message.id}/events`);
  await acme.send({ ...later, category: "marketing" });
  await ask(
    "read a message that a suppressed one would replace",
    `GET /v1/messages/${results[1].message.id}`,
  );
  await ask("cancel", `POST /v1/messages/${(await acme.send({ ...later, to: phone(3) })).id}/cancel`);
  for (const name of ["landline", "invalid", "filtered"]) {
    const { status, reason } = await acme.sendAndWait(
      { to: MAGIC_NUMBERS[name], from: "main" },
      ({ reason }) => reason,
    );
    note(`send to a number that is ${name}`, { status, reason });
  }

  const refused = [
    { to: "+447400123456" },
    { to: "+19005550100" },
    { body: "" },
    { body: "x".repeat(1601) },
    { colour: "red" },
    { from: "nobody" },
    { priority: "high" },
    { template: "none", body: undefined },
  ];
  for (const [index, change] of refused.entries())
    await ask(`send what is refused, ${index}`, "POST /v1/messages", { to: phone(4), body: "Hi", ...change });
  await ask("send broken JSON", "POST /v1/messages", "{");
  await ask("send with no key", "POST /v1/messages", {}, { authorization: "" });
}

async function unknowns({ stack, acme, ask }) {
  const lost = await loseReplies(
    stack.simulator,
    acme,
    [11, 12, 13, 14, 15].map((each) => ({ to: phone(each), from: "main" })),
  );
  await ask("count what can be settled", "POST /v1/messages/settle", { action: "close", dry_run: true });
  const close = ({ id }) => `POST /v1/messages/${id}/close`;
  await ask("close", close(lost[0]));
  await ask("close as delivered", close(lost[1]), { outcome: "delivered" });
  await ask("close with a field that it does not know", close(lost[2]), { note: "seen" });
  await ask("close with a body that is no object", close(lost[3]), []);
  await ask("resend", `POST /v1/messages/${lost[4].id}/resend`);
  await acme.waitFor(lost[4], "delivered");
  await acme.post("/v1/messages/settle", { action: "close" });
}

async function contacts({ ask }) {
  const path = `/v1/contacts/${encodeURIComponent(phone(20))}`;
  await ask("opt in", `PUT ${path}/consent`, { consent: "opted_in", evidence: { form: "checkout" } });
  await ask("set a limit", `PUT ${path}/limit`, { daily_limit: 5 });
  await ask("take an allowance", `POST ${path}/allowance`);
  await ask("look up", `GET ${path}/lookup`);
  await ask("opt out", `PUT ${path}/consent`, { consent: "opted_out" });
  await ask("opt in from before that", `PUT ${path}/consent`, {
    consent: "opted_in",
    given_at: "2020-01-01T00:00:00Z",
  });
  await ask("read the ledger", `GET ${path}/events`);
  await ask("export opt-outs", "GET /v1/opt-outs");
  await ask("erase", `DELETE ${path}`);
  await ask("read the erased", `GET ${path}`);
}

const CONVERSATIONS = [
  ...["STOP", "Stop.", "basta", "ARRÊT", "please stop texting me", "help?", "AIDE", "START", "JOIN", "yes"],
  ...["Thanks!", "confirm 17", "can I cancel my order?", "we must STOP this bill", "JOIN > STOP > START"],
  ...[
    "AYUDA",
    "BAJA",
    "STOP > START",
    "STOP > yes",
    "Cancelar suscripción",
    "STPO",
    "In a meeting, can't text",
  ],
  "I love these reminders",
];

async function replies({ stack, acme, note, ask }) {
  for (const [index, texts] of CONVERSATIONS.entries()) {
    const from = phone(100 + index);
    for (const body of texts.split(" > ")) await acme.receive(from, body);
    const { data } = await acme.get(`/v1/inbound?from=${encodeURIComponent(from)}`);
    note(`reply ${texts}`, {
      read: data.map(({ intent, keyword, arguments: words, review }) => ({ intent, keyword, words, review })),
      answers: stack.simulator.textsTo(from).map(({ body }) => body),
      consent: (await acme.contact(from)).consent,
    });
  }
  for (const [verdict, from] of [
    ["confirm", phone(112)],
    ["dismiss", phone(113)],
  ]) {
    const { data } = await ask(
      `find a reply to ${verdict}`,
      `GET /v1/inbound?from=${encodeURIComponent(from)}`,
    );
    await ask(`${verdict} it`, `POST /v1/inbound/${data[0].id}/${verdict}`);
  }
}

async function settings({ acme, ask, note }) {
  await ask("put a template", "PUT /v1/templates/shipped", { body: "Order {{order}} has shipped {ok}" });
  await ask("read a template", "GET /v1/templates/shipped");
  await ask("list templates", "GET /v1/templates");
  await ask("send a template", "POST /v1/messages", {
    to: phone(30),
    template: "shipped",
    variables: { order: "7" },
    send_at: NEXT_MONTH,
  });
  await ask("delete a template", "DELETE /v1/templates/shipped");
  await ask("put a template with broken braces", "PUT /v1/templates/broken", {
    body: "Hi {{name}, Rx {rx}}",
  });

  const { key } = await ask("make a test key", "POST /v1/keys", {
    name: "staging",
    mode: "test",
    scopes: ["send"],
  });
  await ask("send with it", "POST /v1/messages", { to: phone(31), body: "Hi" }, {}, acme.using(key));
  await ask("read with it", "GET /v1/messages", undefined, {}, acme.using(key));
  await ask("expire it", "PATCH /v1/keys/staging", { expires_at: NEXT_MONTH });
  await ask("list keys", "GET /v1/keys");
  await ask("revoke it", "DELETE /v1/keys/staging");

  await ask("add a sender", "POST /v1/senders", {
    name: "extra",
    account: "acme-tw",
    from: "+14155550102",
    tier: 3,
  });
  await ask("change it", "PATCH /v1/senders/extra", { rate: 5 });
  await ask("pause it", "POST /v1/senders/extra/pause");
  await ask("resume it", "POST /v1/senders/extra/resume");
  await ask("read the latest actions", "GET /v1/actions?limit=3");
  const sent = await acme.sendAndWait({ to: phone(32), from: "extra" });
  await ask("remove it", "DELETE /v1/senders/extra");
  note("read a removed sender's message", (await acme.get(`/v1/messages/${sent.id}`)).from);
  await ask("remove a sender of the file", "DELETE /v1/senders/main");
  await ask("add a twin sender", "POST /v1/senders", {
    name: "twin",
    account: "acme-tw",
    from: NUMBERS.tw,
    tier: 3,
  });
  await acme.request("DELETE", "/v1/senders/twin");
}

async function codes({ stack, acme, ask }) {
  for (const [to, script] of [
    [phone(40), "ASCII"],
    [phone(41), "Arabic"],
  ]) {
    const { id, message } = await ask(`ask for a code, to type in ${script}`, "POST /v1/verifications", {
      to,
    });
    await acme.waitFor({ id: message }, "delivered");
    const [code] = stack.simulator.textsTo(to)[0].body.match(/\d{6}/);
    await ask(`check a wrong code, before ${script}`, "POST /v1/verifications/check", { to, code: "1234" });
    const typed = script === "ASCII" ? code : code.replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]);
    await ask(`check a code in ${script} digits`, "POST /v1/verifications/check", { to, code: typed });
    if (script !== "ASCII") continue;
    await ask("read a verification", `GET /v1/verifications/${id}`);
    await ask("count codes", "GET /v1/verifications/stats");
  }
  await ask("resume a prefix", "POST /v1/verifications/prefixes/%2B1646200/resume");
}

async function alerts({ stack, acme, ask, note }) {
  await ask("put a list", "PUT /v1/lists/ops", { members: MEMBERS, escalate_after_seconds: 3600 });
  await ask("read a list", "GET /v1/lists/ops");
  await ask("list lists", "GET /v1/lists");
  const notice = { key: "disk", title: "DiskFull", summary: "97% used" };
  const { id, pages } = await ask("fire an alert", "POST /v1/lists/ops/alerts", notice);
  await acme.waitFor({ id: pages[0].message }, "delivered");
  note("its page", stack.simulator.textsTo(MEMBERS[0])[0].body);
  await ask("fire it again", "POST /v1/lists/ops/alerts", notice);
  await ask("acknowledge it", `POST /v1/alerts/${id}/acknowledge`);
  await ask("resolve it", "POST /v1/lists/ops/alerts", { ...notice, status: "resolved" });
  await ask("read it back", `GET /v1/alerts/${id}`);
  await ask("list alerts", "GET /v1/alerts");
  await ask("delete a list", "DELETE /v1/lists/ops");
}

async function calls({ stack, acme, ask }) {
  await ask("put call rules", "PUT /v1/call-rules", { inbound: [{ say: "This number only sends texts." }] });
  await ask("read call rules", "GET /v1/call-rules");
  const { id } = await recordOf(
    acme,
    stack.simulator.ring({ account: acme.tw, from: AGENT, to: NUMBERS.tw }),
  );
  await ask("list calls", "GET /v1/calls");
  await ask("read a call", `GET /v1/calls/${id}`);
  await ask("read its events", `GET /v1/calls/${id}/events?limit=1`);
}

async function files({ acme, ask, note }) {
  const csv = { "content-type": "text/csv" };
  const limits = `phone;limit\r\n${phone(50)};2\r\nnobody;3\r\n`;
  await ask("try an import", "POST /v1/imports?type=limits&dry_run=true", limits, csv);
  const { id } = await follow(acme, await acme.request("POST", "/v1/imports?type=limits", limits, csv));
  await ask("read an import", `GET /v1/imports/${id}`);
  await ask("read its rejected rows", `GET /v1/imports/${id}/rejected`);
  await ask("list imports", "GET /v1/imports");
  await ask("count limits", "GET /v1/limits");

  const file = `Name,Mobile,Unsubscribed\nAna,(646) 200-0051,\nBo,${phone(52)},yes\nCy,12,\nAna,${phone(51)},\n`;
  const campaign = { body: "Hi {{Name}}", send_at: NEXT_MONTH, file };
  const { estimated_finish_at: _, ...trial } = await acme.post(
    "/v1/campaigns",
    form({ dry_run: "true", ...campaign }),
  );
  note("try a campaign", trial);
  const started = await follow(acme, await acme.request("POST", "/v1/campaigns", form(campaign)));
  await ask("read a campaign", `GET /v1/campaigns/${started.id}`);
  await ask("read the rows that it left out", `GET /v1/campaigns/${started.id}/rejected`);
  await ask("list campaigns", "GET /v1/campaigns");
  await ask("start a campaign with no file", "POST /v1/campaigns", form({ body: "Hi" }));
  await ask("cancel no campaign", "POST /v1/campaigns/cmp_none/cancel");
}

async function figures({ stack, acme, ask, note }) {
  await ask("ask who I am", "GET /v1/me");
  for (const list of ["dead-letters", "webhook-failures"]) await ask(`list ${list}`, `GET /v1/${list}`);
  for (const path of ["dead-letters/none/retry", "dead-letters/none/dismiss", "webhook-failures/none/retry"])
    await ask(path, `POST /v1/${path}`);
  // Their values follow the machine's pace, and the corrected results.
  for (const path of ["stats", "overview", "senders", "tenants"])
    await ask(
      `the form of ${path}`,
      `GET /v1/${path}`,
      undefined,
      { "textrail-tenant": "acme" },
      acme.using(stack.env.OPERATOR_KEY),
    );
  const { text } = await scrape(stack, stack.processes[0]);
  note(
    "metrics",
    Object.fromEntries([...text.matchAll(/^# TYPE (\w+) (\w+)/gm)].map((each) => each.slice(1))),
  );
}

const FILE = `tenants:
  acme:
    api_keys: [{ name: shop, key: "\${KEY}" }]
    accounts:
      tw: { provider: twilio, account_sid: AC1, auth_token: hunter2, base_url: "\${SIMULATOR}" }
    senders:
      - { account: tw, from: "+14155550100" }
`;

const SETTINGS_FILES = {
  "plain settings": FILE,
  "a misspelt setting": `${FILE}    sender: []`,
  "a key that is a variable's name": FILE.replace(/\$\{KEY\}/, "$ACME_KEY"),
  "a key that begins with a dollar": FILE.replace(/\$\{KEY\}/, "$ecret_k3y9"),
  "a comment after a template": `${FILE}    templates:\n      hi: Hello #comment`,
  "a template with broken braces": `${FILE}    templates: { hi: "Hi {{name}" }`,
  "a twin sender": `${FILE}      - { name: twin, account: tw, from: "+14155550100" }`,
};

/** `doctor` reads them as start-up does. With an empty folder for its data, it starts no database. */
async function settingsFiles({ stack, note }, command) {
  const { folder: cwd, simulator } = stack;
  const env = { ...ENV, PUBLIC_URL: stack.publicUrl, KEY: "k3y", SIMULATOR: simulator.url };
  for (const [name, text] of Object.entries(SETTINGS_FILES)) {
    await writeFile(join(cwd, "tried.yaml"), text);
    const { stdout } = await runCli(["doctor", "--json"], {
      cwd,
      env: { ...env, TEXTRAIL_CONFIG: "tried.yaml" },
      command,
    });
    note(
      `start with ${name}`,
      JSON.parse(stdout).findings.find(({ subject }) => subject === "start-up").level,
    );
  }
}
