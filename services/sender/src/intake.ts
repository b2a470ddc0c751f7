import {
  type Availability,
  accountLimiterId,
  availability,
  eligibleSenders,
  giveUp,
  type Instant,
  idsOf,
  isTestTenant,
  type Message,
  type MessageContent,
  nextCharge,
  type RoutingView,
  route,
  type SenderPolicy,
  senderLimiterId,
  takesOver,
  wasRefusedByAll,
} from "@textrail/domain";
import type { Queue } from "@textrail/jobs";
import { type Stoppable, together } from "@textrail/runtime";
import type { Tenant, Tenants } from "@textrail/settings";
import {
  backlogs,
  enqueue,
  firstInOrder,
  type Limiters,
  markUnrouted,
  messagesBehind,
  type QueueEntry,
  REQUEUE_QUEUE,
  REVIEW_QUEUE,
  readLimiters,
  readMessages,
  type Sql,
  type Store,
  type Transaction,
  TURN_QUEUE,
  UNROUTABLE_QUEUE,
} from "@textrail/store";
import { TEST_QUEUE } from "./test-sender.ts";

interface Routing {
  readonly message: Message;
  readonly tenant: Tenant;
  /** Whether senders of one tier compete for it. Only then does routing need to know the recipient. */
  readonly hasChoice: boolean;
}

/** Puts each waiting message in its sender's line. Doing it again moves the message, and never doubles it. */
export async function queueMessages(
  tx: Transaction,
  messages: readonly Message[],
  usable: readonly Availability[] = ["up", "probing"],
): Promise<QueueEntry[]> {
  const waiting = messages.filter((message) => message.dueAt !== null);
  // One that waits for its turn is in no line, so that it holds up nobody.
  const behind = await messagesBehind(tx.sql, waiting);
  const ready = waiting.filter(({ id }) => !behind.has(id));
  const live = ready.filter(({ tenant }) => !isTestTenant(tenant));
  tx.schedule(
    ready.flatMap(({ id, tenant, dueAt }) => (isTestTenant(tenant) ? TEST_QUEUE.job(id, dueAt ?? 0) : [])),
  );
  const routings = live.flatMap((message) => routingOf(message, tx.tenants) ?? []);
  const { limiters, contents, load } = await readRoutingFacts(tx, routings);
  const entries: QueueEntry[] = [];

  for (const routing of routings) {
    const { message, tenant, hasChoice } = routing;
    const contact = hasChoice ? tx.contact(message.contactId) : null;
    const view: RoutingView = {
      to: contents.get(message.id)?.to ?? null,
      stickySender: contact?.usage.sender,
      isAvailable: (sender) => usable.includes(senderAvailability(sender, limiters, tx.now)),
      backlog: (sender) => load.get(sender.id) ?? 0,
    };
    const chosen = route(message, tenant.senders, view);
    if (!chosen) continue;
    const { id: messageId, contactId, priority, dueAt } = message;
    const { segments } = nextCharge(message);
    load.set(chosen.sender.id, view.backlog(chosen.sender) + segments);
    if (contact && takesOver(chosen.home, contact.usage.sender, message, tenant.senders)) {
      contact.usage = { ...contact.usage, sender: chosen.home.id };
    }
    const displacedFrom = chosen.displaced ? chosen.home.id : null;
    entries.push({
      messageId,
      contactId,
      tenant: tenant.name,
      sender: chosen.sender.id,
      priority,
      segments,
      displacedFrom,
      dueAt: dueAt ?? 0,
    });
  }

  const queued = new Set(entries.map((entry) => entry.messageId));
  await setAside(
    tx,
    live.filter(({ id }) => !queued.has(id)),
  );
  if (entries.length > 0) tx.write(enqueue(tx.sql, entries));
  tx.schedule(waiting.flatMap(({ id, expiresAt }) => (expiresAt ? REVIEW_QUEUE.job(id, expiresAt) : [])));
  return entries;
}

/** Those that their own transaction can queue. One whose turn or whose recipient's lock would keep a caller waiting goes by the bus. */
export async function queueableAtOnce(tx: Transaction, messages: readonly Message[]): Promise<Message[]> {
  const routings = messages.flatMap(
    (message) =>
      (message.dueAt !== null && message.turn === undefined && routingOf(message, tx.tenants)) || [],
  );
  const locked = await tx.tryLockContacts(
    routings.flatMap(({ message, hasChoice }) => (hasChoice ? message : [])),
  );
  return routings.flatMap(({ message, hasChoice }) =>
    !hasChoice || locked.has(message.contactId) ? message : [],
  );
}

export function senderAvailability(sender: SenderPolicy, limiters: Limiters, now: Instant): Availability {
  const ids = [accountLimiterId(sender.account), senderLimiterId(sender.id)];
  return availability(
    ids.flatMap((id) => limiters.get(id) ?? []),
    now,
  );
}

function routingOf(message: Message, tenants: Tenants): Routing | null {
  const tenant = tenants.get(message.tenant);
  if (!tenant) return null;
  const tiers = eligibleSenders(message, tenant.senders).map((sender) => sender.tier);
  return { message, tenant, hasChoice: new Set(tiers).size < tiers.length };
}

interface RoutingFacts {
  readonly limiters: Limiters;
  readonly contents: ReadonlyMap<string, MessageContent>;
  readonly load: Map<string, number>;
}

/** Reads only what can change a route, which for a tenant with one sender is nothing. */
async function readRoutingFacts(tx: Transaction, routings: readonly Routing[]): Promise<RoutingFacts> {
  const pooled = [...new Set(routings.map(({ tenant }) => tenant))].filter(
    (tenant) => tenant.senders.length > 1,
  );
  const choices = routings.filter((routing) => routing.hasChoice).map(({ message }) => message);
  const senderIds = pooled.flatMap((tenant) => idsOf(tenant.senders));
  const [, limiters, contents, load] = await Promise.all([
    tx.lockContacts(choices),
    pooled.length > 0 ? readLimiters(tx.sql, pooled) : new Map(),
    tx.contents<MessageContent>(idsOf(choices)),
    choices.length > 0 ? backlogs(tx.sql, senderIds) : new Map(),
  ]);
  return { limiters, contents, load };
}

/** A message that every sender has refused fails. One whose senders are gone waits for the rebalancer to find it one. */
async function setAside(tx: Transaction, messages: readonly Message[]): Promise<void> {
  if (messages.length === 0) return;
  const unrouted: Message[] = [];
  for (const stream of await tx.lockMessages(idsOf(messages))) {
    const { state } = stream;
    if (state.dueAt === null) continue;
    if (wasRefusedByAll(state, tx.tenants.get(state.tenant)?.senders ?? [])) stream.record(giveUp(state));
    else unrouted.push(state);
  }
  tx.write(markUnrouted(tx.sql, unrouted));
}

/** Queues the messages that were left out of the lines, once they may be ready. */
export function startRequeuers(store: Store, queued: () => void): Stoppable {
  const start = (queues: Queue[], find: (sql: Sql, ids: string[]) => Promise<string[]>): Stoppable =>
    store.jobs.start({
      queues,
      batchSize: 500,
      async handle(jobs) {
        await store.transact(async (tx) =>
          queueMessages(tx, await readMessages(tx.sql, await find(tx.sql, idsOf(jobs)))),
        );
        queued();
        return [];
      },
    });
  return together([
    start([TURN_QUEUE], firstInOrder),
    start([REQUEUE_QUEUE, UNROUTABLE_QUEUE], async (_sql, ids) => ids),
  ]);
}
