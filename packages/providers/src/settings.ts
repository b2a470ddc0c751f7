import { z } from "zod";
import { telnyxAccountSchema } from "./telnyx/settings.ts";
import { twilioAccountSchema } from "./twilio/settings.ts";

export { httpUrl } from "./account-settings.ts";

export const accountSchema = z.discriminatedUnion("provider", [twilioAccountSchema, telnyxAccountSchema]);
export type AccountSettings = z.infer<typeof accountSchema>;
export type ProviderName = AccountSettings["provider"];

export interface ProviderTraits {
  /** Segments a second that the provider allows each type of sender by default. */
  readonly defaultRates: Readonly<Record<"long_code" | "toll_free" | "short_code" | "alphanumeric", number>>;
  readonly maxSegments: number;
  /** Whole texts, in upper case, that the provider itself confirms as an opt-out or an opt-in. */
  readonly answeredKeywords: readonly string[];
}

export const PROVIDER_TRAITS: Readonly<Record<ProviderName, ProviderTraits>> = {
  twilio: {
    defaultRates: { long_code: 1, toll_free: 3, short_code: 100, alphanumeric: 10 },
    maxSegments: Number.POSITIVE_INFINITY,
    answeredKeywords: "STOP STOPALL UNSUBSCRIBE CANCEL END QUIT REVOKE OPTOUT START YES UNSTOP".split(" "),
  },
  telnyx: {
    defaultRates: { long_code: 1, toll_free: 20, short_code: 1000, alphanumeric: 0.1 },
    maxSegments: 10,
    answeredKeywords: "STOP,STOPALL,STOP ALL,UNSUBSCRIBE,CANCEL,END,QUIT,START,UNSTOP".split(","),
  },
};
