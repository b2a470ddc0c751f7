import type { TextrailError } from "./error.ts";

const FIRST_BACKOFF_MS = 250;
const MAX_BACKOFF_MS = 8000;
/** A caller that is asked to wait longer than this gets the error, and decides for itself. */
const MAX_RETRY_AFTER_MS = 60_000;

/** Failures from before any work began. `database_unavailable` is not one: a commit's reply can be lost. */
const NOTHING_DONE = ["connection_refused", "rate_limited", "overloaded"];
const PASSING_STATUSES = [429, 502, 503, 504];

export function isPassing(status: number | null): boolean {
  return status === null || PASSING_STATUSES.includes(status);
}

export function isInDoubt({ code, status }: TextrailError): boolean {
  return !NOTHING_DONE.includes(code) && (status ?? 500) >= 500;
}

/** How long to wait before trying again, or null when that is unsafe or useless. */
export function retryDelayMs(error: TextrailError, isRepeatable: boolean, retries: number): number | null {
  const mayRetry = NOTHING_DONE.includes(error.code) || (isRepeatable && isPassing(error.status));
  const askedMs = error.retryAfterMs ?? 0;
  return mayRetry && askedMs <= MAX_RETRY_AFTER_MS ? askedMs + backoffMs(retries) : null;
}

export function backoffMs(retries: number): number {
  return Math.min(MAX_BACKOFF_MS, FIRST_BACKOFF_MS * 2 ** retries) * (0.5 + Math.random() / 2);
}

export function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, ms);
    signal?.addEventListener("abort", abort, { once: true });
  });
}

/** Not `randomUUID`, which browsers offer only to pages served over HTTPS. */
export function newIdempotencyKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
