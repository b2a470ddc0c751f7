import type { TenantPolicy } from "../policy.ts";
import { codeTroubles, pagingTroubles } from "./codes-and-alerts.ts";
import type { HealthFacts, Trouble } from "./facts.ts";
import { installationTroubles } from "./installation.ts";
import { routeTroubles } from "./routes.ts";
import { settingsTroubles } from "./settings.ts";
import { trafficTroubles } from "./traffic.ts";

/** Why the facts could not be read. */
export interface Outage {
  readonly outage: string;
}

/** What is wrong now, gravest first, in words for whoever is on call. Everything that shows health shows this. */
export function findTroubles(policy: TenantPolicy, facts: HealthFacts | Outage): Trouble[] {
  if ("outage" in facts) {
    const message = `Postgres cannot be used (${facts.outage}), so nothing is accepted or sent.`;
    const advice = "Bring back the primary, or the network to it. Textrail goes on by itself.";
    return [{ severity: "critical", code: "postgres_unavailable", subject: null, message, advice }];
  }
  return [
    ...installationTroubles(policy, facts),
    ...settingsTroubles(policy, facts),
    ...routeTroubles(policy, facts),
    ...trafficTroubles(policy, facts),
    ...codeTroubles(policy, facts),
    ...pagingTroubles(policy, facts),
  ].sort((first, second) => Number(second.severity === "critical") - Number(first.severity === "critical"));
}
