const LANGUAGE_CODES = ["en", "es", "fr"] as const;
export type LanguageCode = (typeof LANGUAGE_CODES)[number];

/** What a word or phrase does in a request to stop. The rules in `requests.ts` know only these. */
type Role =
  /** Ends something, and by itself means the texts. */
  | "stop"
  /** Ends something, which may well be an order or a visit. */
  | "cancel"
  | "remove"
  /** Removes only with `from`: take me off. */
  | "take"
  | "from"
  /** A whole request: unsubscribe, leave me alone. */
  | "leave"
  | "not"
  /** Denies a thing but not a verb, so that "no stop texting me" is a request. */
  | "none"
  | "more"
  | "want"
  | "send"
  | "get"
  /** Texts, or to text. */
  | "texts"
  /** Stands for the texts. */
  | "these"
  /** May stand for anything. */
  | "it"
  | "me"
  | "number"
  | "list"
  | "you"
  | "self"
  /** Narrows a request wherever it stands near: at night, surveys, my husband. */
  | "some"
  /** Narrows a request that it follows. */
  | "about"
  /** Says that some texts are still wanted. */
  | "keep"
  | "only"
  /** Makes what follows a report or a musing: did you, I might. */
  | "report"
  /** Does so to all the rest of its clause: if ever, she said. */
  | "if"
  /** Worth a person's glance by itself. */
  | "doubt"
  /** Ends a clause where people leave out the punctuation. */
  | "break"
  | "filler"
  /** Any other word, and idioms such as "bus stop". */
  | "other";

/** Finer roles, which tell a doubtful text from an everyday one. In a request each counts as these broader ones. */
export const BROADER = {
  /** One text, or to text: people say it all day, and "texts" or "texting" mostly of ours. */
  text: "texts",
  /** The, my. It makes a `thing` of an unknown word, which might otherwise be the writer's name. */
  the: "",
  thing: "other",
  /** What binds them to the sender: an account, a membership. */
  tie: "other",
  /** A phone number, written out. */
  digits: "number",
  /** The handset, which people name for many reasons. */
  phone: "number",
  unable: "not",
  needless: "not want",
  answer: "other",
  back: "more",
  /** Says that it is a bad moment: driving, right now. */
  busy: "",
  glad: "other",
  /** Texts that were wanted have not come. */
  missing: "report",
  fewer: "some",
  /** A doubt, unless it names something else: "enough", but not "enough chairs". */
  gripe: "doubt",
  /** A doubt where it is the whole text: no thanks. */
  decline: "doubt",
} as const satisfies Record<string, Role | `${Role} ${Role}` | "">;

type AnyRole = Role | keyof typeof BROADER;

/**
 * One language's words, without accents or apostrophes. A list is parted by commas, and `{a|b|}` stands for each
 * of its choices. Of two phrases that fit, the longer is taken.
 */
export interface Language {
  readonly code: LanguageCode;
  /** The first four count as the whole text. `stop` also counts as one clause: "Wrong person. Stop." */
  readonly keywords: Readonly<Record<"stop" | "cancel" | "start" | "help" | "yes", string>>;
  /** Adds nothing to a keyword: "ok please just stop now, thanks". */
  readonly courtesy: string;
  /** By the role, or the two roles, that each word plays. */
  readonly words: Readonly<Partial<Record<AnyRole | `${AnyRole} ${AnyRole}`, string>>>;
  /** Words that are known with one letter wrong too. No other word may be that near to them. */
  readonly oftenMistyped: Readonly<Partial<Record<Role, string>>>;
  /** The parts of an instruction such as "Reply STOP to opt out", as patterns. */
  readonly footer: Readonly<Record<"reply" | "inOrderTo" | "purpose", string>>;
  /** What phones call their reactions. Only a reaction to a very short text needs these. */
  readonly reactions: string;
  /** Letters that sound alike, so that a word is known however it is spelt. */
  readonly soundAlikes: readonly (readonly [RegExp, string])[];
  /** Whether "not" follows its verb. */
  readonly negatesAfterVerb: boolean;
}

export function phrasesOf(list: string): string[] {
  return list
    .split(",")
    .flatMap((entry) => choicesOf(entry).map((phrase) => phrase.trim().replace(/\s+/g, " ")));
}

function choicesOf(entry: string): string[] {
  const [, head, choices, rest = ""] = /^([^{]*)\{([^}]*)\}(.*)$/s.exec(entry) ?? [];
  if (choices === undefined) return [entry];
  const endings = choicesOf(rest);
  return choices.split("|").flatMap((choice) => endings.map((ending) => head + choice + ending));
}
