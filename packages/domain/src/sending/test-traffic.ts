import type { FailureClass } from "../failures.ts";
import type { ReceiptOutcome, SendOutcome } from "../message/events.ts";

/** Test traffic is stored under a tenant of its own, which no setting can name. So no query mixes it with live. */
const TEST_PREFIX = "_test.";

export function testTenantOf(tenant: string): string {
  return TEST_PREFIX + tenant;
}

export function isTestTenant(tenant: string): boolean {
  return tenant.startsWith(TEST_PREFIX);
}

export function liveTenantOf(tenant: string): string {
  return isTestTenant(tenant) ? tenant.slice(TEST_PREFIX.length) : tenant;
}

/** What a test attempt names in place of a real account. */
export const TEST_ROUTE = { account: "_test", provider: "test" };

/** Recipients that fail in a set way, in the simulator and for test keys. All are valid US numbers. */
export const MAGIC_NUMBERS = {
  landline: "+14155559001",
  unknownHandset: "+14155559002",
  unreachable: "+14155559003",
  filtered: "+14155559004",
  mmsRefused: "+14155559005",
  optedOut: "+14155559006",
  invalid: "+14155559007",
  noReceipt: "+14155559008",
  neverConfirmed: "+14155559009",
  lostReply: "+14155559010",
  busyLandline: "+14155559011",
} as const;

const UNDELIVERED = new Map<string, FailureClass>([
  [MAGIC_NUMBERS.landline, "landline"],
  [MAGIC_NUMBERS.busyLandline, "landline"],
  [MAGIC_NUMBERS.unknownHandset, "unknown_handset"],
  [MAGIC_NUMBERS.unreachable, "handset_unreachable"],
  [MAGIC_NUMBERS.filtered, "filtered"],
]);

const REFUSED = new Map<string, FailureClass>([
  [MAGIC_NUMBERS.optedOut, "opted_out"],
  [MAGIC_NUMBERS.invalid, "invalid_number"],
]);

/** All that a provider would say of a test attempt, in order. */
export function testOutcomes(to: string, hasMedia: boolean, providerId: string): SendOutcome[] {
  const told = (outcome: ReceiptOutcome): SendOutcome => ({
    kind: "accepted",
    receipt: { providerId, ...outcome },
  });
  const [submitted, sent, delivered] = [
    told({ status: "submitted" }),
    told({ status: "sent" }),
    told({ status: "delivered" }),
  ];
  const refusal = REFUSED.get(to);
  const failure = hasMedia && to === MAGIC_NUMBERS.mmsRefused ? "media_refused" : UNDELIVERED.get(to);
  if (refusal) return [{ kind: "not_sent", failure: { class: refusal, providerCode: null } }];
  if (failure)
    return [
      submitted,
      sent,
      told({ status: "undelivered", failure: { class: failure, providerCode: null } }),
    ];
  if (to === MAGIC_NUMBERS.neverConfirmed) return [submitted, sent];
  if (to === MAGIC_NUMBERS.noReceipt) return [submitted, delivered];
  return [to === MAGIC_NUMBERS.lostReply ? { kind: "unknown" } : submitted, sent, delivered];
}
