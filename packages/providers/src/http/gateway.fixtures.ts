import { WEBHOOK_URL } from "../contract.fixtures.ts";

export const SECRET = "hook+secret-0123456789";

/** Adds the secret as a gateway's dashboard would have it. A callback URL needs none. */
export function withSecret(webhook, isGenuine = true) {
  if (webhook.url?.includes("mac=")) return webhook;
  const url = new URL(webhook.url ?? WEBHOOK_URL);
  url.search = `secret=${isGenuine ? encodeURIComponent(SECRET) : "other"}&${url.search.slice(1)}`;
  return { ...webhook, url: url.href };
}
