import { COMPLAINT, COURTESY, DOUBTFUL, FOOTER, NEGATION, REQUESTS } from "./opt-out-phrases.ts";
import { plainClauses, squash, visibleText } from "./plain-words.ts";

/** A tenant's additions to the built-in keywords. */
export interface ReplyWords {
  readonly stop: readonly string[];
  readonly start: readonly string[];
  readonly help: readonly string[];
  readonly commands: readonly string[];
}

type Language = "en" | "fr";

export type Reply =
  | { readonly intent: "stop" | "start" | "help"; readonly language: Language }
  /** Opts in someone who has opted out; from anyone else it is ordinary text. */
  | { readonly intent: "yes" }
  | { readonly intent: "maybe_stop" }
  | { readonly intent: "command"; readonly keyword: string; readonly arguments: string[] }
  | { readonly intent: "text" };

type Keywords = Readonly<Record<Language, RegExp>>;

/** These mean "stop texting" even as one clause among others, as in "Wrong person. Stop." */
const PLAIN_STOP: Keywords = {
  en: /^(?:(?:s+t+o+p+)+(?:all|it|this|\d+)?|unsub|unsu[bs]{1,3}c?r?ibe|optout)$/,
  fr: /^(?:arret|arrete[rz]?|desabonner|desabonnement|desinscrire|desinscription)$/,
};
/** These do so only as the whole text: "Can't come, cancel" may be about an appointment. */
const WHOLE_STOP: Keywords = {
  en: /^(?:cancel|end|quit|revoke|remove|alto|baja|parar|pare|cancelar|detener)$/,
  fr: /^(?:annuler|fin|cessez)$/,
};
const START: Keywords = {
  en: /^(?:start|unstop|optin|subscribe|resubscribe)$/,
  fr: /^(?:demarrer|debut|reabonner)$/,
};
const HELP: Keywords = { en: /^(?:help|info|ayuda)$/, fr: /^aide$/ };
const YES = /^(?:yes|oui)$/;
const STOP_SIGN = /[🛑⛔🚫✋🖕]/u;

/** A phone that cannot send a reaction sends its name and quotes our text: `Liked “…”`, `👍 to “…”`. */
const REACTION =
  /^\s*(?:liked|loved|disliked|laughed at|emphasi[sz]ed|questioned|(?:reacted|removed) [^"“«]{1,30} (?:to|from)|[^\p{L}\d"“«]{1,16} (?:to|à)|a aimé|aime|a adoré|adore|n['’]aime pas|a ri de|a réagi [^"“«]{1,30} à|le gustó|le encantó)\s{0,2}["“«](?:.*["”»]|.*)/isu;

/** Says what a person meant by a text. A request to stop outranks every other reading. */
export function readReply(body: string, words: ReplyWords): Reply {
  const visible = visibleText(body);
  const own = visible.replace(REACTION, "");
  const clauses = plainClauses(own);
  const unquoted = clauses.replace(FOOTER, "|");

  const language = stopLanguage(unquoted, words.stop) ?? (isListed(own, words.stop) ? "en" : null);
  if (language) return { intent: "stop", language };
  // The footer alone, with nothing around it, is someone doing as it says a little too literally.
  if (clauses !== "" && squash(unquoted) === "") {
    return clauses.startsWith("stop") ? { intent: "stop", language: "en" } : { intent: "maybe_stop" };
  }

  const keyword = readKeyword(own, clauses, words);
  if (keyword) return keyword;
  const doubtful = unquoted.search(DOUBTFUL) >= 0 || STOP_SIGN.test(own) || mentions(unquoted, words.stop);
  return { intent: doubtful ? "maybe_stop" : "text" };
}

function stopLanguage(clauses: string, tenantWords: readonly string[]): Language | null {
  const bare = clauses.replace(COURTESY, "");
  const whole = squash(bare);
  const asWhole =
    languageOf(squash(clauses), PLAIN_STOP) ?? languageOf(whole, PLAIN_STOP) ?? languageOf(whole, WHOLE_STOP);
  if (asWhole) return asWhole;
  if (isListed(bare, tenantWords)) return "en";
  for (const clause of bare.split("|")) {
    const language = languageOf(squash(clause), PLAIN_STOP);
    if (language) return language;
  }
  if (isStringOfStopWords(bare)) return "en";
  return REQUESTS.find(({ pattern }) => isRequested(clauses, pattern))?.language ?? null;
}

/** "STOP CANCEL QUIT", from someone trying everything. */
function isStringOfStopWords(clauses: string): boolean {
  const words = clauses.match(/[^ |]+/g);
  return words?.every((word) => languageOf(word, PLAIN_STOP) ?? languageOf(word, WHOLE_STOP)) ?? false;
}

function isRequested(clauses: string, pattern: RegExp): boolean {
  for (const { index } of clauses.matchAll(pattern)) {
    const before = clauses.slice(Math.max(0, index - 50), index);
    if (!NEGATION.test(before) || COMPLAINT.test(before)) return true;
  }
  return false;
}

function readKeyword(text: string, clauses: string, words: ReplyWords): Reply | null {
  const whole = squash(clauses);
  const start = languageOf(whole, START) ?? (isListed(text, words.start) ? "en" : null);
  if (start) return { intent: "start", language: start };
  const help = languageOf(whole, HELP) ?? (isListed(text, words.help) ? "en" : null);
  if (help) return { intent: "help", language: help };
  return readCommand(text, words.commands) ?? (YES.test(whole) ? { intent: "yes" } : null);
}

function readCommand(text: string, commands: readonly string[]): Reply | null {
  if (commands.length === 0) return null;
  const [first = "", ...rest] = text.normalize("NFKC").match(/[^\s:,#]+/g) ?? [];
  const keyword = commands.find((command) => isListed(first, [command]));
  if (keyword === undefined) return null;
  // "ACK 2048 stop" may be either, and a missed opt-out is the worse mistake.
  if (languageOf(keywordOf(rest.at(-1) ?? ""), PLAIN_STOP)) return { intent: "maybe_stop" };
  const values = rest
    .map((value) => value.replace(/[.!?;]{1,9}$/, ""))
    .filter((value) => /[\p{L}\p{N}]/u.test(value));
  return { intent: "command", keyword: keyword.toUpperCase(), arguments: values };
}

function languageOf(word: string, keywords: Keywords): Language | null {
  if (keywords.en.test(word)) return "en";
  return keywords.fr.test(word) ? "fr" : null;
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
