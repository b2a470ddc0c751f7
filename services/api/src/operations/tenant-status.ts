import {
  accountHealth,
  accountLimiterId,
  breakerCause,
  currentRate,
  findTroubles,
  type Instant,
  isTestTenant,
  type Limiter,
  limiterOf,
  oldestWaitMs,
  PRIORITIES,
  rateInUse,
  recentFailures,
  SECOND,
  senderHealth,
  senderLabel,
  senderLimiterId,
  toRfc3339,
  worse,
} from "@textrail/domain";
import type { Figures, Overview, SenderDocument } from "@textrail/schemas";
import type { Tenant, TenantSender } from "@textrail/settings";
import type { Readings } from "@textrail/store";
import { countMessages, figuresOf } from "./figures.ts";

/** How a tenant is doing at this moment. */
interface TenantStatus extends Pick<Overview, "troubles" | "backlog" | "senders"> {
  readonly recent: Figures;
  readonly unknown: number;
}

export function statusOfTenant(tenant: Tenant, readings: Readings): TenantStatus {
  const isOurs = (row: { tenant: string }): boolean => row.tenant === tenant.name;
  const open = readings.open.filter(isOurs);
  const lines = readings.lines.filter((line) => tenant.senders.some(({ id }) => id === line.sender));
  const recent = figuresOf(readings.recent.filter(isOurs), tenant.pricing.currency);
  const backlog = PRIORITIES.map((priority) => ({
    priority,
    messages: countMessages(open.filter((row) => row.priority === priority && row.status !== "unknown")),
    oldest_wait_seconds:
      oldestWaitMs(
        lines.filter((line) => line.priority === priority),
        readings,
      ) / SECOND,
  }));
  const senders = tenant.senders.map((sender) => presentSender(tenant, sender, readings));
  const troubles = isTestTenant(tenant.name) ? [] : findTroubles(tenant, readings);
  const unknown = countMessages(open.filter((row) => row.status === "unknown"));
  return { troubles, backlog, senders, recent, unknown };
}

export function presentSender(tenant: Tenant, sender: TenantSender, readings: Readings): SenderDocument {
  const { id, type, tier, provider, account, source, burst, rate } = sender;
  const { now } = readings;
  const limiter = limiterOf(readings, senderLimiterId(id));
  const lines = readings.lines.filter((line) => line.sender === id);
  return {
    id,
    from: senderLabel(sender),
    type,
    tier,
    weight: sender.weight ?? null,
    provider,
    account,
    health: worse(senderHealth(id, readings), accountHealth(tenant, account, readings)),
    source,
    countries: sender.countries ? [...sender.countries] : null,
    burst,
    paused: limiter.paused,
    rate,
    allowed_rate: currentRate(limiter.bucket, sender, now),
    rate_in_use: Math.round(rateInUse(limiter, now) * 100) / 100,
    backlog: countMessages(lines),
    oldest_wait_seconds: oldestWaitMs(lines, readings) / SECOND,
    breaker: presentBreaker(limiter, now),
    account_breaker: presentBreaker(limiterOf(readings, accountLimiterId(account)), now),
  };
}

function presentBreaker(limiter: Limiter, now: Instant): SenderDocument["breaker"] {
  const { open, since } = limiter.breaker;
  return {
    state: open ? "open" : "closed",
    since: since > 0 ? toRfc3339(since) : null,
    cause: breakerCause(limiter),
    next_probe_at: open && toRfc3339(open.probeAt),
    recent_failures: recentFailures(limiter, now),
  };
}
