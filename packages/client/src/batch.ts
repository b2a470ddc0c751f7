import { TextrailError } from "./error.ts";
import { backoffMs, isPassing, sleep } from "./retries.ts";
import { type ClientOptions, DEFAULT_RETRIES, perform } from "./transport.ts";
import type { BatchItem, BatchResponse } from "./types.ts";

/** Derives each message's key from the batch's, and sends again those that an outage or an overload turned away. */
export async function sendBatch(
  options: ClientOptions,
  items: readonly BatchItem[],
  idempotencyKey: string,
): Promise<BatchResponse & { idempotencyKey: string }> {
  const keyed = items.map((item, index) => ({
    ...item,
    idempotency_key: item.idempotency_key ?? `${idempotencyKey}:${index}`,
  }));
  const { results } = await post(options, keyed).catch((error: unknown) => {
    if (error instanceof TextrailError) error.idempotencyKey = idempotencyKey;
    throw error;
  });
  for (let retries = 0; retries < (options.maxRetries ?? DEFAULT_RETRIES); retries += 1) {
    const waiting = keyed
      .map((item, index) => ({ item, index }))
      .filter(({ index }) => isPassing(results[index]?.status ?? null));
    if (waiting.length === 0) break;
    await sleep(backoffMs(retries), options.signal);
    const again = await postAgain(
      options,
      waiting.map(({ item }) => item),
    );
    for (const [place, { index }] of waiting.entries()) {
      const result = again[place];
      if (result) results[index] = result;
    }
  }
  return { results, idempotencyKey };
}

function post(options: ClientOptions, messages: BatchItem[]): Promise<BatchResponse> {
  return perform(options, {
    method: "POST",
    path: "/v1/messages/batch",
    body: { messages },
    isRepeatable: true,
  });
}

/** A failure here must not hide the messages that were already accepted. */
async function postAgain(options: ClientOptions, messages: BatchItem[]): Promise<BatchResponse["results"]> {
  try {
    return (await post({ ...options, maxRetries: 0 }, messages)).results;
  } catch (error) {
    if (error instanceof TextrailError) return [];
    throw error;
  }
}
