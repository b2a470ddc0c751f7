import { type CallArrival, DAY, type LegReport } from "@textrail/domain";
import type { Account } from "@textrail/settings";
import { keepFirstValue, lockSpend, readKeptValue, type Transaction } from "@textrail/store";
import { readPerson, startPhoneCall } from "./domain/arrival.ts";
import { decideGate } from "./domain/gate.ts";
import { decideInboundCall, FORWARD_LOOP } from "./domain/inbound.ts";
import { decideLegReport } from "./domain/progress.ts";
import type { OpenCall } from "./record.ts";
import { CALLS, callsSince } from "./store.ts";

/** Longer than a provider goes on repeating a webhook. */
const KEEP_EARLY_HANGUP_MS = DAY;

/** Decides on a call that has just come in. The transaction holds the call's lock. */
export async function admitCall(
  tx: Transaction,
  account: Account,
  providerId: string,
  arrival: CallArrival,
): Promise<OpenCall> {
  const { tenant: policy, name } = account;
  const { direction } = arrival;
  const person = readPerson(arrival, policy.default_region);
  const ref = tx.vault.contactOf(policy.name, person.address);
  const { contactId } = ref;
  const [hangup] = await Promise.all([
    readKeptValue<LegReport>(tx.sql, hangupDigest(tx, name, providerId)),
    tx.lockContacts([ref]),
  ]);

  // Nobody is dialled for a caller who has gone.
  const call = { ...arrival, isStale: arrival.isStale || hangup !== undefined };
  const { start, content, usage } =
    direction === "inbound"
      ? decideInboundCall(call, {
          recent: await callsSince(tx.sql, contactId, tx.now - FORWARD_LOOP.withinMs),
          policy,
          now: tx.now,
        })
      : decideGate(call, {
          account: name,
          recipient: tx.recipient(contactId, policy),
          spent: await lockSpend(tx, policy),
          policy,
          now: tx.now,
        });
  if (usage) tx.contact(contactId).usage = usage;

  const stream = tx.begin(CALLS, policy.name);
  stream.record(startPhoneCall({ direction, account: name, providerId, contactId, ...start }));
  tx.keepContent(stream.state.id, policy.name, content);
  if (hangup) stream.record(decideLegReport(stream.state, hangup));
  return { stream, content };
}

/** For a call that we have no record of. Its first webhook may still be on the way. */
export async function keepEarlyHangup(
  tx: Transaction,
  account: Account,
  providerId: string,
  reports: readonly LegReport[],
): Promise<void> {
  const hangup = reports.find(({ type }) => type === "ended");
  if (hangup)
    await keepFirstValue(
      tx.sql,
      hangupDigest(tx, account.name, providerId),
      hangup,
      tx.now + KEEP_EARLY_HANGUP_MS,
    );
}

function hangupDigest({ vault }: Transaction, account: string, providerId: string): string {
  return vault.digest("hangup", account, providerId);
}
