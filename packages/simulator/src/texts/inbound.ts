import { type AccountRef, nameOf, type SimulatedAccount } from "../accounts.ts";
import { dialectOf } from "../dialect.ts";
import type { Network } from "../network.ts";
import { type PostResult, succeeded } from "../webhook-poster.ts";
import type { Block } from "./block-list.ts";
import { composeText, sendText } from "./outbound.ts";
import type { InboundText } from "./text.ts";

const AUTO_REPLIES = {
  STOP: "You are unsubscribed and will get no more texts from this number. Reply START to resubscribe.",
  START: "You are subscribed again. Reply HELP for help or STOP to unsubscribe.",
  HELP: "Reply STOP to unsubscribe. Message and data rates may apply.",
};

export interface ReplyOptions {
  readonly account: AccountRef;
  /** The person. */
  readonly from: string;
  /** The account's number. */
  readonly to: string;
  readonly body: string;
  readonly media?: readonly string[];
  /** Unix milliseconds; Telnyx's webhook carries it, and a fetch from Twilio. */
  readonly receivedAt?: number;
  /** Instead of the account's `inboundUrl`. */
  readonly url?: string;
}

export interface ReplyResult extends PostResult {
  readonly id: string;
  /** What the provider itself answered the person. */
  readonly autoReply: string | null;
  /** Posts the same webhook again, as a retry would. */
  redeliver(): Promise<ReplyResult>;
}

/** A person texts the account. The webhook is posted once, so that the caller sees each answer. */
export async function receiveText(network: Network, options: ReplyOptions): Promise<ReplyResult> {
  const account = network.accounts.get(options.account);
  const url = options.url ?? account.inboundUrl;
  if (!url) throw new Error("The simulated account has no inboundUrl to post the reply to.");
  const dialect = dialectOf(account);
  const { from, to, body, media = [], receivedAt = Date.now() } = options;
  const route = routeOf(network, nameOf(account), from, to);
  const keyword = obeyKeyword(network, account, route, body);
  const autoReply = keyword && AUTO_REPLIES[keyword];
  network.conversations.add({ ...route, kind: "reply", body, media });
  if (autoReply)
    network.conversations.add({ ...route, kind: "text", body: autoReply, note: "Automatic reply" });

  const id = dialect.newTextId(media.length > 0);
  const received = { id, account: route.account, from, to, body, media, receivedAt, keyword };
  network.replies.add(received);
  const callback = dialect.inbound(received, url);
  let tries = 0;
  const post = async (): Promise<ReplyResult> => {
    const result = await network.poster.post(callback.post(++tries));
    for (const reply of succeeded(result) ? dialect.repliesIn(result.body) : []) {
      const draft = {
        from: to,
        to: from,
        body: reply,
        media: [],
        pool: route.pool,
        source: "twiml" as const,
      };
      const text = composeText(account, {
        ...draft,
        validitySeconds: null,
        callbackUrl: null,
        failoverUrl: null,
      });
      sendText(network, account, text);
    }
    return { ...result, id, autoReply, redeliver: post };
  };
  return post();
}

function routeOf(network: Network, account: string, phone: string, number: string): Block {
  const latest = network.texts.to(phone).findLast((text) => text.account === account && text.from === number);
  return { account, phone, number, pool: latest?.pool ?? null };
}

function obeyKeyword(
  network: Network,
  account: SimulatedAccount,
  route: Block,
  body: string,
): InboundText["keyword"] {
  if (account.handlesKeywords === false) return null;
  const word = body.trim().toUpperCase();
  const { keywords } = dialectOf(account);
  if (keywords.STOP.includes(word)) {
    network.blocks.add(route);
    return "STOP";
  }
  if (keywords.START.includes(word) && (word !== "YES" || network.blocks.covers(route))) {
    network.blocks.remove(route);
    return "START";
  }
  return keywords.HELP.includes(word) ? "HELP" : null;
}
