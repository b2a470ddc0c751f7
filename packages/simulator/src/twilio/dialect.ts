import { parseXml, XmlElement } from "@rgrove/parse-xml";
import type { TwilioAccount } from "../accounts.ts";
import { measure } from "../texts/segments.ts";
import type { Dialect, InboundText, SimulatedText, TextState } from "../texts/text.ts";
import { newSid, twilioCallback } from "./callback.ts";

export function twilioDialect(account: TwilioAccount): Dialect {
  return {
    optedOutCode: 21610,
    keywords: {
      STOP: ["STOP", "STOPALL", "UNSUBSCRIBE", "CANCEL", "END", "QUIT", "REVOKE", "OPTOUT"],
      START: ["START", "YES", "UNSTOP"],
      HELP: ["HELP", "INFO"],
    },
    newTextId: (hasMedia) => newSid(hasMedia ? "MM" : "SM"),
    receipt: (text, state, url) => twilioCallback(account, url, receiptFields(text, state)),
    inbound: (text, url) => twilioCallback(account, url, inboundFields(account, text)),
    repliesIn: (answer) =>
      (parseTwiml(answer) ?? []).filter((verb) => verb.name === "Message").map((verb) => verb.text),
  };
}

function receiptFields(text: SimulatedText, { status, code }: TextState): Record<string, string> {
  return {
    MessageSid: text.id,
    SmsSid: text.id,
    MessageStatus: status,
    SmsStatus: status,
    From: text.from,
    To: text.to,
    ...(text.pool && { MessagingServiceSid: text.pool }),
    ...(code !== undefined && { ErrorCode: String(code) }),
  };
}

function inboundFields(account: TwilioAccount, text: InboundText): Record<string, string> {
  const media = text.media.flatMap((url, index) => [
    [`MediaUrl${index}`, url],
    [`MediaContentType${index}`, "image/jpeg"],
  ]);
  return {
    MessageSid: text.id,
    SmsSid: text.id,
    SmsMessageSid: text.id,
    SmsStatus: "received",
    From: text.from,
    To: text.to,
    Body: text.body,
    NumSegments: String(measure(text.body).segments),
    NumMedia: String(text.media.length),
    ...Object.fromEntries(media),
    ...(account.advancedOptOut && text.keyword && { OptOutType: text.keyword }),
  };
}

export type Verb = XmlElement;

export function childrenOf(element: XmlElement): Verb[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

/** Null when the document is not well-formed TwiML. */
export function parseTwiml(xml: string): Verb[] | null {
  try {
    const { root } = parseXml(xml);
    return root?.name === "Response" ? childrenOf(root) : null;
  } catch {
    return null;
  }
}
