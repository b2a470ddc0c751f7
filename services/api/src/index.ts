import { type Stoppable, together } from "@textrail/runtime";
import type { FastifyInstance } from "fastify";
import { authenticator, callerOf } from "./auth.ts";
import type { ApiContext, Routes } from "./context.ts";
import { serveOpenApi } from "./openapi.ts";
import { servePages } from "./pages.ts";
import { actionRoutes } from "./routes/actions.ts";
import { alertRoutes } from "./routes/alerts.ts";
import { allowanceRoutes } from "./routes/allowance.ts";
import { callRoutes } from "./routes/calls.ts";
import { campaignRoutes } from "./routes/campaigns.ts";
import { contactRoutes } from "./routes/contacts.ts";
import { deadLetterRoutes } from "./routes/dead-letters.ts";
import { endpointRoutes } from "./routes/endpoints.ts";
import { importRoutes } from "./routes/imports.ts";
import { inboundRoutes } from "./routes/inbound.ts";
import { keyRoutes } from "./routes/keys.ts";
import { listRoutes } from "./routes/lists.ts";
import { lookupRoutes } from "./routes/lookup.ts";
import { messageRoutes } from "./routes/messages.ts";
import { overviewRoutes } from "./routes/overview.ts";
import { sendRoutes } from "./routes/send.ts";
import { senderRoutes } from "./routes/senders.ts";
import { statsRoutes } from "./routes/stats.ts";
import { templateRoutes } from "./routes/templates.ts";
import { verificationRoutes } from "./routes/verifications.ts";
import { webhookFailureRoutes } from "./routes/webhook-failures.ts";
import { useZod } from "./validation.ts";

const ROUTES = [
  sendRoutes,
  messageRoutes,
  contactRoutes,
  inboundRoutes,
  callRoutes,
  allowanceRoutes,
  lookupRoutes,
  statsRoutes,
  webhookFailureRoutes,
  overviewRoutes,
  senderRoutes,
  keyRoutes,
  templateRoutes,
  endpointRoutes,
  verificationRoutes,
  listRoutes,
  alertRoutes,
  deadLetterRoutes,
  actionRoutes,
  importRoutes,
  campaignRoutes,
];

export function startApi(context: ApiContext, app: FastifyInstance): Stoppable {
  const authenticate = authenticator(context);
  app.register(async (open) => {
    useZod(open);
    await serveOpenApi(open);
    servePages(open);
    open.register(async (keyed: Routes) => {
      keyed.decorateRequest("caller");
      keyed.decorateRequest("holder");
      keyed.addHook("onRequest", async (request, reply) => {
        request.holder = await authenticate(request, reply);
        if (!request.routeOptions.config.acrossTenants) request.caller = callerOf(request);
      });
      for (const register of ROUTES) register(keyed, context);
    });
  });
  return together([]);
}
