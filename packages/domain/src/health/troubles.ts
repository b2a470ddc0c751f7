import type { TenantPolicy } from "../policy.ts";
import { withEnding } from "./endings.ts";
import type { FeatureTrouble, Finding, HealthFacts, Trouble } from "./facts.ts";
import { installationTroubles } from "./installation.ts";
import { routeTroubles } from "./routes.ts";
import { settingsTroubles } from "./settings.ts";
import { trafficTroubles } from "./traffic.ts";

/** Why the facts could not be read. */
export interface Outage {
  readonly outage: string;
  readonly isDiskFull?: boolean;
}

/** What is wrong now, gravest first, in words for whoever is on call. Everything that shows health shows this. */
export function findTroubles(policy: TenantPolicy, facts: HealthFacts | Outage): Trouble<string>[] {
  return findings(policy, facts)
    .map(withEnding)
    .sort((first, second) => Number(second.severity === "critical") - Number(first.severity === "critical"));
}

function findings(policy: TenantPolicy, facts: HealthFacts | Outage): (Finding | FeatureTrouble)[] {
  if ("outage" in facts) return [facts.isDiskFull ? FULL_DISK : postgresOutage(facts)];
  const isDiskFull = facts.isDiskFull || facts.processes.some((report) => report.isDiskFull);
  return [
    // Processes that cannot write their reports seem to be missing, and their workers fail.
    ...(isDiskFull ? [FULL_DISK] : installationTroubles(policy, facts)),
    ...settingsTroubles(policy, facts),
    ...routeTroubles(policy, facts),
    ...trafficTroubles(policy, facts),
    ...facts.ofFeatures.filter(
      ({ tenant, code }) => tenant === policy.name && !(isDiskFull && code === "service_missing"),
    ),
  ];
}

function postgresOutage({ outage }: Outage): Finding {
  const message = `Postgres cannot be used (${outage}), so nothing is accepted or sent.`;
  const advice =
    "Bring back the primary, or the network to it. If it has stopped, see whether its disk is full. Textrail goes on by itself.";
  return { severity: "critical", code: "postgres_unavailable", subject: null, message, advice };
}

const FULL_DISK: Finding = {
  severity: "critical",
  code: "postgres_unavailable",
  subject: "disk_full",
  message: "Postgres's disk is full, so texts are neither accepted nor sent, and STOPs are not recorded.",
  advice:
    "Enlarge the disk, or remove other files from it, but none from pg_wal. Start Postgres if it has stopped. Textrail goes on by itself.",
};
