import type { Store } from "@textrail/store";

const CHUNK_BYTES = 256 * 1024;

const chunkId = (uploadId: string, index: number): string => `${uploadId}:file:${index}`;

/** Seals a file into `contents` as it arrives, so that it is on no disk in the clear. Returns its size. */
export async function writeUploadFile(
  store: Store,
  { id, tenant }: { readonly id: string; readonly tenant: string },
  source: AsyncIterable<Buffer>,
): Promise<number> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let size = 0;
  const write = async (length: number): Promise<void> => {
    const owner = chunkId(id, (size - length) / CHUNK_BYTES);
    const sealed = store.vault.keyring.seal(owner, chunk.subarray(0, length));
    await store.query(
      (sql) => sql`insert into contents (id, tenant, sealed) values (${owner}, ${tenant}, ${sealed})`,
    );
  };
  for await (const bytes of source) {
    for (let at = 0; at < bytes.length; ) {
      const copied = bytes.copy(chunk, size % CHUNK_BYTES, at);
      at += copied;
      size += copied;
      if (size % CHUNK_BYTES === 0) await write(CHUNK_BYTES);
    }
  }
  if (size % CHUNK_BYTES > 0) await write(size % CHUNK_BYTES);
  return size;
}

interface UploadFile {
  readonly size: number;
  read(start: number, end: number): AsyncGenerator<Buffer>;
}

export function openUploadFile(store: Store, id: string, size: number, signal?: AbortSignal): UploadFile {
  // A workbook's index is read in many small pieces.
  let latest: { index: number; bytes: Buffer } | undefined;

  async function chunk(index: number): Promise<Buffer> {
    signal?.throwIfAborted();
    if (latest?.index === index) return latest.bytes;
    const owner = chunkId(id, index);
    const [row] = await store.query(
      (sql) => sql<{ sealed: Buffer }[]>`select sealed from contents where id = ${owner}`,
    );
    if (!row) throw new Error(`The content ${owner} is missing`);
    latest = { index, bytes: store.vault.keyring.open(owner, row.sealed) };
    return latest.bytes;
  }

  return {
    size,
    async *read(start, end) {
      for (let from = start - (start % CHUNK_BYTES); Math.max(start, from) < end; from += CHUNK_BYTES)
        yield (await chunk(from / CHUNK_BYTES)).subarray(Math.max(0, start - from), end - from);
    },
  };
}
