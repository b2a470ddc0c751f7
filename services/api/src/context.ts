import type { Scope } from "@textrail/domain";
import type { ProcessSettings } from "@textrail/settings";
import type { Store } from "@textrail/store";
import type {
  FastifyBaseLogger,
  FastifyContextConfig,
  FastifyInstance,
  FastifySchema,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { z } from "zod";

export interface ApiContext {
  readonly store: Store;
  readonly settings: ProcessSettings;
}

/** Every route on it needs a key, with the scope in the route's `config`. */
export type Routes = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

type Access = Required<Pick<FastifyContextConfig, "scope">> & FastifyContextConfig;

/** Describes routes for the router and the OpenAPI document: an id, who may call it, a summary and the schemas. */
export function operationsUnder(tag: string) {
  return <Schema extends FastifySchema>(
    operationId: string,
    access: Access | Scope,
    summary: string,
    schema: Schema,
  ): { config: Access; schema: Schema } => ({
    config: typeof access === "string" ? { scope: access } : access,
    schema: { operationId, tags: [tag], summary, ...schema },
  });
}

export const NO_CONTENT = { 204: z.undefined().describe("It is done") };
