import {
  type Instant,
  idsOf,
  isFinal,
  type Message,
  PRIORITIES,
  STATUSES,
  type Waiting,
} from "@textrail/domain";
import { currentTime } from "@textrail/runtime";
import { asJson, type Sql, type Statement } from "../database.ts";

export interface QueuedMessage extends Waiting {
  readonly messageId: string;
  readonly contactId: string;
  readonly tenant: string;
  /** How often a claim of it alone has failed. */
  readonly failures?: number | null;
}

export interface QueueEntry extends QueuedMessage {
  readonly dueAt: Instant;
  readonly displacedFrom: string | null;
}

export function enqueue(sql: Sql, entries: readonly QueueEntry[]): Statement {
  return sql`
    insert into send_queue (message_id, contact_id, tenant, sender, priority, segments, displaced_from, due_at)
    select "messageId", "contactId", tenant, sender, priority, segments, "displacedFrom", to_timestamp("dueAt" / 1000)
    from json_to_recordset(${asJson(entries)}::text::json) as given (
      "messageId" text, "contactId" text, tenant text, sender text, priority text, segments int,
      "displacedFrom" text, "dueAt" float8)
    order by 1
    on conflict (message_id) do update
    set sender = excluded.sender, segments = excluded.segments, displaced_from = excluded.displaced_from,
      due_at = excluded.due_at
    where send_queue is distinct from excluded`;
}

/** The line, and the mark, of a tenant's messages that no sender can carry. No sender can have this id. */
export function unroutedLine(tenant: string): string {
  return `unrouted:${tenant}`;
}

/** A message that is in a line stays there: a process with newer settings may have that sender. */
export function markUnrouted(sql: Sql, messages: readonly Message[]): Statement {
  const rows = messages.map(({ id, contactId, tenant, priority, segments, dueAt }) => ({
    id,
    contactId,
    tenant,
    priority,
    segments,
    dueAt,
    line: unroutedLine(tenant),
  }));
  return sql`
    insert into send_queue (message_id, contact_id, tenant, sender, priority, segments, displaced_from, due_at)
    select id, "contactId", tenant, line, priority, segments, line, to_timestamp("dueAt" / 1000)
    from json_to_recordset(${asJson(rows)}::text::json) as given (
      id text, "contactId" text, tenant text, line text, priority text, segments int, "dueAt" float8)
    order by 1
    on conflict (message_id) do update set displaced_from = excluded.displaced_from
    where send_queue.displaced_from is distinct from excluded.displaced_from`;
}

export function dequeue(sql: Sql, messageIds: readonly string[]): Statement {
  return sql`delete from send_queue where message_id = any(${messageIds}::text[])`;
}

/** The front of each sender's line at each priority, `depth` deep, oldest first. */
export function peekDue(
  sql: Sql,
  lines: readonly { sender: string; depth: number }[],
  now: Instant,
): Promise<QueuedMessage[]> {
  return sql<QueuedMessage[]>`
    select due.*
    from json_to_recordset(${asJson(lines)}::text::json) as front (sender text, depth int),
      unnest(${PRIORITIES}::text[]) as line (priority),
      lateral (
        select message_id as "messageId", contact_id as "contactId", tenant, sender, priority, segments, failures
        from send_queue
        where sender = front.sender and priority = line.priority and due_at <= greatest(${new Date(now)}, statement_timestamp())
        order by due_at, message_id
        limit front.depth) due`;
}

/** When each sender that has a backlog is next due. */
export async function firstDueTimes(sql: Sql, senders: readonly string[]): Promise<Map<string, Instant>> {
  const rows = await sql<{ id: string; dueAt: Date }[]>`
    select id, min(first.due_at) as "dueAt"
    from unnest(${senders}::text[]) as id, unnest(${PRIORITIES}::text[]) as line (priority),
      lateral (select due_at from send_queue where sender = id and priority = line.priority order by due_at limit 1) first
    group by id`;
  return new Map(rows.map(({ id, dueAt }) => [id, dueAt.getTime()]));
}

/** Counting stops here: past it, one long line is as bad as another. */
const MAX_COUNTED_BACKLOG = 2000;

/** The segments that are due on each sender. */
export async function backlogs(sql: Sql, senders: readonly string[]): Promise<Map<string, number>> {
  const rows = await sql<{ id: string; segments: number }[]>`
    select id, (
      select coalesce(sum(segments), 0)::int from (
        select segments from send_queue
        where sender = id and priority = any(${PRIORITIES}::text[]) and due_at <= now()
        limit ${MAX_COUNTED_BACKLOG}) line) as segments
    from unnest(${senders}::text[]) as id`;
  return new Map(rows.map(({ id, segments }) => [id, segments]));
}

/** Every sender that has a line, found by hopping along the index. */
export async function queuedSenders(sql: Sql): Promise<{ sender: string; tenant: string }[]> {
  return sql<{ sender: string; tenant: string }[]>`
    with recursive found as (
      (select sender, tenant from send_queue order by sender limit 1)
      union all
      select next.* from found,
        lateral (select sender, tenant from send_queue where sender > found.sender order by sender limit 1) next)
    select * from found`;
}

export interface QueuePosition {
  readonly messageId: string;
  readonly dueAt: Date;
}

/** A stretch of what is due in one line, after `position`. */
export function walkLine(
  sql: Sql,
  line: Pick<Waiting, "sender" | "priority">,
  position: QueuePosition | undefined,
  limit: number,
): Promise<QueuePosition[]> {
  return sql<QueuePosition[]>`
    select message_id as "messageId", due_at as "dueAt" from send_queue
    where sender = ${line.sender} and priority = ${line.priority} and due_at <= ${new Date(currentTime())}
      and (due_at, message_id) > (${position?.dueAt ?? new Date(0)}, ${position?.messageId ?? ""})
    order by due_at, message_id
    limit ${limit}`;
}

/** The rows near the front of these senders' lines whose messages have ended. */
export async function endedInLines(sql: Sql, senders: readonly string[]): Promise<string[]> {
  const rows = await sql<{ id: string }[]>`
    select message_id as id from unnest(${senders}::text[]) as wanted, unnest(${PRIORITIES}::text[]) as line (priority),
      lateral (
        select message_id from send_queue where sender = wanted and priority = line.priority and due_at <= now()
        order by due_at limit ${MAX_COUNTED_BACKLOG}) front
    where coalesce((select status = any(${STATUSES.filter(isFinal)}::text[]) from messages where id = message_id), true)
    limit ${MAX_COUNTED_BACKLOG}`;
  return idsOf(rows);
}

export async function displacedFrom(sql: Sql, senders: readonly string[], limit: number): Promise<string[]> {
  const rows = await sql<{ id: string }[]>`
    select message_id as id from send_queue where displaced_from = any(${senders}::text[]) limit ${limit}`;
  return idsOf(rows);
}
