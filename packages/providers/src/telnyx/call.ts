import type { CallScript } from "@textrail/domain";
import type { CallOutcome, CallWebhook, OutgoingCall } from "../calls/call.ts";
import { APOLOGY, CALL_LIMITS, HANG_UP, type Move, nextMove } from "../calls/moves.ts";
import { failedOutcome, placedOutcome } from "../outcomes.ts";
import { toProviderError } from "../provider-error.ts";
import type { TelnyxClient } from "./client.ts";
import { type ClientState, encodeState } from "./client-state.ts";

export const SPEAKER = { voice: "female", language: "en-US", payload_type: "text" } as const;

export interface Voice {
  readonly client: TelnyxClient;
  readonly webhookUrl: string;
  readonly connectionId: string | undefined;
}

export async function placeCall(voice: Voice, { from, to, attemptId }: OutgoingCall): Promise<CallOutcome> {
  if (!voice.connectionId)
    return { kind: "not_sent", failure: { class: "sender_rejected", providerCode: null } };
  try {
    return placedOutcome(await dial(voice, { from, to }, { attempt: attemptId, stage: "dialing" }));
  } catch (error) {
    return failedOutcome(error);
  }
}

export async function steerCall(
  voice: Voice,
  webhook: CallWebhook,
  script: CallScript | null,
): Promise<void> {
  if (!webhook.cue) return;
  const move = nextMove(webhook.cue, script);
  if (await isObeyed(perform(voice, webhook, move))) return;
  // Nobody is left on a silent line.
  if (move.type === "connect") await isObeyed(perform(voice, webhook, APOLOGY));
  if (move.type === "bridge")
    await isObeyed(perform(voice, { ...webhook, providerId: move.onwardCallId }, HANG_UP));
}

/** False when Telnyx refuses for good, as for a call that has ended. It throws when another try may help. */
export async function isObeyed(command: Promise<unknown>): Promise<boolean> {
  try {
    await command;
    return true;
  } catch (thrown) {
    const error = toProviderError(thrown);
    if (error.reach !== "refused" || error.status === 401 || error.status === 429) throw error;
    return false;
  }
}

function perform(
  voice: Voice,
  { attemptId: attempt, providerId, cue }: CallWebhook,
  move: Move,
): Promise<unknown> {
  const { actions } = voice.client.calls;
  // The same event always gives the same id, which makes its repeats harmless.
  const command_id = `${attempt}:${cue?.step}:${move.type}`;
  switch (move.type) {
    case "menu":
      return actions.gatherUsingSpeak(providerId, {
        ...SPEAKER,
        payload: move.speech,
        valid_digits: move.keys,
        maximum_digits: 1,
        maximum_tries: CALL_LIMITS.readings,
        timeout_millis: CALL_LIMITS.keySeconds * 1000,
        command_id,
        client_state: encodeState({ attempt, stage: "menu" }),
      });
    case "farewell": {
      const client_state = encodeState({ attempt, stage: move === APOLOGY ? "apology" : "farewell" });
      return actions.speak(providerId, { ...SPEAKER, payload: move.speech, command_id, client_state });
    }
    case "connect":
      return dial(voice, move, { attempt, stage: "connecting", parent: providerId });
    case "bridge":
      return actions.bridge(move.onwardCallId, {
        call_control_id_to_bridge_with: providerId,
        command_id,
        client_state: encodeState({ attempt, stage: "bridged", parent: providerId }),
      });
    case "hang_up":
      return actions.hangup(providerId, { command_id });
  }
}

async function dial(
  { client, webhookUrl, connectionId = "" }: Voice,
  { from, to }: { readonly from: string; readonly to: string },
  state: ClientState,
): Promise<unknown> {
  const reply = await client.calls.dial({
    connection_id: connectionId,
    from,
    to,
    link_to: state.parent,
    webhook_url: webhookUrl,
    timeout_secs: CALL_LIMITS.ringSeconds,
    time_limit_secs: CALL_LIMITS.totalSeconds,
    command_id: `${state.attempt}:${state.stage}`,
    client_state: encodeState(state),
  });
  return reply.data?.call_control_id;
}
