import type { Provider } from "./provider.ts";
import type { AccountSettings } from "./settings.ts";
import { createTelnyxProvider } from "./telnyx/provider.ts";
import { createTwilioProvider } from "./twilio/provider.ts";

/** `webhookUrl` is where the provider reaches this account's webhooks. Only the account's own SDK is loaded. */
export function createProvider(account: AccountSettings, webhookUrl: string): Promise<Provider> {
  switch (account.provider) {
    case "twilio":
      return createTwilioProvider(account, webhookUrl);
    case "telnyx":
      return createTelnyxProvider(account, webhookUrl);
  }
}
