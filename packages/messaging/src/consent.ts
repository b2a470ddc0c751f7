import { type ContactEvent, decideAfterOptOut, idsOf } from "@textrail/domain";
import { defineQueue } from "@textrail/jobs";
import type { Stoppable } from "@textrail/runtime";
import {
  type ContactRef,
  type ContactStream,
  latestStatuses,
  type Store,
  type Transaction,
} from "@textrail/store";

/** The content under a contact's own id. It is kept only once their consent is on record, for exports. */
export interface ContactContent {
  readonly phone: string;
}

export type Evidence = Readonly<Record<string, string>>;

export function evidenceId(contactId: string, seq: number): string {
  return `${contactId}:${seq}`;
}

/** Adds to a locked contact's ledger. Follow it, once for the whole batch, with `suppressOptedOut`. */
export function recordConsent(
  tx: Transaction,
  contact: ContactStream,
  events: readonly ContactEvent[],
  personal: { readonly phone: string | undefined; readonly evidence?: Evidence | undefined },
): void {
  for (const event of events) {
    contact.record([event]);
    if (!event.type.startsWith("consent.")) continue;
    const { id, tenant, seq } = contact.state;
    if (personal.phone) tx.keepContent(id, tenant, { phone: personal.phone } satisfies ContactContent);
    if (personal.evidence) tx.keepContent(evidenceId(id, seq), tenant, personal.evidence);
  }
}

const QUEUE = defineQueue<ContactRef>("opt_out_sweep");
/** How far back the opt-out's own transaction looks, so that it is as quick with a long history as with none. */
const AT_ONCE = 100;
const PER_STEP = 500;
const PAST_EVERY_ID = "~";

/** Ends what waits for those who have just opted out, so that a later START does not let it through. */
export async function suppressOptedOut(tx: Transaction, contacts: readonly ContactStream[]): Promise<void> {
  const left = [...new Set(contacts)].filter(({ added }) =>
    added.some(({ type }) => type === "consent.opted_out"),
  );
  await sweep(tx, left, PAST_EVERY_ID, AT_ONCE);
  for (const {
    state: { id, tenant },
    ids,
  } of left.filter(({ usage }) => usage.stoppedBefore))
    tx.schedule(QUEUE.job(id, tx.now, { contactId: id, tenant, otherIds: ids.slice(1) }));
}

/** Takes an opt-out through the rest of a long history. */
export function startOptOutSweeper(store: Store): Stoppable {
  async function step(tx: Transaction, ref: ContactRef): Promise<number | null> {
    await tx.lockContacts([ref]);
    const contact = tx.contact(ref.contactId);
    if (contact.usage.stoppedBefore) await sweep(tx, [contact], contact.usage.stoppedBefore, PER_STEP);
    return contact.usage.stoppedBefore ? tx.now : null;
  }
  return store.jobs.start({
    queues: [QUEUE],
    batchSize: 1,

    handle: (jobs) => Promise.all(jobs.map(({ payload }) => store.transact((tx) => step(tx, payload)))),
  });
}

/** Looks at each contact's latest `limit` messages before an id, and notes where it stopped if there are more. */
async function sweep(
  tx: Transaction,
  contacts: readonly ContactStream[],
  before: string,
  limit: number,
): Promise<void> {
  if (contacts.length === 0) return;
  const rows = await latestStatuses(
    tx.sql,
    contacts.flatMap((contact) => contact.ids),
    before,
    limit,
  );
  for (const contact of contacts) {
    const { ids, usage } = contact;
    const stoppedBefore = rows.filter((row) => ids.includes(row.contactId))[limit - 1]?.id;
    if (stoppedBefore !== usage.stoppedBefore) contact.usage = { ...usage, stoppedBefore };
  }
  // A message that has failed may still have a chain that waits.
  const open = rows.filter(({ status }) => status !== "delivered" && status !== "canceled");
  for (const message of await tx.lockMessages(idsOf(open)))
    message.record(decideAfterOptOut(message.state, tx.tenants.get(message.state.tenant)));
}
