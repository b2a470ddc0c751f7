import { setTimeout as sleep } from "node:timers/promises";
import {
  exceededSpend,
  idsOf,
  type LineInfo,
  type LookupFailure,
  type Message,
  type MessageContent,
  SECOND,
} from "@textrail/domain";
import type { JobWorker } from "@textrail/jobs";
import { evidenceId, type Pipeline } from "@textrail/messaging";
import { currentTime, noteHandledError, type Stoppable, supervise, together } from "@textrail/runtime";
import { queueMessages } from "@textrail/sender";
import type { Account, Tenant } from "@textrail/settings";
import {
  addSpend,
  type ContactRef,
  type ContactStream,
  latestMessagesTo,
  lockSpend,
  lockSpendShare,
  type MessageStream,
  readContacts,
  type Store,
  type Transaction,
} from "@textrail/store";
import {
  awaitsFirstAttempt,
  decideAfterLookup,
  decideLookedUp,
  freshLine,
  LOOKUP_WAIT_MS,
  lookupPrice,
  needsLookup,
} from "./domain/lookup.ts";
import {
  dropLookupRequest,
  hasTextedUs,
  lookupRequestId,
  noteLookupCharge,
  numberLookupQueue,
} from "./store.ts";

const MESSAGES_READ = 100;
/** A key that may only read can ask for lookups. */
const SHARE = "asked lookups";

/** They share the budget, so that one request that hangs does not hold up every other. */
const WORKERS = 4;

/** Asks for the lookups that these messages want, and gives the messages back with those due a moment later. */
export async function awaitLookups(
  tx: Transaction,
  messages: readonly Message[],
): Promise<readonly Message[]> {
  const firsts = messages.filter(
    (message) => tx.tenants.get(message.tenant)?.lookup?.before_sending && awaitsFirstAttempt(message),
  );
  if (firsts.length === 0) return messages;
  const contacts = await readContacts(tx.sql, firsts);
  const held = new Set(
    firsts.filter(
      (_, index) => contacts[index] && needsLookup(contacts[index].state, contacts[index].usage, tx.now),
    ),
  );
  for (const { tenant, contactId, priority } of held)
    tx.schedule(numberLookupQueue(tenant, priority !== "bulk").job(contactId, tx.now, { tenant, contactId }));
  // Only the place in the line changes, so the text goes on time whatever becomes of the lookup.
  return messages.map((message) =>
    held.has(message)
      ? { ...message, dueAt: Math.max(message.dueAt ?? 0, tx.now + LOOKUP_WAIT_MS) }
      : message,
  );
}

/** Looks up each tenant's numbers, within its account's request budget. `released` is told when texts may go. */
export function startNumberLookups({ store, accounts, localSender }: Pipeline): Stoppable {
  return supervise(store.directory, (tenants) =>
    [...tenants.values()].flatMap(({ name, lookup }) => {
      const account = lookup && accounts.get(lookup.account);
      if (!account) return [];
      const { timeout_seconds } = account.settings;
      const rate = account.settings.lookups_per_second / WORKERS;
      const worker: JobWorker<ContactRef> = {
        queues: [numberLookupQueue(name, true), numberLookupQueue(name, false)],
        batchSize: Math.ceil(rate),
        leaseMs: (timeout_seconds + 5) * SECOND,

        async handle(jobs, stopping) {
          // One number may be in both queues.
          const refs = new Map(jobs.map(({ id, payload }) => [id, payload]));
          const startedAt = currentTime();
          const asked = await Promise.all(
            [...refs.values()].map((ref) => lookUpNumber(store, account, ref).finally(localSender?.wake)),
          );
          // Only requests use up the budget: most of a quick campaign's jobs find that their text has gone.
          const budgetMs = (asked.filter(Boolean).length * SECOND) / rate;
          await sleep(Math.max(0, startedAt + budgetMs - currentTime()), null, { signal: stopping }).catch(
            () => {},
          );
          return [];
        },
      };
      const start = (): Stoppable =>
        together(Array.from({ length: WORKERS }, () => store.jobs.start(worker)));
      return { name, settings: account.provider, start };
    }),
  );
}

/** The number, and the key that asked for it, unless a text did. */
interface Wanted extends Pick<MessageContent, "to"> {
  readonly key?: string;
  readonly isAsked: boolean;
}

/** A person, with their texts that have yet to leave. */
interface Locked {
  readonly contact: ContactStream;
  readonly texts: readonly MessageStream[];
}

/** Whether the provider was asked. */
export async function lookUpNumber(store: Store, { provider }: Account, ref: ContactRef): Promise<boolean> {
  const tenant = store.tenant(ref.tenant);
  const turn = { tenant: tenant.name, share: "changes", kind: "lookups" } as const;
  const wanted = await store.transact((tx) => beginLookup(tx, tenant, ref), turn);
  if (!wanted) return false;
  const found = await provider
    .lookUpNumber?.(wanted.to)
    .catch((error: unknown) => noteHandledError(store.log, "number_not_looked_up", error));
  await store.transact(async (tx) => {
    const locked = await lockPerson(tx, ref);
    if (found) return recordLine(tx, tenant, locked, found, wanted.key);
    await giveUp(tx, locked, "provider_failed");
    const { micros } = lookupPrice(tenant);
    if (wanted.isAsked) (await lockSpendShare(tx, tenant, SHARE)).add(-micros);
    addSpend(tx, tenant, -micros);
  }, turn);
  return true;
}

async function lockPerson(tx: Transaction, ref: ContactRef): Promise<Locked> {
  await tx.lockContacts([ref]);
  const waiting = (await latestMessagesTo(tx.sql, ref.contactId, MESSAGES_READ)).filter(awaitsFirstAttempt);
  return { contact: tx.contact(ref.contactId), texts: await tx.lockMessages(idsOf(waiting)) };
}

/** Sets the price aside. Null if the number is known by now, nobody wants it any more, or a spend cap is reached. */
async function beginLookup(tx: Transaction, tenant: Tenant, ref: ContactRef): Promise<Wanted | null> {
  const locked = await lockPerson(tx, ref);
  const wanted = freshLine(locked.contact.state, tx.now) ? null : await readWanted(tx, locked);
  if (!wanted) return release(tx, locked).then(() => null);
  const price = lookupPrice(tenant);
  const share = wanted.isAsked ? await lockSpendShare(tx, tenant, SHARE) : null;
  if (
    (share && price.micros > share.left) ||
    exceededSpend(await lockSpend(tx, tenant), price, tenant, tx.now)
  )
    return giveUp(tx, locked, "spend_limit").then(() => null);
  share?.add(price.micros);
  addSpend(tx, tenant, price.micros);
  return wanted;
}

async function readWanted(tx: Transaction, { contact, texts }: Locked): Promise<Wanted | null> {
  const ids = [lookupRequestId(contact.state.id), ...texts.slice(0, 1).map(({ state }) => state.id)];
  const contents = await tx.contents<Omit<Wanted, "isAsked">>(ids);
  const [request, text] = ids.map((id) => contents.get(id));
  if (request) return { ...request, isAsked: true };
  return text ? { to: text.to, isAsked: false } : null;
}

async function recordLine(
  tx: Transaction,
  tenant: Tenant,
  locked: Locked,
  { lineType, carrier }: LineInfo,
  key: string | undefined,
): Promise<void> {
  const { contact } = locked;
  const hasExchangedTexts = Boolean(contact.usage.lastMessageId) || (await hasTextedUs(tx.sql, contact.ids));
  tx.keepContent(
    evidenceId(contact.state.id, contact.state.seq + 1),
    tenant.name,
    carrier ? { carrier } : {},
  );
  contact.record(decideLookedUp(lineType, { hasExchangedTexts, policy: tenant, now: tx.now, key }));
  noteLookupCharge(tx, tenant.name, lookupPrice(tenant));
  await release(tx, locked);
}

function giveUp(tx: Transaction, locked: Locked, cause: LookupFailure): Promise<void> {
  locked.contact.usage = { ...locked.contact.usage, lookupFailure: { cause, at: tx.now } };
  return release(tx, locked);
}

/** Lets the person's texts go at their own time. Those to a landline end here, without waiting for their turn. */
async function release(tx: Transaction, { contact, texts }: Locked): Promise<void> {
  dropLookupRequest(tx, contact.state.id);
  for (const text of texts) text.record(decideAfterLookup(text.state, contact.state, tx.now));
  await queueMessages(
    tx,
    texts.map(({ state }) => state),
  );
}
