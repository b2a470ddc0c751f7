import type { ByKey, DomainEvent, Instant, Recorded } from "@textrail/domain";

export const VERIFICATION_STATUSES = ["pending", "approved", "max_attempts_reached", "expired"] as const;
export const CODE_CHANNELS = ["sms", "voice"] as const;

interface CodeSent extends ByKey {
  readonly channel: (typeof CODE_CHANNELS)[number];
  readonly messageId: string;
}

interface VerificationFacts extends CodeSent {
  readonly contactId: string;
  readonly country: string;
  /** The block of ten thousand numbers that the recipient's is in. */
  readonly prefix: string;
  readonly expiresAt: Instant;
  readonly maxChecks: number;
}

export type VerificationEvent =
  | DomainEvent<"verification.started", VerificationFacts>
  | DomainEvent<"verification.resent", CodeSent>
  | DomainEvent<
      | "verification.check_failed"
      | "verification.approved"
      | "verification.max_attempts_reached"
      | "verification.expired",
      ByKey
    >;

/** One code, however often it is sent. */
export interface Verification extends VerificationFacts {
  readonly id: string;
  readonly tenant: string;
  readonly seq: number;
  readonly createdAt: Instant;
  readonly updatedAt: Instant;
  readonly status: (typeof VERIFICATION_STATUSES)[number];
  readonly sentAt: readonly Instant[];
  readonly checks: number;
}

/** The code is kept, sealed, only while it may be sent again or checked. */
export interface VerificationContent {
  readonly to: string;
  readonly code?: string;
}

export function evolveVerification(
  known: Verification | undefined,
  event: Recorded<VerificationEvent>,
): Verification {
  const { stream: id, tenant, seq, at } = event;
  if (event.type === "verification.started")
    return {
      id,
      tenant,
      seq,
      createdAt: at,
      updatedAt: at,
      status: "pending",
      sentAt: [at],
      checks: 0,
      ...event.data,
    };
  if (!known) throw new Error(`Stream ${id} does not begin with verification.started`);
  const next = { ...known, seq, updatedAt: at };
  switch (event.type) {
    case "verification.resent":
      return { ...next, ...event.data, sentAt: [...known.sentAt, at] };
    case "verification.check_failed":
      return { ...next, checks: known.checks + 1 };
    case "verification.approved":
      return { ...next, status: "approved", checks: known.checks + 1 };
    default:
      return { ...next, status: event.type === "verification.expired" ? "expired" : "max_attempts_reached" };
  }
}

/** It is expired from its time on, whether or not that has been recorded yet. */
export function verificationStatus(
  { status, expiresAt }: Verification,
  now: Instant,
): Verification["status"] {
  return status === "pending" && expiresAt <= now ? "expired" : status;
}

export function decideCodeSent(
  pending: Verification | undefined,
  facts: VerificationFacts,
): VerificationEvent[] {
  const { channel, messageId, key } = facts;
  return [
    pending
      ? { type: "verification.resent", data: { channel, messageId, key } }
      : { type: "verification.started", data: facts },
  ];
}

export function decideCheck(
  { checks, maxChecks }: Verification,
  isRight: boolean,
  key: string,
): VerificationEvent[] {
  if (isRight) return [{ type: "verification.approved", data: { key } }];
  const failed = { type: "verification.check_failed", data: { key } } as const;
  return checks + 1 < maxChecks
    ? [failed]
    : [failed, { type: "verification.max_attempts_reached", data: { key } }];
}

export function decideExpiry(verification: Verification, now: Instant): VerificationEvent[] {
  return verificationStatus(verification, now) === verification.status
    ? []
    : [{ type: "verification.expired", data: {} }];
}
