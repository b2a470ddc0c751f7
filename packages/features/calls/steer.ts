import { CALL_WINDOW_MS, type Instant, type LegReport } from "@textrail/domain";
import type { SwitchboardWebhook, WebhookAnswer } from "@textrail/providers";
import { currentTime, isPast, noteHandledError, Problem, Unavailable } from "@textrail/runtime";
import type { Account } from "@textrail/settings";
import type { Store, Turn } from "@textrail/store";
import { admitCall, keepEarlyHangup } from "./arrive.ts";
import { changesNothing } from "./domain/moves.ts";
import type { PhoneCall, PhoneCallEvent } from "./domain/state.ts";
import { type CallStep, openCall, recordReports } from "./record.ts";
import { readCallAt, readCalls } from "./store.ts";

/** Commits what a webhook says of an inbound or a gated call, then moves the call on. */
export async function ingestSwitchboard(
  store: Store,
  account: Account,
  webhook: SwitchboardWebhook,
): Promise<WebhookAnswer> {
  const { switchboard, answer } = account.provider;
  const { about, arrival, reports, wantsScript } = webhook;
  const known = arrival ? undefined : await findCall(store, account, about);
  const providerId = "providerId" in about ? about.providerId : known?.providerId;
  // Half of a call's webhooks repeat what a command's reply has shown, and need no transaction.
  const isOldNews =
    known && !wantsScript && changesNothing(known, reports, account.tenant.calls.words, currentTime());
  if (providerId === undefined || isOldNews) return answer(null);

  const step = await store.transact(
    async (tx) => {
      const open =
        (await openCall(tx, account, providerId)) ??
        (arrival && (await admitCall(tx, account, providerId, arrival)));
      return open
        ? recordReports(tx, account, open, reports)
        : keepEarlyHangup(tx, account, providerId, reports).then(() => null);
    },
    turnOf(account, providerId),
  );
  if (!step) return answer(null);
  if (wantsScript && switchboard?.script) return switchboard.script(step.call, step.moves);

  await steer(store, account, step).catch((error: unknown) => {
    if (error instanceof Unavailable) throw error;
    noteHandledError(store.log, "call_not_steered", error);
    throw new Problem(503, "provider_unavailable", "The provider did not take the call's next command.");
  });
  return answer(null);
}

async function findCall(
  store: Store,
  { name }: Account,
  about: SwitchboardWebhook["about"],
): Promise<PhoneCall | undefined> {
  const [call] = await ("callId" in about
    ? store.query(readCalls, [about.callId])
    : store.query(readCallAt, name, about.providerId));
  return call?.account === name ? call : undefined;
}

/** Gives the provider a step's moves, and records what its replies show. */
export async function steer(store: Store, account: Account, { call, moves, isNew }: CallStep): Promise<void> {
  for (const move of moves) {
    // Only the commit that began the call dials, and only while its word of consent is fresh.
    if (move.type === "dial" && (!isNew || isPast(call.createdAt + CALL_WINDOW_MS))) continue;
    const reports = (await account.provider.switchboard?.command?.(call, move)) ?? [];
    if (reports.length === 0) continue;
    const next = await advanceCall(store, account, call, reports);
    if (move.type !== "dial" || !next) continue;

    // The provider may have refused the dial, or the caller may have left meanwhile.
    const refusal = reports.find((report) => report.type === "ended");
    if (refusal)
      store.log.warn({ account: account.name, call: call.id, detail: refusal.ending.cause }, "dial refused");
    await steer(store, account, next);
  }
}

/** Undefined for a call that has been pruned. */
export function advanceCall(
  store: Store,
  account: Account,
  { providerId }: PhoneCall,
  reports: readonly LegReport[],
  decide: (call: PhoneCall, now: Instant) => PhoneCallEvent[] = () => [],
): Promise<CallStep | undefined> {
  return store.transact(
    async (tx) => {
      const open = await openCall(tx, account, providerId);
      open?.stream.record(decide(open.stream.state, tx.now));
      return open && recordReports(tx, account, open, reports);
    },
    turnOf(account, providerId),
  );
}

function turnOf({ tenant }: Account, providerId: string): Turn {
  return { tenant: tenant.name, share: "sends", kind: "calls", lock: `call ${providerId}` };
}
