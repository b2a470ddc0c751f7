import { measureText, type SendOutcome, toMicros } from "@textrail/domain";
import { toProviderId, toToken } from "../fields.ts";
import { notSent } from "../outcomes.ts";
import type { OutgoingText } from "../provider.ts";
import { type HttpReply, isRefusal, isSuccess } from "../transport.ts";
import { locate, locateKnown, lookUp, readPayload } from "./payload.ts";
import type { Gateway, Meaning, SendSettings } from "./settings.ts";

/** Any other refusal is a proxy's or a wrong URL's, and must not burn the backlog. */
const REFUSALS: Readonly<Record<number, Meaning>> = {
  400: "unclassified",
  401: "account_blocked",
  402: "account_blocked",
  422: "unclassified",
  429: "throttled",
};

export function outcomeOfReply(
  { send, receipts, price }: Gateway,
  text: OutgoingText,
  reply: HttpReply,
): SendOutcome {
  const payload = readPayload(Buffer.from(reply.text));
  const word = locateKnown(payload, send.status, send.statuses);
  const id = toProviderId(locate(payload, send.id));
  const meaning = meaningOf(send, reply.status, word, id);
  if (meaning === "unknown") return { kind: "unknown" };
  if (meaning !== "accepted") return notSent(meaning, codeOf(word) ?? `http_${reply.status}`);
  const cost = price && {
    micros: toMicros(price.segment) * measureText(text.body).segments,
    currency: price.currency,
  };
  const progress = receipts
    ? ({ status: "submitted" } as const)
    : ({ status: "sent", unconfirmed: true } as const);
  return {
    kind: "accepted",
    receipt: { providerId: id ?? text.attemptId, ...progress, ...(cost && { cost }) },
  };
}

/** A reply that the settings do not explain is `unknown`: the gateway may have sent the text. */
function meaningOf(send: SendSettings, status: number, word: string | undefined, id: string | null): Meaning {
  const stated = lookUp(send.statuses, word) ?? send.http_statuses?.[status];
  if (stated) return stated;
  if (!isSuccess(status)) return isRefusal(status) ? (REFUSALS[status] ?? "provider_unavailable") : "unknown";
  if (word !== undefined) return send.statuses?.["*"] ?? "unknown";
  return id || !(send.id || send.status) ? "accepted" : "unknown";
}

/** A gateway's word as a code for events and logs, unless it may hold a phone number. */
export function codeOf(word: string | undefined): string | null {
  return word === undefined || /(?<![\dx])\d{7}/.test(word) ? null : toToken(word.replaceAll(" ", "_"));
}
