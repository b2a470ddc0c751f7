import type { Webhook, WebhookAnswer } from "@textrail/providers";
import { currentTime, notFound, Problem, type Service, together } from "@textrail/runtime";
import type { Account } from "@textrail/settings";
import type { FastifyInstance } from "fastify";
import { withOurSpellings } from "./addresses.ts";
import { ingestCall } from "./calls.ts";
import type { IngesterContext } from "./context.ts";
import { inboundIngester } from "./inbound.ts";
import { Reachability } from "./reachability.ts";
import { ingestReceipt, startOrphanJoiner } from "./receipts.ts";

const NO_BODY = Buffer.alloc(0);

/** Serves `/webhooks/{account}`. Every 2xx follows a commit. */
export function startIngester(context: IngesterContext, app: FastifyInstance): Service {
  const reachability = new Reachability();
  const ingestInbound = inboundIngester(context);

  async function ingest(account: Account, webhook: Webhook): Promise<WebhookAnswer> {
    switch (webhook.kind) {
      case "bad_signature":
        throw new Problem(403, "bad_signature", webhook.cause);
      case "unreadable":
        throw new Problem(400, "unreadable", webhook.cause);
      case "inbound":
        return account.provider.answer(
          await ingestInbound(account, await withOurSpellings(context.store, account, webhook)),
        );
      case "call":
        return ingestCall(context.store, account, webhook);
      case "receipt":
        await ingestReceipt(context, account, webhook);
        return account.provider.answer(null);
      case "several":
        return ingestSeveral(account, webhook.webhooks);
      default:
        for (const feature of context.features) {
          const answer = feature.webhooks?.(context, account, webhook);
          if (answer) return answer;
        }
        return account.provider.answer(null);
    }
  }

  /** Replies go first and in order, since a STOP may follow a START. An item that is refused holds up no other. */
  async function ingestSeveral(account: Account, webhooks: readonly Webhook[]): Promise<WebhookAnswer> {
    for (const webhook of webhooks) if (webhook.kind === "inbound") await ingest(account, webhook);
    const others = webhooks.filter(({ kind }) => kind !== "inbound");
    const results = await Promise.allSettled(others.map((webhook) => ingest(account, webhook)));
    const errors = results.flatMap((result): unknown[] =>
      result.status === "rejected" ? [result.reason] : [],
    );
    // An outage outranks a refusal, so that the gateway tries again.
    if (errors.length > 0) throw errors.find((error) => !(error instanceof Problem)) ?? errors[0];
    return account.provider.answer(null);
  }

  app.register(async (scope) => {
    // Signatures are over the bytes as they came.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));
    scope.route<{ Params: { account: string }; Body: Buffer | undefined }>({
      method: ["GET", "POST"],
      url: "/webhooks/:account",
      exposeHeadRoute: false,
      async handler(request, reply) {
        const account = context.accounts.get(request.params.account);
        if (!account) throw notFound("account");
        if (request.method === "GET" && !account.provider.callsByGet)
          throw new Problem(404, "not_found", "This account takes webhooks by POST only.");
        const mark = request.url.indexOf("?");
        const query = mark < 0 ? "" : request.url.slice(mark + 1);
        const webhook = await account.provider.readWebhook({
          query,
          headers: request.headers,
          body: request.body ?? NO_BODY,
          receivedAt: currentTime(),
        });
        reachability.note(account.name, webhook);
        const answer = await ingest(account, webhook);
        reply.type(answer.contentType);
        return answer.body;
      },
    });
  });
  return {
    ...together([
      startOrphanJoiner(context),
      reachability.watch(app, context.store, context.settings.PUBLIC_URL),
    ]),
    report: () => ({ publicUrlFault: reachability.publicUrlFault, webhooks: reachability.webhooks }),
  };
}

export type { IncomingReply, IngesterFeature } from "./context.ts";
