import { type Language, phrasesOf } from "./language.ts";
import { LANGUAGES } from "./languages/index.ts";

/** A clause with each word replaced by its role and followed by a space, and with fillers left out. */
export interface Clause {
  readonly roles: string;
  readonly language: Language;
}

interface Dictionary {
  readonly language: Language;
  readonly roles: ReadonlyMap<string, string>;
  /** Every beginning of a longer phrase. */
  readonly openings: ReadonlySet<string>;
  readonly typos: ReadonlyMap<string, string>;
}

const VERB_THEN_NOT =
  /((?:me |it )*(?:stop|cancel|remove|leave|want|send|get|texts?) (?:me )?)(not (?:more )?)/g;
/** "Ne veux plus rien" denies once. */
const SECOND_NOT = /(not more (?:want |send |get |me |texts? ){0,3})not /g;
const PHONE_NUMBER = /(?<![^ ])(?:\d{1,3} ){0,2}\d{3} ?\d{4}(?![^ ])|(?<![^ ])\d{10,12}(?![^ ])/g;
const MIN_TYPO_LENGTH = 5;
const MAX_TYPO_LENGTH = 16;
const TIME_OF_DAY = /^\d{1,4}(?:am|pm|h\d{0,2}|hrs?|hs)$/;

let dictionaries: readonly Dictionary[] | undefined;

/** Reads each clause in the language that knows most of its words: people mix languages, and those share words. */
export function clausesOf(plain: string): Clause[] {
  dictionaries ??= LANGUAGES.map(dictionaryOf);
  const known = dictionaries;
  return plain.split("|").flatMap((text) => {
    const words = text.replace(PHONE_NUMBER, "#").match(/\S+/g) ?? [];
    const { roles, language } = known
      .map((dictionary) => ({ ...lookUp(words, dictionary), language: dictionary.language }))
      .reduce((best, next) => (next.unknown < best.unknown ? next : best));
    const named = roles.replaceAll("the other ", "thing ").replaceAll("the ", "");
    const ordered = language.negatesAfterVerb
      ? named.replace(VERB_THEN_NOT, "$2$1").replace(SECOND_NOT, "$1")
      : named;
    return ordered.split("break ").flatMap((part) => (part === "" ? [] : { roles: part, language }));
  });
}

function lookUp(written: readonly string[], dictionary: Dictionary): { roles: string; unknown: number } {
  const words = written.map((word) => soundOf(word, dictionary.language));
  let [roles, unknown] = ["", 0];
  for (let start = 0; start < words.length; ) {
    const found = longestPhrase(words, start, dictionary);
    const role =
      found?.role ??
      (TIME_OF_DAY.test(written[start] ?? "") ? "some" : mistyped(words[start] ?? "", dictionary));
    if (role !== "filler") roles += `${role} `;
    if (!found) unknown += 1;
    start += found?.length ?? 1;
  }
  return { roles, unknown };
}

function mistyped(word: string, { typos }: Dictionary): string {
  const isCandidate = word.length >= MIN_TYPO_LENGTH && word.length <= MAX_TYPO_LENGTH;
  return (isCandidate && withOneLeftOut(word).flatMap((rest) => typos.get(rest) ?? [])[0]) || "other";
}

function withOneLeftOut(word: string): string[] {
  return [word, ...Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1))];
}

function longestPhrase(
  words: readonly string[],
  start: number,
  { roles, openings }: Dictionary,
): { role: string; length: number } | null {
  let found = null;
  let phrase = "";
  for (let end = start; end < words.length && (end === start || openings.has(phrase)); end++) {
    phrase += `${words[end]} `;
    const role = roles.get(phrase);
    if (role) found = { role, length: end + 1 - start };
  }
  return found;
}

/** A phrase in two lists keeps the role of the first. */
function dictionaryOf(language: Language): Dictionary {
  const roles = new Map([["# ", "digits"]]);
  const openings = new Set<string>();
  for (const [role, list] of Object.entries(language.words)) {
    for (const written of phrasesOf(list)) {
      let phrase = "";
      for (const word of written.split(" ")) {
        openings.add(phrase);
        phrase += `${soundOf(word, language)} `;
      }
      if (!roles.has(phrase)) roles.set(phrase, role);
    }
  }
  const typos = Object.entries(language.oftenMistyped).flatMap(([role, list]) =>
    phrasesOf(list).flatMap((word) =>
      withOneLeftOut(soundOf(word, language)).map((rest) => [rest, role] as const),
    ),
  );
  return { language, roles, openings, typos: new Map(typos) };
}

/** Doubled letters count once, as in "stoooppp" and "mesages", but a short word such as "off" needs its two. */
function soundOf(word: string, { soundAlikes }: Language): string {
  const single = word.length > 3 ? word.replace(/(.)\1+/g, "$1") : word;
  return soundAlikes.reduce((sound, [letters, as]) => sound.replace(letters, as), single);
}
