import { type Contact, type Instant, spellingsOf } from "@textrail/domain";
import { optedOutAfter, readContactStates, type Store } from "@textrail/store";
import type { ContactContent } from "./consent.ts";
import { senderOfText } from "./inbound.ts";

interface OptOut {
  /** Missing once the person is erased. */
  readonly phone: string | undefined;
  readonly at: Instant | null;
}

const BATCH = 500;

/** Everyone who has opted out, a batch at a time. No transaction is held while a slow reader takes them. */
export async function* readOptOuts(store: Store, tenant: string): AsyncGenerator<OptOut[]> {
  let after: string | undefined = "";
  while (after !== undefined) {
    const rows: { state: Contact }[] = await store.query(optedOutAfter, tenant, after, BATCH);
    const contents = await store.contents<ContactContent>(rows.map(({ state }) => state.id));
    const listed = rows.map(({ state }) => ({ state, phone: contents.get(state.id)?.phone }));
    const outdated = await overruled(store, tenant, listed);
    yield listed.flatMap(({ state, phone }) =>
      outdated.has(state.id) ? [] : { phone, at: state.consentAt },
    );
    after = rows[BATCH - 1]?.state.id;
  }
}

/** The rows of a number with several spellings that a later word has overruled, or that its own contact repeats. */
async function overruled(
  store: Store,
  tenant: string,
  rows: readonly { readonly state: Contact; readonly phone: string | undefined }[],
): Promise<Set<string>> {
  const doubtful = rows.flatMap(({ state: { id }, phone }) =>
    phone && (!phone.startsWith("+") || spellingsOf(phone).length > 1)
      ? { id, ...senderOfText(store, tenant, phone) }
      : [],
  );
  if (doubtful.length === 0) return new Set();
  const [people, ownPhones] = await Promise.all([
    store.query(readContactStates, doubtful),
    store.contents<ContactContent>(doubtful.map(({ contactId }) => contactId)),
  ]);
  const own = await store.query(
    readContactStates,
    doubtful.map(({ contactId }) => ({ contactId, tenant })),
  );
  const isOverruled = ({ id, contactId }: { id: string; contactId: string }): boolean =>
    people.get(contactId)?.consent !== "opted_out" ||
    (id !== contactId && own.get(contactId)?.consent === "opted_out" && ownPhones.has(contactId));
  return new Set(doubtful.filter(isOverruled).map(({ id }) => id));
}
