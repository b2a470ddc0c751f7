import { connectionFailure, refusal, TextrailError } from "./error.ts";
import { isInDoubt, retryDelayMs, sleep } from "./retries.ts";

export interface ClientOptions {
  /** Where the api service is, with any path prefix. */
  readonly url: string;
  /** An API key, or the operator key. */
  readonly key: string;
  /** The tenant that the operator key acts on. */
  readonly tenant?: string | undefined;
  /** For each try, up to the answer's last byte: 30 seconds by default, and 10 minutes for a file. */
  readonly timeoutMs?: number | undefined;
  /** Tries after the first: 4 by default. */
  readonly maxRetries?: number | undefined;
  /** Ends calls, and waits between their tries, with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

export interface Call {
  readonly method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  readonly path: string;
  readonly query?: object | undefined;
  /** A form or a blob goes as it is, and anything else as JSON. */
  readonly body?: object | undefined;
  readonly idempotencyKey?: string | undefined;
  /** Whether making it twice does no more than making it once. By default: a GET, or a call with a key. */
  readonly isRepeatable?: boolean;
  /** Resolve to a `Blob`, in place of parsed JSON. */
  readonly isDownload?: boolean;
}

export const DEFAULT_RETRIES = 4;
const TIMEOUT_MS = 30_000;
const FILE_TIMEOUT_MS = 10 * 60_000;

/** A template tag: each value stays one segment of the path, whatever it holds. */
export function path(parts: TemplateStringsArray, ...values: string[]): string {
  if (values.some((value) => /^\.{0,2}$/.test(value))) throw new RangeError("An id or a number is missing.");
  return String.raw(parts, ...values.map(encodeURIComponent));
}

export function checkOptions({ url, key }: ClientOptions): void {
  if (!/^https?:\/\/[^@/?#]+(\/[^?#]*)?$/i.test(url) || !URL.canParse(url))
    throw new RangeError("The URL must look like https://sms.example.com, with no password or query.");
  if (!/^[!-~]+$/.test(key ?? "")) throw new RangeError("The key must be printable ASCII, with no spaces.");
}

export async function perform<Result>(options: ClientOptions, call: Call): Promise<Result> {
  const isRepeatable = call.isRepeatable ?? (call.method === "GET" || call.idempotencyKey !== undefined);
  let mayHaveActed = false;
  for (let retries = 0; ; retries += 1) {
    try {
      return (await tryOnce(options, call)) as Result;
    } catch (error) {
      if (!(error instanceof TextrailError)) throw error;
      error.idempotencyKey = call.idempotencyKey ?? null;
      mayHaveActed ||= isInDoubt(error);
      error.mayHaveActed = mayHaveActed;
      const delayMs = retryDelayMs(error, isRepeatable, retries);
      if (delayMs === null || retries >= (options.maxRetries ?? DEFAULT_RETRIES)) throw error;
      await sleep(delayMs, options.signal);
    }
  }
}

async function tryOnce(options: ClientOptions, call: Call): Promise<unknown> {
  const { response, content } = await exchange(options, call);
  if (response.ok && call.isDownload) return content;
  const body = parseJson(await content.text());
  if (!response.ok || (body === undefined && response.status !== 204)) throw refusal(response, body);
  return body;
}

async function exchange(options: ClientOptions, call: Call): Promise<{ response: Response; content: Blob }> {
  const { signal, timeoutMs = call.isDownload || isFile(call.body) ? FILE_TIMEOUT_MS : TIMEOUT_MS } = options;
  signal?.throwIfAborted();
  const url = urlOf(options, call);
  const request = requestOf(options, call);
  // Not `AbortSignal.any`: on Node 20 it can lose a timeout to the garbage collector.
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal?.addEventListener("abort", abort);
  try {
    const response = await fetch(url, { ...request, signal: controller.signal });
    return { response, content: await response.blob() };
  } catch (error) {
    signal?.throwIfAborted();
    if (!controller.signal.aborted) throw connectionFailure(error, url.origin);
    throw new TextrailError("timeout", `${url.origin} did not answer within ${timeoutMs} ms.`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

function urlOf(options: ClientOptions, call: Call): URL {
  const url = new URL(options.url.replace(/\/+$/, "") + call.path);
  for (const [name, value] of Object.entries(call.query ?? {})) {
    if (value !== undefined && value !== null) url.searchParams.set(name, String(value));
  }
  return url;
}

function requestOf({ key, tenant }: ClientOptions, { method, body, idempotencyKey }: Call): RequestInit {
  const headers = new Headers({ authorization: `Bearer ${key}` });
  if (tenant !== undefined) headers.set("textrail-tenant", headerValue("The tenant", tenant));
  if (idempotencyKey !== undefined)
    headers.set("idempotency-key", headerValue("The idempotency key", idempotencyKey));
  if (body && !isFile(body)) headers.set("content-type", "application/json");
  // A redirect that was followed would turn a POST into a GET, whose 200 would pass for an accepted message.
  return { method, headers, body: isFile(body) ? body : JSON.stringify(body), redirect: "manual" };
}

function headerValue(what: string, value: string): string {
  if (!/^[ -~]+$/.test(value)) throw new RangeError(`${what} must be printable ASCII.`);
  return value;
}

function isFile(body: object | undefined): body is FormData | Blob {
  return body instanceof FormData || body instanceof Blob;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
