import { Accounts } from "./accounts.ts";
import type { CallBehaviourHook, SimulatedCall } from "./calls/call.ts";
import type { RequestBehaviour } from "./faults.ts";
import { Conversations, type MailBehaviourHook, type SimulatedMail } from "./handset/conversations.ts";
import type { Request } from "./http.ts";
import { BlockList } from "./texts/block-list.ts";
import type { InboundText, SimulatedText, TextBehaviourHook } from "./texts/text.ts";
import { Timers } from "./timers.ts";
import { WebhookPoster } from "./webhook-poster.ts";

/** The latest `limit` records, oldest first, indexed by id and by recipient. */
class RecordBook<Entry extends { readonly id: string; readonly to: string }> {
  readonly all: Entry[] = [];
  readonly #byId = new Map<string, Entry>();
  readonly #byRecipient = new Map<string, Entry[]>();

  constructor(private readonly limit: number) {}

  add(entry: Entry): void {
    // A tenth at a time, because removing from the front moves the whole array.
    if (this.all.length >= this.limit) this.#forget(Math.ceil(this.limit / 10));
    this.all.push(entry);
    this.#byId.set(entry.id, entry);
    const earlier = this.#byRecipient.get(entry.to);
    if (earlier) earlier.push(entry);
    else this.#byRecipient.set(entry.to, [entry]);
  }

  get(id: string): Entry | undefined {
    return this.#byId.get(id);
  }

  to(recipient: string): Entry[] {
    return [...(this.#byRecipient.get(recipient) ?? [])];
  }

  #forget(count: number): void {
    for (const entry of this.all.splice(0, count)) {
      this.#byId.delete(entry.id);
      const others = this.#byRecipient.get(entry.to);
      others?.shift();
      if (others?.length === 0) this.#byRecipient.delete(entry.to);
    }
  }
}

export interface Limits {
  /** How many texts, calls and mails the record keeps, of each. */
  readonly maxRecords: number;
  /** The wait before a webhook's first retry. It doubles with each. */
  readonly retryDelayMs: number;
  /** The most messages on a page of Twilio's list. */
  readonly maxPageSize: number;
  /** How long a call's prompt waits for a key from the handset page. */
  readonly keyWaitMs: number;
}

/** Everything that a running simulator knows. */
export class Network {
  readonly accounts = new Accounts();
  readonly timers = new Timers();
  readonly blocks = new BlockList();
  readonly conversations = new Conversations();
  readonly poster: WebhookPoster;
  readonly texts: RecordBook<SimulatedText>;
  /** Twilio lists the sends that it answered with a 400, as failed. */
  readonly refusedTexts: RecordBook<SimulatedText>;
  readonly replies: RecordBook<InboundText & { readonly account: string }>;
  readonly calls: RecordBook<SimulatedCall>;
  readonly incomingCalls: RecordBook<SimulatedCall>;
  readonly mails: RecordBook<SimulatedMail>;
  /** The calls that have not ended. */
  readonly lines = new Map<
    string,
    { press: ((key: string | null) => void) | null; hangUp(): Promise<void> }
  >();
  /** The latest `client_state` of each Telnyx call. */
  readonly clientStates = new WeakMap<SimulatedCall, string>();
  textBehaviour: TextBehaviourHook | null = null;
  callBehaviour: CallBehaviourHook | null = null;
  mailBehaviour: MailBehaviourHook | null = null;
  lookupBehaviour: ((number: string) => RequestBehaviour | undefined) | null = null;
  /** The latest jobs that were put on an SQS queue, newest first. */
  queueJobs: unknown[] = [];
  requests = 0;

  constructor(readonly limits: Limits) {
    this.poster = new WebhookPoster(this.timers, limits.retryDelayMs);
    this.texts = new RecordBook(limits.maxRecords);
    this.refusedTexts = new RecordBook(limits.maxRecords);
    this.replies = new RecordBook(limits.maxRecords);
    this.calls = new RecordBook(limits.maxRecords);
    this.incomingCalls = new RecordBook(limits.maxRecords);
    this.mails = new RecordBook(limits.maxRecords);
  }
}

/** A request to a provider's API, from an account that has proved itself. */
export interface ApiContext<Account> {
  readonly network: Network;
  readonly account: Account;
  readonly request: Request;
}

export function preciseNow(): number {
  return performance.timeOrigin + performance.now();
}
