import type { LegName, LegReport } from "@textrail/domain";
import { z } from "zod";
import { toCallId } from "../calls/switchboard.ts";
import { field, toAddress, toProviderId } from "../fields.ts";
import type { Webhook } from "../provider.ts";
import { openState } from "./client-state.ts";
import { readHangup } from "./hangup.ts";

/** The `client_state` of a leg that we dial for a caller. Telnyx repeats the latest in each of its events. */
const calleeStateSchema = z.object({
  call: z.string().refine(toCallId),
  stage: z.enum(["ringing", "bridged", "dropped"]),
});

export type CalleeState = z.infer<typeof calleeStateSchema>;

export function readCalleeState(value: unknown): CalleeState | undefined {
  return calleeStateSchema.safeParse(openState(value)).data;
}

/** An event of any call but the fallback's. */
export function readSwitchboardEvent(type: string, payload: unknown, isStale: boolean): Webhook {
  const providerId = toProviderId(field(payload, "call_control_id"));
  if (!providerId) return { kind: "ignored" };
  const state = readCalleeState(field(payload, "client_state"));
  if (state) {
    const reports: LegReport[] = [
      { type: "ringing", providerId },
      ...atStage(state.stage, readLeg("callee", type, payload)),
    ];
    return { kind: "switchboard", about: { callId: state.call }, reports };
  }

  const about = { providerId };
  // An inbound call is parked too, so only its direction tells it from an agent's.
  if (type === "call.initiated" && field(payload, "state") === "parked") {
    const direction = field(payload, "direction") === "incoming" ? "inbound" : "outbound";
    const [from, to] = [toAddress(field(payload, "from")) ?? "", toAddress(field(payload, "to")) ?? ""];
    return { kind: "switchboard", about, arrival: { direction, from, to, isStale }, reports: [] };
  }
  const reports = readLeg("caller", type, payload);
  return reports.length > 0 ? { kind: "switchboard", about, reports } : { kind: "ignored" };
}

/** A leg's stage shows what we last did to it, even if the events of that are late or lost. */
export function atStage(stage: CalleeState["stage"] | undefined, reports: LegReport[]): LegReport[] {
  if (stage === "bridged") return [{ type: "connected" }, ...reports];
  return reports.map((report) =>
    stage === "dropped" && report.type === "ended"
      ? { ...report, ending: { ...report.ending, result: "canceled" } }
      : report,
  );
}

function readLeg(leg: LegName, type: string, payload: unknown): LegReport[] {
  switch (type) {
    case "call.answered":
      return [{ type: "answered", leg }];
    case "call.bridged":
      return [{ type: "connected" }];
    case "call.speak.ended":
      return [{ type: "spoken" }];
    case "call.hangup":
      return [{ type: "ended", leg, ending: readHangup(payload) }];
    default:
      return [];
  }
}
