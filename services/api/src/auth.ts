import { setTimeout as sleep } from "node:timers/promises";
import {
  type Bucket,
  FULL_BUCKET,
  type Instant,
  readyAt,
  SCOPES,
  type Scope,
  SECOND,
  take,
} from "@textrail/domain";
import {
  basicPassword,
  bearerKey,
  currentTime,
  keyDigest,
  notFound,
  Problem,
  refusedKey,
} from "@textrail/runtime";
import type { ApiKey, Tenant, TenantDirectory } from "@textrail/settings";
import { findRemovedTenant, type Store } from "@textrail/store";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { ApiContext } from "./context.ts";
import type { RouteTerms } from "./route-table.ts";

export interface Caller {
  readonly tenant: Tenant;
  /** The key's name, for the events that its actions cause. */
  readonly key: string;
}

/** Whoever holds the request's key. */
interface KeyHolder {
  readonly key: string;
  readonly isOperator: boolean;
  readonly mode: ApiKey["mode"];
  readonly scopes: readonly Scope[];
  /** The key's own tenant. For the operator, the one that the request names, or else all. */
  readonly tenants: readonly Tenant[];
}

declare module "fastify" {
  interface FastifyRequest {
    caller: Caller;
    holder: KeyHolder;
  }
}

/** The operator's key belongs to no tenant, and names the one it acts on in this header. */
export const TENANT_HEADER = "textrail-tenant";

/** Keys that are made through the API begin so. */
export const KEY_PREFIX = "tr_";

/** A caller that tries again at once would otherwise keep the process as busy with refusals as it was with work. */
const REFUSAL_DELAY_MS = 100;

export function statusOfKey(
  { revokedAt, expiresAt }: ApiKey,
  now: Instant,
): "active" | "expired" | "revoked" {
  if (revokedAt !== null) return "revoked";
  return expiresAt !== null && expiresAt <= now ? "expired" : "active";
}

/** Finds the holder, and holds it to its key's scopes and request rate. The rate is counted in each process. */
export function authenticator({
  settings,
  store,
}: ApiContext): (request: FastifyRequest, reply: FastifyReply) => Promise<KeyHolder> {
  const operatorDigest = settings.OPERATOR_KEY && keyDigest(settings.OPERATOR_KEY);
  const buckets = new Map<string, Bucket>();
  let keys = indexKeys(store.directory);
  store.directory.onChange(() => {
    keys = indexKeys(store.directory);
    for (const digest of buckets.keys()) if (!keys.has(digest)) buckets.delete(digest);
  });

  return async (request, reply) => {
    const { scope, testKey, isForMonitors } = termsOf(request);
    const given = (isForMonitors && basicPassword(request)) || bearerKey(request);
    const digest = keyDigest(given);
    if (digest === operatorDigest) {
      const tenants = await operatorsTenants(request, store);
      return { key: "operator", isOperator: true, mode: "live", scopes: SCOPES, tenants };
    }

    // Another process may have made it a moment ago.
    if (!keys.has(digest) && given.startsWith(KEY_PREFIX)) await store.refreshSettings();
    const entry = keys.get(digest);
    if (!entry) throw refusedKey("is not known");
    const { key, holder } = entry;
    const status = statusOfKey(key, currentTime());
    if (status !== "active") throw refusedKey(status === "expired" ? "has expired" : "has been revoked");

    const lacksScope = scope !== "any" && !key.scopes.includes(scope);
    if (key.mode === "test" && testKey === "refused" && (scope === "admin" || !lacksScope))
      throw new Problem(403, "test_key", "A test key reaches nothing that is live. Use a live key.");
    if (lacksScope)
      throw new Problem(403, "missing_scope", `This route needs a key with the ${scope} scope.`);

    const now = performance.now();
    const limit = { rate: key.requestsPerSecond, burst: Math.max(1, key.requestsPerSecond) };
    const bucket = buckets.get(digest) ?? FULL_BUCKET;
    const waitMs = readyAt(bucket, limit, 1) - now;
    if (waitMs > 0) {
      await sleep(REFUSAL_DELAY_MS);
      reply.header("retry-after", Math.ceil(waitMs / SECOND));
      throw new Problem(
        isForMonitors ? 503 : 429,
        "rate_limited",
        `This key may make ${limit.rate} requests a second.`,
      );
    }
    buckets.set(digest, take(bucket, limit, 1, now));
    return holder;
  };
}

export function termsOf({ routeOptions: { config, url } }: FastifyRequest): RouteTerms {
  if (!config.terms) throw new Error(`The route ${url} is not in the route table`);
  return config.terms;
}

function indexKeys(
  directory: TenantDirectory,
): Map<string, { readonly key: ApiKey; readonly holder: KeyHolder }> {
  const entries = [...directory.current().values()].flatMap((tenant) =>
    tenant.keys.map((key) => {
      const { name, mode } = key;
      const scopes = key.scopes.filter((scope) => mode === "live" || scope !== "admin");
      const holder = {
        key: name,
        isOperator: false,
        mode,
        scopes,
        tenants: [mode === "test" ? directory.forTests(tenant) : tenant],
      };
      return [key.digest, { key, holder }] as const;
    }),
  );
  return new Map(entries);
}

export function callerOf({ holder, headers }: FastifyRequest): Caller {
  const [tenant] = holder.tenants;
  if (tenant && (!holder.isOperator || headers[TENANT_HEADER])) return { tenant, key: holder.key };
  throw new Problem(
    403,
    "tenant_required",
    "The operator key needs a Textrail-Tenant header that names a tenant.",
  );
}

async function operatorsTenants(request: FastifyRequest, store: Store): Promise<Tenant[]> {
  const name = request.headers[TENANT_HEADER];
  if (typeof name !== "string") return [...store.tenants.values()];
  const tenant =
    store.tenants.get(name) ?? (termsOf(request).forRemovedTenants && (await findRemovedTenant(store, name)));
  if (!tenant) throw notFound("tenant");
  return [tenant];
}

/** For a request that names what another process may have added a moment ago. */
export async function withLatestSettings(store: Store, caller: Caller): Promise<Caller> {
  await store.refreshSettings();
  return { ...caller, tenant: store.directory.find(caller.tenant.name) ?? caller.tenant };
}
