import { parseJson } from "../fields.ts";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** A sound escape, a quote with JSON's own punctuation after it, or a character that a string may not hold. */
const MAY_NEED_ESCAPE =
  /(?<sound>\\(?:["\\/bfnrt]|u[\da-fA-F]{4}))|(?<closing>"(?=\s*(?:[:}\]]|,\s*(?:["{[\d-]|true|false|null))))|["\\\p{Cc}]/gu;

/** Mending is slow, and comes before the sender is known. */
const MAX_MENDED_LENGTH = 250_000;

/** Numbers become strings, so that a long id keeps its digits. Undefined for what is not JSON, even once mended. */
export function parseJsonKeepingDigits(text: string): unknown {
  const isBroken = parseJson(text) === undefined;
  if (isBroken && (text.length > MAX_MENDED_LENGTH || !/^[{[]/.test(text))) return undefined;
  const sound = isBroken ? escapeStrings(text) : text;
  if (isBroken && parseJson(sound) === undefined) return undefined;
  return parseJson(
    sound.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)),
  );
}

/** Some gateways paste a person's text into a JSON template as it is, with its line breaks, quotes and backslashes. */
function escapeStrings(text: string): string {
  let isInString = false;
  return text.replace(MAY_NEED_ESCAPE, (token, sound?: string, closing?: string) => {
    if (isInString && !sound && !closing) return JSON.stringify(token).slice(1, -1);
    if (token === '"') isInString = !isInString;
    return token;
  });
}
