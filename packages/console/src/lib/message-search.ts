import type { MessageQuery } from "@textrail/client";

/** A search as an address holds it: the API's parameters, and `q` for what was typed. */
export type Search = {
  readonly [Name in Exclude<keyof MessageQuery, "metadata" | "limit" | "cursor">]?:
    | MessageQuery[Name]
    | undefined;
} & { readonly q?: string | undefined };

/** The API's word for a sender, provider, carrier or reason that a message does not have. */
export const NONE = "-";

const METADATA = "metadata.";
const TYPED_FILTERS = ["status", "reason", "sender", "key"];
/** A provider's id may end in `=`, so a value is needed. */
const PAIR = /^([^=]+)=([^=].*)$/s;

/** They come along, unseen, with what is copied from a chat or an address book. */
const DIRECTION_MARKS = /\p{Bidi_Control}/gu;

/** `order=17` is metadata, unless the name is a filter's. The API is the judge of whether digits are a number. */
function readTyped(typed: string): string[][] {
  if (!typed) return [];
  if (!PAIR.test(typed)) return [[/[a-z]/i.test(typed.replace(/^tel:/i, "")) ? "provider_id" : "to", typed]];
  return typed.split(new RegExp(`\\s+(?=(?:${TYPED_FILTERS.join("|")}|metadata\\.[^=]+)=)`)).map((part) => {
    const [name = "", ...value] = part.split("=");
    const isSpelledOut = TYPED_FILTERS.includes(name.trim()) || name.startsWith(METADATA);
    return [`${isSpelledOut ? "" : METADATA}${name.trim()}`, value.join("=").trim()];
  });
}

/** What the API does not know is passed on too, so that it is refused by name and not ignored. */
export function queryOf(address: URLSearchParams): MessageQuery {
  const { q = "", ...filters } = Object.fromEntries(address);
  return { ...Object.fromEntries(readTyped(q.replace(DIRECTION_MARKS, "").trim())), ...filters };
}
