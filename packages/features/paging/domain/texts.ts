import { isGsm, measureText, renderTemplate, smartEncode, templateVariables } from "@textrail/domain";
import type { AlertContent, InstanceWords } from "./content.ts";
import type { Alert } from "./state.ts";

const MAX_SEGMENTS = 2;
const MAX_LISTED = 5;

const HOW_TO_REPLY = "Reply with ACK or STATUS and the alert's number, as in its text.";

export function noSuchAlert(number: number): string {
  return `You have no alert ${number}.`;
}

/** For a member whose reply named no alert. */
export function openAlertsText(open: readonly Alert[]): string {
  const [first] = open;
  if (!first) return HOW_TO_REPLY;
  const listed = open.slice(0, MAX_LISTED).map(({ number, status }) => `${number} is ${status}`);
  const more = open.length > MAX_LISTED ? ", and more are open" : "";
  const verb = first.status === "firing" ? "ACK" : "STATUS";
  return `Alert ${listed.join(", ")}${more}. Reply with ${verb} and a number, as in ${verb} ${first.number}.`;
}

/** A variable that the alert lacks is left empty: a page must go out. */
export function pageText(
  alert: Alert,
  content: AlertContent | undefined,
  template: string | undefined,
): string {
  const { title = "Alert", summary = "", fields = {}, instances = [] } = content ?? {};
  const { count, list, number } = alert;
  // Neither the title nor the places may crowd out the other, and some scripts have less than half the room.
  const room = isGsm(smartEncode([title, summary, ...instances.map(({ place }) => place)].join())) ? 110 : 40;
  const where = placesText(instances, count, room);
  const ending = `\nReply ACK ${number}`;

  const values = { ...fields, title, summary, where, list, count: String(count), number: String(number) };
  const blanks = Object.fromEntries(templateVariables(template ?? "").map((name) => [name, ""]));
  const rendered = renderTemplate(template ?? "", { ...blanks, ...values });
  const own = rendered.ok && rendered.body.trim();
  if (own) {
    const unnamed = instances.filter(({ isNew, place }) => isNew && !own.includes(place));
    return fit(unnamed.length > 0 ? `${placesText(unnamed, 0, room)}: ${own}` : own, ending);
  }

  const [first] = instances;
  const isSaid = count === 1 && !first?.isNew && shorten(summary, room).includes(where);
  const name = where && !isSaid ? `${shorten(title, room)} on ${where}` : title;
  const counted = count > 1 && !alert.isDigest ? `${count} alerts: ${name}` : name;
  const detail = summary && (isSaid || summary !== first?.place) ? ` - ${summary}` : "";
  return fit(`FIRING: ${counted}${detail}`, ending);
}

/** `by` is who acknowledged it, as the others would know them. */
export function statusText(alert: Alert, content: AlertContent | undefined, by: string | undefined): string {
  const state = alert.status === "acknowledged" && by ? `acknowledged by ${by}` : alert.status;
  // An ACK may cross the page about what is new, and takes that on too.
  const news = alert.status === "resolved" ? [] : (content?.instances ?? []).filter(({ isNew }) => isNew);
  const where = placesText(news, 0, 80);
  return fit(`Alert ${alert.number} is ${state}: ${content?.title ?? ""}${where && ` on ${where}`}`, "");
}

/** As many as fit in `room` characters, and how many of `count` that leaves. */
function placesText(instances: readonly InstanceWords[], count: number, room: number): string {
  const named = new Map<string, string>();
  let covered = 0;
  for (const { place, isNew } of instances.filter((each) => each.place)) {
    const words = `${shorten(place, room)}${isNew ? " (new)" : ""}`;
    if (!named.has(place)) {
      if (named.size > 0 && [...named.values(), words].join(", ").length > room) break;
      named.set(place, words);
    }
    covered++;
  }
  const left = Math.max(count, instances.length) - covered;
  return [...named.values()].join(", ") + (covered > 0 && left > 0 ? ` and ${left} more` : "");
}

function shorten(words: string, most: number): string {
  const characters = [...words];
  return characters.length > most ? `${characters.slice(0, most - 3).join("")}...` : words;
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
