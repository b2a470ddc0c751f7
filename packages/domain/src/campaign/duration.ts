import type { Draft } from "../message/draft.ts";
import type { SenderPolicy } from "../policy.ts";
import { eligibleSenders } from "../sending/routing.ts";

/** The segments that each sender would carry. */
export type SenderLoads = Map<SenderPolicy, number>;

/** Shares a text among the senders of its best tier by their rates, as routing does over many texts. */
export function addLoad(loads: SenderLoads, facts: Draft["facts"], senders: readonly SenderPolicy[]): void {
  const eligible = eligibleSenders({ attempts: [], ...facts }, senders);
  const tier = Math.min(...eligible.map((sender) => sender.tier));
  const peers = eligible.filter((sender) => sender.tier === tier);
  const rate = peers.reduce((sum, sender) => sum + sender.rate, 0);
  for (const sender of peers)
    loads.set(sender, (loads.get(sender) ?? 0) + (facts.segments * sender.rate) / rate);
}

/** How long the busiest sender or account needs. */
export function secondsToSend(
  loads: SenderLoads,
  accounts: Readonly<Record<string, { readonly rate?: number | undefined }>>,
): number {
  const byAccount = new Map<string, number>();
  for (const [{ account }, segments] of loads)
    byAccount.set(account, (byAccount.get(account) ?? 0) + segments);
  return Math.round(
    Math.max(
      0,
      ...[...loads].map(([sender, segments]) => segments / sender.rate),
      ...[...byAccount].map(
        ([name, segments]) => segments / (accounts[name]?.rate ?? Number.POSITIVE_INFINITY),
      ),
    ),
  );
}
