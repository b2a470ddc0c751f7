import type { SendOutcome } from "@textrail/domain";
import { CAUTIOUS_RATES, needsFrom, type ProviderDefinition } from "../definition.ts";
import { toProviderId, withoutPlus } from "../fields.ts";
import { runChecks } from "../findings.ts";
import { acceptedOutcome, failedOutcome, notSent } from "../outcomes.ts";
import type { OutgoingText, Provider } from "../provider.ts";
import { connectToVonage, type VonageAccount, vonageAccountSchema } from "./client.ts";
import { vonageChecks } from "./diagnose.ts";
import { readWebhook } from "./webhook.ts";

/** Vonage's own default is the most. */
const TTL_SECONDS = { least: 20, most: 72 * 3600 };

export const vonage: ProviderDefinition<VonageAccount> = {
  name: "vonage",
  settings: vonageAccountSchema,
  // Seven segments can be over the Messages API's 1,000 characters.
  traits: { defaultRates: CAUTIOUS_RATES, maxSegments: 6, answeredKeywords: [] },
  checkSender: needsFrom,
  open,
};

async function open(account: VonageAccount, webhookUrl: string): Promise<Provider> {
  const [{ client, transport }, { SMS }, { verifySignature }] = await Promise.all([
    connectToVonage(account),
    import("@vonage/messages"),
    import("@vonage/jwt"),
  ]);
  const secrets = [account.signature_secret, account.secondary_signature_secret ?? []].flat();
  const isOurs = (token: string): boolean => secrets.some((secret) => verifySignature(token, secret));

  async function send({
    origin,
    to,
    body,
    mediaUrls,
    validitySeconds,
    attemptId,
  }: OutgoingText): Promise<SendOutcome> {
    if (mediaUrls.length > 0) return notSent("media_refused");
    const message = new SMS({
      channel: "sms",
      messageType: "text",
      to: withoutPlus(to),
      from: withoutPlus(origin.from ?? ""),
      text: body.toWellFormed(),
      clientRef: attemptId,
      webhookUrl,
      webhookVersion: "v1",
      ...(validitySeconds && {
        ttl: Math.min(TTL_SECONDS.most, Math.max(TTL_SECONDS.least, validitySeconds)),
      }),
    });
    try {
      const providerId = toProviderId((await client.send(message)).messageUUID);
      return acceptedOutcome(providerId ? { providerId, status: "submitted" } : null);
    } catch (error) {
      return failedOutcome(error);
    }
  }

  return {
    send,
    readWebhook: async (request) => readWebhook(isOurs, request),
    answer: () => ({ contentType: "text/plain", body: "" }),
    repliesInAnswer: false,
    diagnose: (senders) => runChecks(vonageChecks(client, webhookUrl, account.application_id), senders),
    close: () => transport.close(),
  };
}
