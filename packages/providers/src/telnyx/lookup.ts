import type { Receipt } from "@textrail/domain";
import { nullIfNotFound, unreadableReply } from "../provider-error.ts";
import type { TelnyxClient } from "./client.ts";
import { toReceipt } from "./receipt.ts";

/** Telnyx keeps a message for 10 days. It has no list of messages, so there is no search. */
export async function fetchReceipt(client: TelnyxClient, providerId: string): Promise<Receipt | null> {
  try {
    const receipt = toReceipt((await client.messages.retrieve(providerId)).data);
    if (!receipt) throw unreadableReply();
    return receipt;
  } catch (error) {
    return nullIfNotFound(error);
  }
}
