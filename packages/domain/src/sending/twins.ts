import { groupBy } from "../objects.ts";
import type { SenderPolicy } from "../policy.ts";
import { type Limiter, NEW_LIMITER, senderLimiterId } from "./limiter.ts";

// Twins are senders that send from the same number, name or pool on one account. To a carrier they are one.

/** Marks each twin with the first of its kind, and gives it that one's rate. */
export function withTwins<Sender extends SenderPolicy>(senders: readonly Sender[]): Sender[] {
  const firsts = new Map<string, Sender[]>();
  return senders.map((sender) => {
    const origin = JSON.stringify([sender.account, sender.from ?? { pool: sender.pool }]);
    const earlier = firsts.get(origin) ?? [];
    const first = earlier.find((each) => !areApart(each, sender));
    if (first) return { ...sender, twinOf: first.id, rate: first.rate, burst: first.burst };
    firsts.set(origin, [...earlier, sender]);
    return sender;
  });
}

/** A short code or a name is registered country by country, so the same one elsewhere is another sender. */
function areApart({ from, countries }: SenderPolicy, other: SenderPolicy): boolean {
  if (!from || from.startsWith("+") || !countries || !other.countries) return false;
  return !other.countries.some((country) => countries.includes(country));
}

/** The same for a sender and its twins. */
export function numberIdOf({ id, twinOf }: Pick<SenderPolicy, "id" | "twinOf">): string {
  return twinOf ?? id;
}

/**
 * Gives twins the emptiest of their buckets, and the pause of any of them. Each keeps a limiter of its own,
 * where a process that knows nothing of twins looks for it.
 */
export function shareLimiters(
  senders: readonly SenderPolicy[],
  limiters: ReadonlyMap<string, Limiter>,
): Map<string, Limiter> {
  const shared = new Map(limiters);
  if (!senders.some(({ twinOf }) => twinOf)) return shared;
  for (const twins of groupBy(senders, numberIdOf).values()) {
    if (twins.length === 1) continue;
    const own = twins
      .map(({ id }) => senderLimiterId(id))
      .map((id) => [id, limiters.get(id) ?? NEW_LIMITER] as const);
    const paused = own.some(([, limiter]) => limiter.paused);
    const buckets = own.map(([, { bucket }]) => bucket);
    const lastSlowed = buckets.reduce((last, each) => (each.slowedAt > last.slowedAt ? each : last));
    const bucket = { ...lastSlowed, fullAt: Math.max(...buckets.map(({ fullAt }) => fullAt)) };
    for (const [id, limiter] of own) shared.set(id, { ...limiter, paused, bucket });
  }
  return shared;
}
