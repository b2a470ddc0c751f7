import { hash, randomUUID } from "node:crypto";
import { type Instant, isStandInId, type Receipt, type ReceiptOutcome, SECOND } from "@textrail/domain";
import { toAddress, toInstant, toLabel, toProviderId, toText } from "../fields.ts";
import type { Webhook, WebhookRequest } from "../provider.ts";
import { authenticate, type Credentials, mendQuery } from "./authenticate.ts";
import { locate, locateKnown, lookUp, type Payload, readPayload, textAt, valueAt } from "./payload.ts";
import { codeOf } from "./reply.ts";
import type { Gateway, InboundSettings, ReceiptSettings } from "./settings.ts";

const MAX_LISTED = 1000;
const MAX_PARTS = 255;

export function readWebhook(gateway: Gateway, raw: WebhookRequest): Webhook {
  const request = { ...raw, query: mendQuery(raw.query) };
  const payload = readPayload(request.body, request.query);
  const secrets = [gateway.webhook_secret, gateway.secondary_webhook_secret].flatMap((each) => each ?? []);
  const credentials = authenticate(secrets, request, payload);
  const items = listedIn(gateway, payload);
  if (!credentials.hasSecret && !credentials.attemptId) {
    const cause = credentials.offeredAny
      ? "Its secret or mac does not match the account's webhook_secret."
      : "It has no secret. Send the account's webhook_secret as the secret parameter or a Bearer token.";
    const mayBeReply = isReply(gateway, items?.[0] ?? payload);
    return { kind: "bad_signature", cause, isUnsigned: !credentials.offeredAny, mayBeReply };
  }
  if (!items) return readOne(gateway, payload, credentials);
  if (items.length > MAX_LISTED)
    return { kind: "unreadable", cause: `It lists over ${MAX_LISTED} items.`, mayBeReply: true };
  return { kind: "several", webhooks: items.map((item) => readOne(gateway, item, credentials)) };
}

function listedIn({ receipt, inbound }: Gateway, payload: Payload): Payload[] | undefined {
  const lists = [receipt?.list, inbound?.list].map((path) => path && valueAt(payload.json, path));
  return [payload.json, ...lists].find(Array.isArray)?.map((json: unknown) => ({ ...payload, json }));
}

/** A receipt may repeat the text and a reply may have a status, so only a status that we know rules a reply out. */
function isReply({ receipt, inbound }: Gateway, payload: Payload): boolean {
  if (!inbound || lookUp(receipt?.statuses, statusIn(payload, receipt))) return false;
  return locate(payload, inbound.from) !== undefined && textAt(payload, inbound.body) !== undefined;
}

function statusIn(payload: Payload, receipt: ReceiptSettings | undefined): string | undefined {
  return locateKnown(payload, receipt?.status, receipt?.statuses);
}

function readOne(gateway: Gateway, payload: Payload, credentials: Credentials): Webhook {
  const { receipt, inbound } = gateway;
  const status = statusIn(payload, receipt);
  const looksLikeReply = isReply(gateway, payload);
  // What comes to an attempt's own URL is about that attempt, whatever it looks like.
  if (inbound && looksLikeReply && credentials.hasSecret && !(credentials.attemptId && status))
    return readInbound(inbound, payload);
  if (receipt && status) return readReceipt(receipt, payload, status, credentials);
  if (looksLikeReply)
    return {
      kind: "bad_signature",
      cause: "A callback URL is for receipts only. A reply needs the secret.",
      mayBeReply: true,
    };
  if (!receipt && credentials.attemptId) return { kind: "ignored" };
  const cause =
    "It has neither the field that receipt.status names, nor those of inbound.from and inbound.body.";
  return { kind: "unreadable", cause, mayBeReply: credentials.hasSecret };
}

function readReceipt(
  settings: ReceiptSettings,
  payload: Payload,
  status: string,
  credentials: Credentials,
): Webhook {
  const providerId = toProviderId(locate(payload, settings.id) ?? credentials.attemptId);
  if (!providerId)
    return { kind: "unreadable", cause: "The field that receipt.id names is missing or is not an id." };
  // The gateway may repeat the {{id}} that we gave it.
  const named = isStandInId(providerId) ? providerId : null;
  const attemptId = credentials.attemptId ?? named;
  if (named && named !== attemptId)
    return { kind: "bad_signature", cause: "This callback URL is for another attempt." };
  const error = locateKnown(payload, settings.error, settings.errors);
  const receipt = { providerId, ...outcomeOf(settings, status, error), ...partOf(settings, payload) };
  return { kind: "receipt", attemptId, receipt, isForAttemptOnly: !credentials.hasSecret };
}

function partOf({ per_part }: ReceiptSettings, payload: Payload): Pick<Receipt, "part"> {
  if (!per_part) return {};
  if (per_part === true) return { part: {} };
  const [id, count] = [locate(payload, per_part.id), Number(locate(payload, per_part.count))];
  const isCount = Number.isInteger(count) && count >= 1 && count <= MAX_PARTS;
  // It goes into the log, where a gateway's own words have no place.
  return { part: { ...(id && { id: hash("sha256", id).slice(0, 12) }), ...(isCount && { count }) } };
}

function outcomeOf(
  { statuses, errors }: ReceiptSettings,
  word: string,
  error: string | undefined,
): ReceiptOutcome {
  const status = lookUp(statuses, word);
  if (!status) return { status: "unrecognized", label: toLabel(codeOf(word)) };
  if (status !== "failed" && status !== "undelivered") return { status };
  const known = lookUp(errors, error) ?? lookUp(errors, word);
  return { status, failure: { class: known ?? "unclassified", providerCode: codeOf(error) ?? codeOf(word) } };
}

function readInbound(settings: InboundSettings, payload: Payload): Webhook {
  const from = toAddress(locate(payload, settings.from));
  if (!from)
    return {
      kind: "unreadable",
      cause: "The field that inbound.from names is not an address.",
      mayBeReply: true,
    };
  return {
    kind: "inbound",
    // Without an id a repeat cannot be told, which is better than a STOP that is dropped.
    providerId: toProviderId(inboundIdIn(payload, settings.id)) ?? randomUUID(),
    from,
    to: toAddress(locate(payload, settings.to)) ?? "",
    body: toText(textAt(payload, settings.body, charsetIn(payload, settings.charset))),
    mediaUrls: [],
    occurredAt: instantOf(locate(payload, settings.time)),
    providerKeyword: null,
  };
}

function inboundIdIn(payload: Payload, id: InboundSettings["id"]): string | undefined {
  if (typeof id !== "object" || Array.isArray(id) || !("join" in id)) return locate(payload, id);
  const pieces = id.join.map((place) => locate(payload, place));
  return pieces[0] && pieces.join("/").replaceAll(" ", "_");
}

/** Untrimmed, since SMPP's number may come as the byte itself, and 10 is then a line break. */
function charsetIn(payload: Payload, charset: InboundSettings["charset"]): string | undefined {
  return typeof charset === "string" ? textAt(payload, charset) : locate(payload, charset);
}

/** Unix seconds, or a time with its zone. One without could be hours off, and put a START after a STOP. */
function instantOf(time = ""): Instant | null {
  if (/^\d{10}$/.test(time)) return Number(time) * SECOND;
  return /T[\d:.]+(?:Z|[+-]\d\d:?\d\d)$/.test(time) ? toInstant(time) : null;
}
