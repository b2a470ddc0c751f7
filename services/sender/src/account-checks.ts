import { once } from "node:events";
import { accountLimiterId, afterCheck, idsOf, NEW_LIMITER, SECOND, wantsCheck } from "@textrail/domain";
import type { Pipeline } from "@textrail/messaging";
import type { Provider } from "@textrail/providers";
import { currentTime, type Loop, startLoop } from "@textrail/runtime";
import type { Account } from "@textrail/settings";
import { firstDueTimes, lockLimiters, readLimiters, saveLimiters } from "@textrail/store";

const TICK_MS = 3 * SECOND;

/** Asks after the accounts that are down and have no text to probe with. */
export function startAccountChecks({ store, accounts }: Pipeline): Loop {
  /** A gateway that can only be connected to shows nothing that way: one that hangs takes connections too. */
  const uncheckable = new WeakSet<Provider>();

  async function check({ name, provider, tenant }: Account, stopping: AbortSignal): Promise<void> {
    const senders = idsOf(tenant.senders.filter(({ account }) => account === name));
    const dueTimes = await store.query(firstDueTimes, senders);
    if ([...dueTimes.values()].some((at) => at <= currentTime())) return;
    const findings = await untilAborted(provider.diagnose?.([]), stopping);
    const finding = findings?.find(({ subject }) => subject === "credentials");
    if (!finding) return void uncheckable.add(provider);
    await store.transact(async (tx) => {
      const id = accountLimiterId(name);
      const locked = await lockLimiters(tx, [id]);
      const before = locked.get(id) ?? NEW_LIMITER;
      const after = afterCheck(before, finding.level !== "error", tx.now);
      saveLimiters(tx, locked, new Map([[id, after]]));
      if (before.breaker.open && !after.breaker.open)
        tx.afterCommit(() => store.log.info({ limiter: id }, "breaker closed"));
    });
  }

  return startLoop("account checks", store.log, async (stopping) => {
    const limiters = await store.query(readLimiters, [...store.tenants.values()]);
    const wanted = accounts
      .all()
      .filter(({ provider }) => !uncheckable.has(provider))
      .filter(({ name }) => wantsCheck(limiters.get(accountLimiterId(name)) ?? NEW_LIMITER, currentTime()));
    await Promise.all(wanted.map((account) => check(account, stopping)));
    return TICK_MS;
  });
}

/** A provider that hangs must not hold up a shutdown. */
async function untilAborted<Result>(
  work: Promise<Result> | undefined,
  signal: AbortSignal,
): Promise<Result | undefined> {
  if (signal.aborted) return undefined;
  const done = new AbortController();
  const aborted = once(signal, "abort", { signal: done.signal }).then(() => undefined);
  return Promise.race([work, aborted]).finally(() => done.abort());
}
