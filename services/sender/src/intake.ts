import {
  type Availability,
  accountLimiterId,
  availability,
  duringRollout,
  eligibleSenders,
  giveUp,
  type Instant,
  idsOf,
  type Message,
  type MessageContent,
  nextCharge,
  ROLLOUT_MS,
  type RoutingView,
  route,
  type SenderPolicy,
  senderLimiterId,
  takesOver,
} from "@textrail/domain";
import { defineQueue, type Job } from "@textrail/jobs";
import type { Stoppable } from "@textrail/runtime";
import type { Tenant, Tenants } from "@textrail/settings";
import {
  backlogs,
  dequeue,
  enqueue,
  type Limiters,
  limiterIdsOf,
  type QueueEntry,
  REVIEW_QUEUE,
  readLimiters,
  readMessages,
  type Store,
  type Transaction,
} from "@textrail/store";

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
): Promise<void> {
  const waiting = messages.filter((message) => message.dueAt !== null);
  const routings = waiting.flatMap((message) => routingOf(message, tx.tenants) ?? []);
  const { limiters, contents, load } = await survey(tx, routings);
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
    waiting.filter(({ id }) => !queued.has(id)),
  );
  if (entries.length > 0) tx.write(enqueue(tx.sql, entries));
  tx.schedule(waiting.flatMap(({ id, expiresAt }) => (expiresAt ? REVIEW_QUEUE.job(id, expiresAt) : [])));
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

interface Survey {
  readonly limiters: Limiters;
  readonly contents: ReadonlyMap<string, MessageContent>;
  readonly load: Map<string, number>;
}

/** Reads only what can change a route, which for a tenant with one sender is nothing. */
async function survey(tx: Transaction, routings: readonly Routing[]): Promise<Survey> {
  const pooled = [...new Set(routings.map(({ tenant }) => tenant))].filter(
    (tenant) => tenant.senders.length > 1,
  );
  const choices = routings.filter((routing) => routing.hasChoice).map(({ message }) => message);
  const senderIds = pooled.flatMap((tenant) => idsOf(tenant.senders));
  const [, limiters, contents, load] = await Promise.all([
    tx.lockContacts(choices),
    pooled.length > 0 ? readLimiters(tx.sql, pooled.flatMap(limiterIdsOf)) : new Map(),
    tx.vault.read<MessageContent>(tx.sql, idsOf(choices)),
    choices.length > 0 ? backlogs(tx.sql, senderIds) : new Map(),
  ]);
  return { limiters, contents, load };
}

const QUEUE = defineQueue<Instant>("unroutable");

/**
 * For waiting messages that got no route. One that every sender has refused fails now. For the others, this
 * process's settings may be older than those that accepted them, so they are tried again.
 */
async function setAside(tx: Transaction, messages: readonly Message[]): Promise<void> {
  if (messages.length === 0) return;
  const later: string[] = [];
  for (const stream of await tx.lockMessages(idsOf(messages))) {
    const { state } = stream;
    if (state.dueAt === null) continue;
    const wasRefused = hasSender({ ...state, attempts: [] }, tx.tenants) && !hasSender(state, tx.tenants);
    if (wasRefused) stream.record(giveUp(state));
    else later.push(state.id);
  }
  tx.write(dequeue(tx.sql, later));
  tx.schedule(later.map((id) => QUEUE.job(id, tx.now, tx.now)));
}

export function startRouteRetries(store: Store): Stoppable {
  async function retry(tx: Transaction, jobs: Job<Instant>[]): Promise<(Instant | null)[]> {
    const waiting = (await readMessages(tx.sql, idsOf(jobs))).filter(({ dueAt }) => dueAt !== null);
    await queueMessages(
      tx,
      waiting.filter((message) => hasSender(message, store.tenants)),
    );
    await tx.lockMessages(
      waiting.filter((message) => !hasSender(message, store.tenants)).map(({ id }) => id),
    );
    return jobs.map(({ id, payload: setAsideAt }) => {
      const stream = tx.message(id);
      if (!stream || stream.state.dueAt === null) return null;
      const againAt = duringRollout(setAsideAt, tx.now);
      if (againAt) return againAt;
      if (!store.tenants.has(stream.state.tenant)) return tx.now + ROLLOUT_MS;
      stream.record(giveUp(stream.state));
      return null;
    });
  }
  return store.jobs.start({
    queues: [QUEUE],
    batchSize: 500,

    handle: (jobs) => store.transact((tx) => retry(tx, jobs)),
  });
}

function hasSender(message: Message, tenants: Tenants): boolean {
  return eligibleSenders(message, tenants.get(message.tenant)?.senders ?? []).length > 0;
}
