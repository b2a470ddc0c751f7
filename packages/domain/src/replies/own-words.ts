import { phrasesOf } from "./language.ts";
import { LANGUAGES } from "./languages/index.ts";
import { plainClauses } from "./plain-words.ts";

const OPENING = `"“„«»「『‘‚”`;
const CLOSING = `"”“»«」』’‘`;
/**
 * A phone that cannot send a reaction sends our text in quotes, with a few words in its own language. The quote
 * may hold quotes of its own, or be cut short.
 */
const REACTION = new RegExp(
  `^([^${OPENING}]{0,45})(?<![\\p{Ll}](?=‘))[${OPENING}](?:(.*)[${CLOSING}](?!\\p{Ll})(.*)|(.*))$`,
  "su",
);
const QUOTE = /["“„«「『]([^"“”„«»「」『』]{1,1600})["”“»」』]|(?<=^|\s)'([^']{1,1600})'(?=$|[\s.,!?])/gu;
const QUOTED_LINE = /^[ \t]{0,4}>.*$/gm;
/** A quote as short as this is emphasis, as in: I said "stop". */
const MAX_STRESSED_WORDS = 2;

const REACTION_NAME = new RegExp(
  `^(?:${LANGUAGES.flatMap(({ reactions }) => phrasesOf(reactions)).join("|")})(?![^ ])|^(?:to|a)$`,
);

const KEYWORD = "(?:stop(?:all)?|end|quit|cancel|unsubscribe|alto|baja|arret|parar|cancelar)";
const KEYWORDS = `${KEYWORD}(?:(?: or| ou| o| \\|)? ${KEYWORD}){0,4}(?: (?:au|al|to|at) \\d{3,8})?`;
const REST_OF_CLAUSE = "(?: (?!(?:so|but|well|pues|pero|donc|mais|alors)(?![^ ]))[^ |]{1,25}){0,14}";

/** The instructions at the foot of a business's texts, which auto-responders and forwards send back. */
const FOOTER = new RegExp(
  `(?<![^ ])(?:${LANGUAGES.flatMap(({ footer: { reply, inOrderTo, purpose } }) => [
    `(?:(?<!\\b(?:i|ya|yo|ai) )${reply}(?:(?: [^ |]{1,15}){1,5} (?:or|ou|o))? |(?<![^|] ))${KEYWORDS}(?: at any time| anytime)? (?:${inOrderTo}) (?:${purpose})(?![^ ])${REST_OF_CLAUSE}`,
    `(?:${inOrderTo}) (?:${purpose})(?![^ ])${REST_OF_CLAUSE}(?: \\|)?(?<!\\b(?:i|ya|yo|ai|to)) ${reply} ${KEYWORDS}`,
  ]).join("|")}|stop ?2 ?(?:end|stop|quit)|(?<=\\| )stop (?:sms )?au \\d{3,8})(?![^ ])`,
  "g",
);
const INSTRUCTION = new RegExp(
  `(?<![^ ])(?<!\\b(?:i|ive|ya|yo|ai|said|already) )(?:${LANGUAGES.map(({ footer }) => footer.reply).join("|")}) (?:${KEYWORD}|remove|no more)(?![^ ])`,
);

interface Quoted {
  /** What the person wrote themselves, as they wrote it. */
  readonly own: string;
  /** What they put in quotes, unless their phone did. */
  readonly quotes: readonly string[];
}

export function withoutQuotes(text: string): Quoted {
  const [, before = "", closed, after = "", cutShort] = REACTION.exec(text) ?? [];
  if ((closed ?? cutShort) !== undefined && REACTION_NAME.test(plainClauses(before)))
    return { own: after, quotes: [] };
  const quotes: string[] = [];
  const drop = (quote: string): string => {
    if (quote.trim().split(/\s+/).length <= MAX_STRESSED_WORDS) return ` ${quote} `;
    quotes.push(quote);
    return " | ";
  };
  const isWholly = before.trim() === "" && after.trim() === "";
  if (closed !== undefined && isWholly) return { own: closed, quotes };
  if (closed !== undefined && text.match(QUOTE)?.length !== 2)
    return { own: before + drop(closed) + after, quotes };
  if (cutShort !== undefined && /[“„«「『]/.test(text)) return { own: before + drop(cutShort), quotes };
  const own = text
    .replace(QUOTED_LINE, "")
    .replace(QUOTE, (_all, double?: string, single?: string) => drop(double ?? single ?? ""));
  return { own, quotes };
}

export function withoutFooters(clauses: string): string {
  return clauses.replace(FOOTER, "|");
}

/** "Don't want these? Reply STOP" is a machine's, in whatever words it is put. */
export function hasInstruction(clauses: string): boolean {
  return INSTRUCTION.test(clauses);
}
