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
  /** Fields to put in the provider's record of a number, short code, service, application or profile, by its id. */
  readonly resources?: Readonly<Record<string, object>>;
}

export interface TwilioAccount extends CommonAccount {
  readonly provider: "twilio";
  readonly accountSid: string;
  readonly authToken: string;
  /** Also accepted on requests, except for reading the account itself. */
  readonly apiKey?: { readonly sid: string; readonly secret: string };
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

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}

function authorizationsOf(account: SimulatedAccount): string[] {
  if (account.provider === "telnyx") return [`Bearer ${account.apiKey}`];
  const { accountSid, authToken, apiKey } = account;
  return [
    basicAuthorization(accountSid, authToken),
    ...(apiKey ? [basicAuthorization(apiKey.sid, apiKey.secret)] : []),
  ];
}

export class Accounts {
  readonly #byName = new Map<string, SimulatedAccount>();
  readonly #byAuthorization = new Map<string, SimulatedAccount>();

  /** Replaces any account with the same SID or API key. */
  add(account: SimulatedAccount): void {
    const earlier = this.#byName.get(loginOf(account));
    for (const header of earlier ? authorizationsOf(earlier) : []) this.#byAuthorization.delete(header);
    this.#byName.set(loginOf(account), account).set(nameOf(account), account);
    for (const header of authorizationsOf(account)) this.#byAuthorization.set(header, account);
  }

  get(ref: AccountRef): SimulatedAccount {
    const account = this.#byName.get(typeof ref === "string" ? ref : loginOf(ref));
    if (!account) throw new Error("The simulator has no such account.");
    return account;
  }

  all(): SimulatedAccount[] {
    return [...new Set(this.#byName.values())];
  }

  authorizedBy(header: string | undefined): SimulatedAccount | undefined {
    return this.#byAuthorization.get(header ?? "");
  }
}
