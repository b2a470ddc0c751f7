import type { SimulatedAccount } from "./accounts.ts";
import type { Callback } from "./courier.ts";
import { telnyxDialect } from "./telnyx/dialect.ts";
import type { InboundText, SimulatedText, TextState } from "./texts/text.ts";
import { twilioDialect } from "./twilio/dialect.ts";

/** How one account's provider words what it sends. */
export interface Dialect {
  readonly optedOutCode: number;
  readonly keywords: Readonly<Record<NonNullable<InboundText["keyword"]>, readonly string[]>>;
  newTextId(hasMedia: boolean): string;
  receipt(text: SimulatedText, state: TextState, url: string): Callback;
  inbound(text: InboundText, url: string): Callback;
  /** The texts that the answer to an inbound webhook asks for. */
  repliesIn(answer: string): string[];
}

const dialects = new WeakMap<SimulatedAccount, Dialect>();

export function dialectOf(account: SimulatedAccount): Dialect {
  let dialect = dialects.get(account);
  if (!dialect) {
    dialect = account.provider === "twilio" ? twilioDialect(account) : telnyxDialect(account);
    dialects.set(account, dialect);
  }
  return dialect;
}
