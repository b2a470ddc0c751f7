import { shape } from "./shape.ts";

const ENDING = "(stop|cancel|remove|gripe)";
const DENIAL = "(not|none|unable|needless)";
/** A few words that name nothing else. */
const NEAR = "(want|send|get|me|you|self|more|it|from|some|about){0,4}";
const ANY_WORD = "([^_]+_)";
/** The start of a clause that asks for something. */
const ASKING = "^ (self|want|you){0,3}";

/** Each of these is worth a person's glance. */
const SIGNS = shape(
  [
    "doubt | leave | number | texts",
    // Off something, or away from their phone.
    "(take|remove|get|want) (me|it|digits) from | remove me | ^ (take|from|not more) $ | want take $",
    `(${ENDING}|${DENIAL}|take|from|about|text) ${NEAR} (list|phone) | phone (more|from) | stop other phone`,
    `(${ENDING}|${DENIAL}) ${NEAR} tie | text tie`,
    // "Stop wasting my time" is said to us, and "the tap won't stop dripping" is not.
    `${ASKING} stop | (you|want) (not|unable)? stop | stop (?! ${NEAR} (other|thing))`,
    // "Cancel it", but not "cancel the order", "don't cancel" or "when does the sale end".
    `${ASKING} (cancel|remove) other`,
    "(?<! (not|report|if) (me|you|self)? | thing other?) (cancel|remove) (?! (it|about|from){0,2} (thing|some|other))",
    "gripe (?! (it|about|some){0,2} (other|thing))",
    // One text, in bad company.
    `(${ENDING}|from|take) ${ANY_WORD}{0,3} text | text me more | (report|if) you? (text me | me text)`,
    `${DENIAL} (${NEAR} (text|these|send (?! thing)) | (other|thing) (get|send|me|more){0,2} (text | these (more|$)))`,
    `(text|these) ${NEAR} (${DENIAL}|${ENDING}) | you keep (these|me|it|$) | get these`,
    // Fewer, or only some.
    `(only|fewer) (other text | ${NEAR} (text|these|send)) | ^ fewer other? $`,
    `(text|these|send) ${NEAR} fewer | (text|these) (${NEAR}|(other|thing){1,2}) only`,
    // No more, of nothing in particular.
    "(not|needless) more? want (it|more|you|none|get){0,4} $ | needless (it|more|you){1,4} $ | ^ more you $",
    "(not|none) more $ | (^|want) (not|none) more (other|thing|some){1,2} $",
  ].join("|"),
);

/** "Love these reminders", "the texts are great" and "I'm not getting the alerts" all want more of them. */
const WELCOME = shape(
  "^ self? ((want|glad|keep){1,2}|missing) (me|get|send|these|more){0,3} texts (?= $|more|about) | ^ these? texts glad{1,2} $",
);
/** "I'll text you" tells of the writer's own texts. */
const THEIR_OWN = shape("(?<! not|none|stop|get|more) (text you | text back)", "g");

/**
 * Whether a text that makes no plain request may still be an opt-out. A word about our texts or the person's number
 * is a sign unless it is known to be friendly. A word that ends something is one unless it names what it ends.
 */
export function isDoubtful(clauses: readonly string[]): boolean {
  // Thanks that go on are often a polite goodbye, and "no thanks" that goes on answers a question.
  const isAlone = clauses.length === 1;
  if (isAlone && clauses[0] === "decline ") return true;
  return clauses
    .map((roles) => (isAlone ? roles.replace(WELCOME, "other ") : roles))
    .some((roles) => SIGNS.test(roles.replace(THEIR_OWN, "other ")));
}
