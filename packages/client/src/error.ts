import type { Problem } from "./types.ts";

interface Details {
  readonly status?: number;
  readonly problem?: Problem;
  readonly retryAfterMs?: number | undefined;
  readonly cause?: unknown;
}

/** A call that failed, after whatever retries were safe. */
export class TextrailError extends Error {
  override readonly name = "TextrailError";
  /**
   * The problem's code, or one of the client's own: `connection_refused`, `connection_failed`, `timeout`,
   * `unexpected_response` (it did not come from Textrail) or `bad_signature`.
   */
  readonly code: string;
  /** Null when no answer came. */
  readonly status: number | null;
  readonly problem: Problem | null;
  readonly retryAfterMs: number | null;
  /** The key that the request carried. With it, the same request can safely be made again. */
  idempotencyKey: string | null = null;
  /** Whether any of the tries, and not only the last, may have taken effect. */
  mayHaveActed = false;

  constructor(code: string, message: string, details: Details = {}) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.status = details.status ?? null;
    this.problem = details.problem ?? null;
    this.retryAfterMs = details.retryAfterMs ?? null;
  }
}

export function refusal(response: Response, body: unknown): TextrailError {
  const { status, headers } = response;
  const details = { status, retryAfterMs: readRetryAfter(headers.get("retry-after")) };
  if (isProblem(body)) return new TextrailError(body.code, body.detail, { ...details, problem: body });
  const location = headers.get("location");
  const what = location ? `a redirect to ${location}` : `${status}, and not as Textrail does`;
  const message = `The server answered with ${what}. Check the URL, and any proxy in between.`;
  return new TextrailError("unexpected_response", message, details);
}

/** Why `fetch` got no whole answer. Only Node says more than that it failed. */
export function connectionFailure(error: unknown, origin: string): TextrailError {
  const { code, message } = ((error as Error).cause ?? error) as { code?: string; message?: string };
  return new TextrailError(
    code === "ECONNREFUSED" ? "connection_refused" : "connection_failed",
    `The connection to ${origin} failed (${message || code}).`,
    { cause: error },
  );
}

function isProblem(body: unknown): body is Problem {
  const { code, detail } = (body ?? {}) as Partial<Problem>;
  return typeof code === "string" && typeof detail === "string";
}

/** The header holds seconds or a date. */
function readRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined;
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(waitMs) ? undefined : Math.max(0, waitMs);
}
