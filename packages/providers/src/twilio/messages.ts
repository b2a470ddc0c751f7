import { type Instant, type Receipt, SECOND, type SendOutcome, smartEncode } from "@textrail/domain";
import type { MessageInstance, MessagePage } from "twilio/lib/rest/api/v2010/account/message.js";
import { callbackUrl, toText } from "../fields.ts";
import { acceptedOutcome, failedOutcome } from "../outcomes.ts";
import type { OutgoingText, TextSearch } from "../provider.ts";
import { nullIfNotFound, ProviderError, rethrowSafely, unreadableReply } from "../provider-error.ts";
import type { TwilioClient } from "./client.ts";
import { toReceipt } from "./receipt.ts";

/** Without this, Twilio repeats a callback only when it could not connect, and a 503 loses the receipt. */
export const RETRY_FRAGMENT = "#rc=5&rp=all";
const MAX_VALIDITY_SECONDS = 36_000;

export async function sendText(
  messages: TwilioClient["messages"],
  webhookUrl: string,
  text: OutgoingText,
): Promise<SendOutcome> {
  const hasMedia = text.mediaUrls.length > 0;
  try {
    const message = await messages.create({
      to: text.to,
      from: text.origin.from,
      messagingServiceSid: text.origin.pool,
      body: text.body || undefined,
      mediaUrl: hasMedia ? [...text.mediaUrls] : undefined,
      validityPeriod: toValidityPeriod(text.validitySeconds),
      statusCallback: callbackUrl(webhookUrl, text.attemptId) + RETRY_FRAGMENT,
    });
    return acceptedOutcome(toReceipt(message));
  } catch (error) {
    return failedOutcome(error, hasMedia);
  }
}

function toValidityPeriod(seconds: number | null): number | undefined {
  return seconds === null ? undefined : Math.min(MAX_VALIDITY_SECONDS, Math.max(1, Math.floor(seconds)));
}

const PAGE_SIZE = 1000;
const MAX_PAGES = 20;
const TRIAL_PREFIX = /^Sent from your Twilio trial account - /;

export async function fetchReceipt(client: TwilioClient, providerId: string): Promise<Receipt | null> {
  try {
    return readReceipt(await client.messages(encodeURIComponent(providerId)).fetch());
  } catch (error) {
    return nullIfNotFound(error);
  }
}

export async function fetchArrivalTime(client: TwilioClient, providerId: string): Promise<Instant | null> {
  try {
    const { dateCreated } = await client.messages(encodeURIComponent(providerId)).fetch();
    // The end of its second, since Twilio cuts the fraction off.
    return dateCreated.getTime() + SECOND;
  } catch (error) {
    return nullIfNotFound(error);
  }
}

/**
 * Reads all that went to the recipient. Twilio filters and sorts only by the date sent, which a queued
 * message does not have yet, so neither a date filter nor an early stop would be safe.
 */
export async function searchTexts(client: TwilioClient, query: TextSearch): Promise<Receipt[]> {
  try {
    const found: MessageInstance[] = [];
    const filter = { to: query.to, from: query.origin.from, pageSize: PAGE_SIZE };
    let page: MessagePage | undefined = await client.messages.page(filter);
    for (let pagesRead = 1; page; pagesRead++) {
      found.push(...page.instances.filter((message) => matches(message, query)));
      if (pagesRead === MAX_PAGES && page.nextPageUrl) {
        throw new ProviderError(`The recipient has over ${MAX_PAGES} pages of messages.`, "unknown");
      }
      page = (await page.nextPage()) as MessagePage | undefined;
    }
    // A message sent between two requests shifts the pages, so one can show twice.
    const distinct = [...new Map(found.map((message) => [message.sid, message])).values()].reverse();
    return distinct.sort((a, b) => a.dateCreated.getTime() - b.dateCreated.getTime()).map(readReceipt);
  } catch (error) {
    return rethrowSafely(error);
  }
}

function matches(message: MessageInstance, query: TextSearch): boolean {
  const service = query.origin.pool;
  const createdAt = message.dateCreated.getTime();
  return (
    message.direction !== "inbound" &&
    (service === undefined || message.messagingServiceSid === service) &&
    // Twilio's times are cut to the second.
    createdAt + SECOND > query.createdFrom &&
    createdAt <= query.createdUntil &&
    comparable(message.body) === comparable(query.body)
  );
}

function comparable(body: string): string {
  // A Messaging Service can swap look-alike characters without being asked.
  return smartEncode(toText(body)).replace(TRIAL_PREFIX, "").trim();
}

function readReceipt(message: MessageInstance): Receipt {
  const receipt = toReceipt(message);
  if (!receipt) throw unreadableReply();
  return receipt;
}
