import {
  accountLaneId,
  currentRate,
  findTroubles,
  type Health,
  healthOf,
  type Instant,
  type Lane,
  MINUTE,
  NEW_LANE,
  PRIORITIES,
  rateInUse,
  recentFailures,
  SECOND,
  type SenderPolicy,
  senderLabel,
  senderLaneId,
  toRfc3339,
  worse,
} from "@textrail/domain";
import type { Tenant } from "@textrail/runtime";
import type { Figures, Overview, SenderDocument } from "@textrail/schemas";
import {
  countOpen,
  type DueLine,
  type Lanes,
  laneIdsOf,
  type OpenCount,
  readDueLines,
  readLanes,
  readTallies,
  type Store,
  type Sums,
} from "@textrail/store";
import { countMessages, figuresOf } from "./figures.ts";

const RECENT_MS = 15 * MINUTE;

interface Readings {
  readonly now: Instant;
  readonly lanes: Lanes;
  readonly lines: readonly DueLine[];
  readonly open: readonly OpenCount[];
  readonly recent: readonly Sums<"tenant" | "status">[];
}

/** How a tenant is doing at this moment. */
export interface Pulse extends Pick<Overview, "troubles" | "backlog" | "senders"> {
  readonly recent: Figures;
  readonly unknown: number;
}

/** Four small reads, however many tenants and messages there are. */
export async function takeReadings(store: Store, tenants: readonly Tenant[]): Promise<Readings> {
  const now = Date.now();
  const names = tenants.map(({ name }) => name);
  const senders = tenants.flatMap((tenant) => tenant.senders.map(({ id }) => id));
  const [lanes, lines, open, recent] = await Promise.all([
    store.query((sql) => readLanes(sql, tenants.flatMap(laneIdsOf))),
    store.query((sql) => readDueLines(sql, senders, now)),
    store.read((reader) => countOpen(reader, names)),
    store.read((reader) =>
      readTallies(reader, {
        tenants: names,
        since: now - RECENT_MS,
        until: now + 1,
        by: ["tenant", "status"],
      }),
    ),
  ]);
  return { now, lanes, lines, open, recent };
}

export function pulseOf(tenant: Tenant, readings: Readings): Pulse {
  const isOurs = (row: { tenant: string }): boolean => row.tenant === tenant.name;
  const open = readings.open.filter(isOurs);
  const lines = readings.lines.filter((line) => tenant.senders.some(({ id }) => id === line.sender));
  const recent = figuresOf(readings.recent.filter(isOurs), tenant.pricing.currency);
  const backlog = PRIORITIES.map((priority) => ({
    priority,
    messages: countMessages(open.filter((row) => row.priority === priority && row.status !== "unknown")),
    oldest_wait_seconds: oldestWait(
      lines.filter((line) => line.priority === priority),
      readings.now,
    ),
  }));
  const senders = tenant.senders.map((sender) => presentSender(tenant, sender, readings));
  const troubles = findTroubles({
    accounts: Object.keys(tenant.accounts).map((name) => ({
      name,
      health: accountHealth(tenant, name, readings),
    })),
    senders: senders.map(({ id, health }) => ({
      id,
      health: senderHealth(id, readings),
      isUsable: health !== "down" && health !== "paused",
    })),
    waits: backlog.map(({ priority, oldest_wait_seconds: seconds }) => ({ priority, seconds })),
    recent: recent.counts,
  });
  const unknown = countMessages(open.filter((row) => row.status === "unknown"));
  return { troubles, backlog, senders, recent, unknown };
}

export function presentSender(tenant: Tenant, sender: SenderPolicy, readings: Readings): SenderDocument {
  const { id, type, tier, provider, account, rate } = sender;
  const { now } = readings;
  const lane = laneOf(senderLaneId(id), readings);
  const lines = readings.lines.filter((line) => line.sender === id);
  return {
    id,
    from: senderLabel(sender),
    type,
    tier,
    provider,
    account,
    health: worse(senderHealth(id, readings), accountHealth(tenant, account, readings)),
    paused: lane.paused,
    rate,
    allowed_rate: currentRate(lane.bucket, sender, now),
    rate_in_use: Math.round(rateInUse(lane, now) * 100) / 100,
    backlog: countMessages(lines),
    oldest_wait_seconds: oldestWait(lines, now),
    breaker: presentBreaker(lane, now),
    account_breaker: presentBreaker(laneOf(accountLaneId(account), readings), now),
  };
}

function laneOf(id: string, { lanes }: Readings): Lane {
  return lanes.get(id) ?? NEW_LANE;
}

/** Silence is the account's fault, never one sender's. */
function senderHealth(id: string, readings: Readings): Health {
  return healthOf(laneOf(senderLaneId(id), readings), false, readings.now);
}

function accountHealth(tenant: Tenant, account: string, readings: Readings): Health {
  const senders = tenant.senders.filter((sender) => sender.account === account).map(({ id }) => id);
  const hasCallsOut = readings.open.some((row) => row.status === "sending" && senders.includes(row.sender));
  return healthOf(laneOf(accountLaneId(account), readings), hasCallsOut, readings.now);
}

function presentBreaker(lane: Lane, now: Instant): SenderDocument["breaker"] {
  const { open, since } = lane.breaker;
  return {
    state: open ? "open" : "closed",
    since: since > 0 ? toRfc3339(since) : null,
    next_probe_at: open && toRfc3339(open.probeAt),
    recent_failures: recentFailures(lane, now),
  };
}

function oldestWait(lines: readonly DueLine[], now: Instant): number {
  return (now - Math.min(now, ...lines.map((line) => line.oldestDueAt.getTime()))) / SECOND;
}
