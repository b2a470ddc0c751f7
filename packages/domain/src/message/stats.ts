import { type Instant, MINUTE, SECOND } from "../time.ts";
import type { Priority } from "./events.ts";
import { costSoFar, isUnconfirmed, type Message } from "./state.ts";
import type { Status } from "./status.ts";

/** Upper bounds, in seconds, of the bands that time to delivery is counted in. The last takes all the rest. */
export const DELIVERY_BANDS = [1, 2, 5, 10, 30, 60, 300, 1800, 86_400] as const;

/** The `reason` that unconfirmed texts are counted under, to tell them from those that await a receipt. */
export const UNCONFIRMED = "unconfirmed";

/** What delivery counts can be split by. A value that is not known yet is empty. */
export interface StatKey {
  readonly tenant: string;
  /** The minute in which the message was accepted. */
  readonly period: Instant;
  readonly status: Status;
  readonly priority: Priority;
  readonly country: string;
  readonly provider: string;
  readonly sender: string;
  readonly carrier: string;
  readonly reason: string;
  readonly campaign: string;
  readonly band: number;
}

const STAT_DIMENSIONS =
  "tenant period status priority country provider sender carrier reason campaign band".split(
    " ",
  ) as (keyof StatKey)[];

export interface StatDelta extends StatKey {
  messages: number;
  segments: number;
  costMicros: number;
}

/** One message's share of the delivery counts. A change takes away its old share and adds its new one. */
export function statDeltaOf(message: Message, sign: 1 | -1 = 1): StatDelta {
  const attempt = message.attempts.find((each) => each.status === "delivered") ?? message.attempts.at(-1);
  return {
    tenant: message.tenant,
    period: message.createdAt - (message.createdAt % MINUTE),
    status: message.status,
    priority: message.priority,
    country: message.country,
    provider: attempt?.provider ?? "",
    sender: attempt?.sender ?? "",
    carrier: attempt?.carrier ?? "",
    reason: message.reason?.code ?? (isUnconfirmed(message) ? UNCONFIRMED : ""),
    campaign: message.campaignId ?? "",
    band: deliveryBand(message),
    messages: sign,
    segments: sign * message.segments,
    costMicros: sign * costSoFar(message).micros,
  };
}

/** Adds up deltas with the same key, and leaves out those that come to nothing. */
export function sumStatDeltas(deltas: Iterable<StatDelta>): StatDelta[] {
  const sums = new Map<string, StatDelta>();
  for (const delta of deltas) {
    const key = STAT_DIMENSIONS.map((name) => delta[name]).join("\n");
    const sum = sums.get(key);
    if (!sum) {
      sums.set(key, { ...delta });
      continue;
    }
    sum.messages += delta.messages;
    sum.segments += delta.segments;
    sum.costMicros += delta.costMicros;
  }
  return [...sums.values()].filter((sum) => sum.messages || sum.segments || sum.costMicros);
}

function deliveryBand(message: Message): number {
  if (message.deliveredAt === undefined) return 0;
  const seconds = (message.deliveredAt - Math.max(message.createdAt, message.sendAt ?? 0)) / SECOND;
  return DELIVERY_BANDS.find((bound) => seconds <= bound) ?? Math.max(...DELIVERY_BANDS);
}
