import type { Priority } from "../message/events.ts";
import type { Instant } from "../time.ts";
import { afterProbe } from "./breaker.ts";
import { admitsAt, afterSending, type Limiter } from "./limiter.ts";
import { type Rate, readyAt, take } from "./token-bucket.ts";

/** Tokens are taken this far ahead, so that the time a commit takes costs a sender none of its rate. */
export const LEAD_MS = 50;
/** Up to half of a burst is held back, so that calls which the network bunches by this much still keep the rate. */
export const JITTER_MS = 250;
/** A worker that is this late for its token does not make the call. */
export const CALL_WINDOW_MS = 3000;
/** With both waiting, one text in this many is `bulk`. */
const BULK_EVERY = 5;

export interface Waiting {
  readonly sender: string;
  readonly priority: Priority;
  readonly segments: number;
}

export interface RatedLimiter {
  readonly limiter: Limiter;
  readonly limit: Rate | null;
  /** Senders that have the same one draw on one bucket. */
  readonly bucketId?: string | undefined;
}

/** One account's limiters, which are locked and drawn on together. */
export interface AccountLimiters {
  readonly account: RatedLimiter;
  readonly senders: ReadonlyMap<string, RatedLimiter>;
}

interface Schedule<Item> {
  readonly slots: readonly { readonly item: Item; readonly at: Instant }[];
  readonly limiters: AccountLimiters;
  /** When more of `waiting` could go; null when all of it has a slot or is paused. */
  readonly moreAt: Instant | null;
}

/**
 * Gives the next tokens to at most `capacity` of the waiting texts, which come oldest first.
 * Nothing overtakes a text that is next in its line, so small texts cannot starve a large one.
 * A text that `admit` turns away leaves its line and takes no token.
 */
export function schedule<Item extends Waiting>(
  limiters: AccountLimiters,
  waiting: readonly Item[],
  capacity: number,
  now: Instant,
  admit: (item: Item, at: Instant) => boolean = () => true,
): Schedule<Item> {
  const lines = linesOf(waiting, limiters);
  const slots: { item: Item; at: Instant }[] = [];
  let { account } = limiters;
  let moreAt: Instant = now;

  while (slots.length < capacity) {
    const heads = lines.flatMap((line) => headOf(line, now) ?? []);
    const next = heads.filter((head) => head.at <= now + LEAD_MS).sort(byUrgency)[0];
    const at = next
      ? Math.max(next.at, slotAt(account, next.item, now))
      : Math.min(...heads.map((head) => head.at));
    if (!next || at > now + LEAD_MS) {
      moreAt = at - LEAD_MS / 2;
      break;
    }
    const { line, item } = next;
    line.queues[item.priority].shift();
    if (!admit(item, at)) continue;
    account = spend(account, item, at, 0);
    line.sender = spend(line.sender, item, at, account.limiter.turns);
    shareBucket(line, lines);
    slots.push({ item, at });
  }

  const senders = new Map([...limiters.senders, ...lines.map((line) => [line.id, line.sender] as const)]);
  return { slots, limiters: { account, senders }, moreAt: Number.isFinite(moreAt) ? moreAt : null };
}

interface Line<Item> {
  readonly id: string;
  sender: RatedLimiter;
  readonly queues: Record<Priority, Item[]>;
}

interface Head<Item> {
  readonly line: Line<Item>;
  readonly item: Item;
  readonly at: Instant;
}

function linesOf<Item extends Waiting>(waiting: readonly Item[], limiters: AccountLimiters): Line<Item>[] {
  const lines = new Map<string, Line<Item>>();
  for (const item of waiting) {
    const sender = limiters.senders.get(item.sender);
    if (!sender) continue;
    const line = lines.get(item.sender) ?? {
      id: item.sender,
      sender,
      queues: { critical: [], normal: [], bulk: [] },
    };
    line.queues[item.priority].push(item);
    lines.set(item.sender, line);
  }
  return [...lines.values()];
}

function shareBucket<Item>(from: Line<Item>, lines: readonly Line<Item>[]): void {
  const {
    bucketId,
    limiter: { bucket },
  } = from.sender;
  if (bucketId === undefined) return;
  for (const line of lines) {
    if (line !== from && line.sender.bucketId === bucketId)
      line.sender = { ...line.sender, limiter: { ...line.sender.limiter, bucket } };
  }
}

function headOf<Item extends Waiting>(line: Line<Item>, now: Instant): Head<Item> | undefined {
  const { critical, normal, bulk } = line.queues;
  const bulksTurn = line.sender.limiter.turns % BULK_EVERY === BULK_EVERY - 1;
  const item = critical[0] ?? (bulksTurn ? (bulk[0] ?? normal[0]) : (normal[0] ?? bulk[0]));
  return item && { line, item, at: slotAt(line.sender, item, now) };
}

function byUrgency<Item extends Waiting>(first: Head<Item>, second: Head<Item>): number {
  const critical = Number(second.item.priority === "critical") - Number(first.item.priority === "critical");
  return critical || first.line.sender.limiter.servedAtTurn - second.line.sender.limiter.servedAtTurn;
}

function slotAt({ limiter, limit }: RatedLimiter, item: Waiting, now: Instant): Instant {
  const earliest = Math.max(now, admitsAt(limiter));
  if (!limit) return earliest;
  const ready = readyAt(limiter.bucket, limit, item.segments);
  return Math.max(earliest, ready + Math.min(JITTER_MS, (limiter.bucket.fullAt - ready) / 2));
}

function spend(
  { limiter, limit, bucketId }: RatedLimiter,
  item: Waiting,
  at: Instant,
  servedAtTurn: number,
): RatedLimiter {
  const bucket = limit ? take(limiter.bucket, limit, item.segments, at) : limiter.bucket;
  return {
    limit,
    bucketId,
    limiter: {
      ...afterSending(limiter, item.segments, at),
      bucket,
      breaker: afterProbe(limiter.breaker, at),
      turns: limiter.turns + 1,
      servedAtTurn,
    },
  };
}
