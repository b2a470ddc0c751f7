import type { Receipt, SendOutcome } from "@textrail/domain";
import { z } from "zod";
import type { ProviderDefinition } from "../definition.ts";
import { callbackUrl } from "../fields.ts";
import { runChecks } from "../findings.ts";
import { acceptedOutcome, failedOutcome } from "../outcomes.ts";
import type { OutgoingText, Provider } from "../provider.ts";
import { nullIfNotFound, unreadableReply } from "../provider-error.ts";
import { placeCall, steerCall } from "./call.ts";
import { connectToTelnyx, type TelnyxAccount, type TelnyxClient, telnyxAccountSchema } from "./client.ts";
import { telnyxChecks } from "./diagnose.ts";
import { lookUpAtTelnyx } from "./number-lookup.ts";
import { toReceipt } from "./receipt.ts";
import { telnyxSwitchboard } from "./switchboard.ts";
import { EMPTY_ANSWER, importPublicKey, readWebhook } from "./webhook.ts";

export const telnyx: ProviderDefinition<TelnyxAccount> = {
  name: "telnyx",
  settings: telnyxAccountSchema,
  traits: {
    defaultRates: { long_code: 1, toll_free: 20, short_code: 1000, alphanumeric: 0.1 },
    maxSegments: 10,
    answeredKeywords: "STOP,STOPALL,STOP ALL,UNSUBSCRIBE,CANCEL,END,QUIT,START,UNSTOP".split(","),
    parksCalls: true,
    knowsLineTypes: true,
    pool: {
      field: "messaging_profile_id",
      schema: z.string().min(1).describe("A Telnyx messaging profile, in place of `from`"),
    },
  },
  variables: {
    account: {
      api_key: "TELNYX_API_KEY",
      public_key: "TELNYX_PUBLIC_KEY",
      messaging_profile_id: "TELNYX_MESSAGING_PROFILE_ID",
      base_url: "TELNYX_BASE_URL",
    },
    sender: { from: "TELNYX_PHONE_NUMBER", messaging_profile_id: "TELNYX_MESSAGING_PROFILE_ID" },
  },
  checkSender: ({ from, pool }) =>
    (from ?? pool) === undefined ? "needs from or messaging_profile_id" : null,
  checkVoice: (account) =>
    account.connection_id ? null : "is a Telnyx account, which needs a connection_id to place calls",
  open,
};

async function open(account: TelnyxAccount, webhookUrl: string): Promise<Provider> {
  const { client, transport } = await connectToTelnyx(account);
  const publicKeys = [account.public_key, account.secondary_public_key ?? []].flat().map(importPublicKey);
  const defaults = { webhookUrl, profileId: account.messaging_profile_id };
  const voice = { client, webhookUrl, connectionId: account.connection_id };
  return {
    send: (text) => sendText(client, defaults, text),
    readWebhook: async (request) => readWebhook(publicKeys, request),
    answer: () => EMPTY_ANSWER,
    repliesInAnswer: false,
    inquiries: { fetchReceipt: (providerId) => fetchReceipt(client, providerId) },
    voice: {
      placeCall: (call) => placeCall(voice, call),
      steerCall: (webhook, script) => steerCall(voice, webhook, script).then(() => EMPTY_ANSWER),
    },
    switchboard: telnyxSwitchboard(voice),
    lookUpNumber: (number) => lookUpAtTelnyx(client, number),
    diagnose: (senders) => runChecks(telnyxChecks(client, webhookUrl, defaults.profileId), senders),
    close: () => transport.close(),
  };
}

async function sendText(
  client: TelnyxClient,
  defaults: { readonly webhookUrl: string; readonly profileId: string | undefined },
  text: OutgoingText,
): Promise<SendOutcome> {
  const hasMedia = text.mediaUrls.length > 0;
  const url = callbackUrl(defaults.webhookUrl, text.attemptId);
  try {
    const reply = await client.messages.send({
      to: text.to,
      from: text.origin.from,
      messaging_profile_id: text.origin.pool ?? defaults.profileId,
      text: text.body.toWellFormed() || undefined,
      media_urls: hasMedia ? [...text.mediaUrls] : undefined,
      webhook_url: url,
      // Telnyx tries each URL three times, so naming ours twice doubles the tries.
      webhook_failover_url: url,
    });
    return acceptedOutcome(toReceipt(reply.data));
  } catch (error) {
    return failedOutcome(error, hasMedia);
  }
}

/** Telnyx keeps a message for 10 days. It has no list of messages, so there is no search. */
async function fetchReceipt(client: TelnyxClient, providerId: string): Promise<Receipt | null> {
  try {
    const receipt = toReceipt((await client.messages.retrieve(providerId)).data);
    if (!receipt) throw unreadableReply();
    return receipt;
  } catch (error) {
    return nullIfNotFound(error);
  }
}
