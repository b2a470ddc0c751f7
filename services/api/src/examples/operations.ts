import { explainReason, type ReasonCode } from "@textrail/domain";
import {
  ATTEMPT,
  BODY,
  CONTACT,
  ENDPOINT,
  exampleEvent,
  exampleId,
  FIELDS,
  OUR_NUMBER,
  PHONE,
  RESOURCES,
  TIME,
  usd,
} from "./resources.ts";

/** Only what differs from the example that the schema gives. */
interface OperationExample {
  readonly request?: object;
  readonly answer?: object;
  /** By media type, for bodies that have no fields in the document. */
  readonly rawRequest?: Readonly<Record<string, unknown>>;
  readonly rawAnswer?: Readonly<Record<string, unknown>>;
}

export interface Examples {
  readonly pathValues?: typeof PATH_VALUES;
  readonly resources: typeof RESOURCES;
  readonly operations?: typeof OPERATIONS;
}

/** What names an item in a path, by the collection before it. */
export const PATH_VALUES: Readonly<Record<string, string>> = {
  messages: exampleId("msg"),
  inbound: exampleId("inb"),
  "dead-letters": exampleId("dlq"),
  "webhook-failures": exampleId("whf"),
  senders: "second-line",
  keys: "backend",
  templates: "shipped",
  webhooks: "orders",
};

export const OBJECT_PARAMETERS: Readonly<Record<string, object>> = { metadata: { "metadata.order": "17" } };

const reason = (code: ReasonCode): object => ({ code, message: explainReason(code) });

const QUEUED = { status: "queued", from: null, attempts: [], cost: { ...usd("0.0083"), estimated: true } };
const SECOND_LINE = { id: "second-line", from: "+14155550102", source: "api" };
const EVIDENCE = { form: "checkout", wording: "Text me about my order." };

const EXPIRY = "2030-01-01T00:00:00.000Z";

/** By `operationId`. An operation that is not here has the example of its schemas. */
export const OPERATIONS: Readonly<Record<string, OperationExample>> = {
  getMetrics: {
    rawAnswer: { "text/plain": "# TYPE textrail_settings_reload_ok gauge\ntextrail_settings_reload_ok 1\n" },
  },
  receiveGatewayWebhook: { rawAnswer: { "text/plain": "" } },
  receiveProviderWebhook: {
    rawRequest: {
      "application/x-www-form-urlencoded": {
        MessageSid: FIELDS.provider_id,
        From: PHONE,
        To: OUR_NUMBER,
        Body: "STOP",
      },
      "application/json": { message_id: "8c1f", state: "DELIVRD" },
    },
    rawAnswer: {
      "text/plain": "",
      "text/xml": '<?xml version="1.0" encoding="UTF-8"?><Response/>',
      "application/json": {},
    },
  },

  sendMessage: { answer: QUEUED },
  sendBatch: {
    request: { messages: [{ body: BODY, metadata: { order: "17" }, idempotency_key: "order-17-shipped" }] },
    answer: { results: [{ status: 202, message: QUEUED }] },
  },
  previewMessage: { answer: { estimated_cost: usd("0.0083") } },
  cancelMessage: { answer: { ...QUEUED, status: "canceled", reason: reason("canceled"), cost: {} } },
  resendMessage: {
    answer: { status: "queued", attempts: [{ ...ATTEMPT, status: "unknown", provider_id: null }] },
  },
  settleMessages: { request: { action: "resend", search: "not_found", dry_run: true } },
  closeMessage: {
    request: { outcome: "failed" },
    answer: {
      status: "failed",
      reason: reason("closed_unknown"),
      attempts: [{ ...ATTEMPT, status: "unknown", provider_id: null }],
    },
  },

  eraseContact: {
    answer: {
      phone: PHONE,
      consent: "opted_out",
      complete: true,
      left_to_do: [{ source: "file", setting: "lists.on-call.members.1" }],
    },
  },
  setConsent: { request: { evidence: EVIDENCE } },
  setDailyLimit: { request: { daily_limit: 5 } },
  listContactEvents: {
    answer: {
      data: [
        {
          ...exampleEvent("consent.opted_in", CONTACT, { source: "api", given_at: TIME, key: "backend" }),
          evidence: EVIDENCE,
        },
      ],
    },
  },
  confirmOptOut: { answer: { review: "confirmed" } },
  dismissOptOut: { answer: { review: "dismissed" } },

  createKey: {
    request: { name: "backend", scopes: ["send", "read"] },
    answer: { ...RESOURCES.Key, key: "shown-once-so-keep-it" },
  },
  updateKey: { request: { expires_at: EXPIRY }, answer: { expires_at: EXPIRY } },
  putTemplate: { request: { body: "Your order {{order}} has shipped." } },
  putWebhook: { request: ENDPOINT, answer: { secret: "whsec_c2hvd24gb25jZSwgc28ga2VlcCBpdA==" } },
  testWebhook: { answer: { delivered: true } },
  createSender: { request: { name: SECOND_LINE.id, from: SECOND_LINE.from }, answer: SECOND_LINE },
  updateSender: { request: { tier: 2 }, answer: { ...SECOND_LINE, tier: 2 } },
  pauseSender: { answer: { ...SECOND_LINE, paused: true, rate_in_use: 0 } },
  resumeSender: { answer: SECOND_LINE },
  listActions: {
    answer: {
      data: [exampleEvent("action.key_revoked", exampleId("act"), { name: "old-backend", key: "admin" })],
    },
  },
};
