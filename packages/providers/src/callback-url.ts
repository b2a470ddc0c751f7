import { toAttemptId } from "./fields.ts";

export function callbackUrl(webhookUrl: string, attemptId: string): string {
  return `${webhookUrl}?attempt=${encodeURIComponent(attemptId)}`;
}

/** The attempt that a callback URL, or its query alone, names. */
export function attemptIn(urlOrQuery: string): string | null {
  const encoded = /(?:^|[?&])attempt=([^&#]*)/.exec(urlOrQuery)?.[1];
  return toAttemptId(encoded?.replace(/%3A/gi, ":"));
}
