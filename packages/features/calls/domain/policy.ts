import type { Category, OpeningHours, Source } from "@textrail/domain";

/** What a call is told where the tenant has no words of its own. */
export const CALL_WORDS = {
  texts_only: "This number only sends texts. Goodbye.",
  unavailable: "Sorry, nobody can take your call right now. Goodbye.",
  opted_out: "This person has opted out, and may not be called.",
  opt_in_required: "This person has not opted in, and may not be called.",
  daily_limit: "This number has reached its limit for today.",
  quiet_hours: "It is outside calling hours for this number.",
  spend_limit: "Today's spending limit has been reached.",
  country_not_allowed: "Calls to this country are not allowed.",
  premium_number: "Calls to premium rate numbers are not allowed.",
  invalid_phone_number: "This is not a complete phone number.",
  busy: "The line is busy.",
  no_answer: "There was no answer.",
  rejected: "The call was declined.",
  bad_number: "This number is not in service.",
  failed: "The call could not be connected.",
};

export type CallWords = Readonly<Record<keyof typeof CALL_WORDS, string>>;

/** Stands for a caller who shows no phone number. */
export const ANONYMOUS = "anonymous";

/** It has exactly one of `say`, `forward` and `reject`. */
export interface CallRule {
  readonly to?: string | undefined;
  readonly callers?: string[] | undefined;
  readonly hours?: OpeningHours | undefined;
  readonly say?: string | undefined;
  readonly forward?: string | undefined;
  readonly reject?: true | undefined;
  readonly missed_text?: string | undefined;
}

export interface CallPolicy {
  /** Of the calls that agents make. It says whether quiet hours and opt-ins apply. */
  readonly category: Category;
  readonly inbound: readonly CallRule[];
  readonly gate?:
    | {
        readonly account: string;
        readonly from: string;
        readonly caller_ids: Readonly<Record<string, string>>;
      }
    | undefined;
  readonly words: CallWords;
}

declare module "@textrail/domain" {
  interface FeatureSettings {
    readonly calls: CallPolicy & { readonly source: Source };
  }
  interface ManagedSettings {
    readonly callRules?: readonly CallRule[];
  }
}
