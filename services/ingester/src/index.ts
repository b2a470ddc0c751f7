import type { Pipeline } from "@textrail/messaging";
import type { Webhook, WebhookAnswer } from "@textrail/providers";
import { currentTime, notFound, Problem, type Service, together } from "@textrail/runtime";
import type { Account } from "@textrail/settings";
import type { FastifyInstance } from "fastify";
import { ingestCall } from "./calls.ts";
import { inboundIngester } from "./inbound.ts";
import { Reachability } from "./reachability.ts";
import { ingestReceipt, startOrphanJoiner } from "./receipts.ts";

const NO_BODY = Buffer.alloc(0);

/** Serves `/webhooks/{account}`. Every 2xx follows a commit. */
export function startIngester(context: Pipeline, app: FastifyInstance): Service {
  const reachability = new Reachability();
  const ingestInbound = inboundIngester(context.store);

  async function ingest(account: Account, webhook: Webhook): Promise<WebhookAnswer> {
    switch (webhook.kind) {
      case "bad_signature":
        throw new Problem(403, "bad_signature", webhook.cause);
      case "unreadable":
        throw new Problem(400, "unreadable", webhook.cause);
      case "inbound":
        return account.provider.answer(await ingestInbound(account, webhook));
      case "call":
        return ingestCall(context.store, account, webhook);
      case "receipt":
        await ingestReceipt(context, account, webhook);
        return account.provider.answer(null);
      default:
        return account.provider.answer(null);
    }
  }

  app.register(async (scope) => {
    // Signatures are over the bytes as they came.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));
    scope.post<{ Params: { account: string }; Body: Buffer | undefined }>(
      "/webhooks/:account",
      async (request, reply) => {
        const account = context.accounts.get(request.params.account);
        if (!account) throw notFound("account");
        const mark = request.url.indexOf("?");
        const query = mark < 0 ? "" : request.url.slice(mark + 1);
        const webhook = await account.provider.readWebhook({
          query,
          headers: request.headers,
          body: request.body ?? NO_BODY,
          receivedAt: currentTime(),
        });
        // A request with no signature at all is a passer-by's, and says nothing of our settings.
        if (webhook.kind !== "bad_signature") reachability.note(account.name, "acceptedAt");
        else if (!webhook.isUnsigned) reachability.note(account.name, "refusedAt");
        const answer = await ingest(account, webhook);
        reply.type(answer.contentType);
        return answer.body;
      },
    );
  });
  return {
    ...together([
      startOrphanJoiner(context),
      reachability.watch(app, context.store, context.settings.PUBLIC_URL),
    ]),
    report: () => ({ publicUrlFault: reachability.publicUrlFault, webhooks: reachability.webhooks }),
  };
}
