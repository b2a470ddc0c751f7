import {
  type Draft,
  decideOnArrival,
  decideReplace,
  isFinal,
  type Message,
  type MessageContent,
  newContact,
} from "@textrail/domain";
import type { Tenant } from "@textrail/settings";
import {
  type ContactRef,
  claimKeys,
  type KeyRow,
  messagesWithKey,
  metadataTag,
  readContactStates,
  readMessages,
  readReplaceable,
  type Store,
  saveReplaceable,
  type Transaction,
} from "@textrail/store";

export interface Idempotency {
  readonly key: string;
  /** Whatever must be the same for a repeat of the key to be a repeat of the message. */
  readonly request: string;
}

export interface Submission {
  readonly tenant: Tenant;
  readonly draft: Draft;

  readonly idempotency?: Idempotency | undefined;
}

export type Acceptance =
  | {
      readonly kind: "created" | "repeated";
      readonly message: Message;
      readonly content: MessageContent | undefined;
    }
  | { readonly kind: "key_reused" };

/** Records each submission as a message, unless its idempotency key has one already. */
export async function acceptMessages(
  tx: Transaction,
  submissions: readonly Submission[],
): Promise<Acceptance[]> {
  const addressed = submissions.map((each) => ({
    ref: tx.vault.contactOf(each.tenant.name, each.draft.content.to),
    ...each,
  }));
  const sequences = await lockSequences(tx, addressed);
  const entries = addressed.map(({ tenant, draft, idempotency, ref }) => {
    const messageId = tx.newId("msg");
    const key = idempotency && { ...digestsOf(tx, tenant, idempotency), messageId };
    return { tenant, draft, messageId, key, ref };
  });
  const [contacts, earlier] = await Promise.all([
    readContactStates(
      tx.sql,
      entries.map((entry) => entry.ref),
    ),
    claimKeys(
      tx,
      entries.flatMap((entry) => entry.key ?? []),
    ),
  ]);

  const earlierIds = [...earlier.values()].map((row) => row.messageId);
  const messages = new Map((await readMessages(tx.sql, earlierIds)).map((message) => [message.id, message]));
  const contents = await tx.contents<MessageContent>(earlierIds);

  return entries.map(({ tenant, draft, messageId, key, ref: { contactId } }): Acceptance => {
    const first = key && earlier.get(key.digest);
    if (key && first && first.messageId !== messageId) {
      const message = messages.get(first.messageId);
      if (!message || first.fingerprint !== key.fingerprint) return { kind: "key_reused" };
      return { kind: "repeated", message, content: contents.get(message.id) };
    }
    const turn = sequences?.nextTurn(contactId, draft);
    const tags = tagsOf(tx, tenant, draft.content);
    const stream = tx.beginMessage(messageId, tenant.name, { contactId, turn, tags, ...draft.facts });
    const contact = contacts.get(contactId) ?? newContact(contactId, tenant.name);
    stream.record(decideOnArrival(stream.state, draft.content, contact, tenant));
    sequences?.replaceEarlier(stream.state, draft);
    tx.keepContent(messageId, tenant.name, draft.content);
    // A repeat may follow in this very batch.
    messages.set(messageId, stream.state);
    contents.set(messageId, draft.content);
    return { kind: "created", message: stream.state, content: draft.content };
  });
}

function tagsOf({ vault }: Transaction, tenant: Tenant, { metadata }: MessageContent): string[] | undefined {
  const tags = metadata && Object.entries(metadata).map((entry) => metadataTag(vault, tenant.name, entry));
  return tags?.length ? tags : undefined;
}

/** For a submission with no idempotency key, which always makes a message. */
export async function acceptOne(
  tx: Transaction,
  submission: Omit<Submission, "idempotency">,
): Promise<Message> {
  const [accepted] = await acceptMessages(tx, [submission]);
  return (accepted as Extract<Acceptance, { message: Message }>).message;
}

interface Sequences {
  nextTurn(contactId: string, draft: Draft): number | undefined;
  replaceEarlier(message: Message, draft: Draft): void;
}

/** `replaces` and `in_order` relate a message to its recipient's earlier ones, so they need the recipient's lock. */
async function lockSequences(
  tx: Transaction,
  all: readonly (Submission & { readonly ref: ContactRef })[],
): Promise<Sequences | null> {
  const related = all.filter(({ draft }) => draft.inOrder || draft.content.replaces !== undefined);
  if (related.length === 0) return null;
  const digestOf = (contactId: string, { content }: Draft): string | undefined =>
    content.replaces && tx.vault.digest("replaces", contactId, content.replaces);
  await tx.lockContacts(related.map(({ ref }) => ref));
  const digests = related.flatMap(({ ref, draft }) => digestOf(ref.contactId, draft) ?? []);
  const latest = await readReplaceable(tx.sql, digests);
  await tx.lockMessages([...latest.values()]);

  return {
    nextTurn(contactId, draft) {
      if (!draft.inOrder) return undefined;
      const contact = tx.contact(contactId);
      // From the clock, so that turns still go up if the contact's notes are lost.
      const turn = Math.max(tx.now, (contact.usage.turn ?? 0) + 1);
      contact.usage = { ...contact.usage, turn };
      return turn;
    },
    replaceEarlier({ id, contactId, status }, draft) {
      const digest = digestOf(contactId, draft);
      // One that was stopped on arrival takes nobody's place, or neither would go.
      if (!digest || isFinal(status)) return;
      // Those before the latest were dealt with when that one came.
      const older = tx.message(latest.get(digest) ?? "");
      older?.record(decideReplace(older.state, id));
      latest.set(digest, id);
      tx.write(saveReplaceable(tx.sql, digest, id));
    },
  };
}

/** The message that this very request made earlier, if any. */
export async function findRepeat(
  store: Store,
  tenant: Tenant,
  idempotency: Idempotency,
): Promise<Acceptance | null> {
  const [message] = await store.query(messagesWithKey, digestsOf(store, tenant, idempotency));
  if (!message) return null;
  const [content] = (await store.contents<MessageContent>([message.id])).values();
  return { kind: "repeated", message, content };
}

function digestsOf(
  { vault }: Pick<Store, "vault">,
  tenant: Tenant,
  { key, request }: Idempotency,
): Omit<KeyRow, "messageId"> {
  return {
    digest: vault.digest("idempotency", tenant.name, key),
    fingerprint: vault.digest("request", request),
  };
}
