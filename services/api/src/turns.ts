import type { Leave, Turns } from "@textrail/store";
import type { FastifyInstance, FastifyRequest } from "fastify";

/** Has every route that is added from here on wait for its tenant's turn, unless its terms say `takesOwnTurns`. */
export function serveInTurns(app: FastifyInstance, turns: Turns): void {
  const held = new WeakMap<FastifyRequest, Leave>();
  app.addHook("onRoute", (route) => {
    const { handler, method, url, config: { terms } = {} } = route;
    if (terms?.takesOwnTurns) return;
    const share = method === "GET" || method === "HEAD" ? "reads" : "changes";
    route.handler = async function (request, reply) {
      const { caller, holder, body } = request;
      const tenant = caller?.tenant.name ?? (holder.isOperator ? "" : (holder.tenants[0]?.name ?? ""));
      const lock = terms?.lock?.(caller.tenant, body);
      const leave = await turns.take({ tenant, share, kind: `${method} ${url}`, lock });
      held.set(request, leave);
      try {
        return await handler.call(this, request, reply);
      } finally {
        leave();
      }
    };
    // A handler that returns its reply ends only once the caller has read it all.
    route.onSend = [route.onSend ?? [], async (request: FastifyRequest) => held.get(request)?.()].flat();
  });
}
