import {
  idsOf,
  isFinal,
  isStandInId,
  isUnknown,
  type Message,
  type Status,
  statDeltaOf,
} from "@textrail/domain";
import type { Sql, Statement } from "../database.ts";
import type { messages } from "../schema/index.ts";

function troubleOf(message: Message): Status | null {
  if (isFinal(message.status)) return message.status === "delivered" ? null : message.status;
  return message.status === "unknown" || isUnknown(message) ? "unknown" : null;
}

/** A message's row in `messages`, which is there to be locked and searched. */
export function messageRow(message: Message): Omit<typeof messages.$inferSelect, "state"> {
  const { id, tenant, contactId, campaignId = null, key = null } = message;
  const { status, priority, country, provider, sender, carrier, reason, band } = statDeltaOf(message);
  const trouble = troubleOf(message);
  return {
    id,
    tenant,
    contactId,
    campaignId,
    status,
    trouble,
    key,
    priority,
    country,
    provider,
    sender,
    carrier,
    reason,
    band,
  };
}

export function insertMessages(sql: Sql, messages: readonly Message[]): Statement {
  const column = columnsOf(messages);
  return sql`
    insert into messages (
      id, tenant, contact_id, campaign_id, status, trouble, key, priority, country, provider, sender, carrier, reason, band)
    select * from unnest(
      ${column("id")}::text[], ${column("tenant")}::text[], ${column("contactId")}::text[], ${column("campaignId")}::text[],
      ${column("status")}::text[], ${column("trouble")}::text[], ${column("key")}::text[], ${column("priority")}::text[],
      ${column("country")}::text[], ${column("provider")}::text[], ${column("sender")}::text[],
      ${column("carrier")}::text[], ${column("reason")}::text[], ${column("band")}::int[])`;
}

/** It sets every column, since a row that has a `state` has none of them. */
export function updateMessages(sql: Sql, messages: readonly Message[]): Statement {
  const column = columnsOf(messages);
  return sql`
    update messages set (status, trouble, key, priority, country, provider, sender, carrier, reason, band, state) = (
      given.status, given.trouble, given.key, given.priority, given.country, given.provider, given.sender,
      given.carrier, given.reason, given.band, null)
    from unnest(
      ${idsOf(messages)}::text[], ${column("status")}::text[], ${column("trouble")}::text[], ${column("key")}::text[],
      ${column("priority")}::text[], ${column("country")}::text[], ${column("provider")}::text[],
      ${column("sender")}::text[], ${column("carrier")}::text[], ${column("reason")}::text[], ${column("band")}::int[]
    ) as given (id, status, trouble, key, priority, country, provider, sender, carrier, reason, band)
    where messages.id = given.id`;
}

type MessageRow = ReturnType<typeof messageRow>;

function columnsOf(
  messages: readonly Message[],
): <Name extends keyof MessageRow>(name: Name) => MessageRow[Name][] {
  const rows = messages.map(messageRow);
  return (name) => rows.map((row) => row[name]);
}

interface TagRow {
  readonly tag: string;
  readonly id: string;
}

export function tagRows({ id, tags = [] }: Message): TagRow[] {
  return tags.map((tag) => ({ tag, id }));
}

export function insertTags(sql: Sql, rows: readonly TagRow[]): Statement {
  return sql`
    insert into message_tags (tag, message_id)
    select * from unnest(${rows.map(({ tag }) => tag)}::text[], ${idsOf(rows)}::text[]) on conflict do nothing`;
}

export function deleteTags(sql: Sql, rows: readonly TagRow[]): Statement {
  return sql`
    delete from message_tags using unnest(${rows.map(({ tag }) => tag)}::text[], ${idsOf(rows)}::text[]) as given (tag, id)
    where (message_tags.tag, message_id) = (given.tag, given.id)`;
}

interface ProviderLink {
  readonly providerId: string;
  readonly account: string;
  readonly messageId: string;
  readonly attempt: number;
}

/** The provider ids that `message` has and `before` had not. */
export function providerLinks(message: Message, before?: Message): ProviderLink[] {
  return message.attempts.flatMap(({ providerId, account, attempt }, index) =>
    providerId && providerId !== before?.attempts[index]?.providerId && !isStandInId(providerId)
      ? { providerId, account, messageId: message.id, attempt }
      : [],
  );
}

/** A provider's message belongs to the first attempt that claims it. The statement's count says how many were new. */
export function linkProviderIds(sql: Sql, links: readonly ProviderLink[]): Statement {
  return sql`
    insert into provider_messages (provider_id, account, message_id, attempt)
    select * from unnest(
      ${links.map((link) => link.providerId)}::text[], ${links.map((link) => link.account)}::text[],
      ${links.map((link) => link.messageId)}::text[], ${links.map((link) => link.attempt)}::int[])
    on conflict do nothing`;
}
