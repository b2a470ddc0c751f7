import type { Gateway } from "./settings.ts";

// Release 0.2.0's manual had two examples that missed some of their gateway's answers. An account that was copied
// from one gets what it lacks. Whatever the account says itself stands.

export function withExamplesMended(account: Gateway): Gateway {
  return mendAndroid(mendAfricasTalking(account));
}

function mendAfricasTalking(account: Gateway): Gateway {
  const { send } = account;
  if (send.status !== "SMSMessageData.Recipients.0.statusCode" || send.statuses?.["*"]) return account;
  const status = [send.status, "SMSMessageData.Message"];
  const missed = { 401: "no_route", 502: "no_route", InvalidSenderId: "sender_rejected" } as const;
  return { ...account, send: { ...send, status, statuses: { ...missed, ...send.statuses } } };
}

function mendAndroid(account: Gateway): Gateway {
  const { send, receipt, inbound } = account;
  if (receipt?.id !== "payload.messageId" || !receipt.statuses["sms:delivered"]) return account;
  return {
    ...account,
    send: { ...send, http_statuses: { 409: "accepted", 503: "provider_unavailable", ...send.http_statuses } },
    receipt: { per_part: true, ...receipt, statuses: { "sms:cancelled": "failed", ...receipt.statuses } },
    ...(inbound?.id === "id" && {
      inbound: { ...inbound, id: { join: ["payload.messageId", "payload.receivedAt"] } },
    }),
  };
}
