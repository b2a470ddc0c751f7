import { randomUUID } from "node:crypto";
import type { TelnyxAccount } from "../accounts.ts";
import {
  type Dialect,
  type InboundText,
  isFinal,
  type SimulatedText,
  type TextState,
} from "../texts/text.ts";
import { telnyxCallback } from "./callback.ts";

const PRICE = { segment: 0.004, mms: 0.015 };
const CARRIER = "Simulated Wireless";
const STATUSES = new Map([
  ["undelivered", "delivery_failed"],
  ["failed", "sending_failed"],
]);

function common(text: SimulatedText | InboundText): object {
  return {
    record_type: "message",
    id: text.id,
    type: text.media.length > 0 ? "MMS" : "SMS",
    text: text.body,
    media: text.media.map((url) => ({ url, content_type: "image/jpeg" })),
  };
}

export function outboundResource(text: SimulatedText, state: TextState, webhookUrl: string | null): object {
  const status = STATUSES.get(state.status) ?? state.status;
  const price = text.media.length > 0 ? PRICE.mms : PRICE.segment * text.segments;
  return {
    ...common(text),
    direction: "outbound",
    messaging_profile_id: text.pool,
    from: { phone_number: text.from, carrier: "Telnyx", line_type: "VoIP" },
    to: [{ phone_number: text.to, status, carrier: CARRIER, line_type: "Wireless" }],
    encoding: text.encoding === "gsm7" ? "GSM-7" : "UCS-2",
    parts: text.segments,
    cost: isFinal(state) ? { amount: price.toFixed(4), currency: "USD" } : null,
    errors:
      state.code === undefined ? [] : [{ code: String(state.code), title: state.title ?? "Simulated error" }],
    webhook_url: webhookUrl,
    received_at: new Date(text.arrivedAt).toISOString(),
  };
}

function inboundResource(text: InboundText): object {
  return {
    ...common(text),
    direction: "inbound",
    from: { phone_number: text.from, carrier: CARRIER, line_type: "Wireless" },
    to: [{ phone_number: text.to, status: "webhook_delivered", carrier: "Telnyx", line_type: "VoIP" }],
    autoresponse_type: text.keyword,
    errors: [],
    received_at: new Date(text.receivedAt).toISOString(),
  };
}

export function telnyxDialect(account: TelnyxAccount): Dialect {
  return {
    optedOutCode: 40300,
    keywords: {
      STOP: ["STOP", "STOPALL", "STOP ALL", "UNSUBSCRIBE", "CANCEL", "END", "QUIT"],
      START: ["START", "UNSTOP"],
      HELP: ["HELP"],
    },
    newTextId: () => randomUUID(),
    receipt(text, state, url) {
      const type = state.status === "sent" ? "message.sent" : "message.finalized";
      const failoverUrl = url.includes("?") ? text.failoverUrl : text.failoverUrl?.split("?")[0];
      return telnyxCallback(account, { url, failoverUrl }, type, outboundResource(text, state, url));
    },
    inbound: (text, url) => telnyxCallback(account, { url }, "message.received", inboundResource(text)),
    repliesIn: () => [],
  };
}
