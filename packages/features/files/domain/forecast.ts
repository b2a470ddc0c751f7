import {
  acceptMessage,
  areWeighted,
  type Contact,
  checkRules,
  type Draft,
  eligibleSenders,
  evolveMessage,
  type Instant,
  type ReasonCode,
  type RuleVerdict,
  type SenderPolicy,
  type TenantPolicy,
  total,
  type Usage,
  usageToday,
  weightOf,
} from "@textrail/domain";

export type Forecast =
  { readonly stoppedBy: ReasonCode } | { readonly stoppedBy: null; readonly deferred: boolean };

/** What the recipient's own policies would do with a draft that had its token as soon as it was due. */
export function forecast(
  { facts, content }: Draft,
  known: { readonly state: Contact; readonly usage: Usage; readonly ownLimit: number | null },
  policy: TenantPolicy,
  now: Instant,
): Forecast {
  // The id sorts after every message that there is.
  const message = evolveMessage(
    undefined,
    acceptMessage("~", policy.name, { contactId: known.state.id, ...facts }, now),
  );
  const verdictAt = (at: Instant): RuleVerdict => {
    const recipient = {
      contact: known.state,
      usage: usageToday(known.usage, policy, at),
      ownLimit: known.ownLimit,
    };
    return checkRules("text", message, { content, recipient, policy, now: at });
  };
  const first = verdictAt(message.dueAt ?? now);
  const last = first.kind === "defer" ? verdictAt(first.until) : first;
  return last.kind === "refuse"
    ? { stoppedBy: last.reason }
    : { stoppedBy: null, deferred: first.kind === "defer" };
}

/** The segments that each sender would carry. */
export type SenderLoads = Map<SenderPolicy, number>;

/** Shares a text among the senders of its best tier by their weights or rates, as routing does over many texts. */
export function addLoad(loads: SenderLoads, facts: Draft["facts"], senders: readonly SenderPolicy[]): void {
  const eligible = eligibleSenders({ attempts: [], ...facts }, senders);
  const tier = Math.min(...eligible.map((sender) => sender.tier));
  const peers = eligible.filter((sender) => sender.tier === tier);
  const shareOf = areWeighted(peers) ? weightOf : ({ rate }: SenderPolicy): number => rate;
  const whole = total(peers, shareOf);
  for (const sender of peers)
    loads.set(sender, (loads.get(sender) ?? 0) + (facts.segments * shareOf(sender)) / whole);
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
