import {
  type Attempt,
  type CallState,
  callResult,
  costSoFar,
  explainReason,
  formatMicros,
  type InboundContent,
  type InboundFacts,
  type Instant,
  isFinal,
  isTestTenant,
  isUnconfirmed,
  labelAt,
  liveTenantOf,
  type Message,
  type MessageContent,
  type Money,
  type PublicEvent,
  type Reason,
  type SenderLabel,
  searchResultOf,
  senderLabel,
  type TenantPolicy,
  toRfc3339,
} from "@textrail/domain";
import type { InboundDocument } from "./contacts.ts";
import type { MessageDocument } from "./messages.ts";

type Senders = Pick<TenantPolicy, "senders"> & {
  readonly senderLabels?: ReadonlyMap<string, readonly SenderLabel[]>;
};

/** A message as the API, webhooks and fallback jobs show it. `content` is missing once erased. */
export function presentMessage(
  message: Message,
  content: MessageContent | undefined,
  tenant: Senders,
  showsSensitive = false,
): MessageDocument {
  const text = message.sensitive && !showsSensitive ? undefined : content;
  return {
    id: message.id,
    status: message.status,
    reason: message.reason && presentReason(message.reason),
    to: content?.to ?? null,
    from: labelOf(message.attempts.at(-1) ?? { sender: message.pinnedSender }, tenant),
    body: text?.body ?? null,
    template: content?.template ?? null,
    template_version: content?.templateVersion ?? null,
    variables: text?.variables ?? null,
    smart_encoding: content?.smartEncoding ?? false,
    media_urls: [...(content?.mediaUrls ?? [])],
    priority: message.priority,
    category: message.category,
    send_at: timeOrNull(message.sendAt),
    send_at_local: content?.sendAtLocal ?? null,
    sensitive: message.sensitive ?? false,
    replaces: content?.replaces ?? null,
    in_order: message.turn !== undefined,
    ttl_seconds: content?.ttlSeconds ?? null,
    time_zone: content?.timeZone ?? null,
    fallback: presentSteps(message, content),
    fallback_after_seconds: message.fallbackAfterSeconds ?? null,
    on_unknown: message.onUnknown,
    metadata: content?.metadata ?? {},
    campaign: message.campaignId ?? null,
    key: message.key ?? null,
    test: isTestTenant(message.tenant),
    encoding: message.encoding,
    segments: message.segments,
    cost: presentCost(message),
    unconfirmed: isUnconfirmed(message),
    search: searchResultOf(message),
    attempts: message.attempts.map((attempt) => presentAttempt(attempt, tenant)),
    next_attempt_at: timeOrNull(message.dueAt),
    created_at: toRfc3339(message.createdAt),
    updated_at: toRfc3339(message.updatedAt),
  };
}

interface InboundRecord extends InboundFacts {
  readonly id: string;
  readonly review: InboundDocument["review"];
  readonly receivedAt: Date;
}

export function presentInbound(inbound: InboundRecord, content: InboundContent | undefined): InboundDocument {
  return {
    id: inbound.id,
    from: content?.from ?? null,
    to: content?.to ?? null,
    body: content?.body ?? null,
    media_urls: [...(content?.mediaUrls ?? [])],
    intent: inbound.intent,
    keyword: inbound.keyword,
    arguments: [...(content?.arguments ?? [])],
    review: inbound.review,
    in_reply_to: inbound.inReplyTo,
    account: inbound.account,
    provider_id: inbound.providerId,
    received_at: inbound.receivedAt.toISOString(),
  };
}

/** Test traffic is shown as its live tenant's, and marked. */
export function presentEvent(event: PublicEvent): PublicEvent & { test?: true } {
  return isTestTenant(event.tenant) ? { ...event, tenant: liveTenantOf(event.tenant), test: true } : event;
}

export function presentMoney({ micros, currency }: Money): { amount: string; currency: string } {
  return { amount: formatMicros(micros), currency };
}

/** Until a provider has the message, its cost is what it is expected to be. */
function presentCost(message: Message): MessageDocument["cost"] {
  const expected = !isFinal(message.status) && !message.attempts.some((attempt) => attempt.providerId);
  const { micros, currency, estimated } = expected
    ? { estimated: true, ...message.estimatedCost }
    : costSoFar(message);
  return { amount: formatMicros(micros), currency, estimated };
}

function presentAttempt(attempt: Attempt, tenant: Senders): MessageDocument["attempts"][number] {
  const failure = attempt.status === "delivered" ? undefined : attempt.failure;
  return {
    number: attempt.attempt,
    provider: attempt.provider,
    account: attempt.account,
    sender: attempt.sender,
    from: labelOf(attempt, tenant),
    status: attempt.status,
    provider_id: attempt.providerId ?? null,
    carrier: attempt.carrier ?? null,
    reason: failure ? presentReason({ code: failure.class, providerCode: failure.providerCode }) : null,
    started_at: toRfc3339(attempt.startedAt),
  };
}

function presentSteps(message: Message, content: MessageContent | undefined): MessageDocument["fallback"] {
  const needless =
    message.status === "delivered" ||
    message.status === "canceled" ||
    (isUnconfirmed(message) && !message.chain?.trigger);
  return (message.chain?.steps ?? []).map(({ channel, status, cause, call }, index) => ({
    ...content?.fallback?.[index],
    channel,
    ...(needless && status === "pending"
      ? { status: "skipped", cause: message.status }
      : { status, cause: cause ?? null }),
    ...(call && { call: presentCall(call) }),
  }));
}

function presentCall(call: CallState): NonNullable<MessageDocument["fallback"][number]["call"]> {
  return {
    provider_id: call.providerId,
    result: callResult(call),
    acknowledged: call.acknowledged ?? false,
    connection: (call.connected && "connected") ?? (call.unavailable && "unavailable") ?? null,
  };
}

function presentReason({ code, providerCode }: Reason): NonNullable<MessageDocument["reason"]> {
  return { code, message: explainReason(code), provider_code: providerCode };
}

function labelOf(
  { sender: id, startedAt = Number.POSITIVE_INFINITY }: { sender: string | undefined; startedAt?: Instant },
  { senders, senderLabels }: Senders,
): string | null {
  if (id === undefined) return null;
  const sender = senders.find((each) => each.id === id);
  return labelAt(senderLabels?.get(id) ?? [], startedAt) ?? (sender ? senderLabel(sender) : null);
}

export function timeOrNull(instant: Instant | null | undefined): string | null {
  return instant === null || instant === undefined ? null : toRfc3339(instant);
}
