import { type RowReading, readBatches, repeatsAmong } from "@textrail/messaging";
import type { UploadPreview } from "@textrail/schemas";
import { firstOfEachNumber, type RejectedRow, type Store } from "@textrail/store";
import type { Received } from "./receive.ts";

const MAX_REJECTIONS = 20;

/** Counts a file's rows as loading it would. `visit` sees the first row of each number. */
export async function previewFile<Row extends { readonly contactId: string }>(
  store: Store,
  { id, file, isAwaited }: Received,
  reading: RowReading<Row>,
  visit?: (rows: Row[]) => Promise<void>,
): Promise<UploadPreview> {
  const rejections: RejectedRow[] = [];
  const repeats: RejectedRow[] = [];
  let [accepted, rejected, duplicates] = [0, 0, 0];
  for await (const batch of readBatches(file, reading)) {
    if (!isAwaited()) break;
    const firsts = await store.query(firstOfEachNumber, id, batch.rows);
    await visit?.(firsts);
    accepted += batch.rows.length;
    rejected += batch.rejected.length;
    duplicates += batch.rows.length - firsts.length;
    repeats.push(...repeatsAmong(reading, batch.rows, firsts).slice(0, MAX_REJECTIONS - repeats.length));
    rejections.push(...batch.rejected.slice(0, MAX_REJECTIONS - rejections.length));
  }
  return {
    dry_run: true,
    rows: { total: accepted + rejected, accepted, rejected },
    duplicates,
    rejections,
    duplicate_rows: repeats,
  };
}
