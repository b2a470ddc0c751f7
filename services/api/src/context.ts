import type { Pipeline } from "@textrail/messaging";
import type { MessageFilters } from "@textrail/store";
import type { SQL } from "drizzle-orm";
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { z } from "zod";
import type { Examples } from "./examples/operations.ts";

export interface ApiFeature {
  routes(app: Routes, context: ApiContext): void;
  /** For the API reference. */
  readonly examples: Examples;
  /** More parameters for the search of messages, and the condition that they make, if any is given. */
  readonly messageSearch?: {
    readonly fields: z.ZodRawShape;
    matching(query: object, search: MessageFilters): SQL | undefined;
  };
}

export interface ApiContext extends Pick<Pipeline, "store" | "settings" | "localSender"> {
  readonly features: readonly ApiFeature[];
}

/** Every route on it needs a key, with the scope in the route's `config`. */
export type Routes = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export const NO_CONTENT = { 204: z.undefined().describe("It is done") };
