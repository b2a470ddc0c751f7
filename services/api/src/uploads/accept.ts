import { notFound, Problem } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import { acceptUpload, readUpload, type Store, type Upload, type UploadKind } from "@textrail/store";
import type { Caller } from "../auth.ts";
import { sorted } from "../validation.ts";
import type { Received } from "./receive.ts";

interface Order extends Pick<Upload, "kind" | "mode" | "lines"> {
  readonly request: object;
  readonly idempotencyKey: string | undefined;
}

/** Queues a received file, unless its idempotency key has an upload already. */
export async function accept(
  store: Store,
  { tenant, key }: Caller,
  { id, file, sha256 }: Received,
  { kind, mode, lines, request, idempotencyKey }: Order,
): Promise<{ status: 200 | 202; upload: Upload }> {
  const { vault } = store;
  const route = kind === "campaign" ? "campaign" : "import";
  const idempotencyDigest =
    idempotencyKey === undefined ? null : vault.digest(route, tenant.name, idempotencyKey);
  const fingerprint = vault.digest("upload", sha256, canonical(request));
  const fresh = { id, tenant: tenant.name, kind, mode, createdBy: key, bytes: file.size, lines };
  const acceptedId = await store.transact((tx) =>
    acceptUpload(tx, { ...fresh, idempotencyDigest, fingerprint }, request),
  );
  const upload = await findUpload(store, tenant, route, acceptedId);
  if (upload.fingerprint !== fingerprint) {
    const detail = "This idempotency key was used with another file or other options.";
    throw new Problem(422, "idempotency_key_reused", detail, "idempotency_key");
  }
  return { status: acceptedId === id ? 202 : 200, upload };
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
