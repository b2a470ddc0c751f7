import { words } from "../headings.ts";

/** What a heading asks about a person. */
export interface Question {
  /**
   * `agreed`: a no refuses. `left`: anything but a no does. `wanted`: a channel's bare name, which is read as
   * `agreed` where it has a yes or a no. `maybe`: it might be about consent. `nothing`: only a remark can refuse.
   */
  readonly asks: "agreed" | "left" | "wanted" | "maybe" | "nothing";
  readonly about: "texts" | "calls" | "anything" | "something else";
  /** It tells when, how or why, so an empty cell is no answer. */
  readonly isDetail: boolean;
  readonly words: string;
}

// The patterns read the output of `words`.

export const LEFT =
  "un ?sub(?:scribed?|bed)?|opt(?:ed)? ?out|(?:do ?not|don t|dont|no|never) ?(?:text|txt|sms|contact|message|call|disturb|market|solicit)\\w*|dn[cdt]|suppress(?:ed|ion)?|(?:black|block|deny) ?list(?:ed)?|revoked|withdrawn" +
  "|(?:dad[oa] )?de baja|de?suscrit[oa]|no (?:contactar|enviar|molestar)|desabonne\\w*|desinscri\\w+|ne pas (?:contacter|texter|demarcher)|opposition|abgemeldet|keine? (?:sms|werbung)|descadastrad[oa]";
export const STOPPED = "stop(?:ped)?|blocked|baja|arret";
export const OTHER_CHANNEL =
  "e ?mails?|e ?mailing|mail|mailings?|newsletters?|courriel|correo|post|postal|fax(?:es)?|push|whats ?app|viber|telegram|messenger|wechat";

const anyOf = (pattern: string): RegExp => new RegExp(`\\b(?:${pattern})\\b`);

const TEXTS = anyOf("sms|mms|texts?|texting|textable|txt|textos?|dnt");
const MESSAGES = anyOf("messaging");
const CALLS = anyOf("calls?|calling|voice|dnc|telemarketing|not phone|llamadas?|appels?");
const PHONE = anyOf("phone|mobile");
const OTHER = anyOf(
  `${OTHER_CHANNEL}|paper\\w*|terms|cookies?|tracking|photos?|photography|treat(?:ment)?|insurance|portal`,
);

const LEFT_HEADING = new RegExp(
  `\\b(?:${LEFT}|(?:do not|don t|dont) (?:allow|send|phone|e ?mail|bulk)|(?:not|never) (?:subscribed|opted in|ok))\\b|^(?:(?:is|replied|sent) )?(?:${STOPPED})$`,
);
const AGREED_HEADING = anyOf(
  "consent\\w*|opt(?:ed)? ?in|subscribed|subscriber|accepts?|permission|textable|contactable|(?:ok|okay) to|(?:can|may|allows?) (?:contact|marketing)|suscrit[oa]|acepta|aceita|autoriza\\w*|abonnee?|einwilligung|zustimmung",
);
/** These say enough only beside a word for texts. */
const TEXTS_OFF = anyOf(
  `${STOPPED}|block|disabled?|disallow(?:ed)?|excluded?|declined?|refused?|deny|denied|no (?:bulk|more|marketing) (?:sms|texts?)`,
);
const TEXTS_ON = anyOf(
  "allow(?:s|ed)?|ok|okay|enabled?|can|may|receives?|wants?|agreed?s?|approved|permit(?:ted)?|authori[sz]ed|subscribe|subscription|marketing",
);
const DENIED = anyOf(
  "(?:not|never|cannot|can t|(?:do|does|wo)n ?t) (?:be )?(?:want|wish|allow|consent|accept|agree|receive|enable|permit|text|sms)\\w*",
);
const ONLY_TEXTS =
  /^(?:(?:sms|mms|texts?|texting|txt|textos?|msg|messages?|messaging|reminders?|alerts?|notifications?|notify|updates|status|send|by|via|y|n|yes|no)(?: |$))+$/;
const MAYBE = anyOf(
  "gdpr|rgpd|tcpa|marketing|promotions?|subscribe|subscription|privacy|prefer(?:red|ences?)",
);

/** About the way to leave, and not about who has. */
const HOW_TO = anyOf("link|url|footer|instructions?|keyword|token");
/** A form's question often ends by saying how to leave. */
const SMALL_PRINT =
  / (?:(?:reply|text|send) stop (?:to|at|any)|(?:you|i) (?:can|may) (?:opt out|unsubscribe|reply)).*/;
const DETAIL = anyOf("reason|source|method|ip|id|campaign|version|number|name|type|by");
const WHEN = anyOf("at|date|time|timestamp|since");

export function questionOf(heading: string): Question {
  const text = words(heading).split(" ").flatMap(unglued).join(" ").replace(SMALL_PRINT, "");
  const about = subjectOf(text);
  const asks = askedBy(text, about === "texts");
  if (asks !== "agreed" && HOW_TO.test(text))
    return { asks: "nothing", about: "something else", isDetail: true, words: text };
  const isDetail = DETAIL.test(text.replace(/\bby (?:sms|text)/, "")) || (asks !== "left" && WHEN.test(text));
  return { asks, about, isDetail, words: text };
}

export function namesConsent(heading: string): boolean {
  return ["agreed", "left"].includes(questionOf(heading).asks);
}

function subjectOf(text: string): Question["about"] {
  if (TEXTS.test(text)) return "texts";
  if (CALLS.test(text)) return "calls";
  if (OTHER.test(text)) return PHONE.test(text) ? "anything" : "something else";
  return MESSAGES.test(text) ? "texts" : "anything";
}

function askedBy(text: string, isAboutTexts: boolean): Question["asks"] {
  if (/\bnot (?:opted out|unsubscribed)\b/.test(text)) return "agreed";
  if (isAboutTexts && DENIED.test(text)) return "left";
  if (LEFT_HEADING.test(text) || (isAboutTexts && TEXTS_OFF.test(text))) return "left";
  if (AGREED_HEADING.test(text) || (isAboutTexts && TEXTS_ON.test(text))) return "agreed";
  if (isAboutTexts) return ONLY_TEXTS.test(text) ? "wanted" : "maybe";
  return MAYBE.test(text) ? "maybe" : "nothing";
}

const PARTS = (
  "sms mms text texts texting txt msg message messages messaging email mail postal phone mobile voice call calls whatsapp fax " +
  "do not dont no never is has of to in out opt opted allow allowed can ok send receive accept accepts consent enable " +
  "enabled disabled block blocked blacklist blacklisted stop subscribe subscribed unsubscribe unsubscribed subscription " +
  "marketing contact bulk alert alerts reminder reminders status date time flag"
).split(" ");

/** Databases run words together, as in `allowsms`. A word is cut only if all of its parts are known. */
function unglued(word: string): string[] {
  const cuts: string[][] = [[]];
  for (let at = 0; at < word.length; at++) {
    const before = cuts[at];
    for (const part of before ? PARTS : [])
      if (word.startsWith(part, at)) cuts[at + part.length] ??= [...(before ?? []), part];
  }
  return cuts[word.length] ?? [word];
}
