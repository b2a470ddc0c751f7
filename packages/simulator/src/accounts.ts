import { generateKeyPairSync } from "node:crypto";

export type RegistrationState = "verified" | "pending" | "failed" | "missing";

interface CommonAccount {
  /** What records call the account. The default is its SID or API key. */
  readonly name?: string;
  /** Where replies from the handset are posted. */
  readonly inboundUrl?: string;
  /** False switches off the provider's own block list and its answers to STOP, START and HELP. */
  readonly handlesKeywords?: boolean;
  /** The 10DLC campaign or toll-free verification of each number. The default is `verified`. */
  readonly registrations?: Readonly<Record<string, RegistrationState>>;
}

export interface TwilioAccount extends CommonAccount {
  readonly provider: "twilio";
  readonly accountSid: string;
  readonly authToken: string;
  /** Adds `OptOutType` to inbound keywords. */
  readonly advancedOptOut?: boolean;
}

export interface TelnyxAccount extends CommonAccount {
  readonly provider: "telnyx";
  readonly apiKey: string;
  /** From `generateTelnyxKeys`. */
  readonly privateKey: string;
}

export type SimulatedAccount = TwilioAccount | TelnyxAccount;
export type ProviderName = SimulatedAccount["provider"];

/** An account, or its name, SID or API key. */
export type AccountRef = SimulatedAccount | string;

/** The public key is the raw 32 bytes, as the Telnyx portal shows it; the private key is PKCS #8. */
export function generateTelnyxKeys(): { publicKey: string; privateKey: string } {
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  return {
    publicKey: publicKey.export({ type: "spki", format: "der" }).subarray(-32).toString("base64"),
    privateKey: privateKey.export({ type: "pkcs8", format: "der" }).toString("base64"),
  };
}

function loginOf(account: SimulatedAccount): string {
  return account.provider === "twilio" ? account.accountSid : account.apiKey;
}

export function nameOf(account: SimulatedAccount): string {
  return account.name ?? loginOf(account);
}

export function registrationOf(account: SimulatedAccount, number: string): RegistrationState {
  return account.registrations?.[number] ?? "verified";
}

function authorizationOf(account: SimulatedAccount): string {
  if (account.provider === "telnyx") return `Bearer ${account.apiKey}`;
  return `Basic ${Buffer.from(`${account.accountSid}:${account.authToken}`).toString("base64")}`;
}

export class Accounts {
  readonly #byName = new Map<string, SimulatedAccount>();
  readonly #byAuthorization = new Map<string, SimulatedAccount>();

  /** Replaces any account with the same SID or API key. */
  add(account: SimulatedAccount): void {
    const earlier = this.#byName.get(loginOf(account));
    if (earlier) this.#byAuthorization.delete(authorizationOf(earlier));
    this.#byName.set(loginOf(account), account).set(nameOf(account), account);
    this.#byAuthorization.set(authorizationOf(account), account);
  }

  get(ref: AccountRef): SimulatedAccount {
    const account = this.#byName.get(typeof ref === "string" ? ref : loginOf(ref));
    if (!account) throw new Error("The simulator has no such account.");
    return account;
  }

  authorizedBy(header: string | undefined): SimulatedAccount | undefined {
    return this.#byAuthorization.get(header ?? "");
  }
}
