import { type Stoppable, together } from "@textrail/runtime";
import type { FastifyInstance } from "fastify";
import { authenticator, callerOf, termsOf } from "./auth.ts";
import type { ApiContext, Routes } from "./context.ts";
import { serveOpenApi } from "./openapi.ts";
import { servePages } from "./pages.ts";
import { actionRoutes } from "./routes/actions.ts";
import { contactRoutes } from "./routes/contacts.ts";
import { deadLetterRoutes } from "./routes/dead-letters.ts";
import { endpointRoutes } from "./routes/endpoints.ts";
import { inboundRoutes } from "./routes/inbound.ts";
import { keyRoutes } from "./routes/keys.ts";
import { limitRoutes } from "./routes/limits.ts";
import { messageRoutes } from "./routes/messages.ts";
import { overviewRoutes } from "./routes/overview.ts";
import { personalDataRoutes } from "./routes/personal-data.ts";
import { sendRoutes } from "./routes/send.ts";
import { senderRoutes } from "./routes/senders.ts";
import { statsRoutes } from "./routes/stats.ts";
import { templateRoutes } from "./routes/templates.ts";
import { webhookFailureRoutes } from "./routes/webhook-failures.ts";
import { serveInTurns } from "./turns.ts";
import { useZod } from "./validation.ts";

const ROUTES = [
  sendRoutes,
  messageRoutes,
  contactRoutes,
  personalDataRoutes,
  inboundRoutes,
  limitRoutes,
  statsRoutes,
  webhookFailureRoutes,
  overviewRoutes,
  senderRoutes,
  keyRoutes,
  templateRoutes,
  endpointRoutes,
  deadLetterRoutes,
  actionRoutes,
];

export function startApi(context: ApiContext, app: FastifyInstance): Stoppable {
  const authenticate = authenticator(context);
  app.register(async (open) => {
    useZod(open);
    await serveOpenApi(open, context);
    servePages(open);
    open.register(async (keyed: Routes) => {
      keyed.decorateRequest("caller");
      keyed.decorateRequest("holder");
      keyed.addHook("onRequest", async (request, reply) => {
        request.holder = await authenticate(request, reply);
        if (!termsOf(request).acrossTenants) request.caller = callerOf(request);
      });
      serveInTurns(keyed, context.store.turns);
      for (const register of ROUTES) register(keyed, context);
      for (const feature of context.features) feature.routes(keyed, context);
    });
  });
  return together([]);
}

export { type Caller, withLatestSettings } from "./auth.ts";
export type { ApiContext, ApiFeature, Routes } from "./context.ts";
export { NO_CONTENT } from "./context.ts";
export type { Examples } from "./examples/operations.ts";
export { CONTACT, exampleEvent, exampleId, LATER, OUR_NUMBER, PHONE, usd } from "./examples/resources.ts";
export { totalsOf } from "./operations/figures.ts";
export { instantOf, readPage, searchPage, slicePage } from "./paging.ts";
export { operationsUnder } from "./route-table.ts";
export { contactIdsOf } from "./routes/contacts.ts";
export { parse, sorted, validateWith } from "./validation.ts";
