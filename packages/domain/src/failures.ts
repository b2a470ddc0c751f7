/** What Textrail does about a failed attempt. */
type FailureResponse = "retry" | "fail_over" | "resend_as_text" | "give_up";

/** What a failure says about the sender or account that met it. */
type FailureBlame = "pace" | "connection" | "account" | "sender" | "carrier" | "route";

export interface FailureRule {
  readonly response: FailureResponse;
  readonly blame?: FailureBlame;
  readonly explanation: string;
}

const RULES = {
  throttled: { response: "retry", blame: "pace", explanation: "The provider asked us to slow down." },
  provider_unavailable: {
    response: "retry",
    blame: "connection",
    explanation: "The provider could not be reached.",
  },
  account_blocked: {
    response: "retry",
    blame: "account",
    explanation:
      "The provider refused the account: wrong credentials, no funds, a suspension, or a PUBLIC_URL that it will not call.",
  },
  not_sent: { response: "retry", explanation: "The attempt was given up before the provider took the text." },
  carrier_busy: {
    response: "retry",
    blame: "carrier",
    explanation: "The carrier could not take the text for now.",
  },
  sender_blocked: {
    response: "retry",
    blame: "sender",
    explanation: "The sender's profile is switched off, is not fully set up, or has reached its spend cap.",
  },
  sender_rejected: {
    response: "fail_over",
    blame: "sender",
    explanation: "The sender is not registered, verified or usable.",
  },
  no_route: { response: "fail_over", explanation: "The sender cannot reach this number or its region." },
  media_refused: { response: "resend_as_text", explanation: "The carrier refused the media." },
  daily_cap: {
    response: "retry",
    explanation: "The carrier has had the day's limit of texts from this brand.",
  },
  unclassified: {
    response: "give_up",
    blame: "carrier",
    explanation: "The text failed for a cause that the provider did not make clear.",
  },
  filtered: { response: "give_up", blame: "carrier", explanation: "The carrier filtered the text as spam." },
  content_rejected: { response: "give_up", explanation: "The provider refused the content." },
  blocked: { response: "give_up", explanation: "The recipient's phone or carrier blocks this text." },
  handset_unreachable: { response: "give_up", explanation: "The phone is switched off or out of reach." },
  unknown_handset: { response: "give_up", explanation: "The carrier does not know this number." },
  invalid_number: { response: "give_up", explanation: "The provider says that the number is not valid." },
  landline: { response: "give_up", explanation: "The number is a landline or cannot receive texts." },
  opted_out: { response: "give_up", explanation: "The recipient has opted out." },
} as const satisfies Record<string, FailureRule>;

/** The classes that each provider's error table maps its codes to, from the mildest to the gravest. */
export type FailureClass = keyof typeof RULES;
export const FAILURE_RULES: Readonly<Record<FailureClass, FailureRule>> = RULES;
export const FAILURE_CLASSES = Object.keys(RULES) as FailureClass[];

export interface Failure {
  readonly class: FailureClass;
  readonly providerCode: string | null;
}

/** Nothing was sent, and until others are served nothing shows that the recipient is at fault. */
const UNEXPLAINED_REFUSAL: FailureRule = { ...RULES.unclassified, response: "retry", blame: "route" };

/** The rule for a provider's answer to the request itself, as against a receipt. */
export function ruleOfRefusal(failure: Failure): FailureRule {
  return failure.class === "unclassified" ? UNEXPLAINED_REFUSAL : RULES[failure.class];
}

/** A total order, so that conflicting receipts settle on the same failure whichever comes first. */
export function graver(first: Failure, second: Failure): Failure {
  const byClass = FAILURE_CLASSES.indexOf(first.class) - FAILURE_CLASSES.indexOf(second.class);
  if (byClass !== 0) return byClass > 0 ? first : second;
  return (first.providerCode ?? "") >= (second.providerCode ?? "") ? first : second;
}
