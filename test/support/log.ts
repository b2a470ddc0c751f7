import { readMessageEvents, readMessages } from "@textrail/store";

const ids = (rows) => rows.map(({ id }) => id);

/** The events of the messages that have these ids, or of all, optionally of one type. */
export async function messageEvents(sql, { type, of } = {}) {
  const events = await readMessageEvents(sql, of ?? ids(await sql`select id from messages order by id`));
  return events.filter((event) => !type || event.type === type);
}

/** The state of each message that a condition on `messages` picks. */
export async function messagesWhere(sql, condition = sql`true`) {
  return readMessages(sql, ids(await sql`select id from messages where ${condition}`));
}
