/**
 * What a request means when it leaves a field out. The API and the console's forms both read this, so that they
 * cannot differ. It imports nothing, since it goes to the browser.
 */
export const DEFAULTS = {
  message: { priority: "normal", category: "transactional" },
  campaign: { hidden_rows: "skip", unsubscribed_rows: "skip", duplicates: "skip" },
  import: { mode: "full" },
  sender: { type: "long_code", tier: 1 },
  key: { mode: "live", scopes: ["send", "read", "admin"] },
  endpoint: { events: ["*"] },
} as const;
