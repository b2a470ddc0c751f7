import { once } from "node:events";
import { connect, isIP } from "node:net";
import { connect as connectTls } from "node:tls";
import { SECOND } from "@textrail/domain";
import { field, toToken } from "../fields.ts";
import { doubt, fault, fine, missesStop, ONE_WAY, type Verdict } from "../findings.ts";
import type { CheckedSender, Finding } from "../provider.ts";
import type { Gateway } from "./settings.ts";

const MIN_SECRET_LENGTH = 20;

/** Opens a connection and writes nothing to it: any request might send a text. */
export async function checkConnection({ base_url, timeout_seconds }: Gateway): Promise<Finding> {
  const url = new URL(base_url);
  const isTls = url.protocol === "https:";
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const place = { host, port: Number(url.port) || (isTls ? 443 : 80) };
  const socket = isTls
    ? connectTls({ ...place, ...(isIP(host) ? {} : { servername: host }) })
    : connect(place);
  const verdict = await once(socket, isTls ? "secureConnect" : "connect", {
    signal: AbortSignal.timeout(Math.ceil(timeout_seconds * SECOND)),
  }).then(
    () => fine(`${url.host} takes a connection. Only a text can show that it takes the credentials.`),
    (error) =>
      fault(
        `${url.host} could not be reached (${toToken(field(error, "code"))}).`,
        "Check send.url and this host's network.",
      ),
  );
  socket.destroy();
  return { subject: "connection", ...verdict };
}

/** What the settings alone show. `replyUrl` is where the gateway must send replies. */
export function judgeGateway(
  gateway: Gateway,
  replyUrl: string,
  senders: readonly CheckedSender[],
): Finding[] {
  const names = senders.filter(({ type }) => type === "alphanumeric");
  return [
    { subject: "receipts", ...judgeReceipts(gateway) },
    { subject: "replies", ...judgeReplies(gateway, replyUrl) },
    ...names.map(({ from }) => ({ subject: `sender ${from}`, ...ONE_WAY })),
  ];
}

function judgeReceipts({ receipts, receipt }: Gateway): Verdict {
  if (!receipts) return fine("There are none, so each text ends at sent.");
  if (Object.values(receipt?.statuses ?? {}).includes("delivered"))
    return fine("They are expected for each text.");
  return doubt(
    "No status means delivered, so no text will be.",
    "Add it to receipt.statuses, or set receipts: false.",
  );
}

function judgeReplies({ inbound, webhook_secret = "" }: Gateway, replyUrl: string): Verdict {
  if (!inbound)
    return missesStop("The account has no inbound", "Set it, or record opt-outs through the API.");
  if (webhook_secret.length >= MIN_SECRET_LENGTH) return fine(`They must be sent to ${replyUrl}`);
  return doubt(
    "webhook_secret is short enough to be guessed, and whoever has it can opt people in and out.",
    "Make one with `openssl rand -hex 24`.",
  );
}
