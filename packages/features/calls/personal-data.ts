import { holdsNumber, type IsWanted, redact } from "@textrail/domain";
import { eraseContentsIn, latestIdsIn, type PersonalData, type StoreReads } from "@textrail/store";
import { CALL_WORDS, type CallRule } from "./domain/policy.ts";
import type { CallContent } from "./domain/state.ts";
import { presentPhoneCall } from "./schemas.ts";
import { CALLS, readCalls } from "./store.ts";

export async function presentCalls(
  store: StoreReads,
  ids: string[],
): Promise<ReturnType<typeof presentPhoneCall>[]> {
  const [found, contents] = await Promise.all([
    store.query(readCalls, ids),
    store.contents<CallContent>(ids),
  ]);
  return found.map((call) => presentPhoneCall(call, contents.get(call.id)));
}

/** A rule for that caller alone goes. One that forwarded to them keeps its place, so that no later rule takes its calls. */
export function rulesWithout(rules: readonly CallRule[], isWanted: IsWanted): CallRule[] {
  return rules.flatMap((rule) => {
    const callers = rule.callers?.filter((caller) => !holdsNumber(caller, isWanted));
    if (rule.callers?.length && !callers?.length) return [];
    const isForwarded = holdsNumber(rule.forward ?? "", isWanted);
    const action = isForwarded && { forward: undefined, say: CALL_WORDS.unavailable };
    // `to` is the tenant's own number.
    return {
      ...redact({ ...rule, ...(callers && { callers }), ...action }, isWanted),
      ...(rule.to && { to: rule.to }),
    };
  });
}

export const personalData: PersonalData = {
  tables: { calls: { by: "history_days" } },
  export: async (store, person, most) => ({
    calls: (await presentCalls(store, await store.query(latestIdsIn, CALLS.table, person, most))).sort(
      (one, other) => (one.id < other.id ? 1 : -1),
    ),
  }),
  erase: (tx, person) => eraseContentsIn(tx, CALLS.table, person),
  eraseFromSettings: (managed, isWanted) =>
    managed.callRules ? { ...managed, callRules: rulesWithout(managed.callRules, isWanted) } : managed,
  expire: () => [],
};
