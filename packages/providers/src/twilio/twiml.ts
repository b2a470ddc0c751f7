import type { WebhookAnswer } from "../provider.ts";
import type { TwilioSdk } from "./client.ts";

export function twimlAnswer(twiml: string): WebhookAnswer {
  return { contentType: "text/xml; charset=utf-8", body: twiml };
}

export const EMPTY_ANSWER = twimlAnswer('<?xml version="1.0" encoding="UTF-8"?><Response/>');

/** Drops the characters that XML cannot carry even when escaped; the SDK escapes the rest. */
export function xmlSafe(text: string): string {
  return text.replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "");
}

export function replyAnswer(sdk: TwilioSdk, reply: string): WebhookAnswer {
  const response = new sdk.twiml.MessagingResponse();
  response.message(xmlSafe(reply));
  return twimlAnswer(response.toString());
}
