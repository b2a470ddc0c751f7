import { type Dispatcher, Pool } from "undici";
import { field, parseJson, toToken } from "./fields.ts";
import type { ReportedError } from "./outcomes.ts";
import { ProviderError } from "./provider-error.ts";

const MAX_REPLY_BYTES = 16 * 1024 * 1024;

/**
 * A request written to a socket that the server is closing has an unknown outcome, so we close first:
 * after 4 s idle, or 2 s before the time that the server announces.
 */
const KEEP_ALIVE = { keepAliveTimeout: 4000, keepAliveTimeoutThreshold: 2000, keepAliveMaxTimeout: 30_000 };

export interface HttpRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body: string | null;
}

export interface HttpReply {
  readonly status: number;
  readonly text: string;
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

/** Whether the status shows that nothing was done. A 408 says only that time ran out. */
export function isRefusal(status: number): boolean {
  return status >= 400 && status < 500 && status !== 408;
}

/** The HTTP client under every provider. It never retries or redirects, and knows whether a request was written. */
export class Transport {
  readonly #pools = new Map<string, Pool>();

  constructor(
    private readonly timeoutSeconds: number,
    private readonly readError: (errorBody: unknown, request: HttpRequest) => ReportedError = () => ({
      code: null,
      class: undefined,
    }),
  ) {}

  /** Resolves with a 2xx, and otherwise rejects with a `ProviderError`. */
  async request(request: HttpRequest): Promise<HttpReply> {
    const reply = await this.exchange(request);
    const { status } = reply;
    if (isSuccess(status)) return reply;
    const { code, class: failureClass } = this.readError(parseJson(reply.text), request);
    const message = `The provider answered HTTP ${status}${code ? ` with error ${code}` : ""}.`;

    throw new ProviderError(message, isRefusal(status) ? "refused" : "unknown", status, code, failureClass);
  }

  /** Waits for requests in flight. */
  async close(): Promise<void> {
    const pools = [...this.#pools.values()];
    this.#pools.clear();
    await Promise.all(pools.map((pool) => pool.close()));
  }

  /** Resolves with any reply, and rejects with a `ProviderError` when there is none. */
  exchange({ url, method, headers, body }: HttpRequest): Promise<HttpReply> {
    const pathStart = url.indexOf("/", "https://".length);
    const pool = this.#poolFor(url.slice(0, pathStart));
    return new Promise((resolve, reject) => {
      const exchange = new Exchange(this.timeoutSeconds, resolve, reject);
      pool.dispatch({ path: url.slice(pathStart), method, headers, body, idempotent: false }, exchange);
    });
  }

  #poolFor(origin: string): Pool {
    let pool = this.#pools.get(origin);
    if (!pool) {
      const connectTimeout = Math.ceil(this.timeoutSeconds * 1000);
      pool = new Pool(origin, { ...KEEP_ALIVE, connectTimeout, headersTimeout: 0, bodyTimeout: 0 });
      this.#pools.set(origin, pool);
    }
    return pool;
  }
}

/** One request, under one deadline from connecting to the reply's last byte. */
class Exchange implements Dispatcher.DispatchHandler {
  readonly #deadline: NodeJS.Timeout;
  readonly #timesOutAt: number;
  readonly #chunks: Buffer[] = [];
  /** Set just before the first byte is written. */
  #controller: Dispatcher.DispatchController | null = null;
  #failure: ProviderError | null = null;
  #status = 0;
  #bytes = 0;

  constructor(
    timeoutSeconds: number,
    private readonly resolve: (reply: HttpReply) => void,
    private readonly reject: (error: ProviderError) => void,
  ) {
    this.#timesOutAt = performance.now() + timeoutSeconds * 1000;
    this.#deadline = setTimeout(
      () => this.#fail(`timed out after ${timeoutSeconds} s`),
      timeoutSeconds * 1000,
    );
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    // A process that was frozen can see its connection come up before it sees its timer.
    if (performance.now() > this.#timesOutAt) this.#fail("timed out while connecting");
    // A request that was reported as unwritten must stay so when its connection comes up late.
    if (this.#failure) controller.abort(this.#failure);
    else this.#controller = controller;
  }

  onResponseStart(_controller: unknown, status: number): void {
    this.#status = status;
  }

  onResponseData(_controller: unknown, chunk: Buffer): void {
    this.#bytes += chunk.length;
    if (this.#bytes > MAX_REPLY_BYTES) this.#fail(`over ${MAX_REPLY_BYTES} bytes`);
    else this.#chunks.push(chunk);
  }

  onResponseEnd(): void {
    clearTimeout(this.#deadline);
    this.resolve({ status: this.#status, text: Buffer.concat(this.#chunks).toString() });
  }

  onResponseError(_controller: unknown, error: Error): void {
    this.#fail(toToken(field(error, "code")) ?? "network error");
  }

  #fail(cause: string): void {
    if (this.#failure) return;
    clearTimeout(this.#deadline);
    this.#failure = this.#controller
      ? new ProviderError(`The provider's reply was lost (${cause}).`, "unknown")
      : new ProviderError(`The provider could not be reached (${cause}).`, "unwritten");
    this.reject(this.#failure);
    this.#controller?.abort(this.#failure);
  }
}
