import { cellText } from "../cells.ts";
import type { Doubt } from "../doubt.ts";
import { type Columns, titleOf } from "../find-columns.ts";
import { type Answer, answerTo, saysActive } from "./answers.ts";
import { type Question, questionOf } from "./headings.ts";

export interface Judgement {
  /** Why the row is left out. */
  readonly cause?: string;
  readonly doubts: readonly Doubt[];
}

export type Judge = (cells: readonly string[]) => Judgement;

interface Said extends Question {
  readonly at: number;
  readonly cell: string;
  readonly answer: Answer;
}

export const NO_OBJECTION: Judgement = { doubts: [] };
const UNCLEAR = "has a value whose meaning is not clear.";
const STATUS = /\b(?:status|estado|statut)\b/;

/** Leaves out those who are not to be texted. `mayCall` is for texts that can fall back to a call. */
export function recipientJudge(columns: Columns, mayCall: boolean): Judge {
  const questions = questionsOf(columns);
  const asksOfTexts = questions.some(
    ({ about, asks }) => about === "texts" && (asks === "agreed" || asks === "left"),
  );
  const listen = listener(
    columns,
    questions.filter(({ about, asks }) => about !== "something else" || (!asksOfTexts && asks !== "nothing")),
  );
  const doubt = (said: Said, detail: string): Doubt => doubtOf(columns, "consent_unclear", said, detail);

  return (cells) => {
    const all = listen(cells).filter(({ answer }) => answer !== "silent");
    if (all.length === 0) return NO_OBJECTION;
    const yes = all.find(({ about, answer }) => about === "texts" && answer === "yes");
    const isCleared = yes ?? all.find(({ about, answer }) => about === "texts" && answer === "stays");

    /** The column about texts decides, except against an opt-out that may cover texts too. */
    function counts({ about, asks }: Said): boolean {
      if (about === "calls") return mayCall || !isCleared;
      if (about === "anything") return !yes || asks !== "agreed";
      return about === "texts";
    }

    const refusals = all.filter(refuses);
    const refusal = refusals.find(({ about }) => about === "texts") ?? refusals.find(counts);
    if (refusal) {
      const why = doubtAbout(refusal, yes && titleOf(columns, yes.at).replace("Column", "column"));
      return {
        cause: `${titleOf(columns, refusal.at)} marks the person as unsubscribed; unsubscribed_rows=include takes the row.`,
        doubts: why
          ? [doubt(refusal, `${why} These rows are left out; unsubscribed_rows=include takes them.`)]
          : [],
      };
    }
    const doubts = all.flatMap((said) => {
      const why = said.at === columns.where?.position ? undefined : doubtDespite(said, yes !== undefined);
      return why
        ? [doubt(said, `${why} These rows are not left out; the where option picks the rows to text.`)]
        : [];
    });
    return { doubts };
  };
}

/** Why a refusal that leaves a row out may be none. `agreeing` is the title of a column that says yes to texts. */
function doubtAbout({ about, asks, answer }: Said, agreeing: string | undefined): string | undefined {
  if (answer === "unclear") return UNCLEAR;
  if (agreeing) return `says no, while ${agreeing} says yes.`;
  if (about === "calls") return "refuses calls, which may not cover texts.";
  return about === "anything" && asks === "agreed" ? "says no, but not whether to texts." : undefined;
}

/** Why a row that is taken may not be wanted. */
function doubtDespite(said: Said, hasAgreed: boolean): string | undefined {
  const { about, asks, answer } = said;
  if (about === "something else")
    return refuses(said) && !hasAgreed
      ? "says no to something else, and no column asks about texts."
      : undefined;
  if (about === "calls") return undefined;
  if (refuses(said)) return "says no, but the column about texts says yes.";
  if (hasAgreed) return undefined;
  if (asks === "maybe") return "may be about consent, and may say no.";
  if (answer === "unclear") return UNCLEAR;
  return answer === "empty" && asks === "agreed" ? "is empty, which may mean no." : undefined;
}

/** For a list of opt-outs, which takes every row: doubts those that do not look like one. */
export function leaverJudge(columns: Columns): Judge {
  const questions = questionsOf(columns).filter(({ about }) => about !== "something else");
  const isTelling = ({ asks, words }: Question): boolean =>
    asks === "agreed" || asks === "left" || STATUS.test(words);
  // Here a column "Active" can only be about the subscription.
  const listen = listener(
    columns,
    questions.map((each) => (/^(?:is )?active$/.test(each.words) ? { ...each, asks: "agreed" } : each)),
  );

  return (cells) => {
    const all = listen(cells);
    const yes = all.find(({ about, answer }) => about === "texts" && answer === "yes");
    const refusals = all.filter(refuses);
    if (refusals.some(({ about, at }) => !yes || about === "texts" || at === columns.where?.position))
      return NO_OBJECTION;
    const active =
      yes ?? all.find(({ answer, cell }) => answer === "yes" || answer === "stays" || saysActive(cell));
    // Whoever has set `where` has said what an opt-out looks like, so only a plain contradiction is worth a word.
    const odd = active ?? (columns.where ? undefined : all.find((said) => isTelling(said) && !said.isDetail));
    if (!odd || odd.at === columns.where?.position) return NO_OBJECTION;
    const detail =
      "does not say that these people opted out, but every row of the file is opted out. The where option picks those who did.";
    return { doubts: [doubtOf(columns, "not_opted_out", odd, detail)] };
  };
}

function refuses({ asks, answer }: Said): boolean {
  return answer === "no" || answer === "left" || (asks === "left" && answer === "unclear");
}

function questionsOf({ names, phone }: Columns): (Question & { readonly at: number })[] {
  return names.flatMap((name, at) => {
    const question = { ...questionOf(name), at };
    // "Unsubscribed numbers" over the numbers themselves says what they all are.
    return at === phone && question.asks !== "left" ? [] : [question];
  });
}

function listener(
  { others }: Columns,
  questions: ReturnType<typeof questionsOf>,
): (cells: readonly string[]) => Said[] {
  const ownText = new Set(others.map(([, at]) => at));
  return (cells) =>
    questions.map((question) => {
      const { asks, about, isDetail, words, at } = question;
      const cell = cellText(cells[at]);
      return { asks, about, isDetail, words, at, cell, answer: answerTo(question, cell, ownText.has(at)) };
    });
}

function doubtOf(columns: Columns, code: Doubt["code"], { at, cell }: Said, detail: string): Doubt {
  return { code, column: columns.names[at] ?? "", detail: `${titleOf(columns, at)} ${detail}`, cell };
}
