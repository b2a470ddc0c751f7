import { type Caller, sorted } from "@textrail/api";
import { notFound, Problem } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import { requireNewForms, type Store } from "@textrail/store";
import { type RowReading, readBatches, repeatsAmong } from "../reading/rows.ts";
import { presentWarnings } from "../reading/warnings.ts";
import type { FileOptions, UploadPreview } from "../schemas/imports.ts";
import { firstOfEachNumber, type RejectedRow } from "../store/rows.ts";
import { acceptUpload, readUpload, type Upload, type UploadKind, uploadWithKey } from "../store/uploads.ts";
import type { FileWarning } from "../store/warnings.ts";
import type { Received } from "./receive.ts";

interface Order extends Pick<Upload, "kind" | "mode" | "lines"> {
  readonly request: FileOptions;
  /** What is kept for the loader besides the request, and plays no part in telling a repeat. */
  readonly extra?: object;
  readonly idempotencyKey: string | undefined;
}

/** Queues a received file, unless its idempotency key has an upload already. */
export async function accept(
  store: Store,
  { tenant, key }: Caller,
  received: Received,
  order: Order,
): Promise<{ status: 200 | 202; upload: Upload }> {
  const { id, file } = received;
  const { kind, mode, lines } = order;
  const digests = digestsOf(store, tenant, received, order);
  const fresh = { id, tenant: tenant.name, kind, mode, createdBy: key, bytes: file.size, lines, ...digests };
  const acceptedId = await store.transact(async (tx) => {
    // Release 0.2.0 reads no country column, and would send a foreign number's text to a stranger.
    if ((order.request.country_column ?? "none") !== "none") await requireNewForms(tx, "country_column");
    return acceptUpload(tx, fresh, { ...order.request, ...order.extra });
  });
  const upload = await findUpload(store, tenant, routeOf(kind), acceptedId);
  if (upload.fingerprint !== digests.fingerprint) {
    const detail = "This idempotency key was used with another file or other options.";
    throw new Problem(422, "idempotency_key_reused", detail, "idempotency_key");
  }
  return { status: acceptedId === id ? 202 : 200, upload };
}

/** The upload that this very request made earlier, whatever the settings have become. */
export async function findRepeatedUpload(
  store: Store,
  tenant: Tenant,
  received: Received,
  order: Pick<Order, "kind" | "request" | "idempotencyKey">,
): Promise<Upload | undefined> {
  const { idempotencyDigest, fingerprint } = digestsOf(store, tenant, received, order);
  const id = await store.query(uploadWithKey, idempotencyDigest);
  const upload = id === undefined ? undefined : await store.read(readUpload, id);
  return upload?.fingerprint === fingerprint ? upload : undefined;
}

function digestsOf(
  { vault }: Store,
  tenant: Tenant,
  { sha256 }: Received,
  { kind, request, idempotencyKey }: Pick<Order, "kind" | "request" | "idempotencyKey">,
): Pick<Upload, "idempotencyDigest" | "fingerprint"> {
  return {
    idempotencyDigest:
      idempotencyKey === undefined ? null : vault.digest(routeOf(kind), tenant.name, idempotencyKey),
    fingerprint: vault.digest("upload", sha256, canonical(request)),
  };
}

function routeOf(kind: UploadKind): keyof typeof KINDS {
  return kind === "campaign" ? "campaign" : "import";
}

export const KINDS = {
  import: ["opt_outs", "limits"],
  campaign: ["campaign"],
} as const satisfies Record<string, readonly UploadKind[]>;

export async function findUpload(
  store: Store,
  tenant: Tenant,
  what: keyof typeof KINDS,
  id: string,
): Promise<Upload> {
  const upload = await store.read(readUpload, id);
  if (upload?.tenant !== tenant.name || !KINDS[what].some((kind) => kind === upload.kind))
    throw notFound(what);
  return upload;
}

/** The same whatever the order of the fields. Its digest is stored, so its form must not change. */
function canonical(request: object): string {
  return JSON.stringify(request, (_key, value: unknown) =>
    value && typeof value === "object" && !Array.isArray(value) ? sorted(value) : value,
  );
}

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
  let warnings: readonly FileWarning[] = [];
  let [accepted, rejected, duplicates] = [0, 0, 0];
  for await (const batch of readBatches(file, reading)) {
    if (!isAwaited()) break;
    const firsts = await store.query(firstOfEachNumber, id, batch.rows);
    await visit?.(firsts);
    warnings = batch.warnings;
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
    warnings: presentWarnings(warnings),
    rejections: rejections.map(({ line, cause, value }) => ({ line, cause, value })),
    duplicate_rows: repeats,
  };
}
