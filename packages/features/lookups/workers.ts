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
  latestMessagesTo,
  lockSpend,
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

/** Whether the provider was asked. */
async function lookUpNumber(store: Store, { provider }: Account, ref: ContactRef): Promise<boolean> {
  const tenant = store.tenant(ref.tenant);
  const number = await store.transact((tx) => beginLookup(tx, tenant, ref));
  if (number === null) return false;
  const found = await provider
    .lookUpNumber?.(number)
    .catch((error: unknown) => noteHandledError(store.log, "number_not_looked_up", error));
  await store.transact(async (tx) => {
    await tx.lockContacts([ref]);
    if (found) return recordLine(tx, tenant, ref, found);
    await giveUp(tx, ref, "provider_failed");
    addSpend(tx, tenant, -lookupPrice(tenant).micros);
  });
  return true;
}

/** Sets the price aside. Null if the number is known by now, nobody wants it any more, or the spend cap is reached. */
async function beginLookup(tx: Transaction, tenant: Tenant, ref: ContactRef): Promise<string | null> {
  await tx.lockContacts([ref]);
  const number = freshLine(tx.contact(ref.contactId).state, tx.now) ? null : await wantedNumber(tx, ref);
  if (number === null) return release(tx, ref).then(() => null);
  const price = lookupPrice(tenant);
  if (exceededSpend(await lockSpend(tx, tenant), price, tenant, tx.now))
    return giveUp(tx, ref, "spend_limit").then(() => null);
  addSpend(tx, tenant, price.micros);
  return number;
}

async function wantedNumber(tx: Transaction, ref: ContactRef): Promise<string | null> {
  const ids = [lookupRequestId(ref.contactId), ...idsOf(await waitingTexts(tx, ref)).slice(0, 1)];
  const [content] = (await tx.vault.read<Pick<MessageContent, "to">>(tx.sql, ids)).values();
  return content?.to ?? null;
}

async function waitingTexts(tx: Transaction, { contactId }: ContactRef): Promise<Message[]> {
  return (await latestMessagesTo(tx.sql, contactId, MESSAGES_READ)).filter(awaitsFirstAttempt);
}

async function recordLine(
  tx: Transaction,
  tenant: Tenant,
  ref: ContactRef,
  { lineType, carrier }: LineInfo,
): Promise<void> {
  const contact = tx.contact(ref.contactId);
  const hasExchangedTexts = Boolean(contact.usage.lastMessageId) || (await hasTextedUs(tx.sql, contact.ids));
  tx.keepContent(evidenceId(ref.contactId, contact.state.seq + 1), tenant.name, carrier ? { carrier } : {});
  contact.record(decideLookedUp(lineType, { hasExchangedTexts, policy: tenant, now: tx.now }));
  noteLookupCharge(tx, tenant.name, lookupPrice(tenant));
  await release(tx, ref);
}

function giveUp(tx: Transaction, ref: ContactRef, cause: LookupFailure): Promise<void> {
  const contact = tx.contact(ref.contactId);
  contact.usage = { ...contact.usage, lookupFailure: { cause, at: tx.now } };
  return release(tx, ref);
}

/** Lets the person's texts go at their own time. Those to a landline end here, without waiting for their turn. */
async function release(tx: Transaction, ref: ContactRef): Promise<void> {
  dropLookupRequest(tx, ref.contactId);
  const streams = await tx.lockMessages(idsOf(await waitingTexts(tx, ref)));
  const { state: contact } = tx.contact(ref.contactId);
  for (const stream of streams) stream.record(decideAfterLookup(stream.state, contact, tx.now));
  await queueMessages(
    tx,
    streams.map(({ state }) => state),
  );
}
