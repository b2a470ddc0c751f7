import {
  type Availability,
  accountLaneId,
  availability,
  eligibleSenders,
  type Instant,
  type Message,
  type MessageContent,
  nextCharge,
  type RoutingView,
  route,
  type SenderPolicy,
  senderLaneId,
  takesOver,
} from "@textrail/domain";
import type { Tenant } from "@textrail/runtime";
import {
  backlogs,
  enqueue,
  type Lanes,
  laneIdsOf,
  type QueueEntry,
  REVIEW_QUEUE,
  readLanes,
  scheduleJobs,
  type Transaction,
} from "@textrail/store";
import { setAside } from "./unroutable.ts";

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
  const { lanes, contents, load } = await survey(tx, routings);
  const entries: QueueEntry[] = [];

  for (const routing of routings) {
    const { message, tenant, hasChoice } = routing;
    const contact = hasChoice ? tx.contact(message.contactId) : null;
    const view: RoutingView = {
      to: contents.get(message.id)?.to ?? null,
      stickySender: contact?.usage.sender,
      isAvailable: (sender) => usable.includes(senderAvailability(sender, lanes, tx.now)),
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
  const expiries = routings.flatMap(({ message: { id, expiresAt } }) =>
    expiresAt ? { queue: REVIEW_QUEUE, id, dueAt: expiresAt } : [],
  );
  if (expiries.length > 0) tx.write(scheduleJobs(tx.sql, expiries));
}

export function senderAvailability(sender: SenderPolicy, lanes: Lanes, now: Instant): Availability {
  const ids = [accountLaneId(sender.account), senderLaneId(sender.id)];
  return availability(
    ids.flatMap((id) => lanes.get(id) ?? []),
    now,
  );
}

function routingOf(message: Message, tenants: ReadonlyMap<string, Tenant>): Routing | null {
  const tenant = tenants.get(message.tenant);
  if (!tenant) return null;
  const tiers = eligibleSenders(message, tenant.senders).map((sender) => sender.tier);
  return { message, tenant, hasChoice: new Set(tiers).size < tiers.length };
}

interface Survey {
  readonly lanes: Lanes;
  readonly contents: ReadonlyMap<string, MessageContent>;
  readonly load: Map<string, number>;
}

/** Reads only what can change a route, which for a tenant with one sender is nothing. */
async function survey(tx: Transaction, routings: readonly Routing[]): Promise<Survey> {
  const pooled = [...new Set(routings.map(({ tenant }) => tenant))].filter(
    (tenant) => tenant.senders.length > 1,
  );
  const choices = routings.filter((routing) => routing.hasChoice).map(({ message }) => message);
  const senderIds = pooled.flatMap((tenant) => tenant.senders.map((sender) => sender.id));
  const [, lanes, contents, load] = await Promise.all([
    tx.lockContacts(choices),
    pooled.length > 0 ? readLanes(tx.sql, pooled.flatMap(laneIdsOf)) : new Map(),
    tx.vault.read<MessageContent>(
      tx.sql,
      choices.map((message) => message.id),
    ),
    choices.length > 0 ? backlogs(tx.sql, senderIds) : new Map(),
  ]);
  return { lanes, contents, load };
}
