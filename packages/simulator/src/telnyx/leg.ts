import type { TelnyxAccount } from "../accounts.ts";
import { type CallBehaviour, type CallDraft, type Pickup, SIP_CODES } from "../calls/call.ts";
import { Line } from "../calls/line.ts";
import type { Network } from "../network.ts";
import type { Callback } from "../webhook-poster.ts";
import { telnyxCallback } from "./callback.ts";

/** How much longer than a prompt a callee stays on a call that nobody ends. */
const PATIENCE_MS = 60_000;
const CAUSES: Readonly<Record<Pickup, string>> = {
  answer: "normal_clearing",
  busy: "user_busy",
  no_answer: "timeout",
  reject: "call_rejected",
  bad_number: "not_found",
};

/** A call under Call Control: it does nothing until it is told to. */
export class Leg extends Line {
  readonly commandIds = new Set<string>();

  constructor(
    network: Network,
    private readonly account: TelnyxAccount,
    private readonly webhookUrl: string | undefined,
    draft: CallDraft,
    behaviour?: CallBehaviour,
  ) {
    super(network, account, draft, behaviour);
    this.lastEvent = () => {
      const pickup = this.call.pickup ?? "no_answer";
      const cause = this.call.pickup ? CAUSES[pickup] : "originator_cancel";
      return this.#event("call.hangup", { hangup_cause: cause, sip_hangup_cause: SIP_CODES[pickup] });
    };
  }

  get clientState(): string | null {
    return this.network.clientStates.get(this.call) ?? null;
  }

  set clientState(state: string | null) {
    if (state !== null) this.network.clientStates.set(this.call, state);
  }

  /** A call from an agent or a person waits for a command, for as long as its caller does. */
  async park(): Promise<void> {
    this.open();
    const direction = this.call.begunBy === "agent" ? "outgoing" : "incoming";
    this.#announce("call.initiated", { direction, state: "parked" });
    await this.network.timers.sleep(PATIENCE_MS);
    if (!this.call.bridgedWith) await this.hangUp();
  }

  answer(): void {
    this.pickUp("answer");
    this.#announce("call.answered");
  }

  reject(): Promise<void> {
    this.pickUp("reject");
    return this.hangUp();
  }

  async dial(): Promise<void> {
    this.open();
    this.tell(this.#event("call.initiated", { direction: "outgoing", state: "bridging" }));
    if ((await this.ring()) !== "answer") return this.hangUp();
    this.#announce("call.answered");
    await this.network.timers.sleep(this.network.limits.keyWaitMs + PATIENCE_MS);
    if (!this.call.bridgedWith) await this.hangUp();
  }

  speak(words: string): void {
    this.tell(this.#event("call.speak.started"));
    this.say(words);
    this.#announce("call.speak.ended", { status: "completed" });
  }

  async gather(words: string, validDigits: string, tries: number): Promise<void> {
    let key: string | null = null;
    let status = "invalid";
    for (let tried = 0; status === "invalid" && tried < tries; tried++) {
      this.speak(words);
      key = await this.awaitKey();
      if (key === null) status = "timeout";
      else if (validDigits.includes(key)) status = "valid";
      if (key !== null) this.tell(this.#event("call.dtmf.received", { digit: key }));
    }
    this.#announce("call.gather.ended", { status, digits: key ?? "" });
  }

  async bridge(other: Leg): Promise<void> {
    for (const leg of [this, other]) leg.tell(leg.#event("call.bridged"));
    await this.talkTo(other);
    await Promise.all([this.hangUp(), other.hangUp()]);
  }

  #announce(type: string, fields?: object): void {
    const event = this.#event(type, fields);
    if (event && !this.call.ended) void this.ask(event);
  }

  #event(type: string, fields?: object): Callback | null {
    if (!this.webhookUrl) return null;
    const { id, from, to } = this.call;
    const payload = { call_control_id: id, client_state: this.clientState, from, to, ...fields };
    return telnyxCallback(this.account, { url: this.webhookUrl }, type, payload);
  }
}
