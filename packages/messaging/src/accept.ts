import { type Draft, decideOnArrival, type Message, type MessageContent, newContact } from "@textrail/domain";
import type { Tenant } from "@textrail/settings";
import { readContactStates, readMessages, type Transaction } from "@textrail/store";

export interface Submission {
  readonly tenant: Tenant;
  readonly draft: Draft;
  /** `request` is whatever must be the same for a repeat of the key to be a repeat of the message. */
  readonly idempotency?: { readonly key: string; readonly request: string } | undefined;
}

export type Acceptance =
  | {
      readonly kind: "created" | "repeated";
      readonly message: Message;
      readonly content: MessageContent | undefined;
    }
  | { readonly kind: "key_reused" };

interface KeyRow {
  readonly digest: string;
  readonly fingerprint: string;
  readonly messageId: string;
}

/** Records each submission as a message, unless its idempotency key has one already. */
export async function acceptMessages(
  tx: Transaction,
  submissions: readonly Submission[],
): Promise<Acceptance[]> {
  const entries = submissions.map(({ tenant, draft, idempotency }) => {
    const messageId = tx.newId("msg");
    const key: KeyRow | undefined = idempotency && {
      digest: tx.vault.digest("idempotency", tenant.name, idempotency.key),
      fingerprint: tx.vault.digest("request", idempotency.request),
      messageId,
    };
    return { tenant, draft, messageId, key, ref: tx.vault.contactOf(tenant.name, draft.content.to) };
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
  const contents = await tx.vault.read<MessageContent>(tx.sql, earlierIds);

  return entries.map(({ tenant, draft, messageId, key, ref: { contactId } }): Acceptance => {
    const first = key && earlier.get(key.digest);
    if (key && first && first.messageId !== messageId) {
      const message = messages.get(first.messageId);
      if (!message || first.fingerprint !== key.fingerprint) return { kind: "key_reused" };
      return { kind: "repeated", message, content: contents.get(message.id) };
    }
    const stream = tx.beginMessage(messageId, tenant.name, { contactId, ...draft.facts });
    const contact = contacts.get(contactId) ?? newContact(contactId, tenant.name);
    stream.record(decideOnArrival(stream.state, draft.content, contact, tenant));
    tx.keepContent(messageId, tenant.name, draft.content);
    // A repeat may follow in this very batch.
    messages.set(messageId, stream.state);
    contents.set(messageId, draft.content);
    return { kind: "created", message: stream.state, content: draft.content };
  });
}

/** Waits for any transaction that holds one of the keys. Returns the rows that won, when any of ours lost. */
async function claimKeys(tx: Transaction, keys: readonly KeyRow[]): Promise<Map<string, KeyRow>> {
  if (keys.length === 0) return new Map();
  const digests = keys.map((key) => key.digest);
  const inserted = await tx.sql`
    insert into idempotency_keys (digest, fingerprint, message_id)
    select * from unnest(
      ${digests}::text[], ${keys.map((key) => key.fingerprint)}::text[], ${keys.map((key) => key.messageId)}::text[])
    order by 1, 3
    on conflict do nothing`;
  if (inserted.count === keys.length) return new Map();
  const rows = await tx.sql<KeyRow[]>`
    select digest, fingerprint, message_id as "messageId" from idempotency_keys where digest = any(${digests}::text[])`;
  return new Map(rows.map((row) => [row.digest, row]));
}
