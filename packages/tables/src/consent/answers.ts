import { isErrorValue, isMissing } from "../cells.ts";
import { words } from "../headings.ts";
import { LEFT, OTHER_CHANNEL, type Question, STOPPED } from "./headings.ts";

/**
 * What a cell says of its person. `left` is an opt-out, and `no` a consent that was not given. `stays` denies an
 * opt-out, which is less than a `yes`. `silent` is a cell that has nothing to do with it.
 */
export type Answer = "yes" | "stays" | "no" | "left" | "empty" | "unclear" | "silent";

const YES = /^(?:y|yes|true|t|1|1 0+|x|on|checked|si|sim|oui|ja|vrai|verdadero|verdadeiro|wahr)$/;
const NO = /^(?:no?|false|f|0|0 0+|off|unchecked|non|nao|nein|nee|faux|falso|falsch)$/;
const TICK = /[✓✔☑✅]/u;
const CROSS = /[✗✘❌☐🚫]/u;
/** These mean the same under any heading about consent. */
const AGREES =
  /^(?:in|ok|active|activ[oa]|actif|subscribed?|opt(?:ed)? ?in|allow(?:ed)?|granted|given|consented|agreed?|accepted|confirmed|enabled|suscrit[oa]|abonnee?)$/;
const DECLINES =
  /^(?:out|denied|declined?|refused?|rejected|disabled|disallowed|do not \w+|no consent|(?:not|never|non) ?(?:subscribed|opted in|allowed|given|granted|consented))$/;
const HAS_NOT_LEFT = /^(?:never|not \w+(?: out)?|0000 00 00.*)$/;
const DATE = /\d{4}|\d+ \d+ \d+/;

const LEFT_VALUE = new RegExp(`^(?:(?:sms|text) )?(?:${LEFT}|${STOPPED})(?: sms| texts?)?$`);
const LEFT_NOTE = new RegExp(
  `(?<!\\b(?:to|not|never|${OTHER_CHANNEL}) )\\b(?:${LEFT}|(?:replied|said|sent|texted) stop)\\b(?! (?:(?:of|from) )?(?:${OTHER_CHANNEL})\\b)`,
);
/** Spares most cells the slower reading. */
const MAY_HAVE_LEFT =
  /sub|opt|n['’]t|no|never|dn|suppr|list|revok|withdr|baja|suscr|d.s|pas|oppos|stop|block|arr.t|abgem|kein/i;
const ANOTHER_WAY = new RegExp(`^(?:${OTHER_CHANNEL}|calls?|phone calls?)$`);

/** `isOwnText` is a column that goes into the message, where "Reply STOP to opt out" is no remark about anyone. */
export function answerTo(question: Question, cell: string, isOwnText: boolean): Answer {
  const { asks, isDetail } = question;
  if (asks === "left")
    return /\bopt(?:ed)? in\b.*\bout\b/.test(question.words) ? underBoth(cell) : underLeft(cell, isDetail);
  if (remarksLeaving(cell, isOwnText)) return "left";
  if (asks === "nothing" || (isOwnText && asks !== "agreed")) return "silent";

  const text = words(cell);
  const refuses = !isMissing(cell) && (NO.test(text) || DECLINES.test(text) || CROSS.test(cell));
  if (asks === "maybe") return refuses || ANOTHER_WAY.test(text) ? "unclear" : "silent";
  // Open Dental's TxtMsgOk counts unknown, yes and no from 0.
  if (refuses || (text === "2" && question.words === "txt msg ok")) return "no";
  if (asks === "agreed" && isErrorValue(cell)) return "no";
  if (isDetail) return "silent";
  if (YES.test(text) || AGREES.test(text) || TICK.test(cell)) return "yes";
  if (asks === "wanted") return "silent";
  if (isMissing(cell)) return "empty";
  return DATE.test(text) ? "yes" : "unclear";
}

/** Anything but a no, such as a tick or a date, means that the person has left. */
function underLeft(cell: string, isDetail: boolean): Answer {
  if (TICK.test(cell) || CROSS.test(cell.replace("☐", "")) || isErrorValue(cell)) return "left";
  if (isMissing(cell)) return isDetail ? "silent" : "empty";
  const text = words(cell);
  if (text === "not allowed") return "left";
  if (NO.test(text) || HAS_NOT_LEFT.test(text) || /^(?:active|subscribed|opted in|allow(?:ed)?)$/.test(text))
    return "stays";
  const isPlain = YES.test(text) || DECLINES.test(text) || DATE.test(text) || remarksLeaving(cell, false);
  return isPlain || isDetail ? "left" : "unclear";
}

/** Under "Opt in / opt out", a bare yes or no could be either. */
function underBoth(cell: string): Answer {
  if (isMissing(cell)) return "empty";
  if (saysActive(cell)) return "yes";
  return DECLINES.test(words(cell)) || remarksLeaving(cell, false) ? "left" : "unclear";
}

function remarksLeaving(cell: string, isOwnText: boolean): boolean {
  if (!MAY_HAVE_LEFT.test(cell)) return false;
  return LEFT_VALUE.test(words(cell)) || (!isOwnText && LEFT_NOTE.test(words(cell)));
}

export function saysActive(cell: string): boolean {
  return AGREES.test(words(cell));
}
