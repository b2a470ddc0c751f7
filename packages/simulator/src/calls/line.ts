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
  #answeredAt: number | null = null;
  #wake = (): void => {};
  /** Resolves when the call ends. */
  readonly over = new Promise<void>((resolve) => {
    this.#wake = resolve;
  });

  constructor(
    readonly network: Network,
    account: SimulatedAccount,
    draft: CallDraft,
    behaviour?: CallBehaviour,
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
      repeats: 0,
      seconds: 0,
    };
    this.behaviour = behaviour ?? { pickup: magicPickup(draft.to), ...network.callBehaviour?.(this.call) };
  }

  /** The provider takes the call. */
  open(): void {
    const { id, account, from, to, begunBy } = this.call;
    this.network[begunBy ? "incomingCalls" : "calls"].add(this.call);
    this.network.lines.set(id, this);
    const entry = {
      kind: "call",
      account,
      ...(begunBy
        ? { phone: from, number: to, note: "Calling" }
        : { phone: to, number: from, note: "Ringing" }),
      body: "",
      callId: id,
    } as const;
    this.#entry = this.network.conversations.add(entry);
  }

  async ring(): Promise<Pickup> {
    await this.#wait(this.behaviour.ringMs ?? 0);
    return this.pickUp(this.behaviour.pickup ?? "answer");
  }

  /** The first outcome stands. */
  pickUp(pickup: Pickup): Pickup {
    this.call.pickup ??= pickup;
    if (this.call.pickup === "answer") this.#answeredAt ??= preciseNow();
    if (!this.call.ended) this.#show("On the call");
    return this.call.pickup;
  }

  /** The person at this end puts the phone down. */
  hangUp(): Promise<void> {
    return this.end(this.lastEvent());
  }

  /** Set by whoever runs the call. */
  lastEvent: () => Callback | null = () => null;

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
    other.pickUp("answer");
    this.say(`(Connected to ${other.call.begunBy ? other.call.from : other.call.to})`);
    other.say(`(Connected to ${this.call.to})`);
    return Promise.race([this.#wait(this.behaviour.talkMs ?? other.behaviour.talkMs ?? 100), other.over]);
  }

  /** Posts an event that the call waits for. */
  async ask(event: Callback): Promise<PostResult> {
    this.#events.push(event);
    const { poster, timers } = this.network;
    const { deliveries, repeatEvents } = this.behaviour;
    const delays = deliveries?.(event.event ?? "") ?? (repeatEvents ? [0, 0] : [0]);
    const [result] = await Promise.all(
      delays.map(async (delay) => {
        if (delay > 0) await timers.sleep(delay);
        return poster.deliver(event);
      }),
    );
    return result ?? { status: 0, body: "", fault: "connect" };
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
    this.call.seconds = this.seconds;
    this.#wake();
    this.press?.(null);
    this.#show(ENDINGS[this.call.pickup]);
    const late = this.behaviour.reorderEvents ? this.#events.toReversed() : [];
    if (lastEvent) await this.ask(lastEvent);
    for (const event of late) await this.network.poster.deliver(event);
  }

  get seconds(): number {
    return this.#answeredAt === null ? 0 : Math.ceil((preciseNow() - this.#answeredAt) / 1000);
  }

  #wait(ms: number): Promise<void> {
    return Promise.race([this.network.timers.sleep(ms), this.over]);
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
