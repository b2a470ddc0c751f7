import type { Instant } from "@textrail/domain";
import type { Page } from "@textrail/schemas";
import type { Reader, Store } from "@textrail/store";

/** Asks for one row more than `limit`, to learn whether another page follows. */
export async function readPage<Row>(
  limit: number,
  read: (limit: number) => Promise<Row[]>,
  cursorOf: (row: Row) => string | number,
): Promise<Page<Row>> {
  const rows = await read(limit + 1);
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { data: rows.slice(0, limit), next_cursor: last === undefined ? null : String(cursorOf(last)) };
}

/** A page of a search that goes by id, newest first. */
export function searchPage<Search, Row extends { readonly id: string }>(
  store: Store,
  find: (reader: Reader, search: Search & { before: string | undefined; limit: number }) => Promise<Row[]>,
  search: Search,
  query: { limit: number; cursor?: string | undefined },
): Promise<Page<Row>> {
  const read = (limit: number): Promise<Row[]> =>
    store.read((reader) => find(reader, { ...search, before: query.cursor, limit }));
  return readPage(query.limit, read, ({ id }) => id);
}

/** For a list that the settings hold. Its cursor is a position. */
export function slicePage<Item>(
  items: readonly Item[],
  { limit, cursor }: { limit: number; cursor?: string | undefined },
): Page<Item> {
  const start = Number(cursor ?? 0);
  const end = start + limit;
  return { data: items.slice(start, end), next_cursor: end < items.length ? String(end) : null };
}

export function instantOf(time: string | undefined): Instant | undefined {
  return time === undefined ? undefined : Date.parse(time);
}
