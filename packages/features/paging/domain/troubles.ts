import { describeCount, type FeatureTrouble, groupBy, type TenantPolicy } from "@textrail/domain";

export interface Unanswered {
  readonly tenant: string;
  readonly list: string;
  readonly alerts: number;
}

/** A member who cannot be paged. A place in a list is counted from 1. */
export interface LostMember {
  readonly tenant: string;
  readonly list: string;
  readonly place: number;
  readonly hasOptedOut: boolean;
}

export function pagingTroubles(
  { name: tenant, lists }: TenantPolicy,
  lostMembers: readonly LostMember[],
  unanswered: readonly Unanswered[],
): FeatureTrouble[] {
  const lost = groupBy(
    lostMembers.filter((each) => each.tenant === tenant),
    ({ list }) => list,
  );
  const members = [...lost].map(([list, some]): FeatureTrouble => {
    const who = some.map(
      ({ place, hasOptedOut }) => `member ${place} ${hasOptedOut ? "has opted out" : "cannot receive texts"}`,
    );
    return {
      tenant,
      severity: some.length === lists[list]?.members.length ? "critical" : "warning",
      code: "member_unreachable",
      subject: list,
      message: `The list ${list} cannot page everyone: ${who.join(", ")}.`,
      advice: "Have them text START, or put another number in the list.",
      endsWhen: "every member can be texted",
    };
  });
  const firing = unanswered
    .filter((each) => each.tenant === tenant)
    .map(
      ({ list, alerts }): FeatureTrouble => ({
        tenant,
        severity: "warning",
        code: "alert_unanswered",
        subject: list,
        message: `The list ${list} has ${describeCount(alerts, "alert")} firing, and nobody is left to page.`,
        advice: "Acknowledge them under Alerts in the console, where each page leads to its text.",
        endsWhen: "each is acknowledged or resolved",
      }),
    );
  return [...members, ...firing];
}
