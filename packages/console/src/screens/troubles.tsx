import type { Overview } from "@textrail/client";
import type { VNode } from "preact";
import type { Search } from "../lib/message-search.ts";
import { hrefOf } from "../lib/route.ts";
import { Callout } from "../ui/signals.tsx";

type Trouble = Overview["troubles"][number];
type Lead = readonly [label: string, screen: string, search?: Search];

const SENDERS: Lead = ["See senders", "senders"];
const WAITING: Lead = ["See what waits", "messages", { outcome: "waiting" }];
const CODES: Lead = ["See codes", "codes"];
const ALERTS: Lead = ["See alerts", "alerts"];

const ofAccount = (account: string): Lead[] => [SENDERS, ["See its texts", "messages", { account }]];
const ofSender = (sender: string): Lead[] => [SENDERS, ["See its texts", "messages", { sender }]];
const withoutReceipt = (account?: string): Lead => [
  "See texts with no receipt",
  "messages",
  { account, status: "submitted" },
];
const suppressed = (reason: string): Lead => [
  "See suppressed texts",
  "messages",
  { status: "suppressed", reason },
];

/** Where each trouble's cause or effect can be seen, from its subject. A new code does not compile without its line. */
const LEADS: Record<Trouble["code"], (subject: string) => Lead[]> = {
  // These are mended on a host, and no screen shows more than their own words.
  postgres_unavailable: () => [],
  clock_skew: () => [],
  settings_refused: () => [],
  settings_damaged: () => [],
  replies_refused: () => [],
  log_unwritable: () => [],

  kafka_unavailable: () => [WAITING],
  service_missing: (service) => (service === "sender" ? [WAITING] : []),
  worker_failing: () => [WAITING],
  events_stuck: () => [WAITING],
  content_damaged: () => [["See failed texts", "messages", { status: "failed", reason: "content_damaged" }]],
  dead_letters: () => [["See dead letters", "attention"]],
  public_url_unreachable: () => [withoutReceipt()],
  webhooks_refused: (account) => [withoutReceipt(account)],
  receipts_missing: (account) => [withoutReceipt(account)],
  sender_unusable: () => [SENDERS],
  sender_twin: () => [SENDERS],
  carrier_cap_reached: ofSender,
  unknown_outcomes: () => [["Settle them", "attention"]],
  no_sender: () => [SENDERS, WAITING],
  account_slowed: ofAccount,
  account_failing: ofAccount,
  account_silent: ofAccount,
  account_down: ofAccount,
  account_paused: ofAccount,
  sender_slowed: ofSender,
  sender_failing: ofSender,
  sender_silent: ofSender,
  sender_down: ofSender,
  sender_paused: () => [SENDERS, WAITING],
  backlog_stuck: () => [SENDERS, WAITING],
  long_wait: (priority) => [
    SENDERS,
    ["See what waits", "messages", { outcome: "waiting", priority: priority as Search["priority"] }],
  ],
  spend_cap_near: () => [["See the latest texts", "messages"]],
  spend_cap_reached: () => [suppressed("spend_limit")],
  many_suppressed: (reason) => [suppressed(reason)],
  low_delivery_rate: () => [["See failed texts", "messages", { outcome: "failed" }]],
  codes_unapproved: (country) => [CODES, ["See their texts", "messages", { codes: "started", country }]],
  prefix_paused: () => [CODES],
  member_unreachable: () => [ALERTS],
  alert_unanswered: () => [ALERTS],
};

/** Each with its cause, its remedy, and the way to what it is about. */
export function Troubles({ tenant, troubles }: { tenant: string; troubles: readonly Trouble[] }): VNode {
  return (
    <div class="stack">
      {troubles.map(({ severity, code, subject, message, advice }) => (
        <Callout
          key={`${code} ${subject}`}
          tone={severity === "critical" ? "bad" : "warn"}
          title={message}
          // During an upgrade, a newer process may know a code that this page does not.
          action={LEADS[code]?.(subject ?? "").map(([label, screen, search]) => (
            <a key={label} class="button" href={hrefOf([tenant, screen], search)}>
              {label}
            </a>
          ))}
        >
          {advice.split("`").map((part, index) => (index % 2 ? <code key={part}>{part}</code> : part))}
        </Callout>
      ))}
    </div>
  );
}
