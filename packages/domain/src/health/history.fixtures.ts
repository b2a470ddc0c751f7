import { decideArrived, isUnknown } from "../message/actions.ts";
import { after, NOW, policy, queued } from "../message/message.fixtures.ts";
import { decideAfterFailure, decideOutcome } from "../message/outcomes.ts";
import { statDeltaOf } from "../message/stats.ts";
import { afterCheck, wantsCheck } from "../sending/check.ts";
import { resumed } from "../sending/health.ts";
import { NEW_LIMITER, observe, signalOf } from "../sending/limiter.ts";
import { schedule } from "../sending/schedule.ts";
import { DAY } from "../time.ts";
import { RECENT_MS } from "./facts.ts";

export const POLICY = policy();

const refused = (name) => [{ kind: "not_sent", failure: { class: name, providerCode: "1" } }];
const receipt = (status, more) => ({ kind: "accepted", receipt: { providerId: "SM1", status, ...more } });
const undelivered = (name) => [
  receipt("submitted"),
  receipt("sent"),
  receipt("undelivered", { failure: { class: name, providerCode: "1" } }),
];

/** What a provider may do with a text: its reply, and then its receipts. */
export const FATES = {
  delivered: [receipt("submitted"), receipt("sent"), receipt("delivered")],
  deliveredAfterTimeout: [{ kind: "unknown" }, receipt("delivered")],
  lost: [{ kind: "unknown" }],
  unreachable: refused("provider_unavailable"),
  revoked: refused("account_blocked"),
  throttled: refused("throttled"),
  unexplained: refused("unclassified"),
  senderRefused: refused("sender_rejected"),
  invalidNumber: refused("invalid_number"),
  unregistered: undelivered("sender_rejected"),
  filtered: undelivered("filtered"),
  capped: undelivered("daily_cap"),
  landline: undelivered("landline"),
};

/** A tenant with one sender, whose texts go through the real deciders, schedule, limiters and breakers. */
export class History {
  now = NOW;
  account = NEW_LIMITER;
  sender = NEW_LIMITER;
  messages = [];
  fate = "delivered";
  /** The fate of each attempt since a person last vouched for the sender. */
  attempts = [];

  copy() {
    return Object.assign(new History(), this, { messages: [...this.messages], attempts: [...this.attempts] });
  }

  send(count, fate) {
    this.fate = fate;
    this.messages.push(...Array(count).fill(queued({}, this.now)));
    this.wait(1);
  }

  wait(ms) {
    this.now += ms;
    if (this.#due().length === 0 && wantsCheck(this.account, this.now))
      this.account = afterCheck(this.account, !["unreachable", "revoked"].includes(this.fate), this.now);
    while (this.#claim()) this.now += 1;
  }

  pause() {
    this.sender = { ...this.sender, paused: true };
  }

  resume() {
    [this.account, this.sender] = [this.account, this.sender].map((each) => resumed(each, this.now));
    this.attempts = [];
    this.wait(1);
  }

  settle() {
    this.messages = this.messages.map((each) => after(each, decideArrived(each, "admin") ?? [], this.now));
  }

  facts() {
    const { now, messages } = this;
    const since = (ms) =>
      messages.filter(({ createdAt }) => createdAt > now - ms).map((each) => statDeltaOf(each));
    const dueTimes = this.#due().map(({ dueAt }) => dueAt);
    const line = {
      sender: "main",
      priority: "normal",
      messages: dueTimes.length,
      oldestDueAt: Math.min(...dueTimes),
    };
    const services = ["api", "sender", "ingester", "uploads"];
    return {
      now,
      limiters: new Map([
        ["account:tw", this.account],
        ["sender:main", this.sender],
      ]),
      lines: dueTimes.length > 0 ? [line] : [],
      open: since(Number.POSITIVE_INFINITY).filter(({ status }) =>
        ["queued", "sending", "unknown"].includes(status),
      ),
      recent: since(RECENT_MS),
      lastDay: since(DAY),
      processes: [
        { services, clockSkewMs: 0, failures: [], publicUrlFault: null, webhooks: {}, lateEndings: [] },
      ],
      tenants: [
        { tenant: "acme", spentMicros: 0, hasDeadLetters: false, unknown: messages.filter(isUnknown).length },
      ],
      ...{ unrouted: [], ofFeatures: [], outbox: [] },
    };
  }

  #due() {
    return this.messages.flatMap(({ dueAt }, index) =>
      dueAt !== null && dueAt <= this.now
        ? { index, dueAt, sender: "main", priority: "normal", segments: 1 }
        : [],
    );
  }

  #claim() {
    const probe = Boolean(this.account.breaker.open || this.sender.breaker.open);
    const senders = new Map([["main", { limiter: this.sender, limit: null }]]);
    const { slots, limiters } = schedule(
      { account: { limiter: this.account, limit: null }, senders },
      this.#due(),
      10,
      this.now,
    );
    [this.account, this.sender] = [limiters.account.limiter, limiters.senders.get("main").limiter];
    for (const { item } of slots) this.messages[item.index] = this.#attempt(item.index, probe);
    return slots.length > 0;
  }

  #attempt(index, probe) {
    const { now } = this;
    let message = this.messages[index];
    const data = {
      attempt: message.attempts.length + 1,
      sender: "main",
      account: "tw",
      provider: "twilio",
      probe,
    };
    message = after(message, [{ type: "message.sending", data }], now);
    this.attempts.push(this.fate);
    for (const [place, outcome] of FATES[this.fate].entries()) {
      message = after(message, decideOutcome(message, message.attempts.at(-1), outcome), now);
      message = after(message, decideAfterFailure(message, POLICY.senders, now, 0.5), now);
      const { failure } = outcome.receipt ?? outcome;
      const seen = {
        signal: signalOf(outcome),
        isWebhook: place > 0,
        failure,
        sender: "main",
        contactId: `con_${index}`,
        attemptStartedAt: now,
      };
      this.account = observe(this.account, "account", seen, now);
      this.sender = observe(this.sender, "sender", seen, now);
    }
    return message;
  }
}
