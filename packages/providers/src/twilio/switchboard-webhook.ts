import type { LegName, LegReport } from "@textrail/domain";
import { toCallId, toSeconds } from "../calls/switchboard.ts";
import { toAddress, toProviderId } from "../fields.ts";
import type { Webhook } from "../provider.ts";
import { readEnding } from "./call-status.ts";
import type { Fields } from "./signature.ts";

/** A request about any call but the fallback's. Only the URLs in our own TwiML have a query. */
export function readSwitchboardRequest(fields: Fields, query: string): Webhook {
  const params = new URLSearchParams(query);
  const callId = toCallId(params.get("call"));
  if (callId && params.get("step") === "dialed") {
    const reports = reportsOfCallee(fields.DialCallSid, fields.DialCallStatus, fields.DialCallDuration);
    return { kind: "switchboard", about: { callId }, reports, wantsScript: true };
  }
  if (callId) {
    const reports = reportsOfCallee(
      fields.CallSid,
      fields.CallStatus,
      fields.CallDuration,
      fields.SipResponseCode,
    );
    return { kind: "switchboard", about: { callId }, reports };
  }

  const providerId = toProviderId(fields.CallSid);
  // Any other direction is another program's call.
  if (!providerId || fields.Direction !== "inbound") return { kind: "ignored" };
  const reports = reportsOfEnd("caller", fields.CallStatus, fields.CallDuration, fields.SipResponseCode);
  if (reports.length > 0) return { kind: "switchboard", about: { providerId }, reports };
  const [from, to] = [toAddress(fields.From) ?? "", toAddress(fields.To) ?? ""];
  const arrival = { direction: "inbound", from, to, isStale: false } as const;
  return { kind: "switchboard", about: { providerId }, arrival, reports, wantsScript: true };
}

/** Twilio joins the two legs itself, as soon as the callee answers. */
export function reportsOfCallee(
  sid: unknown,
  status: unknown,
  duration: unknown,
  sipCode?: unknown,
): LegReport[] {
  const providerId = toProviderId(sid);
  const reports: LegReport[] = providerId ? [{ type: "ringing", providerId }] : [];
  if (status === "in-progress" || readEnding(status, sipCode)?.result === "answered")
    reports.push({ type: "connected" });
  return [...reports, ...reportsOfEnd("callee", status, duration, sipCode)];
}

export function reportsOfEnd(
  leg: LegName,
  status: unknown,
  duration: unknown,
  sipCode?: unknown,
): LegReport[] {
  const ending = readEnding(status, sipCode);
  if (!ending) return [];
  const result = status === "canceled" ? status : ending.result;
  return [{ type: "ended", leg, ending: { ...ending, result, seconds: toSeconds(duration) } }];
}
