import { type Stoppable, together } from "@textrail/runtime";
import type { FastifyInstance } from "fastify";
import { authenticator } from "./auth.ts";
import type { ApiContext, Routes } from "./context.ts";
import { serveOpenApi } from "./openapi.ts";
import { contactRoutes } from "./routes/contacts.ts";
import { inboundRoutes } from "./routes/inbound.ts";
import { messageRoutes } from "./routes/messages.ts";
import { sendRoutes } from "./routes/send.ts";
import { statsRoutes } from "./routes/stats.ts";
import { useZod } from "./validation.ts";

const ROUTES = [sendRoutes, messageRoutes, contactRoutes, inboundRoutes, statsRoutes];

export function startApi(context: ApiContext, app: FastifyInstance): Stoppable {
  const authenticate = authenticator(context.settings);
  app.register(async (open) => {
    useZod(open);
    await serveOpenApi(open);
    open.register(async (keyed: Routes) => {
      keyed.decorateRequest("caller");
      keyed.addHook("onRequest", async (request, reply) => {
        request.caller = authenticate(request, reply);
      });
      for (const register of ROUTES) register(keyed, context);
    });
  });
  return together([]);
}
