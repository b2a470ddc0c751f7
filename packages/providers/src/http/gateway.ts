import type { SendOutcome } from "@textrail/domain";
import { failedOutcome, notSent } from "../outcomes.ts";
import type { OutgoingText, Provider } from "../provider.ts";
import type { Transport } from "../transport.ts";
import { signedCallbackUrl } from "./authenticate.ts";
import { outcomeOfReply } from "./reply.ts";
import { buildRequest } from "./request.ts";
import type { Gateway } from "./settings.ts";
import { MASK, showRequest } from "./show-request.ts";
import { valuesOf } from "./template.ts";
import { readWebhook } from "./webhook.ts";

/** A provider that does as the description says. */
export function openGateway(gateway: Gateway, webhookUrl: string, transport: Transport): Provider {
  const callbackOf = ({ attemptId }: OutgoingText): string =>
    signedCallbackUrl(webhookUrl, attemptId, gateway.webhook_secret ?? "");

  async function send(text: OutgoingText): Promise<SendOutcome> {
    // The next attempt then has the links in its text, and is charged for their length.
    if (text.mediaUrls.length > 0) return notSent("media_refused");
    try {
      const reply = await transport.exchange(buildRequest(gateway.send, valuesOf(text, callbackOf(text))));
      return outcomeOfReply(gateway, text, reply);
    } catch (error) {
      return failedOutcome(error);
    }
  }

  return {
    send,
    readWebhook: async (request) => readWebhook(gateway, request),
    // Empty by default, since several gateways text our answer back to the person.
    answer: () => ({ contentType: "text/plain", body: gateway.webhook_answer ?? "" }),
    repliesInAnswer: false,
    callsByGet: true,
    showRequest: (text, secrets) =>
      showRequest(gateway.send, valuesOf(text, callbackOf(text).replace(/\w+$/, MASK)), secrets),
    close: () => transport.close(),
  };
}
