import { localDay } from "../local-time/zones.ts";
import { extend } from "../objects.ts";
import type { TenantPolicy } from "../policy.ts";
import type { Instant } from "../time.ts";

/** Working notes on a contact. They are kept under the contact's lock, but are no part of the log. */
export interface Usage {
  /** The sender that this person knows the tenant by. */
  readonly sender?: string | undefined;
  readonly lastMessageId?: string | undefined;
  /** The tenant's local day that the counts are for. */
  readonly day?: string;
  readonly sent?: number;
  readonly replies?: number;
  /** An opt-out has yet to reach the messages before this id. They may not leave, even after a START. */
  readonly stoppedBefore?: string | undefined;
}

export type DailyUsage = Usage & Required<Pick<Usage, "day" | "sent" | "replies">>;

export function usageToday(usage: Usage, policy: TenantPolicy, now: Instant): DailyUsage {
  const day = localDay(now, policy.limits.time_zone);
  // A worker whose clock is a moment behind must not take the counts back to yesterday.
  const current = usage.day !== undefined && usage.day >= day;
  return current ? { day, sent: 0, replies: 0, ...usage } : extend(usage, { day, sent: 0, replies: 0 });
}

/** One person's notes, from those kept under two spellings of their number. */
export function joinUsage(own: Usage, other: Usage): Usage {
  const [older, newer] = (own.day ?? "") < (other.day ?? "") ? [own, other] : [other, own];
  if (older.day === undefined || older.day !== newer.day) return { ...older, ...newer };
  const sum = (count: "sent" | "replies"): number => (own[count] ?? 0) + (other[count] ?? 0);
  return { ...other, ...own, sent: sum("sent"), replies: sum("replies") };
}

/** `ownLimit` is this number's row in the limit table, if it has one. */
export function dailyLimit(ownLimit: number | null, policy: TenantPolicy): number | null {
  return ownLimit ?? policy.limits.daily_per_recipient ?? null;
}
