import { measureText } from "../text/segments.ts";
import { smartEncode } from "../text/smart-encode.ts";
import { renderTemplate, templateVariables } from "../text/template.ts";
import type { AlertContent } from "./notice.ts";
import type { Alert } from "./state.ts";

const MAX_SEGMENTS = 2;
const COMMAND = /^\W*(ack|status)(?:\W*(\d{1,9})(?!\d)|\W*$)/i;

export interface AlertCommand {
  readonly verb: "ack" | "status";
  readonly number: number | null;
}

export function readAlertCommand(body: string): AlertCommand | null {
  const [, verb, number] = COMMAND.exec(body.slice(0, 100).normalize("NFKC")) ?? [];
  return verb
    ? { verb: verb.toLowerCase() as AlertCommand["verb"], number: number ? Number(number) : null }
    : null;
}

export const HOW_TO_REPLY = "Reply with ACK or STATUS and the alert's number, as in its text.";

export function noSuchAlert(number: number): string {
  return `You have no alert ${number}.`;
}

/** A variable that the alert lacks is left empty: a page must go out. */
export function pageText(
  alert: Alert,
  content: AlertContent | undefined,
  template: string | undefined,
): string {
  const { title = "Alert", summary = "", fields = {} } = content ?? {};
  const { count, list, number } = alert;
  const values = { ...fields, title, summary, list, count: String(count), number: String(number) };
  const blanks = Object.fromEntries(templateVariables(template ?? "").map((name) => [name, ""]));
  const rendered = renderTemplate(template ?? "", { ...blanks, ...values });
  const counted = count > 1 && !alert.isDigest ? `${count} alerts: ${title}` : title;
  const usual = `FIRING: ${counted}${summary && ` - ${summary}`}`;
  return fit((rendered.ok && rendered.body.trim()) || usual, `\nReply ACK ${number}`);
}

/** `by` is who acknowledged it, as the others would know them. */
export function statusText(alert: Alert, content: AlertContent | undefined, by: string | undefined): string {
  const state = alert.status === "acknowledged" && by ? `acknowledged by ${by}` : alert.status;
  return fit(`Alert ${alert.number} is ${state}: ${content?.title ?? ""}`, "");
}

export function digestContent(count: number, first: readonly AlertContent[]): AlertContent {
  const summary = [...new Set(first.map(({ title }) => title))].join(", ");
  return { key: "digest", title: `${count} more alert${count === 1 ? "" : "s"}`, summary, fields: {} };
}

/** Cuts the words until they fit with their ending. One emoji would more than halve the room, so long words lose theirs. */
function fit(words: string, ending: string): string {
  const fits = (text: string): boolean => measureText(text + ending).segments <= MAX_SEGMENTS;
  const whole = smartEncode(words);
  if (fits(whole)) return whole + ending;
  const plain = smartEncode(
    whole.replace(/(?:\p{Extended_Pictographic}|\p{Emoji_Modifier}|\u200d|\ufe0f)+ ?/gu, ""),
  );
  if (fits(plain)) return plain + ending;
  const characters = [...plain].slice(0, 160 * MAX_SEGMENTS);
  while (characters.length > 0 && !fits(`${characters.join("")}...`)) characters.pop();
  return `${characters.join("")}...${ending}`;
}
