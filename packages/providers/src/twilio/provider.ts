import { z } from "zod";
import type { ProviderDefinition } from "../definition.ts";
import { runChecks } from "../findings.ts";
import type { Provider } from "../provider.ts";
import { placeCall, steerCall } from "./call.ts";
import { connectToTwilio, type TwilioAccount, twilioAccountSchema } from "./client.ts";
import { twilioChecks } from "./diagnose.ts";
import { fetchArrivalTime, fetchReceipt, searchTexts, sendText } from "./messages.ts";
import { lookUpAtTwilio } from "./number-lookup.ts";
import { twilioSwitchboard } from "./switchboard.ts";
import { EMPTY_ANSWER, replyAnswer } from "./twiml.ts";
import { readWebhook } from "./webhook.ts";

export const twilio: ProviderDefinition<TwilioAccount> = {
  name: "twilio",
  settings: twilioAccountSchema,
  traits: {
    defaultRates: { long_code: 1, toll_free: 3, short_code: 100, alphanumeric: 10 },
    maxSegments: Number.POSITIVE_INFINITY,
    // Not HELP or INFO: Twilio's standard answer to those names no sender, so the tenant's goes too.
    answeredKeywords: "STOP STOPALL UNSUBSCRIBE CANCEL END QUIT REVOKE OPTOUT START YES UNSTOP".split(" "),
    knowsLineTypes: true,
    pool: {
      field: "messaging_service_sid",
      schema: z
        .string()
        .regex(/^MG\w+$/, "must be a Messaging Service SID, which begins with MG")
        .describe("A Twilio Messaging Service, in place of `from`"),
    },
  },
  variables: {
    account: {
      account_sid: "TWILIO_ACCOUNT_SID",
      auth_token: "TWILIO_AUTH_TOKEN",
      base_url: "TWILIO_BASE_URL",
    },
    sender: { from: "TWILIO_FROM_NUMBER", messaging_service_sid: "TWILIO_MESSAGING_SERVICE_SID" },
  },
  checkSender: ({ from, pool }) =>
    (from ?? pool) === undefined ? "needs from or messaging_service_sid" : null,
  checkVoice: () => null,
  open,
};

async function open(account: TwilioAccount, webhookUrl: string): Promise<Provider> {
  const { sdk, client, transport } = await connectToTwilio(account);
  const authTokens = [account.auth_token, account.secondary_auth_token ?? []].flat();
  const signer = { sdk, authTokens, webhookUrl };
  const voice = { sdk, client, webhookUrl };
  // The SDK loads a resource's code on first use, which should not delay the first text.
  const { messages } = client;
  return {
    send: (text) => sendText(messages, webhookUrl, text),
    readWebhook: async (request) => readWebhook(signer, request),
    answer: (reply) => (reply === null ? EMPTY_ANSWER : replyAnswer(sdk, reply)),
    repliesInAnswer: true,
    inquiries: {
      fetchReceipt: (providerId) => fetchReceipt(client, providerId),
      search: (query) => searchTexts(client, query),
      fetchArrivalTime: (providerId) => fetchArrivalTime(client, providerId),
    },
    voice: {
      placeCall: (call) => placeCall(voice, call),
      steerCall: async (webhook, script) => steerCall(voice, webhook, script),
    },
    switchboard: twilioSwitchboard(voice),
    lookUpNumber: (number) => lookUpAtTwilio(client, number),
    diagnose: (senders) => runChecks(twilioChecks(client, webhookUrl, account), senders),
    close: () => transport.close(),
  };
}
