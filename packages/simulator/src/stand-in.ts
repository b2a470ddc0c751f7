import { createHmac, createPrivateKey, createPublicKey } from "node:crypto";
import type { SimulatedAccount } from "./accounts.ts";

/** What precedes the 32 bytes of an Ed25519 private key in PKCS #8. */
const ED25519_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");

export interface StandInOptions {
  /** The account's name, and its provider, in the settings. */
  readonly name: string;
  readonly provider: string;
  /** The same seed gives the same credentials, in every process. */
  readonly seed: string;
  readonly simulatorUrl: string;
  readonly webhookUrl: string;
  /** What a Twilio number's webhook ends in, to ask for retries. */
  readonly retryFragment: string;
}

export interface StandIn {
  /** An account for a settings file, which reaches only the simulator. */
  readonly settings: Readonly<Record<string, string>>;
  /** The same account, for the simulator. */
  readonly account: SimulatedAccount;
}

/** A provider whose wire format the simulator does not speak is stood in for by Twilio's. */
export function standInFor(options: StandInOptions): StandIn {
  const { name, provider, seed, simulatorUrl, webhookUrl, retryFragment } = options;
  const derive = (purpose: string): Buffer =>
    createHmac("sha256", seed).update(`${purpose} ${name}`).digest();
  const login = derive("login").toString("hex", 0, 16);
  const secret = derive("secret");

  if (provider === "telnyx") {
    const key = Buffer.concat([ED25519_PREFIX, secret]);
    const publicKey = createPublicKey(createPrivateKey({ key, format: "der", type: "pkcs8" }));
    const apiKey = `KEY${login}`;
    return {
      settings: {
        provider,
        api_key: apiKey,
        public_key: publicKey.export({ type: "spki", format: "der" }).subarray(-32).toString("base64"),
        connection_id: "application",
        base_url: `${simulatorUrl}/v2`,
      },
      account: { provider, name, apiKey, privateKey: key.toString("base64"), inboundUrl: webhookUrl },
    };
  }
  const [accountSid, authToken] = [`AC${login}`, secret.toString("hex", 0, 16)];
  return {
    settings: { provider: "twilio", account_sid: accountSid, auth_token: authToken, base_url: simulatorUrl },
    account: { provider: "twilio", name, accountSid, authToken, inboundUrl: webhookUrl + retryFragment },
  };
}
