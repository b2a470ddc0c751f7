import { bitsOfId, idBoundary } from "@textrail/runtime";

const NINE_HOURS = 32 ** 5;

/**
 * Stores `copies` more of every message in the database, as if each had been sent nine hours before the next. Sending two
 * million would take half an hour. The copies have ids and keys of their own, so every index grows as it would.
 */
export async function multiplyHistory(sql, copies) {
  const connection = await sql.reserve();
  const tables = [];
  for (const table of Object.keys(changedColumns(0))) {
    const columns = await connection`
      select attname from pg_attribute where attrelid = to_regclass(${table}) and attnum > 0 order by attnum`.values();
    // A database of release 0.1.0 has no `message_events`.
    if (columns.length === 0) continue;
    const only = { events: "where stream like 'msg%'", contents: "where id like 'msg%'" }[table] ?? "";
    await connection.unsafe(`create temporary table seed_${table} as select * from ${table} ${only}`);
    tables.push([table, columns.flat()]);
  }
  for (let copy = copies; copy > 0; copy--) {
    for (const [table, columns] of tables) {
      const changed = changedColumns(copy)[table];
      const values = columns.map((column) => changed[column] ?? column);
      await connection.unsafe(`insert into ${table} select ${values} from seed_${table}`);
    }
  }
  for (const [table] of tables) await connection.unsafe(`drop table seed_${table}`);
  await connection`vacuum analyze`;
  await connection`checkpoint`;
  connection.release();
}

/** An id's first six characters are its key's first seven hex digits. */
function changedColumns(copy) {
  const prefix = idBoundary("msg", Date.now() - (copy + 1) * NINE_HOURS).slice(0, 10);
  const keyPrefix = bitsOfId("msg", prefix.padEnd(30, "0")).slice(0, 7);
  const id = (column) => `'${prefix}' || substr(${column}, 11)`;
  const other = (column, kind = "") => `'${kind}' || md5(${column} || '${copy}')`;
  return {
    events: { stream: id("stream") },
    message_events: { message: `('${keyPrefix}' || substr(message::text, 8))::uuid` },
    messages: { id: id("id"), contact_id: other("contact_id", "con_") },
    // Sealed for another id, so they must not be found.
    contents: { id: `${id("id")} || 'x'` },
    idempotency_keys: { digest: other("digest"), message_id: id("message_id") },
    provider_messages: { provider_id: other("provider_id", "SM"), message_id: id("message_id") },
    contacts: { id: other("id", "con_") },
  };
}
