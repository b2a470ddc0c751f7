import type { Scope } from "@textrail/domain";
import { Unavailable, USUAL_BODY_BYTES } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import type { FastifyReply, FastifyRequest, FastifySchema } from "fastify";

/** Who may call a route. A test key works on the test tenant's data, or gets 403. */
type Access =
  | { readonly scope: Exclude<Scope, "admin"> | "any"; readonly testKey: "test data" | "refused" }
  | { readonly scope: "admin"; readonly testKey: "refused" };

/** What every route declares. The frame enforces it, OpenAPI publishes it, and the conformance suite tests it. */
export type RouteTerms = Access & {
  /** The events that name the caller when it changes something. It records at least one of them. */
  readonly records: readonly string[];
  readonly maxBodyBytes?: number;
  /** How many of one tenant's requests are served at a time. */
  readonly atOnce?: number;
  /** Names the lock that a request needs, where many may need the same. They then wait for it in memory. */
  lock?(tenant: Tenant, body: unknown): string | undefined;
  /** It gathers requests into batches, or waits for more than the database, so it holds no turn while it runs. */
  readonly takesOwnTurns?: true;
  /** It does no harm to call it again after a lost answer, though it is no GET and has no idempotency key. */
  readonly repeatable?: true;
  /** The operator need not name a tenant, so the route has a `holder` and no `caller`. */
  readonly acrossTenants?: true;
  /** The operator may name a tenant that has left the file. */
  readonly forRemovedTenants?: true;
  /** The key may come as a password, and a refusal for its rate is a 503, which Alertmanager retries. */
  readonly isForMonitors?: true;
};

declare module "fastify" {
  interface FastifyContextConfig {
    terms?: RouteTerms;
  }
}

interface RouteOptions<Schema> {
  readonly config: { readonly terms: RouteTerms };
  readonly schema: Schema;
  readonly bodyLimit: number;
  readonly onRequest: ReturnType<typeof atMostAtOnce>[];
}

/** Makes a route's line in the table. One that takes a body must say how large. */
export function operationsUnder(tag: string) {
  return <Schema extends FastifySchema>(
    operationId: string,
    terms: RouteTerms &
      NoInfer<Schema extends { body: unknown } ? { readonly maxBodyBytes: number } : unknown>,
    summary: string,
    schema: Schema,
  ): RouteOptions<Schema> => ({
    config: { terms },
    schema: { operationId, tags: [tag], summary, ...schema },
    bodyLimit: terms.maxBodyBytes ?? USUAL_BODY_BYTES,
    onRequest: terms.atOnce ? [atMostAtOnce(terms.atOnce)] : [],
  });
}

/** A hook that refuses a request, before its body is read, while that many of its tenant's are being served. */
function atMostAtOnce(most: number): (request: FastifyRequest, reply: FastifyReply) => Promise<void> {
  const serving = new Map<string, number>();
  return async (request, reply) => {
    const { name } = request.caller.tenant;
    const count = (): number => serving.get(name) ?? 0;
    if (count() >= most)
      throw new Unavailable("overloaded", `This route serves ${most} of a tenant's requests at a time.`);
    // One whose caller has already left would never be counted out.
    if (reply.raw.destroyed) return;
    serving.set(name, count() + 1);
    reply.raw.once("close", () => serving.set(name, count() - 1));
  };
}
