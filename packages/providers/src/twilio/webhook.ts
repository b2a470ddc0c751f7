import { attemptIn, toAddress, toKeyword, toMediaUrls, toProviderId, toText } from "../fields.ts";
import type { Webhook, WebhookRequest } from "../provider.ts";
import { readCall } from "./call.ts";
import { toReceipt } from "./receipt.ts";
import { type Fields, openWebhook, type Signer } from "./signature.ts";

const BAD_SID: Webhook = { kind: "unreadable", cause: "MessageSid is not a message's id." };

export function readWebhook(signer: Signer, request: WebhookRequest): Webhook {
  const opened = openWebhook(signer, request);
  if (opened.kind !== "signed") return opened;
  const { fields } = opened;
  const sid = fields.MessageSid ?? fields.SmsSid;
  if (sid === undefined) return fields.CallSid ? readCall(fields, request.query) : { kind: "ignored" };
  const status = fields.MessageStatus ?? fields.SmsStatus;
  if (status === "received" || status === "receiving") return readInbound(sid, fields);
  if (status === undefined && (fields.Body ?? fields.NumMedia) !== undefined) return readInbound(sid, fields);
  const receipt = toReceipt({ sid, status, from: fields.From, errorCode: fields.ErrorCode });
  return receipt ? { kind: "receipt", attemptId: attemptIn(request.query), receipt } : BAD_SID;
}

function readInbound(sid: unknown, fields: Fields): Webhook {
  const providerId = toProviderId(sid);
  const from = toAddress(fields.From);
  const to = toAddress(fields.To);
  if (!providerId) return BAD_SID;
  if (!from || !to) return { kind: "unreadable", cause: "From or To is missing or is not an address." };
  const media: unknown[] = [];
  while (fields[`MediaUrl${media.length}`] !== undefined) media.push(fields[`MediaUrl${media.length}`]);
  return {
    kind: "inbound",
    providerId,
    from,
    to,
    body: toText(fields.Body),
    mediaUrls: toMediaUrls(media),
    occurredAt: null,
    providerKeyword: toKeyword(fields.OptOutType),
  };
}
