import { z } from "zod";
import { parseJson, toAttemptId, toProviderId, toText } from "../fields.ts";

/**
 * Each command sets a call's `client_state`, which Telnyx repeats in later events. So an event says where
 * its call stood, and needs no state of ours to be understood, whenever it arrives.
 *
 *   the recipient's call:  dialing -> menu -> farewell | apology
 *   the onward call:       connecting -> bridged
 */
const stateSchema = z.object({
  attempt: z.string().refine(toAttemptId),
  stage: z.enum(["dialing", "menu", "farewell", "apology", "connecting", "bridged"]),
  /** On the onward call: the recipient's. */
  parent: z.string().refine(toProviderId).optional(),
});

export type ClientState = z.infer<typeof stateSchema>;

export function encodeState<State extends object = ClientState>(state: NoInfer<State>): string {
  return Buffer.from(JSON.stringify(state)).toString("base64");
}

export function openState(value: unknown): unknown {
  return parseJson(Buffer.from(toText(value), "base64").toString());
}

/** Undefined for any call but the fallback's. */
export function decodeState(value: unknown): ClientState | undefined {
  return stateSchema.safeParse(openState(value)).data;
}
