import { type Availability, idsOf, type Message, PRIORITIES, SECOND } from "@textrail/domain";
import { currentTime, type Loop, startLoop } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import {
  dequeue,
  displacedFrom,
  endedInLines,
  type Limiters,
  type QueuePosition,
  queuedSenders,
  readLimiters,
  readMessages,
  type Store,
  type Transaction,
  walkLine,
} from "@textrail/store";
import { queueMessages, senderAvailability } from "./intake.ts";

const TICK_MS = 500;
const SWEEP_MS = 3 * SECOND;
const BATCH = 500;
/** After a change of settings, work that was routed by the earlier ones may still arrive for this long. */
const SETTLING_MS = 3 * SECOND;
/** A line that has been walked is walked again, for what arrived behind our position, after this long a rest. */
const REWALK_MS = 30 * SECOND;

/** Moves waiting messages off senders that are down or gone from the settings, and back when they recover. */
export function startRebalancer(store: Store, moved: () => void): Loop {
  const positions = new Map<string, QueuePosition>();
  let walk = { againAt: 0, healthy: "", removed: [] as string[] };

  async function reroute(ids: readonly string[], usable: readonly Availability[]): Promise<number> {
    if (ids.length === 0) return 0;
    const stale = await store.transact(async (tx) => {
      const messages = await readMessages(tx.sql, ids);
      await queueMessages(tx, messages, usable);
      return notWaiting(ids, messages);
    });
    if (stale.length > 0) await store.transact((tx) => dropStale(tx, stale));
    moved();
    return ids.length;
  }

  /** A message with nowhere else to go stays, so each line keeps a position past those. */
  async function evacuate(senders: readonly string[]): Promise<number> {
    let count = 0;
    for (const line of senders.flatMap((sender) => PRIORITIES.map((priority) => ({ sender, priority })))) {
      const key = `${line.sender} ${line.priority}`;
      const rows = await store.query(walkLine, line, positions.get(key), BATCH);
      count += await reroute(
        rows.map((row) => row.messageId),
        ["up"],
      );
      const last = rows.at(-1);
      if (last) positions.set(key, last);
    }
    return count;
  }

  async function bringBack(
    senders: readonly string[],
    limit: number,
    usable: readonly Availability[],
  ): Promise<number> {
    return senders.length === 0 ? 0 : reroute(await store.query(displacedFrom, senders, limit), usable);
  }

  let changedAt = 0;
  store.directory.onChange(() => {
    changedAt = currentTime();
  });

  return startLoop("rebalancer", store.log, async () => {
    const tenants = [...store.tenants.values()];
    const pooled = tenants.filter((tenant) => tenant.senders.length > 1);
    const limiters = pooled.length > 0 ? await store.query(readLimiters, pooled) : new Map();
    const up = sendersThatAre("up", pooled, limiters);
    if (
      up.join() !== walk.healthy ||
      currentTime() > walk.againAt ||
      currentTime() < changedAt + SETTLING_MS
    ) {
      const queued = await store.query(queuedSenders);
      const configured = new Set(tenants.flatMap((tenant) => idsOf(tenant.senders)));
      const removed = queued.filter(
        ({ sender, tenant }) => store.tenants.has(tenant) && !configured.has(sender),
      );
      walk = {
        againAt: currentTime() + REWALK_MS,
        healthy: up.join(),
        removed: removed.map(({ sender }) => sender),
      };
      positions.clear();
    }
    const withAlternative = pooled.filter((tenant) => tenant.senders.some(({ id }) => up.includes(id)));
    const startedAt = currentTime();
    const evacuated = await evacuate([...sendersThatAre("down", withAlternative, limiters), ...walk.removed]);
    // A long walk is never cut short, and earns a longer rest.
    if (evacuated >= BATCH) walk.againAt += 10 * (currentTime() - startedAt);
    const returned = await bringBack(up, BATCH, ["up"]);
    // A breaker needs one message to probe with, and its whole backlog may have moved away.
    for (const sender of sendersThatAre("probing", pooled, limiters))
      await bringBack([sender], 1, ["up", "probing"]);
    return evacuated + returned >= BATCH ? 0 : TICK_MS;
  });
}

/** No claim clears the line of a sender that is paused or down, so a row that is left there would count as backlog. */
export function startLineSweeper(store: Store): Loop {
  return startLoop("line sweeper", store.log, async () => {
    const tenants = [...store.tenants.values()];
    const down = sendersThatAre("down", tenants, await store.query(readLimiters, tenants));
    const stale = down.length > 0 ? await store.query(endedInLines, down) : [];
    if (stale.length > 0) await store.transact((tx) => dropStale(tx, stale));
    return SWEEP_MS;
  });
}

/**
 * A message that ends while it is being queued leaves a row, which would be picked again on every pass.
 * Only the message's lock shows that it has not begun to wait again.
 */
async function dropStale(tx: Transaction, ids: readonly string[]): Promise<void> {
  const messages = (await tx.lockMessages(ids)).map(({ state }) => state);
  tx.write(dequeue(tx.sql, notWaiting(ids, messages)));
}

function notWaiting(ids: readonly string[], messages: readonly Message[]): string[] {
  const waiting = new Set(idsOf(messages.filter(({ dueAt }) => dueAt !== null)));
  return ids.filter((id) => !waiting.has(id));
}

function sendersThatAre(wanted: Availability, tenants: readonly Tenant[], limiters: Limiters): string[] {
  const senders = tenants.flatMap((tenant) => tenant.senders);
  return senders
    .filter((sender) => senderAvailability(sender, limiters, currentTime()) === wanted)
    .map(({ id }) => id);
}
