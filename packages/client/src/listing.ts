export interface Page<Item> {
  data: Item[];
  next_cursor: string | null;
}

/** `for await` yields every item, and asks for each page as it is reached. `limit` is a page's size. */
export interface Listing<Item> extends AsyncIterable<Item> {
  /** One page: the first, or the one at an earlier page's `next_cursor`. */
  page(cursor?: string): Promise<Page<Item>>;
}

export function listing<Item>(
  query: { cursor?: string | undefined } | undefined,
  fetchPage: (query: object) => Promise<Page<Item>>,
): Listing<Item> {
  const page = (cursor = query?.cursor): Promise<Page<Item>> => fetchPage({ ...query, cursor });
  return {
    page,
    async *[Symbol.asyncIterator](): AsyncIterator<Item> {
      let cursor: string | undefined;
      do {
        const { data, next_cursor } = await page(cursor);
        yield* data;
        cursor = next_cursor ?? undefined;
      } while (cursor !== undefined);
    },
  };
}
