import {
  HOUR,
  type Instant,
  type LegEnding,
  type LegReport,
  liveLegs,
  MINUTE,
  type PhoneCallResult,
  priceOfTalk,
  RING_SECONDS,
  SECOND,
  UNKNOWN_ENDING,
} from "@textrail/domain";
import { decisiveEnding, type PhoneCall, type PhoneCallEvent } from "./state.ts";

/** How long we wait for word that should come at once. */
export const WORD_DUE_MS = 8 * SECOND;

/** Both providers end a call after four hours. */
const LONGEST_CALL_MS = 4 * HOUR + 5 * MINUTE;

/** What a report adds to all that is known. A repeat yields nothing. */
export function decideLegReport(call: PhoneCall, report: LegReport): PhoneCallEvent[] {
  switch (report.type) {
    case "ringing":
      return call.callee.providerId
        ? []
        : [{ type: "call.ringing", data: { providerId: report.providerId } }];
    case "answered":
      return call[report.leg].answeredAt ? [] : [{ type: "call.leg_answered", data: { leg: report.leg } }];
    case "connected":
      return call.connectedAt ? [] : [{ type: "call.connected", data: {} }];
    case "spoken":
      return call.spokenAt ? [] : [{ type: "call.spoken", data: {} }];
    case "ended": {
      const { leg, ending } = report;
      const known = call[leg].ending;
      return known && detailOf(known) >= detailOf(ending)
        ? []
        : [{ type: "call.leg_ended", data: { leg, ...ending } }];
    }
  }
}

/** One ending may be told twice, and the fuller account counts whichever comes first. */
function detailOf({ cause, sipCode }: LegEnding): number {
  return Number(cause !== null) + Number(sipCode !== null);
}

/** Stops waiting for word that is overdue. A dial is never made again: it may have rung. */
export function decideOverdue(call: PhoneCall, isScripted: boolean, now: Instant): PhoneCallEvent[] {
  if (now >= call.createdAt + LONGEST_CALL_MS)
    return liveLegs(call).map((leg) => ({ type: "call.leg_ended", data: { leg, ...UNKNOWN_ENDING } }));
  const isWaiting = call.action === "dial" && !call.connectedAt && !call.dialLostAt && !call.callee.ending;
  const since = isScripted ? call.caller.ending?.at : wordExpectedAt(call);
  return isWaiting && since !== undefined && now >= since + WORD_DUE_MS
    ? [{ type: "call.dial_lost", data: {} }]
    : [];
}

function wordExpectedAt({ callee, createdAt }: PhoneCall): Instant {
  return callee.answeredAt ?? (callee.providerId ? createdAt + RING_SECONDS * SECOND : createdAt);
}

/** Sums a call up, once, when no leg is left. */
export function decideEnd(call: PhoneCall): PhoneCallEvent[] {
  const awaitsCallee = call.action === "dial" && !call.callee.ending && !call.dialLostAt && !call.connectedAt;
  if (call.summary || awaitsCallee || liveLegs(call).length > 0) return [];
  const result = resultOfCall(call);
  const talkMs = timeInTalk(call);
  const isCharged =
    result === "answered" || result === "unknown" || (call.direction === "inbound" && wasAnswered(call));
  const cost = isCharged ? priceOfTalk(call.minutePrice, talkMs) : { ...call.minutePrice, micros: 0 };
  return [
    {
      type: "call.ended",
      data: { result, ...decisiveEnding(call), seconds: Math.round(talkMs / SECOND), cost },
    },
  ];
}

function wasAnswered({ action, caller }: PhoneCall): boolean {
  return action !== "reject" && (caller.answeredAt !== undefined || caller.ending?.result === "answered");
}

export function resultOfCall(call: PhoneCall): PhoneCallResult {
  const { action, caller, callee, connectedAt, dialLostAt } = call;
  if (action === "reject") return "rejected";
  if (action === "say") return wasAnswered(call) ? "announced" : "canceled";
  if (connectedAt) return "answered";
  if (dialLostAt || !callee.ending) return "unknown";
  if (callee.ending.result !== "answered") return callee.ending.result;
  // The callee picked up, and one of the two had gone before they could be joined.
  return caller.ending && caller.ending.at <= callee.ending.at ? "canceled" : "failed";
}

function timeInTalk({ caller, callee, connectedAt }: PhoneCall): number {
  const [leg, since] = connectedAt ? [callee, connectedAt] : [caller, caller.answeredAt];
  const { seconds, at } = leg.ending ?? caller.ending ?? {};
  if (seconds !== undefined) return seconds * SECOND;
  return since === undefined || at === undefined ? 0 : Math.max(0, at - since);
}
