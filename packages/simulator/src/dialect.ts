import type { SimulatedAccount } from "./accounts.ts";
import { telnyxDialect } from "./telnyx/dialect.ts";
import type { Dialect } from "./texts/text.ts";
import { twilioDialect } from "./twilio/dialect.ts";

const dialects = new WeakMap<SimulatedAccount, Dialect>();

export function dialectOf(account: SimulatedAccount): Dialect {
  let dialect = dialects.get(account);
  if (!dialect) {
    dialect = account.provider === "twilio" ? twilioDialect(account) : telnyxDialect(account);
    dialects.set(account, dialect);
  }
  return dialect;
}
