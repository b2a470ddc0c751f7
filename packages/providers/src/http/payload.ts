import { decode } from "./charset.ts";
import { parseJsonKeepingDigits } from "./json.ts";
import type { Locator } from "./settings.ts";

/** What a gateway sent, whether as JSON, a form, a query or plain text. */
export interface Payload {
  /** The body's fields. Numbers are strings, so that a long id keeps its digits. */
  readonly json: unknown;
  /** A form's fields and the query's, as bytes, since another field may name their charset. */
  readonly fields: ReadonlyMap<string, Buffer>;
  readonly text: string;
}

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

/** The first of these fields that there is, exactly as it came. */
export function textAt(
  payload: Payload,
  paths: string | readonly string[],
  charset?: string,
): string | undefined {
  for (const path of [paths].flat()) {
    const value = valueAt(payload.json, path);
    if (typeof value === "string" || typeof value === "boolean") return String(value);
    const bytes = payload.fields.get(path);
    if (bytes) return decode(bytes, charset);
  }
  return undefined;
}

/** The first value that is found. */
export function locate(payload: Payload, locator: Locator | undefined): string | undefined {
  return locateAll(payload, locator)[0];
}

/** The value at each place, without spaces around it. Those that are missing or empty are left out. */
export function locateAll(payload: Payload, locator: Locator = []): string[] {
  return [locator].flat().flatMap((place) => {
    if (typeof place === "string") return textAt(payload, place)?.trim() || [];
    const text = place.field === undefined ? payload.text : textAt(payload, place.field);
    return new RegExp(place.pattern).exec(text?.slice(0, MAX_MATCHED_LENGTH) ?? "")?.[1]?.trim() || [];
  });
}

/** Of the words at these places, the first that the table knows, or else the first. */
export function locateKnown(
  payload: Payload,
  locator: Locator | undefined,
  table: Readonly<Record<string, unknown>> | undefined,
): string | undefined {
  const words = locateAll(payload, locator);
  return words.find((word) => lookUp(table, word)) ?? words[0];
}

/** What the settings say that a gateway's word means, in upper or lower case. */
export function lookUp<Meaning>(
  table: Readonly<Record<string, Meaning>> = {},
  word?: string,
): Meaning | undefined {
  return Object.entries(table).find(([known]) => known.toLowerCase() === word?.toLowerCase())?.[1];
}
