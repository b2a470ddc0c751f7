import { CALL_WINDOW_MS, callScript, FAILURE_RULES, formatAttemptId, SECOND } from "@textrail/domain";
import type { AccountSettings, VoiceCalls } from "@textrail/providers";
import { isPast } from "@textrail/runtime";
import type { VoiceSettings } from "@textrail/settings";
import type { Channel, StartedStep, StepResult } from "./channel.ts";

export function voiceChannel({ from }: VoiceSettings, calls: VoiceCalls, settings: AccountSettings): Channel {
  async function place(started: StartedStep): Promise<StepResult> {
    const { message, content, step, checkedAt } = started;
    // A worker that was held up for longer has stale word of consent, and must not call.
    if (isPast(checkedAt + CALL_WINDOW_MS)) return { started, outcome: { kind: "retry", cause: "not_sent" } };
    const attemptId = formatAttemptId(message.id, step);
    const placed = await calls.placeCall({
      ...callScript(message, content, step, from),
      to: content.to,
      attemptId,
    });
    if (placed.kind !== "not_sent") {
      const providerId = placed.kind === "accepted" ? placed.providerId : null;
      return { started, outcome: { kind: "calling", providerId } };
    }
    const { class: failure, providerCode } = placed.failure;
    const kind = FAILURE_RULES[failure].response === "retry" ? "retry" : "refused";
    const cause = failure === "invalid_number" ? "bad_number" : failure;
    return { started, outcome: { kind, cause }, error: providerCode ?? failure };
  }

  return {
    name: "voice",
    batchSize: Math.min(10, settings.max_in_flight),
    // The committed intent, not the lease, is what keeps a call from being placed twice.
    leaseMs: 10 * SECOND,
    perform: (steps) => Promise.all(steps.map(place)),
  };
}
