import type { Usage } from "../../contact/state.ts";
import type { Message } from "../../message/state.ts";
import type { TenantPolicy } from "../../policy.ts";
import { type Instant, SECOND } from "../../time.ts";
import { type Rule, refuseIf } from "./rule.ts";

export const recipientRateRule: Rule = {
  stages: ["text"],
  check(
    message,
    {
      recipient: {
        usage: { sentAt = [] },
      },
      policy: { limits },
      now,
    },
  ) {
    const isFull = limits.per_recipient?.some(
      ({ count, seconds }) => (sentAt.at(-count) ?? 0) > now - seconds * SECOND,
    );
    return refuseIf(isCounted(message) && isFull, "recipient_rate");
  },
};

/** The times that the windows may yet need, once this message has left. */
export function sentAtAfter(
  message: Message,
  { sentAt }: Usage,
  { limits: { per_recipient: windows } }: TenantPolicy,
  now: Instant,
): Usage["sentAt"] {
  if (!windows?.length) return undefined;
  if (!isCounted(message)) return sentAt;
  const since = now - Math.max(...windows.map(({ seconds }) => seconds)) * SECOND;
  return [...(sentAt ?? []), now]
    .filter((at) => at > since)
    .slice(-Math.max(...windows.map(({ count }) => count)));
}

function isCounted({ attempts, keywordReply }: Message): boolean {
  return attempts.length === 0 && !keywordReply;
}
