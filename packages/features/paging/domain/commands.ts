import { type Instant, plainDigits } from "@textrail/domain";
import type { Alert } from "./state.ts";

export interface AlertCommand {
  readonly verb: "ack" | "status";
  readonly number: number | null;
}

const MAX_READ = 320;
/** Each is answered with a text. */
const MAX_COMMANDS = 10;

const GAP = "[^\\p{L}\\p{N}]*";
const VERB = /(?<!\p{L})(?:ack(?:ed|ing|nowledg(?:e|ed|ing))?|status)(?!\p{L})/gu;
/** The next of the numbers after a verb. The 5 of "ACK 14, 5 min away" is none, and nor is a time or an address. */
const NUMBER = new RegExp(
  `${GAP}(?:(?:and|alerts?|number|no|of|for)(?!\\p{L})${GAP})*(\\d{1,9})(?!\\d|[.:]\\d|\\s*%|` +
    `(?:\\s*\\p{Pd}\\s*\\d+)?\\s*(?:[smh]|(?:sec|second|min|minute|hr|hour|mile)s?|[ap]m)(?![\\p{L}'’]))`,
  "guy",
);
/** As in "14 ack". */
const NUMBER_BEFORE = new RegExp(`^${GAP}(\\d{1,9})${GAP}$`, "u");
/** A phone's reaction quotes our own text. */
const QUOTED = /(?:firing:|["“«„]\s*alert \d+ is ).*/su;
/** Before a verb, these refuse it, hand it to someone else, or quote the end of a page. */
const NOT_MEANT =
  /n['’]t\b|\b(?:not|no|never|cannot|cant|wont|dont|didnt|unable|un|who|someone|somebody|anyone|you|reply)\b/u;

/** What a reply asks for. A missed ACK only pages the next person, while a mistaken one leaves an outage unseen. */
export function readAlertCommands(body: string): AlertCommand[] {
  const text = plainDigits(body.slice(0, MAX_READ).normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .toLowerCase()
    .replace(QUOTED, "");
  const commands = [...text.matchAll(VERB)].flatMap(({ 0: word, index }): AlertCommand[] => {
    const verb = word === "status" ? "status" : "ack";
    const [before, after] = [text.slice(0, index), text.slice(index + word.length)];
    const numbers = [...after.matchAll(NUMBER)].map(([, digits]) => Number(digits));
    const leads = !/\p{L}/u.test(before);
    const isQuestion = verb === "ack" && /^[^,.;!\n]*\?/.test(after) && !(leads && numbers.length > 0);
    if (isQuestion || NOT_MEANT.test(before.split(/[,.;!?\n]/).at(-1) ?? "")) return [];
    if (numbers.length > 0) return numbers.map((number) => ({ verb, number }));
    const [, first] = NUMBER_BEFORE.exec(before) ?? [];
    if (first) return [{ verb, number: Number(first) }];
    // "Status quo" asks for nothing, and a number that could not be read must not stand for whichever alert is open.
    const isBare = verb === "ack" ? !/\d{10}/.test(after) : leads && !/[\p{L}\p{N}]/u.test(after);
    return isBare ? [{ verb, number: null }] : [];
  });
  const numbered = commands.filter(({ number }) => number !== null);
  const wanted = numbered.length > 0 ? numbered : commands;
  return [...new Map(wanted.map((each) => [`${each.verb} ${each.number}`, each])).values()].slice(
    0,
    MAX_COMMANDS,
  );
}

/** The alert that an ACK without a number can only mean, among the open ones of a member's lists. */
export function impliedAlert(
  open: readonly Alert[],
  contactId: string,
  repliedAt: Instant,
): Alert | undefined {
  const paged = open.filter(
    ({ status, pages }) =>
      status === "firing" && pages.some((page) => page.contactId === contactId && page.at <= repliedAt),
  );
  return paged.length === 1 ? paged[0] : undefined;
}
