import { randomUUID } from "node:crypto";
import type { TelnyxAccount } from "../accounts.ts";
import type { Dialect } from "../texts/text.ts";
import { telnyxCallback } from "./callback.ts";
import { inboundResource, outboundResource } from "./resource.ts";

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
