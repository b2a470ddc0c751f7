import { field, withoutPlus } from "../fields.ts";
import type { OutgoingText } from "../provider.ts";

export const PLACEHOLDERS = [
  "to",
  "to_digits",
  "from",
  "from_digits",
  "body",
  "body_utf16_hex",
  "id",
  "callback_url",
  "ttl_seconds",
  "ttl_minutes",
] as const;

type Placeholder = (typeof PLACEHOLDERS)[number];
export type Values = Readonly<Record<Placeholder, string | number | undefined>>;

const PLACEHOLDER = /\{\{ *([^{}]*?) *\}\}/g;
const LONE_PLACEHOLDER = new RegExp(`^${PLACEHOLDER.source}$`);

export function isPlaceholder(name: string): name is Placeholder {
  return PLACEHOLDERS.some((known) => known === name);
}

export function hasPlaceholder(text: string): boolean {
  return placeholdersIn(text).some(isPlaceholder);
}

export function valuesOf(text: OutgoingText, callbackUrl: string): Values {
  const {
    to,
    validitySeconds,
    origin: { from = "" },
  } = text;
  return {
    to,
    to_digits: withoutPlus(to),
    from,
    from_digits: withoutPlus(from),
    body: text.body.toWellFormed(),
    body_utf16_hex: Buffer.from(text.body.toWellFormed(), "utf16le").swap16().toString("hex"),
    id: text.attemptId,
    callback_url: callbackUrl,
    ttl_seconds: validitySeconds ?? undefined,
    ttl_minutes: validitySeconds === null ? undefined : Math.max(1, Math.floor(validitySeconds / 60)),
  };
}

/** A copy with each string changed. `name` is the key that the string stands under. */
export function mapStrings(
  value: unknown,
  change: (text: string, name: string) => unknown,
  name = "",
): unknown {
  if (typeof value === "string") return change(value, name);
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change, name));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, mapStrings(inner, change, key)]),
  );
}

export function placeholdersIn(template: unknown): string[] {
  const names: string[] = [];
  mapStrings(template, (text) =>
    names.push(...Array.from(text.matchAll(PLACEHOLDER), ([, name = ""]) => name)),
  );
  return names;
}

/** In one pass, so that a value which looks like a placeholder stays as it is. */
export function fillText(text: string, values: Values, encode: (value: string) => string = String): string {
  return text.replace(PLACEHOLDER, (_match, name: Placeholder) => encode(String(values[name] ?? "")));
}

/** A placeholder that stands alone keeps its value's type, and is undefined where it has none. */
export function fill(template: unknown, values: Values): unknown {
  return mapStrings(template, (text) => {
    const name = LONE_PLACEHOLDER.exec(text)?.[1] ?? "";
    return isPlaceholder(name) ? values[name] : fillText(text, values);
  });
}

type Fields = Partial<Record<"query" | "form" | "json" | "unicode", object | undefined>>;

/** `unicode` adds to the body, or to the query where there is none. A null takes its field out of both. */
export function forUnicode<Send extends Fields>(send: Send): Send {
  const { unicode } = send;
  if (!unicode) return send;
  const place = (["json", "form"] as const).find((name) => send[name]) ?? "query";
  const kept = (fields: object = {}): object =>
    Object.fromEntries(Object.entries(fields).filter(([name]) => field(unicode, name) !== null));
  return { ...send, query: kept(send.query), [place]: kept({ ...send[place], ...unicode }) };
}
