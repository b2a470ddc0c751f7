import { nameOf, type SimulatedAccount } from "../accounts.ts";
import type { Entry } from "../handset/conversations.ts";
import { magicPickup } from "../magic-numbers.ts";
import { type Network, preciseNow } from "../network.ts";
import type { Callback, PostResult } from "../webhook-poster.ts";
import type { CallBehaviour, CallDraft, Pickup, SimulatedCall } from "./call.ts";

const ENDINGS: Readonly<Record<Pickup, string>> = {
  answer: "Call ended",
  busy: "Busy",
  no_answer: "Missed call",
  reject: "Declined",
  bad_number: "No such number",
};

/** One call as its callee lives it, on either provider. */
export class Line {
  readonly call: SimulatedCall;
  readonly behaviour: CallBehaviour;
  /** Set while a prompt waits for the handset page. */
  press: ((key: string | null) => void) | null = null;
  readonly #events: Callback[] = [];
  #entry: Entry | null = null;

  constructor(
    readonly network: Network,
    account: SimulatedAccount,
    draft: CallDraft,
  ) {
    const origin = { provider: account.provider, account: nameOf(account), arrivedAt: preciseNow() };
    this.call = {
      ...draft,
      ...origin,
      pickup: null,
      spoken: [],
      pressed: [],
      bridgedWith: null,
      ended: false,
    };
    this.behaviour = { pickup: magicPickup(draft.to), ...network.callBehaviour?.(this.call) };
  }

  /** The provider takes the call. */
  open(): void {
    const { id, account, from, to } = this.call;
    this.network.calls.add(this.call);
    this.network.lines.set(id, this);
    const entry = {
      kind: "call",
      account,
      phone: to,
      number: from,
      body: "",
      note: "Ringing",
      callId: id,
    } as const;
    this.#entry = this.network.conversations.add(entry);
  }

  async ring(): Promise<Pickup> {
    await this.network.timers.sleep(this.behaviour.ringMs ?? 0);
    this.call.pickup ??= this.behaviour.pickup ?? "answer";
    if (!this.call.ended) this.#show("On the call");
    return this.call.pickup;
  }

  say(words: string): void {
    if (this.call.ended) return;
    this.call.spoken.push(words);
    this.#show();
  }

  async awaitKey(): Promise<string | null> {
    const { digits } = this.behaviour;
    const key = digits ? (digits[this.call.pressed.length] ?? null) : await this.#keyFromHandset();
    if (key !== null) this.call.pressed.push(key);
    this.#show();
    return key;
  }

  /** Joins this onward call to `other`, and resolves when the talk is over. */
  talkTo(other: Line): Promise<void> {
    this.call.bridgedWith = other.call.id;
    other.call.bridgedWith = this.call.id;
    this.say(`(Connected to ${other.call.to})`);
    other.say(`(Connected to ${this.call.to})`);
    return this.network.timers.sleep(this.behaviour.talkMs ?? 100);
  }

  /** Posts an event that the call waits for. */
  async ask(event: Callback): Promise<PostResult> {
    this.#events.push(event);
    const { poster } = this.network;
    const [result] = await Promise.all([
      poster.deliver(event),
      this.behaviour.repeatEvents && poster.deliver(event),
    ]);
    return result;
  }

  /** Posts an event that only informs. */
  tell(event: Callback | null): void {
    if (event && this.behaviour.reorderEvents) this.#events.push(event);
    else if (event) void this.ask(event);
  }

  async end(lastEvent: Callback | null): Promise<void> {
    if (this.call.ended) return;
    this.call.ended = true;
    this.call.pickup ??= "no_answer";
    this.network.lines.delete(this.call.id);
    this.press?.(null);
    this.#show(ENDINGS[this.call.pickup]);
    const late = this.behaviour.reorderEvents ? this.#events.toReversed() : [];
    if (lastEvent) await this.ask(lastEvent);
    for (const event of late) await this.network.poster.deliver(event);
  }

  async #keyFromHandset(): Promise<string | null> {
    const key = await new Promise<string | null>((resolve) => {
      this.press = resolve;
      void this.network.timers.sleep(this.network.limits.keyWaitMs).then(() => resolve(null));
    });
    this.press = null;
    return key;
  }

  #show(state?: string): void {
    if (!this.#entry) return;
    const { spoken, pressed } = this.call;
    const note = state ?? this.#entry.note;
    this.network.conversations.update(this.#entry, {
      body: spoken.join("\n"),
      note,
      pressed: pressed.join(" "),
    });
  }
}
