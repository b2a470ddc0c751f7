import type { Settings } from "@textrail/runtime";
import type { Store } from "@textrail/store";
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";

export interface ApiContext {
  readonly store: Store;
  readonly settings: Settings;
}

/** Every route on it needs a key, with the scope in the route's `config`. */
export type Routes = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;
