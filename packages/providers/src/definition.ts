import type { SenderType } from "@textrail/domain";
import { z } from "zod";
import type { Origin, Provider } from "./provider.ts";

export const httpUrl = z.url({ protocol: /^https?$/, error: "must be an http or https URL" });

/** Settings that every provider's account has. */
export const commonAccountFields = {
  max_in_flight: z.int().min(1).max(2000).default(50).describe("Concurrent requests per sender process"),
  timeout_seconds: z.number().min(0.1).max(120).default(15).describe("Per request"),
  rate: z.number().positive().optional().describe("Segments a second over all its senders"),
  burst: z.number().min(1).optional().describe("Segments at once over all its senders"),
  lookups_per_second: z
    .number()
    .positive()
    .max(100)
    .default(10)
    .describe("Searches, polls and lookups per sender process"),
};

/** For a provider whose limits depend on the contract or the SIM card. */
export const CAUTIOUS_RATES = { long_code: 1, toll_free: 3, short_code: 10, alphanumeric: 10 };

/** The check of a sender at a provider that has no pools. */
export function needsFrom({ from }: Origin): string | null {
  return from === undefined ? "needs from" : null;
}

/** As much of an account's settings as code outside its provider's folder may know. */
export interface AccountSettings extends z.output<z.ZodObject<typeof commonAccountFields>> {
  readonly provider: string;
  readonly base_url: string;
  /** False where the account gives no receipts. */
  readonly receipts?: boolean | undefined;
  /** In place of the provider's own limit. */
  readonly max_segments?: number | undefined;
}

/** All that the rest of Textrail knows of one provider. */
export interface ProviderDefinition<Account extends AccountSettings = AccountSettings> {
  readonly name: string;
  readonly settings: z.ZodType<Account> & z.core.$ZodTypeDiscriminable;
  readonly traits: {
    /** Segments a second that the provider allows each type of sender by default. */
    readonly defaultRates: Readonly<Record<SenderType, number>>;
    readonly maxSegments: number;
    /** Whole texts, in upper case, that the provider itself confirms as an opt-out or an opt-in. */
    readonly answeredKeywords: readonly string[];
    /** It can hold an agent's call until we have decided on it. */
    readonly parksCalls?: boolean;
    /** Its open providers have `lookUpNumber`. */
    readonly knowsLineTypes?: boolean;
    /** The sender's setting that names a pool of numbers. */
    readonly pool?: { readonly field: string; readonly schema: z.ZodString };
  };
  /** The variables that describe an account and its sender where there is no settings file, by setting. */
  readonly variables?: Readonly<Record<"account" | "sender", Readonly<Record<string, string>>>>;
  /** Why it cannot send from this, or null. */
  checkSender(sender: Origin): string | null;
  /** Why this account cannot place calls, or null. Absent where none can. */
  checkVoice?(account: Account): string | null;
  /** `webhookUrl` is where the provider reaches this account's webhooks. Load an SDK here, and no sooner. */
  open(account: Account, webhookUrl: string): Promise<Provider>;
}
