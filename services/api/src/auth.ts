import { type Bucket, FULL_BUCKET, type Rate, readyAt, SECOND, take } from "@textrail/domain";
import { bearerDigest, keyDigest, notFound, Problem, wrongKey } from "@textrail/runtime";
import { SCOPES, type Scope, type Tenant, type Tenants } from "@textrail/settings";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { ApiContext } from "./context.ts";

export interface Caller {
  readonly tenant: Tenant;
  /** The key's name, for the events that its actions cause. */
  readonly key: string;
}

/** Whoever holds the request's key. */
interface KeyHolder {
  readonly key: string;
  readonly isOperator: boolean;
  readonly scopes: readonly Scope[];
  /** The key's own tenant. For the operator, the one that the request names, or else all. */
  readonly tenants: readonly Tenant[];
}

declare module "fastify" {
  interface FastifyRequest {
    caller: Caller;
    holder: KeyHolder;
  }
  interface FastifyContextConfig {
    scope?: Scope | "any";
    /** The operator need not name a tenant, so the route has a `holder` and no `caller`. */
    acrossTenants?: boolean;
  }
}

/** The operator's key belongs to no tenant, and names the one it acts on in this header. */
export const TENANT_HEADER = "textrail-tenant";

/** Finds the holder, and holds it to its key's scopes and request rate. The rate is counted in each process. */
export function authenticator({
  settings,
  store,
}: ApiContext): (request: FastifyRequest, reply: FastifyReply) => KeyHolder {
  const operatorDigest = settings.OPERATOR_KEY && keyDigest(settings.OPERATOR_KEY);
  const indexKeys = (tenants: Tenants): Map<string, { holder: KeyHolder; limit: Rate }> =>
    new Map(
      [...tenants.values()].flatMap((tenant) =>
        tenant.api_keys.map(({ key, name, scopes, requests_per_second: rate }) => {
          const holder = { key: name, isOperator: false, scopes, tenants: [tenant] };
          return [keyDigest(key), { holder, limit: { rate, burst: Math.max(1, rate) } }] as const;
        }),
      ),
    );
  let keys = indexKeys(store.tenants);
  store.directory.onChange((tenants) => {
    keys = indexKeys(tenants);
  });
  const buckets = new Map<string, Bucket>();

  return (request, reply) => {
    const digest = bearerDigest(request);
    if (digest === operatorDigest)
      return {
        key: "operator",
        isOperator: true,
        scopes: SCOPES,
        tenants: operatorsTenants(request, store.tenants),
      };
    const entry = keys.get(digest);
    if (!entry) throw wrongKey();
    const scope = request.routeOptions.config.scope ?? "admin";
    if (scope !== "any" && !entry.holder.scopes.includes(scope))
      throw new Problem(403, "missing_scope", `This route needs a key with the ${scope} scope.`);

    const now = performance.now();
    const bucket = buckets.get(digest) ?? FULL_BUCKET;
    const waitMs = readyAt(bucket, entry.limit, 1) - now;
    if (waitMs > 0) {
      reply.header("retry-after", Math.ceil(waitMs / SECOND));
      throw new Problem(429, "rate_limited", `This key may make ${entry.limit.rate} requests a second.`);
    }
    buckets.set(digest, take(bucket, entry.limit, 1, now));
    return entry.holder;
  };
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

function operatorsTenants(request: FastifyRequest, tenants: Tenants): Tenant[] {
  const name = request.headers[TENANT_HEADER];
  if (typeof name !== "string") return [...tenants.values()];
  const tenant = tenants.get(name);
  if (!tenant) throw notFound("tenant");
  return [tenant];
}
