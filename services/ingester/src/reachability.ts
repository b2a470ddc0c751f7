import { type Instant, type ProcessReport, SECOND, type WebhookRecord } from "@textrail/domain";
import type { Webhook } from "@textrail/providers";
import { currentTime, errorLabel, type Stoppable, startLoop } from "@textrail/runtime";
import type { Store } from "@textrail/store";
import type { FastifyInstance } from "fastify";

/** No account's name can begin so. */
const PATH = "/webhooks/_self";
const TIMEOUT_MS = 4 * SECOND;
const EVERY_MS = 15 * SECOND;
const AFTER_FAILURE_MS = 2 * SECOND;
/** Kept for examples, so they are not even looked up. */
const PLACEHOLDER_HOST = /(?:^|\.)(?:example(?:\.(?:com|net|org))?|invalid)$/;

/** What an ingester knows of whether providers can reach it. */
export class Reachability {
  publicUrlFault: ProcessReport["publicUrlFault"] = null;
  readonly webhooks: Record<string, WebhookRecord> = {};

  note(account: string, webhook: Webhook): void {
    this.webhooks[account] = { ...this.webhooks[account], ...recordOf(webhook, currentTime()) };
  }

  /** Calls `publicUrl` now and then, as a provider would. Two failures in a row are a fault. */
  watch(app: FastifyInstance, store: Store, publicUrl: string): Stoppable {
    // Another installation at that address would answer with another.
    const identity = store.vault.digest("installation");
    app.post(PATH, () => identity);
    let failingSince: Instant | null = null;
    return startLoop("public URL", store.log, async (stopping) => {
      if (!app.server.listening) return SECOND;
      const cause = await callBack(publicUrl, identity, stopping);
      this.publicUrlFault = cause && failingSince !== null ? { cause, since: failingSince } : null;
      failingSince = cause ? (failingSince ?? currentTime()) : null;
      return cause ? AFTER_FAILURE_MS : EVERY_MS;
    });
  }
}

function recordOf(webhook: Webhook, at: Instant): WebhookRecord {
  if (webhook.kind === "inbound") return { acceptedAt: at, replyAcceptedAt: at };
  if (webhook.kind === "several")
    return Object.assign({ acceptedAt: at }, ...webhook.webhooks.map((each) => recordOf(each, at)));
  if ("mayBeReply" in webhook && webhook.mayBeReply) return { replyRefusal: { at, cause: webhook.cause } };
  if (webhook.kind !== "bad_signature") return { acceptedAt: at };
  // A request with no signature at all is a passer-by's, and says nothing of our settings.
  return webhook.isUnsigned ? {} : { refusedAt: at };
}

/** Null when this installation answers. */
async function callBack(publicUrl: string, identity: string, stopping: AbortSignal): Promise<string | null> {
  if (PLACEHOLDER_HOST.test(new URL(publicUrl).hostname)) return "it is an example's address";
  try {
    const signal = AbortSignal.any([stopping, AbortSignal.timeout(TIMEOUT_MS)]);
    const response = await fetch(publicUrl + PATH, { method: "POST", redirect: "manual", signal });
    // Something else may answer at any length.
    const reader = response.body?.getReader();
    const answer = Buffer.from((await reader?.read())?.value ?? []).toString();
    await reader?.cancel();
    return answer === identity ? null : `something else answers there, with ${response.status}`;
  } catch (error) {
    return `nothing answers there: ${errorLabel(error instanceof Error ? (error.cause ?? error) : error)}`;
  }
}
