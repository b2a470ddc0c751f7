import { ownValue } from "../objects.ts";
import { isDoubtful } from "./doubts.ts";
import { BROADER, type LanguageCode } from "./language.ts";
import type { Clause } from "./roles.ts";
import { shape } from "./shape.ts";

const BETWEEN = "(send|get|me|you|number|more|from|these|it|none){0,6}";
const WITH_WISH = `(want (you|self|get){0,2} (not|none) | (not|none) (more|me|you){0,2} want) ${BETWEEN}`;

/**
 * The shapes of a request for no more texts. A `firm` one names the texts or the list, so stray words may follow
 * it. After any other they may be what it is about: "don't send these shoes".
 */
const REQUESTS = [
  { firm: true, source: "(?<!other|it|about) leave | leave (me|number) | me leave" },
  { firm: true, source: `(stop|cancel) list? ${BETWEEN} texts` },
  {
    firm: true,
    source:
      "(remove|take|get|want) (me|number)? from (it|these)? (list|texts) | take me you? list | number from texts",
  },
  { firm: true, source: "(remove|take) it from list | ^ (me|number|self|want)? from list $" },
  { firm: true, source: "remove (me|number)? (it|these)? list | remove from? number | number remove from?" },
  { firm: true, source: `${WITH_WISH} (texts|list)` },
  { firm: true, source: `(not|none) (me|you){0,2} (more|send) ${BETWEEN} texts` },
  { firm: true, source: "not me send more these | not send me these more" },
  { firm: true, source: "not (me texts | texts (me|number|more|it|texts))" },
  { firm: false, source: "^ (me|more|self (?= none))? (not|none){1,2} texts" },
  { firm: false, source: "not number texts | not other not texts" },
  { firm: false, source: `stop ${BETWEEN} (these|send|get|number) | cancel (send|get|me){0,2} these` },
  {
    firm: false,
    source:
      "((^|want|about|get) (texts|these){1,2} | ^ (self|want|you){0,3} it) (want|you){0,2} stop | (texts|these) (me|number)? want (stop|cancel) | want texts cancel",
  },
  {
    firm: false,
    source: "^ (self | (want|you|me){0,4}) stop{1,9} (it|me){0,2} | (want you want? | (?<! self) want) stop",
  },
  {
    firm: false,
    source: "(remove|take|get) (me|number) from | remove me | me remove | ^ (self? want)? remove from? $",
  },
  { firm: false, source: `${WITH_WISH} (these|send|get|it more) | not more it want | send none more` },
  {
    firm: false,
    source: `(not|none) (me|you){0,2} (more ${BETWEEN} (these|send) | send ${BETWEEN} (these|more))`,
  },
].map(({ firm, source }) => ({ firm, pattern: shape(source, "g") }));

/** What, just before a request, turns it round or into a report: "don't stop", "why did you stop". */
const UNDONE = shape(
  "((not more?|report) (want|you|me|self|send){0,4} | not self other want? | want other{1,3} | if .*) $",
);
/** "You never text me" asks for nothing. */
const COMPLAINT = shape("(?<! want) you $");
const NARROWED_BEFORE = shape("(some|only) (other|about|self){0,2} $");
const REST_OF_REQUEST = shape(
  "^ (send|get|me|you|number|more|these|it|texts|list|stop|leave|from (?! other)|about (?= get|send|texts|number|you))*",
);
const NARROWED_AFTER = shape("^ (about | report | from? (other|about){0,3} (some|only))");
const FINISHED = shape("^ ($|self|doubt|not|none|remove)");
const ELSEWHERE = shape("^ from other");
/** In any clause, these say that some texts are still wanted: "keep the rest", "text me instead". */
const STILL_WANTED = shape(
  `keep | only (other|want|about){0,2} (texts|send|some) | ^ texts me (only|about|some)`,
);

/** "Who gave you my number? Delete it." */
const REMOVE_IT = shape("^ (you|want){0,2} (remove it from? | take it from) list? $");
const NUMBER = shape("number|texts|doubt");

const ONLY_A_TIME = shape("^ about some{1,3} $");
const FIRST_PERSON = shape("me|self|number");

/** "Can't text" and "no need to text back" are about this conversation, and ask for nothing. */
const EXCUSE = shape(
  `(?<! you) unable (you|send){0,2} (text|texts) (?! me|number) | (needless | self not) (you|me){0,2} (text|texts) (me|you)? back |
    (unable|needless|not) answer (about|it|these|text){0,2} (text|texts)`,
  "g",
);
const CUT_OFF = shape("unable get (text|texts)", "g");
const DOUBT = shape("doubt");
const BUSY = shape("busy");
const DENIED = shape("not|none|needless");
const FOR_GOOD = shape("more|stop|cancel|leave|remove|take|number|list");
/** "No need to text me" and "don't text back" may mean this once. */
const THIS_ONCE = shape("needless (you|me){0,2} text me? $ | not text me? back $");

type Verdict =
  | { readonly asks: "none"; readonly language: LanguageCode; readonly isPersonal: boolean }
  /** For fewer texts, or for something that a person should read. */
  | { readonly asks: "unclear" }
  | { readonly asks: "nothing" };

/** Whether a text asks for no more texts at all. */
export function weigh(written: readonly Clause[]): Verdict {
  const isBusy = written.some(({ roles }) => BUSY.test(roles));
  const clauses = written.map(({ roles, language }) => {
    const fine = (isBusy ? roles.replace(CUT_OFF, "other ") : roles).replace(EXCUSE, "other ");
    return { fine: fine.replaceAll("busy ", ""), roles: broadened(fine), language };
  });
  const has = (pattern: RegExp): boolean => clauses.some(({ roles }) => pattern.test(roles));
  const requests = clauses.filter((each) => isRequest(each) || (REMOVE_IT.test(each.roles) && has(NUMBER)));
  const clause = requests.find(({ fine }) => has(DOUBT) || !isForNow(fine, isBusy));
  const isNarrowed =
    has(STILL_WANTED) || (clauses.length === 2 && has(ONLY_A_TIME) && !/more/.test(clause?.roles ?? ""));
  if (clause && !isNarrowed)
    return { asks: "none", language: clause.language.code, isPersonal: FIRST_PERSON.test(clause.roles) };
  return { asks: requests.length > 0 || isDoubtful(clauses.map(({ fine }) => fine)) ? "unclear" : "nothing" };
}

function broadened(roles: string): string {
  return roles.replace(/(\w+) /g, (_, role: string) => `${ownValue(BROADER, role) ?? role} `.trimStart());
}

/** "Don't text me, I'm driving." */
function isForNow(roles: string, isBusy: boolean): boolean {
  return THIS_ONCE.test(roles) || (isBusy && DENIED.test(roles) && !FOR_GOOD.test(roles));
}

/** Far enough for every pattern that looks around a request. */
const NEARBY = 120;

function isRequest({ roles }: Clause): boolean {
  return REQUESTS.some(({ pattern, firm }) =>
    [...roles.matchAll(pattern)].some(({ index, 0: request }) => {
      const before = roles.slice(Math.max(0, index - NEARBY), index);
      const whole = roles.slice(index + request.length, index + request.length + NEARBY);
      const after = whole.replace(REST_OF_REQUEST, "");
      if (isUndone(request, before)) return false;
      if (NARROWED_BEFORE.test(before) || NARROWED_AFTER.test(after)) return false;
      if (FINISHED.test(after)) return true;
      return firm && (/texts/.test(request) || !ELSEWHERE.test(after));
    }),
  );
}

function isUndone(request: string, before: string): boolean {
  if (!request.startsWith("no")) return UNDONE.test(before);
  return /(?:report|not want) $|if /.test(before) || (COMPLAINT.test(before) && !request.includes("want"));
}
