import { plainTyped } from "../text/typed-number.ts";
import { type Language, type LanguageCode, phrasesOf } from "./language.ts";
import { LANGUAGES } from "./languages/index.ts";
import { hasInstruction, withoutFooters, withoutQuotes } from "./own-words.ts";
import { plainClauses, squash, visibleText } from "./plain-words.ts";
import { weigh } from "./requests.ts";
import { clausesOf } from "./roles.ts";

/** A tenant's additions to the built-in keywords. */
interface ReplyWords {
  readonly stop: readonly string[];
  readonly start: readonly string[];
  readonly help: readonly string[];
  readonly commands: readonly string[];
}

export type Reply =
  | { readonly intent: "stop" | "start" | "help"; readonly language: LanguageCode }
  /** Opts in someone who has opted out; from anyone else it is ordinary text. */
  | { readonly intent: "yes" }
  | { readonly intent: "maybe_stop" }
  | { readonly intent: "command"; readonly keyword: string; readonly arguments: string[] }
  | { readonly intent: "text" };

type KeywordKind = keyof Language["keywords"];

const KEYWORDS = LANGUAGES.flatMap(({ code, keywords }) =>
  Object.entries(keywords).flatMap(([kind, list]) =>
    phrasesOf(list).map((phrase) => ({ word: squash(phrase), kind, code })),
  ),
).filter(({ word }) => word !== "");
/** Drawn out, repeated, or with a short code after it. */
const LOUD_STOP = /^(?:s+t+o+p+)+\d*$/;
const COURTESY = new RegExp(
  `(?<![^ ])(?:${LANGUAGES.flatMap(({ courtesy }) => phrasesOf(courtesy)).join("|")})(?![^ ])(?! m(?:ore|as)\\b)`,
  "g",
);
const NEGATED = /(?<![^ ])no (?:cancel|par|deten|salir|elimin|borr|baja|desus|darme|remove)/;
/** "No. More. Texts." is one clause. */
const STACCATO = /(?<=^|\| )[^ |]+(?: \| [^ |]+){2,9}(?= \||$)/g;
const RUN_TOGETHER =
  /stop(?:te?xt|send|mes|msg|it|pl)|(?:please|pls|plz)stop|unsub(?!scribed)|removeme|leavemealone/;
const LAUGHTER = /\b(?:stop|arr[eê]te|para)\W{0,4}[😂🤣]/iu;
const STOP_SIGN = /[🛑⛔🚫✋🖕]/u;

/**
 * Says what a person meant by a text. It takes away what is not their own words, looks for a keyword, and then
 * weighs the rest clause by clause. A request to stop outranks every other reading, and doubt is flagged.
 */
export function readReply(body: string, words: ReplyWords): Reply {
  const { own, quotes } = withoutQuotes(visibleText(body));
  const clauses = plainClauses(own);
  const unquoted = withoutFooters(clauses);

  // "Stop 😂 that price is unreal" is laughter.
  if (LAUGHTER.test(own) && /\| (?:[^ |]+ ){2}/.test(unquoted) && !hasPersonalRequest(unquoted))
    return { intent: "maybe_stop" };
  const language =
    languageOf(squash(plainClauses(body)), "stop", "cancel") ??
    stopKeyword(unquoted, words.stop) ??
    (isListed(own, words.stop) ? "en" : null);
  if (language) return { intent: "stop", language };
  // The footer alone, with nothing around it, is someone doing as it says a little too literally.
  if (clauses !== "" && squash(unquoted) === "") {
    return /^stop[^|]*$/.test(clauses) ? { intent: "stop", language: "en" } : { intent: "maybe_stop" };
  }
  const verdict = weigh(
    clausesOf(unquoted.replace(STACCATO, (run) => `${run} | ${run.replaceAll("|", "")}`)),
  );
  if (verdict.asks === "none" && (verdict.isPersonal || !hasInstruction(unquoted)))
    return { intent: "stop", language: verdict.language };

  const keyword = readKeyword(own, clauses, words);
  if (keyword) return keyword;
  const isDoubtful =
    verdict.asks !== "nothing" ||
    STOP_SIGN.test(own) ||
    RUN_TOGETHER.test(unquoted) ||
    mentions(unquoted, words.stop) ||
    quotes.some((quote) => hasPersonalRequest(withoutFooters(plainClauses(quote))));
  return { intent: isDoubtful ? "maybe_stop" : "text" };
}

/**
 * Reads a text that may go on from `earlier` ones, oldest first: carriers and people both send a sentence in parts.
 * Returns the words that the reading rests on too. Joining can find a request, and never takes one away.
 */
export function readReplyInParts(
  body: string,
  earlier: readonly string[],
  words: ReplyWords,
): { readonly reply: Reply; readonly text: string } {
  const alone = { reply: readReply(body, words), text: body };
  if (earlier.length === 0 || !["text", "maybe_stop"].includes(alone.reply.intent)) return alone;
  // A part may end inside a word, and two parts may overtake each other.
  const orders = [[...earlier, body], ...(earlier.length === 1 ? [[body, ...earlier]] : [])];
  const joined = orders
    .flatMap((parts) => [parts.join(" "), parts.join("")])
    .map((text) => ({ reply: readReply(text, words), text }));
  const request = joined.find(({ reply }) => reply.intent === "stop");
  // A bare "no" answers a question of ours, and what follows it is a new thought.
  if (request && ![body, ...earlier].some((part) => /^(?:no|non)$/.test(plainClauses(part)))) return request;
  const isNewDoubt =
    joined[0]?.reply.intent === "maybe_stop" && readReply(earlier.join(" "), words).intent === "text";
  return request || isNewDoubt ? { reply: { intent: "maybe_stop" }, text: body } : alone;
}

/** One that names its writer, as in "do not text me again". A business's own text never does. */
function hasPersonalRequest(clauses: string): boolean {
  return clausesOf(clauses)
    .map((clause) => weigh([clause]))
    .some((verdict) => verdict.asks === "none" && verdict.isPersonal);
}

function stopKeyword(clauses: string, tenantWords: readonly string[]): LanguageCode | null {
  const whole = languageOf(squash(clauses), "stop", "cancel");
  if (whole || NEGATED.test(clauses)) return whole;
  const bare = clauses.replace(COURTESY, "");
  const each = (bare.match(/[^ |]+/g) ?? []).map((word) => languageOf(word, "stop", "cancel"));
  return (
    languageOf(squash(bare), "stop", "cancel") ??
    (isListed(bare, tenantWords) ? "en" : null) ??
    bare
      .split("|")
      .slice(hasInstruction(clauses) ? -1 : 0)
      .reduce<LanguageCode | null>((found, clause) => found ?? languageOf(squash(clause), "stop"), null) ??
    // "STOP CANCEL QUIT", from someone trying everything.
    (each.every(Boolean) ? (each[0] ?? null) : null)
  );
}

function readKeyword(text: string, clauses: string, words: ReplyWords): Reply | null {
  const whole = squash(clauses);
  for (const intent of ["start", "help"] as const) {
    const language = languageOf(whole, intent) ?? (isListed(text, words[intent]) ? "en" : null);
    if (language) return { intent, language };
  }
  return readCommand(text, words.commands) ?? (languageOf(whole, "yes") ? { intent: "yes" } : null);
}

function readCommand(text: string, commands: readonly string[]): Reply | null {
  if (commands.length === 0) return null;
  const [first = "", ...rest] = plainTyped(text).match(/[^\s:,،、#]+/g) ?? [];
  const keyword = commands.find((command) => isListed(first, [command]));
  if (keyword === undefined) return null;
  // "ACK 2048 stop" may be either, and a missed opt-out is the worse mistake.
  if (languageOf(keywordOf(rest.at(-1) ?? ""), "stop")) return { intent: "maybe_stop" };
  const values = rest
    .map((value) => value.replace(/[.!?;]{1,9}$/, ""))
    .filter((value) => /[\p{L}\p{N}]/u.test(value));
  return { intent: "command", keyword: keyword.toUpperCase(), arguments: values };
}

function languageOf(word: string, ...kinds: KeywordKind[]): LanguageCode | null {
  if (kinds.includes("stop") && LOUD_STOP.test(word)) return "en";
  return (
    KEYWORDS.find((each) => each.word === word && kinds.some((kind) => kind === each.kind))?.code ?? null
  );
}

/** A keyword with no letters, such as an emoji, is compared as it stands. */
function keywordOf(text: string): string {
  return squash(plainClauses(text)) || visibleText(text).trim();
}

function isListed(text: string, listed: readonly string[]): boolean {
  if (listed.length === 0) return false;
  const keyword = keywordOf(text);
  return keyword !== "" && listed.some((word) => keywordOf(word) === keyword);
}

function mentions(clauses: string, listed: readonly string[]): boolean {
  return listed.map(plainClauses).some((word) => word !== "" && ` ${clauses} `.includes(` ${word} `));
}
