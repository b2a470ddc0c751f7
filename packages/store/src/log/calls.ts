import type { PhoneCall, PhoneCallEvent } from "@textrail/domain";
import { currentTime } from "@textrail/runtime";
import { CALLS } from "./projections.ts";
import type { Stream } from "./stream.ts";
import type { Transaction } from "./transaction.ts";

export type CallStream = Stream<PhoneCall, PhoneCallEvent>;

/**
 * A call is locked by its provider's id, which exists before its row does. Lock it before its contact.
 * Undefined for a call that we have no record of.
 */
export async function lockCall(
  tx: Transaction,
  account: string,
  providerId: string,
): Promise<CallStream | undefined> {
  const [, [row]] = await Promise.all([
    tx.sql`select pg_advisory_xact_lock(hashtextextended(${`textrail call ${account} ${providerId}`}, 0))`,
    // A statement of its own, so that it sees all that was committed while we waited.
    tx.sql<
      { state: PhoneCall }[]
    >`select state from calls where provider_id = ${providerId} and account = ${account} for update`,
  ]);
  tx.now = currentTime();
  return row && tx.track(CALLS, row.state);
}
