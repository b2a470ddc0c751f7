import { describeCount, type FeatureTrouble, type Instant, type TenantPolicy } from "@textrail/domain";
import { type CodeCounts, hasCollapsed } from "./guards.ts";

const MAX_NAMED = 5;

export interface PausedPrefix {
  readonly tenant: string;
  readonly prefix: string;
  readonly until: Instant;
}

export interface CountryCounts extends CodeCounts {
  readonly tenant: string;
  readonly country: string;
}

export function codeTroubles(
  { name: tenant, verifications }: TenantPolicy,
  counts: readonly CountryCounts[],
  pauses: readonly PausedPrefix[],
): FeatureTrouble[] {
  const troubles = counts
    .filter((each) => each.tenant === tenant && hasCollapsed(each, verifications))
    .map(
      ({ country, approved, settled }): FeatureTrouble => ({
        tenant,
        severity: "warning",
        code: "codes_unapproved",
        subject: country,
        message: `Only ${approved} of the latest ${settled} codes to ${country} were approved. They are not arriving, or this is SMS pumping.`,
        advice:
          "See Codes in the console. If you have no customers there, take the country out of allowed_countries.",
        endsWhen: "more codes are approved, or these are an hour old",
      }),
    );
  const paused = pauses.filter((each) => each.tenant === tenant).map(({ prefix }) => prefix);
  if (paused.length === 0) return troubles;
  const message = `No codes go to ${describeCount(paused.length, "block")} of numbers, where few were approved: ${paused.slice(0, MAX_NAMED).join(", ")}.`;
  const advice =
    "This looks like SMS pumping, so guard the form that asks for codes. If it is not, resume them under Codes in the console.";
  return [
    ...troubles,
    {
      tenant,
      severity: "warning",
      code: "prefix_paused",
      subject: null,
      message,
      advice,
      endsWhen: "their pauses run out, or someone resumes them",
    },
  ];
}
