import GraphemeSplitter from "grapheme-splitter";

interface TextMeasure {
  readonly encoding: "gsm7" | "ucs2";
  readonly segments: number;
}

/** The GSM 03.38 alphabet, and its extension, whose characters take an escape and so count twice. */
const NOT_GSM = /[^\n\f\r -_a-~¡£¤¥§¿ÄÅÆÇÉÑÖØÜßàäåæèéìñòöøùüΓΔΘΛΞΠΣΦΨΩ€]/;
const ESCAPED = /[\f[\\\]^{|}~€]/g;

/** A text of several segments gives six bytes of each to the header that joins them. */
const GSM7 = { alone: 160, joined: 153 };
const UCS2 = { alone: 70, joined: 67 };

/** Latin, Greek, Cyrillic, common punctuation and Chinese: two of these never form one grapheme. */
const STANDALONE_PAIR = /[\n\r -\u02ff\u0370-\u0482\u2010-\u2027\u4e00-\u9fff]{2}/y;

// Twilio's calculator uses this splitter. Intl.Segmenter follows a later Unicode, and so counts some
// emoji and Indic texts differently.
const splitter = new GraphemeSplitter();

export function isGsm(text: string): boolean {
  return !NOT_GSM.test(text);
}

/** Counts as Twilio's calculator does: neither an escape pair nor a grapheme is split between segments. */
export function measureText(body: string): TextMeasure {
  if (!isGsm(body)) return { encoding: "ucs2", segments: countSegments(body, UCS2, graphemeBoundary) };
  const septets = body.replace(ESCAPED, "\x1b$&");
  return { encoding: "gsm7", segments: countSegments(septets, GSM7, escapeBoundary) };
}

/** The characters that force UCS-2, each once, in the order they appear. */
export function nonGsmCharacters(body: string): string[] {
  if (isGsm(body)) return [];
  const graphemes = Array.from(new Intl.Segmenter().segment(body), ({ segment }) => segment);
  return [...new Set(graphemes)].filter((grapheme) => !isGsm(grapheme));
}

function countSegments(
  units: string,
  capacity: typeof GSM7,
  lastBoundary: (units: string, limit: number, start: number) => number,
): number {
  if (units.length <= capacity.alone) return 1;
  let segments = 1;
  for (let start = 0; units.length - start > capacity.joined; segments++) {
    start = lastBoundary(units, start + capacity.joined, start);
  }
  return segments;
}

function escapeBoundary(septets: string, limit: number): number {
  return septets[limit - 1] === "\x1b" ? limit - 1 : limit;
}

/** The splitter is slow, so it sees only what follows the last boundary that is certain without it. */
function graphemeBoundary(body: string, limit: number, start: number): number {
  let certain = limit;
  for (; certain > start; certain--) {
    STANDALONE_PAIR.lastIndex = certain - 1;
    if (STANDALONE_PAIR.test(body)) break;
  }
  if (certain === limit) return limit;
  let boundary = certain;
  for (const grapheme of splitter.iterateGraphemes(body.slice(certain, limit + 2))) {
    if (boundary + grapheme.length > limit) break;
    boundary += grapheme.length;
  }
  // A grapheme longer than a whole segment has to be cut.
  return boundary === start ? limit : boundary;
}
