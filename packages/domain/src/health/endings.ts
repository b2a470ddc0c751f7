import { ownValue } from "../objects.ts";
import type { FeatureTrouble, Finding, Trouble } from "./facts.ts";

const GETS_THROUGH = "a text gets through";
const TEXTS_LEAVE = "those texts leave";
const RESUMED = "someone resumes it";

/** What each trouble waits for. A new code does not compile without its line. */
const ENDS_WHEN: Record<Trouble["code"], string> = {
  postgres_unavailable: "Postgres takes writes again",
  kafka_unavailable: "Kafka answers",
  service_missing: "such a process runs",
  worker_failing: "one step of that worker succeeds",
  events_stuck: "a sender service takes them",
  dead_letters: "none is left",
  content_damaged: "none has been read for 15 minutes",
  settings_damaged: "they can be read, or are removed",
  clock_skew: "the clocks agree",
  log_unwritable: "a line can be written",
  public_url_unreachable: "a request to it arrives",
  webhooks_refused: "a good webhook comes, or none is refused for 15 minutes",
  replies_refused: "a good reply comes, or none is refused for 15 minutes",
  receipts_missing: "a webhook comes",
  settings_refused: "the file loads",
  sender_unusable: "the sender can be used, or is deleted",
  sender_twin: "one of the two is removed",
  no_sender: "no such text waits",
  account_slowed: GETS_THROUGH,
  account_failing: GETS_THROUGH,
  account_silent: "the provider answers, or the calls time out",
  account_down: GETS_THROUGH,
  account_paused: RESUMED,
  sender_slowed: GETS_THROUGH,
  sender_failing: GETS_THROUGH,
  sender_silent: "the provider answers, or the calls time out",
  sender_down: GETS_THROUGH,
  sender_paused: RESUMED,
  carrier_cap_reached: "it is midnight in Los Angeles",
  backlog_stuck: TEXTS_LEAVE,
  long_wait: TEXTS_LEAVE,
  unknown_outcomes: "each is settled, by a receipt or by a person",
  spend_cap_near: "the day ends, or the cap is raised",
  spend_cap_reached: "the day ends, or the cap is raised",
  many_suppressed: "later texts outweigh these",
  low_delivery_rate: "later texts outweigh these",
};

export function withEnding({
  severity,
  code,
  subject,
  message,
  advice,
  endsWhen,
}: Finding | FeatureTrouble): Trouble<string> {
  const ending = endsWhen ?? ownValue(ENDS_WHEN, code);
  return { severity, code, subject, message, advice: `${advice} This ends when ${ending}.` };
}
