import type { TenantPolicy } from "../policy.ts";
import { accountLimiterId } from "../sending/limiter.ts";
import { MINUTE, SECOND } from "../time.ts";
import type { Topic } from "../topics.ts";
import { describeWait, type HealthFacts, type ProcessReport, RECENT_MS, type Trouble } from "./facts.ts";

const MAX_SKEW_MS = 2 * SECOND;
/** A campaign that is loading keeps its topic behind for a while. */
const OUTBOX_PATIENCE_MS: Partial<Record<Topic, number>> = {
  "send.critical": 8 * SECOND,
  "send.normal": 8 * SECOND,
  "send.bulk": MINUTE,
};

/** What is wrong with the processes, and with the ways in to them. */
export function installationTroubles(policy: TenantPolicy, facts: HealthFacts): Trouble[] {
  return [
    missingServices,
    failingWorkers,
    stuckEvents,
    deadLetters,
    damagedContents,
    publicUrl,
    refusedWebhooks,
    refusedReplies,
    clock,
    unwritableLog,
  ].flatMap((find) => find(facts, policy));
}

function missingServices({ processes }: HealthFacts, { fallback, webhooks }: TenantPolicy): Trouble[] {
  const needs = [
    ["api", "critical", "no message is accepted"],
    ["sender", "critical", "no text leaves"],
    ["ingester", "critical", "no receipt and no STOP can come in"],
    [
      "fallback",
      "warning",
      (fallback.sqs || fallback.email || fallback.voice) && "failed texts turn to no other channel",
    ],
    ["forwarder", "warning", webhooks.length > 0 && "no webhook goes to your services"],
  ] as const;
  return needs.flatMap(([service, severity, effect]) =>
    effect ? missingService(processes, service, severity, effect) : [],
  );
}

export function missingService(
  processes: readonly ProcessReport[],
  service: string,
  severity: Trouble["severity"],
  effect: string,
): (Trouble & { readonly endsWhen: string })[] {
  if (processes.some(({ services }) => services.includes(service))) return [];
  const message = `No process is running the ${service} service, so ${effect}.`;
  const advice = `Start \`textrail serve ${service}\`. If one seems to run, it is frozen or cannot reach Postgres.`;
  return [
    { severity, code: "service_missing", subject: service, message, advice, endsWhen: "such a process runs" },
  ];
}

function failingWorkers({ processes }: HealthFacts): Trouble[] {
  const failures = processes.flatMap(({ failures }) => failures);
  const kafka = failures.find(({ isKafka }) => isKafka);
  const own = failures.find(({ isKafka }) => !isKafka);
  const troubles: Trouble[] = [];
  if (kafka) {
    const advice =
      "Check the brokers and the KAFKA_ settings. Messages wait in Postgres meanwhile, and none is lost.";
    troubles.push({
      severity: "critical",
      code: "kafka_unavailable",
      subject: null,
      message: kafka.cause,
      advice,
    });
  }
  if (own) {
    const message = `The worker "${own.worker}" keeps failing (${own.cause}).`;
    const advice = 'Its process logs the whole error as "step failed". Its work waits, and none is lost.';
    troubles.push({ severity: "critical", code: "worker_failing", subject: own.worker, message, advice });
  }
  return troubles;
}

function stuckEvents({ outbox, now }: HealthFacts): Trouble[] {
  return outbox
    .filter(({ topic, oldestAt }) => now - oldestAt > (OUTBOX_PATIENCE_MS[topic] ?? Number.POSITIVE_INFINITY))
    .map(
      ({ topic, oldestAt }): Trouble => ({
        severity: "critical",
        code: "events_stuck",
        subject: topic,
        message: `Accepted messages have waited ${describeWait(now - oldestAt)} to be passed to a sender service.`,
        advice: "Check that a sender service runs and, if you use Kafka, that it answers.",
      }),
    );
}

function deadLetters({ tenants }: HealthFacts, { name }: TenantPolicy): Trouble[] {
  if (!tenants.some(({ tenant, hasDeadLetters }) => tenant === name && hasDeadLetters)) return [];
  const message = "Some messages, events or jobs could not be handled, and have become dead letters.";
  const advice = "Each shows its error under Attention in the console. Mend that, and retry them.";
  return [{ severity: "warning", code: "dead_letters", subject: null, message, advice }];
}

function damagedContents({ processes }: HealthFacts, { name }: TenantPolicy): Trouble[] {
  const own = processes.flatMap(({ damage = [] }) => damage).filter(({ tenant }) => tenant === name);
  const ids = [...new Set(own.flatMap((each) => each.ids))];
  if (ids.length === 0) return [];
  const message = `Stored content is damaged, so it reads as empty and is not sent: ${ids.sort().join(", ")}.`;
  const advice =
    "Check Postgres's disk. Restore those rows of `contents` from a backup, or send the texts again.";
  return [{ severity: "warning", code: "content_damaged", subject: null, message, advice }];
}

/** Some networks let nothing out and back in again, so a webhook that did arrive overrules our own trial. */
function publicUrl({ processes, now }: HealthFacts): Trouble[] {
  const ingesters = processes.filter(({ services }) => services.includes("ingester"));
  const fault = ingesters[0]?.publicUrlFault;
  if (!fault || !ingesters.every(({ publicUrlFault }) => publicUrlFault)) return [];
  const arrivals = ingesters.flatMap(({ webhooks }) => Object.values(webhooks));
  if (arrivals.some(({ acceptedAt = 0 }) => acceptedAt > fault.since && acceptedAt <= now)) return [];
  const message = `PUBLIC_URL does not lead back to Textrail (${fault.cause}), so receipts and STOPs may not arrive.`;
  const advice = "Correct PUBLIC_URL, or have the proxy or tunnel there pass /webhooks/ on to the ingester.";
  return [{ severity: "warning", code: "public_url_unreachable", subject: null, message, advice }];
}

function refusedWebhooks({ processes, limiters, now }: HealthFacts, { senders }: TenantPolicy): Trouble[] {
  return [...new Set(senders.map(({ account }) => account))].flatMap((account): Trouble[] => {
    const latest = (kind: "acceptedAt" | "refusedAt"): number =>
      Math.max(0, ...processes.map(({ webhooks }) => webhooks[account]?.[kind] ?? 0));
    const acceptedAt = Math.max(
      latest("acceptedAt"),
      limiters.get(accountLimiterId(account))?.lastWebhookAt ?? 0,
    );
    if (latest("refusedAt") <= Math.max(acceptedAt, now - RECENT_MS)) return [];
    const message = `Webhooks for ${account} are refused for their signature, so receipts and STOPs may be lost.`;
    const advice =
      "Check the account's auth_token, public_key, signature_secret or webhook_secret, and that PUBLIC_URL is the very URL that the provider calls.";
    return [{ severity: "warning", code: "webhooks_refused", subject: account, message, advice }];
  });
}

function refusedReplies({ processes, now }: HealthFacts, { senders }: TenantPolicy): Trouble[] {
  return [...new Set(senders.map(({ account }) => account))].flatMap((account): Trouble[] => {
    const records = processes.flatMap(({ webhooks }) => webhooks[account] ?? []);
    const since = Math.max(now - RECENT_MS, ...records.map(({ replyAcceptedAt = 0 }) => replyAcceptedAt));
    const refusal = records.flatMap(({ replyRefusal }) => replyRefusal ?? []).find(({ at }) => at > since);
    if (!refusal) return [];
    const message = `A webhook for ${account} that may be a reply was refused, so STOPs may be lost. ${refusal.cause}`;
    const advice =
      "Compare the account's settings with what the provider sends for a reply, and text it HELP.";
    return [{ severity: "warning", code: "replies_refused", subject: account, message, advice }];
  });
}

function unwritableLog({ processes }: HealthFacts): Trouble[] {
  const report = processes.find(({ logFault }) => logFault);
  if (!report) return [];
  const cause = report.logFault === "ENOSPC" ? "its disk is full" : report.logFault;
  const message = `A process that runs ${report.services.join(", ")} cannot write its log (${cause}). It carries on, and those lines are lost.`;
  const advice = "Make room where its standard output goes, and rotate that file.";
  return [{ severity: "warning", code: "log_unwritable", subject: null, message, advice }];
}

function clock({ processes }: HealthFacts): Trouble[] {
  const [worst] = processes.toSorted(
    (first, second) => Math.abs(second.clockSkewMs) - Math.abs(first.clockSkewMs),
  );
  if (!worst || Math.abs(worst.clockSkewMs) <= MAX_SKEW_MS) return [];
  const { services, clockSkewMs } = worst;
  const gap = `${describeWait(Math.abs(clockSkewMs))} ${clockSkewMs > 0 ? "ahead of" : "behind"}`;
  const message = `The clock of a host that runs ${services.join(", ")} is ${gap} Postgres's.`;
  const advice =
    "Run NTP on both. Textrail follows Postgres's clock, so if that is the wrong one, schedules and quiet hours are off.";
  return [{ severity: "warning", code: "clock_skew", subject: null, message, advice }];
}
