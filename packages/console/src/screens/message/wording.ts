import type { Message } from "@textrail/client";

export const ERASED = "(erased, or past retention)";

export function textOf({ body, sensitive }: { body: string | null; sensitive?: boolean }): string {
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

/** What to do now, by reason code or else by status. */
const ADVICE: Record<string, string> = {
  unknown:
    "Its reply was lost. A receipt would settle it; otherwise look in the provider's log, then resend or close it.",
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
};

export function adviceFor({ reason, status }: Message): string | undefined {
  return ADVICE[reason?.code ?? status];
}
