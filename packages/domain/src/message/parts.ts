import type { Attempt } from "./attempt.ts";
import type { Report } from "./events.ts";
import { type Message, nextCharge } from "./state.ts";

/**
 * What a receipt for one part says of the whole text: it is delivered once every part is, and never after one has
 * failed. Where the parts' receipts cannot be told apart, the first stands for all.
 */
export function reportOnWhole(message: Message, attempt: Attempt, told: Report): Report {
  if (!told.part) return told;
  const { part, ...report } = told;
  if (report.status !== "sent" && report.status !== "delivered") return report;
  const { segments } = nextCharge({ ...message, attempts: message.attempts.slice(0, attempt.attempt - 1) });
  const count = part.count ?? attempt.partCount ?? segments;
  const id = report.status === "delivered" ? part.id : undefined;
  const arrived = new Set([...(attempt.deliveredParts ?? []), ...(id ? [id] : [])]);
  const hasAll = arrived.size >= count || (report.status === "delivered" && !id);
  if (hasAll && (count === 1 || !attempt.failure)) return { ...report, status: "delivered" };
  // Parts are kept only while they can still change the outcome, which also bounds their number.
  const news = { ...(id && !hasAll && { id }), ...(count !== segments && { count }) };
  return { ...report, status: "sent", ...(Object.keys(news).length > 0 && { part: news }) };
}
