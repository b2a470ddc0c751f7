import type { Store, Transaction } from "@textrail/store";

/** A column that could not be read with certainty, and what was done with its rows. */
export interface FileWarning {
  readonly code: string;
  readonly column: string;
  readonly detail: string;
  readonly rows: number;
  /** `phone` is the row's number, by which an erasure finds the sample. It is never shown. */
  readonly samples: { readonly line: number; readonly value: string; readonly phone?: string }[];
}

const warningsId = (uploadId: string): string => `${uploadId}:warnings`;

export const isWarningsId = (id: string): boolean => id.endsWith(warningsId(""));

/** Takes the place of those that were kept before. They quote cells, so they are sealed, and expire with the rows. */
export function keepWarnings(
  tx: Transaction,
  upload: { readonly id: string; readonly tenant: string },
  warnings: readonly FileWarning[],
): void {
  if (warnings.length === 0) return;
  tx.keepContent(warningsId(upload.id), upload.tenant, warnings);
  tx.replaceContent(warningsId(upload.id), warnings);
}

export async function readWarnings(store: Store, uploadId: string): Promise<FileWarning[]> {
  const [warnings = []] = (await store.contents<FileWarning[]>([warningsId(uploadId)])).values();
  return warnings;
}
