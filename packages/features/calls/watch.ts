import { type Instant, idsOf, ROLLOUT_RETRY_MS, SECOND } from "@textrail/domain";
import type { Job } from "@textrail/jobs";
import type { Pipeline } from "@textrail/messaging";
import { currentTime, noteHandledError, type Stoppable, supervise, Unavailable } from "@textrail/runtime";
import type { Account } from "@textrail/settings";
import type { Store } from "@textrail/store";
import { nextLookAt } from "./domain/moves.ts";
import { decideOverdue } from "./domain/progress.ts";
import type { PhoneCall } from "./domain/state.ts";
import { CALL_WATCH_QUEUE } from "./record.ts";
import { advanceCall, steer } from "./steer.ts";
import { readCalls } from "./store.ts";

/** Takes over each call that has gone quiet, so that no leg stays parked or ringing, and every call gets its end. */
export function startCallWatch({ store, accounts }: Pipeline): Stoppable {
  async function handle(name: string, jobs: readonly Job[]): Promise<(Instant | null)[]> {
    const calls = await store.query(readCalls, idsOf(jobs));
    const account = accounts.get(name);
    if (!account) return jobs.map(() => currentTime() + ROLLOUT_RETRY_MS);
    return Promise.all(
      jobs.map(({ id }) => {
        const call = calls.find((each) => each.id === id);
        return call ? lookAt(store, account, call) : null;
      }),
    );
  }

  return supervise(store.directory, () =>
    accounts
      .all()
      .filter(({ provider }) => provider.switchboard)
      .map(({ name }) => ({
        name,
        // Looking twice is harmless, so the lease is short: after a crash, someone is waiting on the line.
        start: () =>
          store.jobs.start({
            queues: [CALL_WATCH_QUEUE.of(name)],
            batchSize: 20,
            leaseMs: 5 * SECOND,
            handle: (jobs) => handle(name, jobs),
          }),
      })),
  );
}

async function lookAt(store: Store, account: Account, call: PhoneCall): Promise<Instant | null> {
  const dueAt = nextLookAt(call, call.updatedAt);
  if (dueAt === null || dueAt > currentTime()) return dueAt;

  const { switchboard } = account.provider;
  const passOver = (error: unknown): undefined => {
    if (error instanceof Unavailable) throw error;
    noteHandledError(store.log, "call_not_steered", error);
  };
  // What is still possible is tried first, such as a bridge. Only then do we stop waiting.
  const found = await advanceCall(
    store,
    account,
    call,
    (await switchboard?.inquire(call).catch(passOver)) ?? [],
  );
  if (found) await steer(store, account, found).catch(passOver);
  const isScripted = !switchboard?.command;
  const last = await advanceCall(store, account, call, [], (state, now) =>
    decideOverdue(state, isScripted, now),
  );
  if (last && last.call.seq !== found?.call.seq) await steer(store, account, last).catch(passOver);
  return last ? nextLookAt(last.call, currentTime()) : null;
}
