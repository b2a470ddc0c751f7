import type { Sql } from "../database.ts";

export interface AttemptRef {
  readonly messageId: string;
  readonly attempt: number;
}

/** A provider's id for a text, as a receipt gives it. */
export interface ToldId {
  readonly account: string;
  readonly providerId: string;
  /** The reply that would give this very id cannot still be on its way. */
  readonly isReplyOverdue?: boolean | undefined;
}

/** Case means nothing in hex. In other ids, `aB` and `Ab` may be two texts. */
const HEX_ID = /^(?:0x)?[\da-f:-]{8,}$/i;

/** The attempt with each id or, failing that, the only one whose id differs from it in case alone. */
export async function findAttempts(sql: Sql, ids: readonly ToldId[]): Promise<Map<ToldId, AttemptRef>> {
  if (ids.length === 0) return new Map();
  const links = await sql<(AttemptRef & { key: string })[]>`
    select account || ' ' || provider_id as key, message_id as "messageId", attempt
    from provider_messages where provider_id = any(${ids.map((id) => id.providerId)}::text[])`;
  const linked = new Map(links.map((link) => [link.key, link]));
  const found = new Map<ToldId, AttemptRef>();
  const missed: ToldId[] = [];
  for (const id of ids) {
    const link = linked.get(`${id.account} ${id.providerId}`);
    if (link) found.set(id, link);
    else if (/[a-z]/i.test(id.providerId) && (id.isReplyOverdue || HEX_ID.test(id.providerId)))
      missed.push(id);
  }
  for (const { place, ...ref } of missed.length === 0 ? [] : await findInAnyCase(sql, missed))
    found.set(missed[place] as ToldId, ref);
  return found;
}

/**
 * Spells each id out letter by letter, in both cases, and follows only the beginnings that some stored id has. That
 * takes a few looks at the primary key, where an index on `lower()` would cost every text a write.
 */
function findInAnyCase(sql: Sql, ids: readonly ToldId[]): Promise<(AttemptRef & { place: number })[]> {
  return sql<(AttemptRef & { place: number })[]>`
    with recursive spellings (place, account, told, spelt) as (
      select place, account, told collate "C", '' collate "C"
      from unnest(${ids.map((id) => id.account)}::text[], ${ids.map((id) => id.providerId)}::text[])
        with ordinality as given (account, told, place)
      union
      select place, account, told, spelt || letter
      from spellings, substr(told, length(spelt) + 1, 1) as next, lateral (values (lower(next)), (upper(next))) as cases (letter)
      where next <> '' and starts_with(
        (select min(provider_id) from provider_messages where provider_id >= spelt || letter), spelt || letter))
    select place::int - 1 as place, min(message_id) as "messageId", min(attempt) as attempt
    from spellings, lateral (
      select message_id, attempt from provider_messages
      where provider_id = spelt and provider_messages.account = spellings.account limit 1) as link
    where length(spelt) = length(told) group by place having count(*) = 1`;
}
