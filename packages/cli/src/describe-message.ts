import type { HistoryEvent, Message } from "@textrail/client";
import { card, columns, type Field, indent } from "./terminal.ts";

export function describeMessage(message: Message): string[] {
  const { cost, segments } = message;
  return card(`${message.id}  ${message.status}`, [
    ["Reason", describeReason(message.reason)],
    ["Search", message.search],
    ["To", message.to ?? "(erased)"],
    ["From", message.from],
    ["Body", message.sensitive ? "(sensitive)" : message.body],
    ...message.media_urls.map((url): Field => ["Media", url]),
    ["Kind", `${message.priority}, ${message.category}`],
    ["Size", `${segments} ${message.encoding} segment${segments === 1 ? "" : "s"}`],
    ["Cost", `${cost.amount} ${cost.currency}${cost.estimated ? " (estimated)" : ""}`],
    ["Campaign", message.campaign],
    ["Key", message.key && `${message.key}${message.test ? " (test: no provider has it)" : ""}`],
    ["Due", message.next_attempt_at],
    ...Object.entries(message.metadata).map((pair): Field => ["Metadata", pair.join("=")]),
    ...message.attempts.map(
      ({ number, status, sender, provider_id, reason }): Field => [
        `Attempt ${number}`,
        commas(status, `through ${sender}`, provider_id, describeReason(reason)),
      ],
    ),
    ...message.fallback.map(
      ({ channel, status, cause }): Field => ["Fallback", commas(channel, status, cause)],
    ),
  ]);
}

export function describeTimeline(events: readonly HistoryEvent[]): string[] {
  return indent(columns(events.map(({ occurred_at, type, data }) => [occurred_at, type, highlights(data)])));
}

function describeReason(reason: Message["reason"]): string | null {
  return reason && `${reason.message} (${commas(reason.code, reason.provider_code)})`;
}

/** The fields of an event that a person reads a timeline for. `--json` has them all. */
const HIGHLIGHTS = new Set(
  "attempt sender carrier class code provider_code due_at channel trigger cause search source key".split(" "),
);

function highlights(data: object): string {
  return Object.entries(data)
    .flatMap(([name, value]) => {
      if (typeof value === "object") return (value && highlights(value)) || [];
      return HIGHLIGHTS.has(name) ? `${name}=${value}` : [];
    })
    .join(" ");
}

function commas(...parts: (string | null)[]): string {
  return parts.filter(Boolean).join(", ");
}
