import { Pool } from "undici";
import type { Timers } from "./timers.ts";

const CONNECTIONS_PER_HOST = 64;
const MAX_PENDING = 500_000;

export interface Post {
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body: string;
  readonly timeoutMs: number;
}

export interface PostResult {
  /** 0 when there was no answer. */
  readonly status: number;
  readonly body: string;
  readonly fault?: "connect" | "read";
}

/** A webhook under its provider's retry rules. `tries` counts from 1. */
export interface Callback {
  /** What it tells of, where that has a name. */
  readonly event?: string | undefined;
  post(tries: number): Post;
  shouldRetry(result: PostResult, tries: number): boolean;
}

export function succeeded({ status }: PostResult): boolean {
  return status >= 200 && status < 300;
}

/** Posts webhooks. */
export class WebhookPoster {
  readonly stats = { posted: 0, pending: 0, abandoned: 0 };
  readonly #pools = new Map<string, Pool>();
  #closed = false;

  constructor(
    private readonly timers: Timers,
    private readonly retryDelayMs: number,
  ) {}

  /** Tries as often as the provider would, and resolves with the last result. */
  async deliver(callback: Callback): Promise<PostResult> {
    let result: PostResult = { status: 0, body: "", fault: "connect" };
    if (this.stats.pending < MAX_PENDING) {
      this.stats.pending++;
      for (let tries = 1; ; tries++) {
        result = await this.post(callback.post(tries));
        if (succeeded(result) || !callback.shouldRetry(result, tries)) break;
        await this.timers.sleep(this.retryDelayMs * 2 ** (tries - 1));
      }
      this.stats.pending--;
    }
    if (!succeeded(result)) this.stats.abandoned++;
    return result;
  }

  post({ url, headers, body, timeoutMs }: Post): Promise<PostResult> {
    if (this.#closed) return Promise.resolve({ status: 0, body: "", fault: "connect" });
    this.stats.posted++;
    const { origin, pathname, search } = new URL(url);
    const timeouts = { headersTimeout: timeoutMs, bodyTimeout: timeoutMs };
    return new Promise((resolve) => {
      const chunks: Buffer[] = [];
      let status = 0;
      let fault: PostResult["fault"] = "connect";
      this.#poolFor(origin).dispatch(
        { method: "POST", path: pathname + search, headers, body, ...timeouts },
        {
          onRequestStart: () => {
            fault = "read";
          },
          onResponseStart: (_controller, statusCode) => {
            status = statusCode;
          },
          onResponseData: (_controller, chunk) => chunks.push(chunk),
          onResponseEnd: () => resolve({ status, body: Buffer.concat(chunks).toString() }),
          onResponseError: () => resolve({ status: 0, body: "", fault }),
        },
      );
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#pools.values()].map((pool) => pool.destroy()));
  }

  #poolFor(origin: string): Pool {
    const pool = this.#pools.get(origin) ?? new Pool(origin, { connections: CONNECTIONS_PER_HOST });
    this.#pools.set(origin, pool);
    return pool;
  }
}
