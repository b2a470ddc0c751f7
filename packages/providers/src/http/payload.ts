import { parseJson } from "../fields.ts";
import type { Locator } from "./settings.ts";

/** What a gateway sent, whether as JSON, a form, a query or plain text. */
export interface Payload {
  /** The body's fields. Numbers are strings, so that a long id keeps its digits. */
  readonly json: unknown;
  /** A form's fields and the query's, as bytes, since another field may name their charset. */
  readonly fields: ReadonlyMap<string, Buffer>;
  readonly text: string;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** A byte-order mark before a form, and a line's end after it. */
const MARK_AND_NEWLINE = /^\xef\xbb\xbf|\r?\n$/g;
/** An operator's pattern may take far more than linear time. */
const MAX_MATCHED_LENGTH = 4096;

/** By its content, since gateways often give the wrong Content-Type or none. */
export function readPayload(body: Buffer, query = ""): Payload {
  const text = decode(body).trim();
  const json = parseJsonKeepingDigits(text);
  const form = json === undefined ? parseForm(body.toString("latin1").replace(MARK_AND_NEWLINE, "")) : [];
  return { json, text, fields: new Map([...parseForm(query), ...form]) };
}

export function parseJsonKeepingDigits(text: string): unknown {
  if (parseJson(text) === undefined) return undefined;
  return parseJson(text.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)));
}

/** `encoded` has one character for each byte. Of fields with one name, the first counts. */
export function parseForm(encoded: string): Map<string, Buffer> {
  const fields = new Map<string, Buffer>();
  for (const pair of encoded.split("&").filter(Boolean)) {
    const [name = "", value = ""] = pair.split(/=(.*)/s);
    const key = unescapeBytes(name).toString();
    if (!fields.has(key)) fields.set(key, unescapeBytes(value));
  }
  return fields;
}

function unescapeBytes(encoded: string): Buffer {
  const toByte = (escaped: string): string => String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
  return Buffer.from(encoded.replaceAll("+", " ").replace(/%[\da-f]{2}/gi, toByte), "latin1");
}

/** In the charset that is named, where it is one; otherwise as UTF-8 or, failing that, Latin-1. */
function decode(bytes: Buffer, charset = "utf-8"): string {
  // In SMS these are big-endian, though the web takes them for little-endian.
  const label = /^(?:ucs-?2(?:be)?|utf-?16)$/i.test(charset) ? "utf-16be" : charset;
  const isUtf8 = /^utf-?8$/i.test(label);
  try {
    return new TextDecoder(label, { fatal: isUtf8 }).decode(bytes);
  } catch {
    return isUtf8 ? bytes.toString("latin1") : decode(bytes);
  }
}

/** What lies at a path such as `data.messages[0].id`. A name with dots of its own is tried whole first. */
export function valueAt(json: unknown, path: string): unknown {
  const step = (value: unknown, name: string): unknown =>
    typeof value === "object" && value !== null && Object.hasOwn(value, name)
      ? Reflect.get(value, name)
      : undefined;
  return (
    step(json, path) ??
    path
      .split(/[.[\]]/)
      .filter(Boolean)
      .reduce(step, json)
  );
}

/** The field exactly as it came, or undefined when there is none. */
export function textAt({ json, fields }: Payload, path: string, charset?: string): string | undefined {
  const value = valueAt(json, path);
  if (typeof value === "string" || typeof value === "boolean") return String(value);
  const bytes = fields.get(path);
  return bytes && decode(bytes, charset);
}

/** The value without spaces around it, or undefined when it is missing or empty. */
export function locate(payload: Payload, locator: Locator | undefined): string | undefined {
  if (locator === undefined) return undefined;
  if (typeof locator === "string") return textAt(payload, locator)?.trim() || undefined;
  const text = locator.field === undefined ? payload.text : textAt(payload, locator.field);
  return new RegExp(locator.pattern).exec(text?.slice(0, MAX_MATCHED_LENGTH) ?? "")?.[1]?.trim() || undefined;
}

/** What the settings say that a gateway's word means, in upper or lower case. */
export function lookUp<Meaning>(
  table: Readonly<Record<string, Meaning>> = {},
  word?: string,
): Meaning | undefined {
  return Object.entries(table).find(([known]) => known.toLowerCase() === word?.toLowerCase())?.[1];
}
