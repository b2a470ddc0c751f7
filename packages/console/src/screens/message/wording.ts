import type { Message } from "@textrail/client";
import type { ReasonCode } from "@textrail/domain";

export const ERASED = "(erased, or past retention)";

export function textOf({
  body,
  sensitive,
  reason,
}: Pick<Message, "body"> & Partial<Pick<Message, "sensitive" | "reason">>): string {
  if (reason?.code === "content_damaged") return "(damaged)";
  return body ?? (sensitive ? "(sensitive: never shown)" : ERASED);
}

export const CHANNELS = { sqs: "SQS", email: "E-mail", voice: "Voice" };

export const STATUS_MEANINGS: Record<Message["status"], string> = {
  queued: "It is waiting for its turn.",
  sending: "It is being handed to the provider.",
  unknown: "The provider may or may not have it.",
  submitted: "The provider has it.",
  sent: "The carrier has it, and has not confirmed delivery.",
  suppressed: "A policy stopped it.",
  canceled: "It was canceled.",
  expired: "It ran out of time.",
  failed: "It could not be sent.",
  undelivered: "The carrier could not deliver it.",
  delivered: "It reached the handset.",
};

const ANOTHER_CHANNEL =
  "Texting again will not help. Ask for another number, or use a voice or e-mail fallback.";
const PASSING = "Every attempt was used up. Check the senders, and send it again once they are healthy.";
const LIMIT = "Raise the limit in the tenant's settings if this traffic is wanted, or wait for it to reset.";

type SearchResult = NonNullable<Message["search"]>;

/** What asking the provider about an unknown message gave, and what follows from it. */
export const SEARCH_RESULTS: Record<SearchResult, { readonly label: string; readonly advice: string }> = {
  pending: {
    label: "Not searched yet",
    advice:
      "Its reply was lost. A receipt or a search of the provider's log may still settle it, so wait if you can.",
  },
  not_found: {
    label: "Not at the provider",
    advice:
      "The provider's log has no such text, so it most likely never left. Resend it if it still matters.",
  },
  failed: {
    label: "Search failed",
    advice:
      "The provider's log could not be read, and the search is being repeated. Check the account with textrail doctor.",
  },
  unsupported: {
    label: "Cannot be searched",
    advice:
      "Textrail cannot search the provider's log for it. Look there yourself, then resend it, close it or record that it arrived.",
  },
};

/** What to do now. A new reason does not compile without its line. */
const ADVICE: Record<ReasonCode, string> = {
  landline: ANOTHER_CHANNEL,
  unknown_handset: ANOTHER_CHANNEL,
  invalid_number: ANOTHER_CHANNEL,
  unreachable: ANOTHER_CHANNEL,
  blocked: "Ask the person to unblock the sender, or reach them another way.",
  handset_unreachable: "It may work later. Send it again if it still matters.",
  filtered:
    "Check the sender's registration, and the text for shortened links or wording that looks like spam.",
  content_rejected: "Look up the provider's code, change the text and send it again.",
  media_refused: "Send smaller media, or a link to it.",
  opted_out: "Do not text them. They can opt in again by texting START.",
  opt_in_required: "Record the person's opt-in before sending marketing.",
  throttled: PASSING,
  provider_unavailable: PASSING,
  carrier_busy: PASSING,
  not_sent: PASSING,
  daily_cap: "Have the brand vetted for a higher cap, or add a toll-free number or a short code.",
  sender_blocked: "Enable the messaging profile, or raise its spend cap, in the provider's portal.",
  account_blocked: "Check the account's credentials, balance and standing with the provider.",
  sender_rejected: "Check the sender's registration with textrail doctor.",
  no_route: "Allow the country at the provider, or add a sender that serves it.",
  no_sender: "Add a sender that serves this country.",
  unclassified: "Look up the provider's code, and give their support the provider's id.",
  expired: "Check the backlog and the senders' rates, or give such texts a longer ttl_seconds.",
  daily_limit: LIMIT,
  spend_limit: LIMIT,
  velocity_limit: LIMIT,
  recipient_rate: "Look for a caller that loops, or raise limits.per_recipient.",
  replaced: "Nothing needs doing. Look among this person's later messages for the one that took its place.",
  canceled: "Nothing needs doing. Its timeline names the key that canceled it.",
  content_damaged: "Send it again, and check Postgres's disk.",
  erased: "Nothing needs doing: the person's data was erased on request.",
  call_failed: "Its timeline says how the call ended. Try again later, or send a text.",
  country_not_allowed: "Add the country to allowed_countries if you have customers there.",
  empty_body: "Give the message a body, since a call cannot read out media.",
  earlier_call_unknown: "Look for the earlier call in the provider's log before you call again.",
  closed_unknown: "It may or may not have arrived. Send a new text if it still matters.",
};

export const REASON_CODES: readonly string[] = Object.keys(ADVICE).sort();

export function adviceOn(reason: string): string | undefined {
  return REASON_CODES.includes(reason) ? ADVICE[reason as ReasonCode] : undefined;
}

export function adviceFor({ reason, search }: Message): string | undefined {
  if (search) return SEARCH_RESULTS[search].advice;
  return reason ? adviceOn(reason.code) : undefined;
}
