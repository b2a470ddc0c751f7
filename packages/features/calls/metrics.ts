import { CALL_DIRECTIONS, PHONE_CALL_RESULTS, type Recorded } from "@textrail/domain";
import type { Instruments } from "@textrail/runtime/metrics";
import { CALL_DECISIONS, type PhoneCallEvent } from "./domain/state.ts";

/** Returns the function that counts a committed event, if it is a call's. */
export function callMeter(instruments: Instruments, tenant: () => string[]): (event: Recorded) => void {
  const started = instruments.counter("calls_total", "Inbound and gated calls, by decision.", {
    tenant,
    direction: CALL_DIRECTIONS,
    decision: CALL_DECISIONS,
  });
  const ended = instruments.counter("call_results_total", "Inbound and gated calls that ended, by result.", {
    tenant,
    result: PHONE_CALL_RESULTS,
  });

  return (recorded) => {
    const event = recorded as Recorded<PhoneCallEvent>;
    if (event.type === "call.started")
      started.inc({ tenant: event.tenant, direction: event.data.direction, decision: event.data.decision });
    if (event.type === "call.ended") ended.inc({ tenant: event.tenant, result: event.data.result });
  };
}
