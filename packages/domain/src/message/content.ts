import type { FallbackStep } from "../fallback/state.ts";

/** The personal part of a message. It lives encrypted beside the log, and can be erased. */
export interface MessageContent {
  readonly to: string;
  readonly body: string;
  readonly mediaUrls?: readonly string[] | undefined;
  readonly template?: string | undefined;
  readonly variables?: Readonly<Record<string, string>> | undefined;
  readonly smartEncoding?: boolean | undefined;
  readonly ttlSeconds?: number | undefined;
  readonly timeZone?: string | undefined;
  readonly fallback?: readonly FallbackStep[] | undefined;
  readonly metadata?: Readonly<Record<string, string>> | undefined;
}

/** The body of an attempt: when it goes without its media, the links follow the text. */
export function outgoingBody(content: MessageContent, withMedia: boolean): string {
  if (withMedia || !content.mediaUrls) return content.body;
  return [content.body, ...content.mediaUrls].filter(Boolean).join("\n");
}
