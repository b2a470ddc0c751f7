import type { AccountRef, ProviderName } from "../accounts.ts";
import type { RequestBehaviour } from "../faults.ts";

export type Pickup = "answer" | "busy" | "no_answer" | "reject" | "bad_number";

export const SIP_CODES: Readonly<Record<Pickup, string>> = {
  answer: "200",
  busy: "486",
  no_answer: "487",
  reject: "603",
  bad_number: "404",
};

export interface CallDraft {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  /** On an onward call: the call that asked for it. */
  readonly parentId: string | null;
  readonly commandId: string | null;
  /** On a call that the account did not place: an agent's phone parked it, or a person rang. */
  readonly begunBy?: "agent" | "person";
}

export interface SimulatedCall extends CallDraft {
  readonly provider: ProviderName;
  readonly account: string;
  /** On the same clock as a text's. */
  readonly arrivedAt: number;
  /** Null while it rings. */
  pickup: Pickup | null;
  readonly spoken: string[];
  readonly pressed: string[];
  bridgedWith: string | null;
  ended: boolean;
  /** Further dials with its `command_id`, which Telnyx ignored. */
  repeats: number;
  /** From its answer to its end. */
  seconds: number;
}

export interface CallBehaviour extends RequestBehaviour {
  /** The default is `answer`. */
  readonly pickup?: Pickup;
  readonly ringMs?: number;
  /** One key for each prompt, then silence. Without this, a prompt waits for the handset page. */
  readonly digits?: readonly string[];
  /** How long an onward call lasts once it is bridged. */
  readonly talkMs?: number;
  /** Posts each event twice at once. */
  readonly repeatEvents?: boolean;
  /** Holds back the events that the call does not wait for. After the hang-up, posts all in reverse. */
  readonly reorderEvents?: boolean;
  /** The delay of each copy of an event, by Telnyx's type or Twilio's status. With none, the event is lost. */
  readonly deliveries?: (event: string) => readonly number[];
  /** What becomes of each of Telnyx's commands to this call, such as `answer` or `bridge`. */
  readonly command?: (action: string) => RequestBehaviour | undefined;
}

export type CallBehaviourHook = (call: SimulatedCall) => CallBehaviour | undefined;

export interface IncomingCall {
  readonly account: AccountRef;
  readonly from: string;
  readonly to: string;
  readonly behaviour?: CallBehaviour;
}
