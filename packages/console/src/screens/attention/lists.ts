import type { Listing, Textrail } from "@textrail/client";

const limit = 20;

/** All that waits for a person. */
export const WAITING = {
  unknown: (api) => api.listMessages({ status: "unknown", limit }),
  optOuts: (api) => api.listInbound({ review: "pending", limit }),
  deadLetters: (api) => api.listDeadLetters({ limit }),
  webhooks: (api) => api.listWebhookFailures({ limit }),
} satisfies Record<string, (api: Textrail) => Listing<unknown>>;

/** For the badge in the navigation. Empty when nothing waits. */
export async function countWaiting(api: Textrail): Promise<string> {
  const pages = await Promise.all(Object.values(WAITING).map((list) => list(api).page()));
  const seen = pages.reduce((sum, page) => sum + page.data.length, 0);
  return `${seen || ""}${pages.some((page) => page.next_cursor) ? "+" : ""}`;
}
