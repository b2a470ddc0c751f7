import { setTimeout as sleep } from "node:timers/promises";
import { MINUTE, type SendOutcome } from "@textrail/domain";
import {
  currentTime,
  despiteStalls,
  isOutage,
  isPast,
  type Loop,
  noteHandledError,
  startLoop,
} from "@textrail/runtime";
import type { Account } from "@textrail/settings";
import { failInLine, type QueuedMessage } from "@textrail/store";
import pLimit from "p-limit";
import { type Call, claim } from "./claim.ts";
import { ClaimSize } from "./claim-size.ts";
import type { SenderContext } from "./context.ts";

/** Even when load stretches it, this stays under the time by which tokens are taken ahead. */
const CLAIM_SPACING_MS = 32;
/** Outcomes wait in memory while Postgres is slow; this many for each call in flight stops new claims. */
const UNRECORDED_PER_CALL = 3;
const RECORD_RETRY_MS = 500;
const MISSED_DEADLINE: SendOutcome = { kind: "not_sent", failure: { class: "not_sent", providerCode: null } };

/** Claims and calls for one account. Each has its own, so a slow provider delays no other. */
export function startDispatcher(
  { store, outcomes, accounts, features }: SenderContext,
  account: Account,
): Loop {
  const { max_in_flight } = account.settings;
  const limit = pLimit(max_in_flight);
  const unfinished = new Set<Promise<void>>();
  /** Calls that got no answer, and that the breaker has yet to hear of. They still count as in flight. */
  let unanswered = 0;
  let isFull = false;
  const size = new ClaimSize();

  const room = (): number =>
    Math.min(
      max_in_flight - limit.activeCount - limit.pendingCount - unanswered,
      max_in_flight * UNRECORDED_PER_CALL - unfinished.size,
    );

  async function callProvider(call: Call): Promise<SendOutcome> {
    const early = call.at - currentTime();
    if (early > 0) await sleep(early);
    // A worker that was frozen must stay silent: by now others may have taken the attempt for lost.
    const outcome = isPast(call.deadlineAt) ? MISSED_DEADLINE : await account.provider.send(call.text);
    if (outcome.kind === "unknown") unanswered += 1;
    return outcome;
  }

  async function make(call: Call): Promise<void> {
    const outcome = await limit(callProvider, call);
    if (isFull) loop.wake();
    if (outcome.kind !== "unknown") return record(call, outcome);
    try {
      await record(call, outcome);
      await outcomes.observed();
    } finally {
      unanswered -= 1;
    }
  }

  async function record(call: Call, outcome: SendOutcome): Promise<void> {
    for (;;) {
      try {
        await despiteStalls(() => outcomes.record({ account: account.name, about: call, outcome }));
        return;
      } catch (error) {
        if (!isOutage(error)) throw error;
        noteHandledError(store.log, "outcome_retried", error);
        await sleep(RECORD_RETRY_MS);
      }
    }
  }

  function dispatch(call: Call): void {
    const making = make(call)
      .catch((error) => store.log.error({ err: error, message: call.messageId }, "outcome not recorded"))
      .then(() => {
        unfinished.delete(making);
        if (isFull && room() > 0) loop.wake();
      });
    unfinished.add(making);
  }

  async function step(): Promise<number> {
    const capacity = room();
    isFull = capacity <= 0;
    if (isFull) return MINUTE;
    size.begin();
    try {
      const { calls, moreAt } = await store.transact((tx) =>
        claim(tx, accounts.get(account.name) ?? account, capacity, size, features),
      );
      size.succeeded(currentTime());
      calls.forEach(dispatch);
      return moreAt === null ? MINUTE : moreAt - currentTime();
    } catch (error) {
      if (isOutage(error)) throw error;
      const [first, ...others] = size.failed(currentTime());
      if (others.length > 0) {
        noteHandledError(store.log, "batch_split", error);
        return 0;
      }
      if (first) await setAside(first, error);
      // The pause that follows keeps a fault that every message meets from running through the whole line.
      throw error;
    }
  }

  async function setAside({ messageId, tenant }: QueuedMessage, error: unknown): Promise<void> {
    const isDead = await store.transact((tx) => failInLine(tx, messageId, error));
    store.log.error({ err: error, tenant, message: messageId }, isDead ? "dead letter" : "message set aside");
  }

  const loop = startLoop(`dispatcher ${account.name}`, store.log, step, CLAIM_SPACING_MS);

  return {
    wake: loop.wake,
    async stop() {
      await loop.stop();
      await Promise.all(unfinished);
    },
  };
}
