import { decideAfterFailure, decideOutcome } from "./outcomes.ts";
import { evolveMessage } from "./state.ts";

export const NOW = Date.UTC(2026, 2, 2, 17);

export function sender(id, fields = {}) {
  return {
    id,
    account: "tw",
    provider: "twilio",
    type: "long_code",
    tier: 1,
    rate: 1,
    burst: 1,
    max_segments: 99,
    ...fields,
  };
}

export function policy(fields = {}) {
  const replies = (language) => ({
    stop: `${language} stop`,
    start: `${language} start`,
    help: `${language} help`,
  });
  return {
    name: "acme",
    default_region: "US",
    allowed_countries: ["US", "CA"],
    senders: [sender("main")],
    templates: {},
    delivery: { on_unknown: "hold", unknown_after_seconds: 300, poll_after_seconds: 300 },
    pricing: {
      currency: "USD",
      segment: 0.01,
      mms: 0.02,
      countries: {},
      call_minute: 0.03,
      call_countries: {},
      lookup: 0.005,
    },
    consent: { require_opt_in_for_marketing: false },
    keywords: { stop: [], start: [], help: [], commands: [] },
    replies: { ...replies("en"), es: replies("es"), fr: replies("fr") },
    quiet_hours: { allow_from: "08:00", allow_until: "21:00", categories: ["marketing"], regions: {} },
    fallback: { default: [], after_opt_out: false },
    webhooks: [],
    unusable: [],
    lists: {},
    ...fields,
    limits: { time_zone: "UTC", include_critical: false, ...fields.limits },
  };
}

export function after(message, events, at = NOW) {
  const record = (state, event) => ({
    stream: "msg_1",
    tenant: "acme",
    seq: (state?.seq ?? 0) + 1,
    at,
    ...event,
  });
  return events.reduce((state, event) => evolveMessage(state, record(state, event)), message);
}

export function queued(facts = {}, at = NOW) {
  const data = {
    contactId: "con_1",
    priority: "normal",
    category: "transactional",
    country: "US",
    encoding: "gsm7",
    segments: 1,
    estimatedCost: { micros: 10_000, currency: "USD" },
    onUnknown: "hold",
    ...facts,
  };
  return after(undefined, [{ type: "message.accepted", data }], at);
}

export function attempted(message = queued(), route = {}) {
  const attempt = message.attempts.length + 1;
  const data = {
    attempt,
    sender: "main",
    account: "tw",
    provider: "twilio",
    deadlineAt: NOW + 3000,
    overdueAt: NOW + 20_000,
    ...route,
  };
  return after(message, [{ type: "message.sending", data }]);
}

/** Takes an outcome as the store does. */
export function told(message, outcome, number = message.attempts.length, senders = [sender("main")]) {
  const next = after(message, decideOutcome(message, message.attempts[number - 1], outcome));
  return next === message ? message : after(next, decideAfterFailure(next, senders, NOW, 0));
}

export function receipt(status, failureClass = undefined, more = {}) {
  const failure = failureClass && { failure: { class: failureClass, providerCode: `code_${failureClass}` } };
  return { kind: "accepted", receipt: { providerId: "SM1", status, ...failure, ...more } };
}

export function refusal(failureClass) {
  return { kind: "not_sent", failure: { class: failureClass, providerCode: null } };
}
