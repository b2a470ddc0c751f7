export const TIME = "2026-03-02T15:04:05.000Z";
export const LATER = "2026-03-02T15:14:05.000Z";
const DAY_BEFORE = "2026-03-01T15:04:05.000Z";
export const PHONE = "+14155550123";
export const OUR_NUMBER = "+14155550100";
export const CONTACT = "con_87c902745a0222713d3758cd5ec9bd8d";
export const BODY = "Your order 17 has shipped.";

export const exampleId = (prefix: string): string => `${prefix}_01KJQH4N48T3V9W2XZ6RB5C7DM`;
export const usd = (amount: string): object => ({ amount, currency: "USD" });

/** For a required field or a parameter of this name, wherever it has no example of its own. */
export const FIELDS: Readonly<Record<string, unknown>> = {
  to: PHONE,
  phone: PHONE,
  body: BODY,
  account: "twilio",
  provider: "twilio",
  provider_id: "SM5f1c0b7e9a3d4c2f8b6e1a0d7c9f3b24",
  tenant: "acme",
  country: "US",
  prefix: "+1415555",
  amount: "0.00",
  currency: "USD",
  created_by: "backend",
  segments: 1,
  version: 1,
  sequence: 1,
  count: 3,
};

export function exampleEvent(type: string, stream: string, data: object): Record<string, unknown> {
  return { id: `evt_${stream}_1`, type, stream, data };
}

const ACCEPTED = exampleEvent("message.accepted", exampleId("msg"), {
  contact_id: CONTACT,
  priority: "normal",
  category: "transactional",
  country: "US",
  encoding: "gsm7",
  segments: 1,
  estimated_cost: usd("0.0083"),
  on_unknown: "hold",
  key: "backend",
});

const COUNTS = { delivered: 1188, failed: 12 };
const TOTALS = { messages: 1200, counts: COUNTS, delivery_rate: 0.99, segments: 1200, cost: usd("9.96") };
const TIMES_TO_DELIVERY = [
  { within_seconds: 5, messages: 1100 },
  { within_seconds: 30, messages: 88 },
];
export const ATTEMPT = { number: 1, sender: "main-line", from: OUR_NUMBER, provider_id: FIELDS.provider_id };
export const ENDPOINT = { url: "https://orders.example.com/textrail", events: ["message.*"] };
/** By a schema's name: what its example has besides the plainest value of each field. */
export const RESOURCES: Readonly<Record<string, object>> = {
  Problem: {
    type: "about:blank",
    title: "Unauthorized",
    status: 401,
    code: "unauthorized",
    detail: "Send an API key as `Authorization: Bearer <key>`.",
  },
  Event: ACCEPTED,
  MessageRequestInput: { body: BODY, metadata: { order: "17" } },
  Message: {
    id: exampleId("msg"),
    status: "delivered",
    to: PHONE,
    from: OUR_NUMBER,
    body: BODY,
    priority: "normal",
    metadata: { order: "17" },
    key: "backend",
    cost: usd("0.0083"),
    attempts: [{ ...ATTEMPT, status: "delivered" }],
  },
  Contact: { consent: "opted_in", reachable: true, daily_limit: 5, sent_today: 1, remaining: 4 },
  LimitTotals: { total_numbers: 5200, at_limit: 14, average_limit: 4.5 },
  Inbound: {
    id: exampleId("inb"),
    from: PHONE,
    to: OUR_NUMBER,
    body: "too many texts",
    intent: "maybe_stop",
    review: "pending",
    in_reply_to: exampleId("msg"),
  },
  Key: {
    name: "backend",
    scopes: ["send", "read"],
    source: "api",
    requests_per_second: 10_000,
    created_at: TIME,
  },
  Template: {
    name: "shipped",
    body: "Your order {{order}} has shipped.",
    variables: ["order"],
    source: "api",
  },
  WebhookEndpoint: { ...ENDPOINT, name: "orders", timeout_seconds: 10, retry_seconds: 86_400, source: "api" },
  WebhookFailure: {
    id: exampleId("whf"),
    endpoint: "orders",
    event_id: ACCEPTED.id,
    event_type: ACCEPTED.type,
    stream: exampleId("msg"),
    tries: 12,
    last_error: "HTTP 503",
  },
  Sender: {
    id: "main-line",
    from: OUR_NUMBER,
    tier: 1,
    burst: 1,
    rate: 1,
    allowed_rate: 1,
    rate_in_use: 0.4,
  },
  Identity: { name: "backend", scopes: ["send", "read"], tenants: ["acme"] },
  TenantHealth: { name: "acme", recent: TOTALS },
  Stats: {
    messages: COUNTS,
    segments: 1200,
    cost: TOTALS.cost,
    since: DAY_BEFORE,
  },
  Overview: {
    since: DAY_BEFORE,
    step_seconds: 3600,
    totals: TOTALS,
    series: [{ at: DAY_BEFORE, counts: COUNTS }],
    time_to_delivery: TIMES_TO_DELIVERY,
    splits: Object.fromEntries(
      Object.entries({ provider: "twilio", sender: "main-line", country: "US", carrier: null }).map(
        ([by, key]) => [by, [{ ...TOTALS, key }]],
      ),
    ),
    accounts: [
      { ...TOTALS, account: "twilio", time_to_delivery: TIMES_TO_DELIVERY, cost_per_text: usd("0.0083") },
    ],
    backlog: [{ priority: "bulk", messages: 40, oldest_wait_seconds: 12 }],
  },
  DeadLetter: { id: exampleId("dlq"), tenant: "acme", topic: "send.normal", event: {}, error: "TypeError" },
};
