import type { ProviderDefinition } from "../definition.ts";
import { fault, fine, type Verdict } from "../findings.ts";
import { judgeGateway } from "../http/diagnose.ts";
import { openGateway } from "../http/gateway.ts";
import { http } from "../http/provider.ts";
import type { Provider } from "../provider.ts";
import { toProviderError } from "../provider-error.ts";
import { Transport } from "../transport.ts";
import { describeKannel, type KannelAccount, kannelAccountSchema, REPLY_QUERY } from "./description.ts";

export const kannel: ProviderDefinition<KannelAccount> = {
  name: "kannel",
  settings: kannelAccountSchema,
  traits: http.traits,
  checkSender: http.checkSender,
  open,
};

const UNSEEN_SETTINGS = fine(
  "It cannot be read from here. Kannel cuts long texts short unless the sendsms-user has concatenation and max-messages, and texts back to each reply unless the sms-service has max-messages = 0.",
);

async function open(account: KannelAccount, webhookUrl: string): Promise<Provider> {
  const gateway = describeKannel(account);
  const transport = new Transport(account.timeout_seconds);
  // In a URL of ours Kannel replaces % and a letter.
  const escapedUrl = webhookUrl.replaceAll("%", "%%");
  return {
    ...openGateway(gateway, escapedUrl, transport),
    diagnose: async (senders) => [
      { subject: "credentials", ...(await checkCredentials(account, gateway.send.url, transport)) },
      { subject: "kannel.conf", ...UNSEEN_SETTINGS },
      ...judgeGateway(gateway, `${escapedUrl}?secret=<webhook_secret>&${REPLY_QUERY}`, senders),
    ],
  };
}

/** Asks for a text to nobody. Kannel checks the password before it misses the recipient. */
async function checkCredentials(
  { username, password }: KannelAccount,
  sendUrl: string,
  transport: Transport,
): Promise<Verdict> {
  const url = `${sendUrl}?${new URLSearchParams({ username, password })}`;
  const checkAddress = "Check that smsbox runs, and that base_url has its sendsms-port.";
  try {
    const { status, text } = await transport.exchange({ url, method: "GET", headers: {}, body: null });
    if (text.startsWith("Missing receiver")) return fine("Kannel accepts the credentials.");
    if (!text.startsWith("Authorization failed"))
      return fault(`What answers there (HTTP ${status}) is not Kannel's sendsms.`, checkAddress);
    return fault(
      "Kannel refuses the credentials.",
      "Check username and password, and the sendsms-user's user-allow-ip.",
    );
  } catch (error) {
    return fault(toProviderError(error).message, checkAddress);
  }
}
