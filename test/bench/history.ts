/**
 * Stores `copies` more of every message in the database, as if each had been sent nine hours before the next. Sending two
 * million would take half an hour. The copies have ids and keys of their own, so every index grows as it would.
 */
export async function multiplyHistory(sql, copies) {
  const originals = ["events", "messages", "contents", "idempotency_keys", "provider_messages", "contacts"];
  const connection = await sql.reserve();
  for (const table of originals)
    await connection.unsafe(`create temporary table seed_${table} as select * from ${table}`);
  for (let copy = copies; copy > 0; copy--) {
    const id = (column) => `'msg_' || (select prefix from day) || substr(${column}, 10)`;
    const day = `with day as (select '${timePrefix(Date.now() - (copy + 1) * 32 ** 5)}' as prefix)`;
    const other = (column, prefix = "") => `'${prefix}' || md5(${column} || '${copy}')`;
    await connection.unsafe(`
      ${day} insert into events select at, seq, version, ${id("stream")}, tenant, type, data from seed_events order by 4, 2;
      ${day} insert into messages select ${id("id")}, tenant, ${other("contact_id", "con_")}, campaign_id, status, trouble, state from seed_messages;
      ${day} insert into contents select ${id("id")}, tenant, sealed from seed_contents;
      ${day} insert into idempotency_keys select ${other("digest")}, fingerprint, ${id("message_id")} from seed_idempotency_keys;
      ${day} insert into provider_messages select ${other("provider_id", "SM")}, account, ${id("message_id")}, attempt from seed_provider_messages;
      insert into contacts select ${other("id", "con_")}, tenant, consent, state, usage from seed_contacts`);
  }
  await connection`vacuum analyze`;
  await connection`checkpoint`;
  connection.release();
}

/** The first five characters of the ids made at this time. They count steps of nine hours. */
function timePrefix(time) {
  const digits = [...time.toString(32).padStart(10, "0")].slice(0, 5);
  return digits.map((digit) => "0123456789ABCDEFGHJKMNPQRSTVWXYZ"[Number.parseInt(digit, 32)]).join("");
}
