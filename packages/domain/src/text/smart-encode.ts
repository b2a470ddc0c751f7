import { isGsm } from "./segments.ts";

const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '"': "«»“”„‟ʺˮ″❝❞〝〞",
  "'": "‘’‛ʻʼʽʹˈˊˋ´`′❛❜",
  "-": "‐‑‒–—―−⁃•⎼⎽",
  ",": "‚、",
  ".": "。",
  "/": "÷⁄∕⧸",
  "\\": "⧵⧹",
  "|": "∣⎸⎹⏐",
  "*": "⁎∗✱✲✳",
  ":": "ː˸꞉",
  "<": "‹",
  ">": "›",
  "^": "ˆ",
  "~": "˜∼",
  _: "‗",
  " ": "\t\u2028\u2029",
  "": "\u00ad\u200b\u200c\u200e\u200f\u2060\ufeff",
  "1/4": "¼",
  "1/2": "½",
  "3/4": "¾",
};

const REPLACEMENTS = new Map(
  Object.entries(LOOK_ALIKES).flatMap(([plain, fancy]) => Array.from(fancy, (one) => [one, plain] as const)),
);

/** Odd spaces, ellipses and wide or small forms, whose plain form means the same. That of ² does not. */
const COMPATIBLE = /[\p{Zs}…‼\ufe10-\ufe19\ufe50-\ufe6b\uff01-\uff5e]/u;

/**
 * Swaps typographic characters for their GSM-7 look-alikes. A text that would need UCS-2 anyway is left
 * as written, since changing it would save nothing.
 */
export function smartEncode(body: string): string {
  if (isGsm(body)) return body;
  const plain = body.normalize("NFC").replace(/[^\n -_a-~]/gu, lookAlike);
  return isGsm(plain) ? plain : body;
}

function lookAlike(character: string): string {
  return (
    REPLACEMENTS.get(character) ?? (COMPATIBLE.test(character) ? character.normalize("NFKC") : character)
  );
}
