import { type Instant, type Money, toMicros } from "@textrail/domain";

// Readers for what providers send. Each bounds its value, because these reach events, logs and metrics.

const MAX_MEDIA_URLS = 20;
const MAX_PRICE = 1000;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function field(value: unknown, name: string | number): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}

function matching(value: unknown, pattern: RegExp): string | null {
  return typeof value === "string" && pattern.test(value) ? value : null;
}

/** An error code, or null when it is anything but a short word. */
export function toToken(value: unknown): string | null {
  return matching(typeof value === "number" ? String(value) : value, /^[\w-]{1,32}$/);
}

export function toProviderId(value: unknown): string | null {
  return matching(value, /^[!-~]{1,200}$/);
}

export function toAttemptId(value: unknown): string | null {
  return matching(value, /^[\w.:-]{1,100}$/);
}

/** A phone number, short code or sender name. */
export function toAddress(value: unknown): string | null {
  return matching(value, /^[^\p{Cc}\p{Cs}]{1,100}$/u);
}

export function withoutPlus(address: string): string {
  return address.replace(/^\+(?=\d+$)/, "");
}

export function toDigit(value: unknown): string | null {
  return matching(value, /^[\d*#]$/);
}

export function toLabel(status: unknown): string {
  const word = typeof status === "string" ? status.slice(0, 40).toLowerCase() : "";
  return word.replace(/[^a-z0-9_]/g, "_").slice(0, 40) || "none";
}

export function toCarrier(value: unknown): string | null {
  if (typeof value !== "string") return null;
  const words = value.replace(/[^\p{L}\p{N}&.,()-]+/gu, " ").trim();
  return words.slice(0, 60).toWellFormed() || null;
}

export function toText(value: unknown): string {
  return typeof value === "string" ? value.toWellFormed() : "";
}

export function toMediaUrls(values: readonly unknown[]): string[] {
  return values.flatMap((value) => matching(value, /^[!-~]{1,2048}$/) ?? []).slice(0, MAX_MEDIA_URLS);
}

/** Twilio writes a charge as a negative amount, Telnyx as a positive one. */
export function toCost(amount: unknown, unit: unknown): Money | null {
  const currency = matching(unit, /^[a-z]{3}$/i);
  const price = Math.abs(typeof amount === "number" ? amount : Number.parseFloat(toText(amount)));
  return currency && price <= MAX_PRICE
    ? { micros: toMicros(price), currency: currency.toUpperCase() }
    : null;
}

export function toInstant(value: unknown): Instant | null {
  const instant = Date.parse(toText(value));
  return instant > 0 ? instant : null;
}

export function toKeyword(value: unknown): "stop" | "start" | "help" | null {
  const word = toText(value).toLowerCase();
  return word === "stop" || word === "start" || word === "help" ? word : null;
}

export function callbackUrl(webhookUrl: string, attemptId: string): string {
  return `${webhookUrl}?attempt=${encodeURIComponent(attemptId)}`;
}

/** The attempt that a callback URL, or its query alone, names. */
export function attemptIn(urlOrQuery: string): string | null {
  const encoded = /(?:^|[?&])attempt=([^&#]*)/.exec(urlOrQuery)?.[1];
  return toAttemptId(encoded?.replace(/%3A/gi, ":"));
}
