import {
  type CallLegs,
  type CallMove,
  type LegEnding,
  type LegName,
  type LegReport,
  liveLegs,
  RING_SECONDS,
  UNKNOWN_ENDING,
} from "@textrail/domain";
import { toSpoken } from "../calls/moves.ts";
import { toSeconds } from "../calls/switchboard.ts";
import { toProviderId } from "../fields.ts";
import { failedOutcome } from "../outcomes.ts";
import type { Switchboard } from "../provider.ts";
import { rethrowSafely, toProviderError } from "../provider-error.ts";
import { isObeyed, SPEAKER, type Voice } from "./call.ts";
import type { TelnyxClient } from "./client.ts";
import { encodeState } from "./client-state.ts";
import { diagnoseTelnyxCalls } from "./diagnose-calls.ts";
import { atStage, type CalleeState, readCalleeState } from "./switchboard-webhook.ts";

const MAX_ACTIVE_CALLS_SEARCHED = 2000;

export function telnyxSwitchboard(voice: Voice): Switchboard {
  return {
    command: (call, move) =>
      move.type === "dial" ? dialCallee(voice, call, move) : command(voice.client, call, move),
    inquire: (call) => inquire(voice, call).catch(rethrowSafely),
    diagnose: (setUp) => diagnoseTelnyxCalls(voice, setUp),
  };
}

async function dialCallee(
  { client, webhookUrl, connectionId }: Voice,
  call: CallLegs,
  { from, to }: { readonly from: string; readonly to: string },
): Promise<LegReport[]> {
  if (!connectionId) return notPlaced("failed", "no_connection_id");
  try {
    const { data } = await client.calls.dial({
      connection_id: connectionId,
      from,
      to,
      link_to: call.providerId,
      webhook_url: webhookUrl,
      timeout_secs: RING_SECONDS,
      command_id: `${call.id}:dial`,
      client_state: calleeState(call, "ringing"),
    });
    const providerId = toProviderId(data?.call_control_id);
    return providerId ? [{ type: "ringing", providerId }] : [];
  } catch (error) {
    const outcome = failedOutcome(error);
    if (outcome.kind === "unknown") return [];
    const { class: failure, providerCode } = outcome.failure;
    return notPlaced(
      failure === "invalid_number" ? "bad_number" : "failed",
      providerCode ? `error_${providerCode}` : failure,
    );
  }
}

function notPlaced(result: LegEnding["result"], cause: string): LegReport[] {
  return [{ type: "ended", leg: "callee", ending: { result, cause, sipCode: null } }];
}

async function command(
  { calls: { actions } }: TelnyxClient,
  call: CallLegs,
  move: Exclude<CallMove, { type: "dial" }>,
): Promise<LegReport[]> {
  const [caller, callee = ""] = [call.providerId, call.callee.providerId];
  const obeyed = async (request: Promise<unknown>, ...reports: LegReport[]): Promise<LegReport[]> =>
    (await isObeyed(request)) ? reports : [];

  // An inbound call rings on until someone is there for it. An agent's can be bridged as it is.
  const needsAnswer = move.type === "say" || (move.type === "bridge" && call.direction === "inbound");
  if (needsAnswer && !call.caller.answeredAt)
    return obeyed(actions.answer(caller, { command_id: `${call.id}:answer` }), {
      type: "answered",
      leg: "caller",
    });

  // Telnyx ignores a repeat of this id on the same leg.
  const command_id = `${call.id}:${move.type}`;
  switch (move.type) {
    case "say":
      return obeyed(actions.speak(caller, { ...SPEAKER, payload: toSpoken(move.words), command_id }));
    case "reject":
      return obeyed(actions.reject(caller, { cause: "CALL_REJECTED", command_id }));
    case "bridge": {
      const bridge = {
        call_control_id_to_bridge_with: caller,
        command_id,
        client_state: calleeState(call, "bridged"),
      };
      return obeyed(actions.bridge(callee, bridge), { type: "connected" });
    }
    case "hang_up": {
      if (move.leg === "caller") return obeyed(actions.hangup(caller, { command_id }));
      const client_state = calleeState(call, call.connectedAt ? "bridged" : "dropped");
      return obeyed(actions.hangup(callee, { command_id, client_state }));
    }
  }
}

function calleeState({ id }: CallLegs, stage: CalleeState["stage"]): string {
  return encodeState<CalleeState>({ call: id, stage });
}

async function inquire(voice: Voice, call: CallLegs): Promise<LegReport[]> {
  const isUnheardOf = call.action === "dial" && !call.callee.providerId && !call.callee.ending;
  const reports = await Promise.all([
    isUnheardOf && voice.connectionId ? findCallee(voice, call) : [],
    ...liveLegs(call).map((leg) => fetchEnding(voice.client, leg, call[leg].providerId ?? "")),
  ]);
  return reports.flat();
}

/** Finds the leg of a dial whose reply and events were all lost. */
async function findCallee({ client, connectionId = "" }: Voice, { id }: CallLegs): Promise<LegReport[]> {
  let searched = 0;
  for await (const leg of client.connections.listActiveCalls(connectionId, { "page[size]": 250 })) {
    const providerId = toProviderId(leg.call_control_id);
    if (providerId && readCalleeState(leg.client_state)?.call === id)
      return [{ type: "ringing", providerId }];
    if (++searched >= MAX_ACTIVE_CALLS_SEARCHED) break;
  }
  return [];
}

async function fetchEnding(client: TelnyxClient, leg: LegName, providerId: string): Promise<LegReport[]> {
  try {
    const { data } = await client.calls.retrieveStatus(providerId);
    // `is_alive` is false for a leg that has only just been dialled, too.
    if (!data?.end_time) return [];
    const stage = readCalleeState(data.client_state)?.stage;
    const seconds = stage === "bridged" ? toSeconds(data.call_duration) : undefined;
    return atStage(stage, [{ type: "ended", leg, ending: { ...UNKNOWN_ENDING, seconds } }]);
  } catch (error) {
    // Telnyx forgets a call ten minutes after its end.
    const { status } = toProviderError(error);
    if (status !== 404 && status !== 422) throw error;
    return [{ type: "ended", leg, ending: UNKNOWN_ENDING }];
  }
}
