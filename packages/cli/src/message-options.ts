import type { MessageRequest } from "@textrail/client";
import { CATEGORIES, ON_UNKNOWN, PRIORITIES } from "@textrail/domain";
import { type Command, InvalidArgumentError, Option } from "commander";
import { nameAndValue, repeated, wholeNumber } from "./api-options.ts";

type Step = NonNullable<MessageRequest["fallback"]>[number];

export interface MessageOptions extends Pick<MessageRequest, "template" | "from" | "priority" | "category"> {
  readonly smartEncoding?: boolean;
  readonly mediaUrl?: string[];
  readonly sendAt?: string;
  readonly sendAtLocal?: string;
  readonly replaces?: string;
  readonly inOrder?: boolean;
  readonly ttlSeconds?: number;
  readonly timeZone?: string;
  readonly fallback?: (Step | null)[];
  readonly fallbackSubject?: string;
  readonly fallbackAfterSeconds?: number;
  readonly onUnknown?: MessageRequest["on_unknown"];
  readonly metadata?: [string, string][];
}

/** Adds a flag for each field of a message, short of its recipient, its body and its variables. */
export function withMessageOptions(command: Command): Command {
  return command
    .option("--template <name>", "one of the tenant's templates, in place of a body")
    .option("--smart-encoding", "replace look-alike characters that would force UCS-2")
    .option("--media-url <url>", "an https URL to attach; repeat for more", repeated(String))
    .option("--from <sender>", "pin one of the tenant's senders")
    .addOption(new Option("--priority <priority>", "critical goes first").choices(PRIORITIES))
    .addOption(new Option("--category <category>", "quiet hours apply to marketing").choices(CATEGORIES))
    .option("--send-at <time>", "not before this time, such as 2027-03-01T09:00:00-05:00")
    .option("--send-at-local <time>", "not before this time where the recipient is, such as 2027-03-01T09:00")
    .option("--replaces <key>", "cancel the recipient's waiting messages with the same key")
    .option("--in-order", "leave after the recipient's earlier messages with this flag")
    .option("--ttl-seconds <seconds>", "give up after this long", wholeNumber)
    .option("--time-zone <zone>", "the recipient's zone, such as America/Chicago")
    .option(
      "--fallback <step>",
      "sqs, email:<address>, voice, voice:<number to connect> or none; repeat for more",
      repeated(readStep),
    )
    .option("--fallback-subject <subject>", "the subject of a fallback e-mail")
    .option("--fallback-after-seconds <seconds>", "also fall back if not delivered by then", wholeNumber)
    .addOption(new Option("--on-unknown <policy>", "when the outcome cannot be learnt").choices(ON_UNKNOWN))
    .option("--metadata <name=value>", "returned as given; repeat for more", repeated(nameAndValue));
}

export function messageFields(options: MessageOptions): Omit<MessageRequest, "to" | "body" | "variables"> {
  const withSubject = (step: Step): Step =>
    step.channel === "email" ? { ...step, subject: options.fallbackSubject } : step;
  return {
    template: options.template,
    smart_encoding: options.smartEncoding,
    media_urls: options.mediaUrl,
    from: options.from,
    priority: options.priority,
    category: options.category,
    send_at: options.sendAt,
    send_at_local: options.sendAtLocal,
    replaces: options.replaces,
    in_order: options.inOrder,
    ttl_seconds: options.ttlSeconds,
    time_zone: options.timeZone,
    fallback: options.fallback?.filter((step) => step !== null).map(withSubject),
    fallback_after_seconds: options.fallbackAfterSeconds,
    on_unknown: options.onUnknown,
    metadata: options.metadata && Object.fromEntries(options.metadata),
  };
}

/** Null for `none`, which leaves an empty list to stand in for the tenant's default. */
function readStep(step: string): Step | null {
  const [channel, target] = step.split(/:(.*)/s);
  if (step === "none") return null;
  if (step === "sqs") return { channel: "sqs" };
  if (channel === "email" && target) return { channel, to: target };
  if (channel === "voice") return { channel, connect_to: target };
  throw new InvalidArgumentError("It must be sqs, email:<address>, voice, voice:<number> or none.");
}
