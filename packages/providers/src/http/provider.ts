import { CAUTIOUS_RATES, needsFrom, type ProviderDefinition } from "../definition.ts";
import { Transport } from "../transport.ts";
import { checkConnection, judgeGateway } from "./diagnose.ts";
import { withExamplesMended } from "./former-examples.ts";
import { openGateway } from "./gateway.ts";
import { type HttpAccount, httpAccountSchema } from "./settings.ts";

export const http: ProviderDefinition<HttpAccount> = {
  name: "http",
  settings: httpAccountSchema,
  traits: { defaultRates: CAUTIOUS_RATES, maxSegments: Number.POSITIVE_INFINITY, answeredKeywords: [] },
  checkSender: needsFrom,
  open: async (account, webhookUrl) => ({
    ...openGateway(withExamplesMended(account), webhookUrl, new Transport(account.timeout_seconds)),
    diagnose: async (senders) => [
      await checkConnection(account),
      ...judgeGateway(account, `${webhookUrl}?secret=<webhook_secret>`, senders),
    ],
  }),
};
