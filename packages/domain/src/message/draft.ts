import { DEFAULTS } from "../defaults.ts";
import type { FallbackStep } from "../fallback/state.ts";
import { zonesOfNumber } from "../local-time/number-places.ts";
import { instantOfWallClock } from "../local-time/zones.ts";
import { toMicros } from "../money.ts";
import { ownValue } from "../objects.ts";
import { type ParsedPhone, type Phone, parsePhone } from "../phone/parse-phone.ts";
import {
  allowsCountry,
  type PhonePolicy,
  type SenderPolicy,
  senderLabel,
  type Template,
  type TenantPolicy,
} from "../policy.ts";
import { eligibleSenders } from "../sending/routing.ts";
import { measureText } from "../text/segments.ts";
import { smartEncode } from "../text/smart-encode.ts";
import { renderTemplate } from "../text/template.ts";
import { DAY, type Instant, SECOND } from "../time.ts";
import {
  type Category,
  type Charge,
  type MessageContent,
  type MessageFacts,
  type OnUnknown,
  outgoingBody,
  type Priority,
} from "./events.ts";

export const MAX_BODY_LENGTH = 1600;
const MAX_SCHEDULE_DAYS = 365;

/** A message as a caller asks for it, in the API's names. */
export interface MessageRequest {
  readonly to: string;
  readonly body?: string | undefined;
  readonly template?: string | undefined;
  readonly variables?: Readonly<Record<string, string>> | undefined;
  readonly smart_encoding?: boolean | undefined;
  readonly media_urls?: readonly string[] | undefined;
  readonly from?: string | undefined;
  readonly priority?: Priority | undefined;
  readonly category?: Category | undefined;
  readonly send_at?: string | undefined;
  readonly send_at_local?: string | undefined;
  readonly sensitive?: boolean | undefined;
  readonly replaces?: string | undefined;
  readonly in_order?: boolean | undefined;
  readonly ttl_seconds?: number | undefined;
  readonly time_zone?: string | undefined;
  readonly fallback?: readonly FallbackStep[] | undefined;
  readonly fallback_after_seconds?: number | undefined;
  readonly on_unknown?: OnUnknown | undefined;
  readonly metadata?: Readonly<Record<string, string>> | undefined;
}

export interface Draft {
  readonly facts: Omit<MessageFacts, "contactId" | "turn">;
  readonly inOrder?: boolean | undefined;
  readonly content: MessageContent;
}

/** A request that is well formed, but that this tenant cannot send. */
export class InvalidRequest extends Error {
  constructor(
    readonly code: string,
    readonly field: string,
    detail: string,
  ) {
    super(detail);
  }
}

/** Whether other settings could accept the request that met this error. */
export function dependsOnSettings(error: unknown): boolean {
  return (
    error instanceof InvalidRequest &&
    !["invalid_phone_number", "premium_number", "invalid_field"].includes(error.code)
  );
}

/** Turns a request into all that accepting it will record. Throws {@link InvalidRequest}. */
export function draftMessage(
  request: MessageRequest,
  policy: TenantPolicy,
  now: Instant,
  voiceOnly = false,
): Draft {
  const phone = allowedPhone(request.to, "to", policy);
  const onUnknown = request.on_unknown ?? policy.delivery.on_unknown;
  const content: MessageContent = {
    to: phone.e164,
    body: composeBody(request, policy),
    mediaUrls: request.media_urls?.length ? request.media_urls : undefined,
    template: request.template,
    templateVersion:
      request.template === undefined ? undefined : findTemplate(request.template, policy).version,
    variables: request.variables,
    smartEncoding: request.smart_encoding,
    ttlSeconds: request.ttl_seconds,
    timeZone: request.time_zone,
    sendAtLocal: request.send_at_local,
    replaces: request.replaces,
    fallback: fallbackSteps(request, policy),
    metadata: request.metadata,
  };
  const sendAt = scheduledTime(request, phone, now);
  const { retry_unreachable: times, retry_unreachable_after_seconds: afterSeconds } = policy.delivery;
  const facts: Draft["facts"] = {
    priority: request.priority ?? DEFAULTS.message.priority,
    category: request.category ?? DEFAULTS.message.category,
    country: phone.country,
    ...measure(content, phone.country, policy),
    onUnknown,
    pinnedSender: request.from === undefined ? undefined : pinnedSender(request.from, policy).id,
    sendAt,
    expiresAt: request.ttl_seconds && Math.max(now, sendAt ?? now) + request.ttl_seconds * SECOND,
    fallback: content.fallback?.map((step) => step.channel),
    fallbackAfterSeconds: request.fallback_after_seconds,
    sensitive: request.sensitive || undefined,
    retryUnreachable: times > 0 ? { times, afterSeconds } : undefined,
  };
  if (!voiceOnly) requireSender(facts, policy);
  return { facts: voiceOnly ? asCall(facts) : facts, content, inOrder: request.in_order };
}

/** Throws {@link InvalidRequest} unless what was parsed is a phone number. */
export function requirePhone(parsed: ParsedPhone, field: string): Phone {
  if (!parsed.ok) throw new InvalidRequest("invalid_phone_number", field, parsed.cause);
  return parsed.phone;
}

/** Throws {@link InvalidRequest} unless the tenant may text and call the number. */
export function allowedPhone(typed: string, field: string, policy: PhonePolicy): Phone {
  const phone = requirePhone(parsePhone(typed, policy.default_region), field);
  if (!allowsCountry(policy, phone.country)) {
    const detail = `The number is in ${phone.country}, which is not among the tenant's allowed_countries.`;
    throw new InvalidRequest("country_not_allowed", field, detail);
  }
  if (phone.premium) throw new InvalidRequest("premium_number", field, "Premium-rate numbers are refused.");
  return phone;
}

function asCall(facts: Draft["facts"]): Draft["facts"] {
  return { ...facts, voiceOnly: true, segments: 0, estimatedCost: { ...facts.estimatedCost, micros: 0 } };
}

function composeBody(request: MessageRequest, policy: TenantPolicy): string {
  if (request.template !== undefined && request.body !== undefined) {
    throw new InvalidRequest("invalid_field", "template", "Give body or template, not both.");
  }
  if (request.template === undefined && request.variables !== undefined) {
    throw new InvalidRequest("invalid_field", "variables", "Variables need a template.");
  }
  const given =
    request.template === undefined ? (request.body ?? "") : render(request.template, request, policy);
  const body = request.smart_encoding ? smartEncode(given) : given;
  if (body.trim() === "" && !request.media_urls?.length) {
    throw new InvalidRequest("empty_body", "body", "Give a body, a template or media_urls.");
  }
  if (body.length > MAX_BODY_LENGTH) {
    const detail = `The body has ${body.length} characters (an emoji counts as two); the limit is ${MAX_BODY_LENGTH}.`;
    throw new InvalidRequest("body_too_long", "body", detail);
  }
  return body;
}

/** Throws {@link InvalidRequest} unless the tenant has this template. */
export function findTemplate(name: string, policy: TenantPolicy): Template {
  const template = ownValue(policy.templates, name);
  if (template === undefined) {
    throw new InvalidRequest("unknown_template", "template", "The tenant has no template by this name.");
  }
  return template;
}

function render(name: string, request: MessageRequest, policy: TenantPolicy): string {
  const rendered = renderTemplate(findTemplate(name, policy).body, request.variables ?? {});
  if (rendered.ok) return rendered.body;
  throw new InvalidRequest(
    "missing_variable",
    "variables",
    `The template needs ${rendered.missing.join(", ")}.`,
  );
}

function measure(
  content: MessageContent,
  country: string,
  { pricing }: TenantPolicy,
): Pick<MessageFacts, "encoding" | "asText" | keyof Charge> {
  const charge = (segments: number, amount: number): Charge => ({
    segments,
    estimatedCost: { micros: toMicros(amount), currency: pricing.currency },
  });
  const perSegment = pricing.countries[country] ?? pricing.segment;
  const { encoding, segments } = measureText(content.body);
  if (!content.mediaUrls) return { encoding, ...charge(segments, segments * perSegment) };
  const withLinks = measureText(outgoingBody(content, false)).segments;
  return {
    encoding,
    ...charge(Math.max(1, segments), pricing.mms),
    asText: charge(withLinks, withLinks * perSegment),
  };
}

function scheduledTime(
  { send_at, send_at_local, time_zone }: MessageRequest,
  phone: Phone,
  now: Instant,
): Instant | undefined {
  if (send_at !== undefined && send_at_local !== undefined)
    throw new InvalidRequest("invalid_field", "send_at_local", "Give send_at or send_at_local, not both.");
  const field = send_at === undefined ? "send_at_local" : "send_at";
  let sendAt = send_at === undefined ? undefined : Date.parse(send_at);
  if (send_at_local !== undefined) {
    const zones = time_zone === undefined ? zonesOfNumber(phone.e164) : [time_zone];
    sendAt = Math.max(...zones.map((zone) => instantOfWallClock(Date.parse(`${send_at_local}Z`), zone)));
  }
  if (sendAt === undefined || sendAt <= now + MAX_SCHEDULE_DAYS * DAY) return sendAt;
  throw new InvalidRequest(
    "invalid_field",
    field,
    `${field} may be at most ${MAX_SCHEDULE_DAYS} days ahead.`,
  );
}

function fallbackSteps(request: MessageRequest, policy: TenantPolicy): FallbackStep[] | undefined {
  const steps = (request.fallback ?? policy.fallback.default).map((step, index): FallbackStep => {
    if (!policy.fallback[step.channel]) {
      const detail = `The tenant's settings have no fallback.${step.channel}.`;
      throw new InvalidRequest("fallback_not_configured", `fallback.${index}.channel`, detail);
    }
    if (step.channel !== "voice" || step.connect_to === undefined) return step;
    return {
      ...step,
      connect_to: allowedPhone(step.connect_to, `fallback.${index}.connect_to`, policy).e164,
    };
  });
  if (steps.length > 0) return steps;
  if (request.fallback_after_seconds === undefined && request.on_unknown !== "fallback") return undefined;
  const field = request.on_unknown === "fallback" ? "on_unknown" : "fallback_after_seconds";
  throw new InvalidRequest("fallback_not_configured", field, "The message has no fallback steps to start.");
}

function pinnedSender(from: string, policy: TenantPolicy): SenderPolicy {
  const parsed = parsePhone(from, policy.default_region);
  const number = parsed.ok ? parsed.phone.e164 : from;
  const sender = policy.senders.find(
    (each) => [from, number].includes(senderLabel(each)) || each.id === from,
  );
  if (!sender) throw new InvalidRequest("unknown_sender", "from", "This is not one of the tenant's senders.");
  return sender;
}

function requireSender(facts: Draft["facts"], policy: TenantPolicy): void {
  if (eligibleSenders({ attempts: [], ...facts }, policy.senders).length > 0) return;
  const what = facts.asText ? "an MMS" : `a text of ${facts.segments} segment(s)`;
  const [field, who] = facts.pinnedSender
    ? ["from", "This sender cannot"]
    : ["to", "No sender of the tenant can"];
  throw new InvalidRequest("no_sender", field, `${who} send ${what} to ${facts.country}.`);
}
