// Measures the pipeline against its peers and its targets. Needs Linux, redis-server, Java and Maven.
// Parts of it: npm run bench -- --only throughput,latency --rounds 1
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { newPhone } from "../support/tenant.ts";
import { until } from "../support/until.ts";
import { peer, textrail, withEntrant } from "./entrants.ts";
import { multiplyHistory } from "./history.ts";
import { BODY, criticalLatencies, latencies, throughput } from "./load.ts";
import { count, cpuSeconds, peakMb, percentile, report, reportMachine } from "./report.ts";

const MESSAGES = 20_000;
/** Untimed, for every entrant: it opens the connections, joins Kafka's groups and warms the compilers. */
const WARM_UP = 2000;

const OURS = "Textrail, Postgres bus";
const ON_KAFKA = "Textrail, Kafka";
const PEERS = ["Express and BullMQ", "Express and p-limit"];
const ENTRANTS = {
  [OURS]: textrail("postgres"),
  [ON_KAFKA]: textrail("kafka"),
  [PEERS[0]]: peer("bullmq", { withPostgres: true, withRedis: true }),
  [PEERS[1]]: peer("p-limit", { withPostgres: true }),
  "The limit: a relay with no storage": peer("relay"),
};

const { values: flags } = parseArgs({
  options: { only: { type: "string" }, rounds: { type: "string", default: "3" } },
});

function warmed(start, measure) {
  return withEntrant(start, async (entrant) => {
    await throughput(entrant, WARM_UP);
    return measure(entrant);
  });
}

let knownPeak;
async function peakRate() {
  knownPeak ??= await warmed(ENTRANTS[OURS], (entrant) => throughput(entrant, MESSAGES));
  return knownPeak;
}

async function compareThroughput() {
  const names = Object.keys(ENTRANTS);
  const rates = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const name of round % 2 ? names.toReversed() : names) {
      rates.get(name).push(await warmed(ENTRANTS[name], (entrant) => throughput(entrant, MESSAGES)));
    }
  }
  const median = (name) => percentile(rates.get(name), 0.5);
  for (const [name, each] of rates)
    report(name, `${count(median(name))} messages a second (${each.map(count).join("; ")})`);
  const fasterPeer = Math.max(...PEERS.map(median));
  for (const [name, target] of [
    [OURS, 2.5],
    [ON_KAFKA, 1.5],
  ]) {
    const ratio = median(name) / fasterPeer;
    report(`${name}, against the faster peer`, `${ratio.toFixed(2)} × (at least ${target})`, ratio >= target);
  }
  knownPeak = median(OURS);
}

function reportLatency(name, rounds, targetMs) {
  const [medians, p99s] = [0.5, 0.99].map((share) => rounds.map((timings) => percentile(timings, share)));
  const p99 = percentile(p99s, 0.5);
  report(
    name,
    `median ${count(percentile(medians, 0.5))} ms, p99 ${count(p99)} ms (${p99s.map(count).join("; ")}; under ${targetMs})`,
    p99 < targetMs,
  );
}

/** A shared machine's speed drifts, so each round finds its own peak first. */
async function atHalfPeak(entrant) {
  const rate = (await throughput(entrant, MESSAGES)) / 2;
  const watches = () => entrant.stack.sql`select from jobs where queue = 'calls' limit 1`;
  await until(async () => (await watches()).length === 0, { timeoutMs: 120_000, everyMs: 500 });
  // As on any server past its first checkpoint, log files are then reused. Making a new one stalls every commit.
  await entrant.stack.sql`checkpoint`;
  return { rate, ...(await latencies(entrant, rate, MESSAGES)) };
}

async function measureLatency() {
  const rounds = [];
  while (rounds.length < Number(flags.rounds)) rounds.push(await warmed(ENTRANTS[OURS], atHalfPeak));
  const each = (field) => rounds.map((round) => round[field]);
  report("Half of the peak", `${each("rate").map(count).join("; ")} messages a second`);
  reportLatency("Accept, at that rate", each("acceptMs"), 50);
  reportLatency("Webhook, at that rate", each("webhookMs"), 50);
}

/** On a short code's rate, so that the backlog stays while it is being sent. */
function measureBacklog() {
  return withEntrant(textrail("postgres", 100), async (entrant) => {
    const { stack, pid } = entrant;
    const addBulk = async (thousands) => {
      const batch = () =>
        Array.from({ length: 1000 }, () => ({ to: newPhone(), body: BODY, priority: "bulk" }));
      for (let sent = 0; sent < thousands; sent++) await stack.tenants.acme.sendMany(batch());
      await until(async () => (await stack.sql`select from outbox limit 1`).length === 0, {
        timeoutMs: 600_000,
      });
    };
    await addBulk(100);
    const smallMb = peakMb(pid);
    while ((await stack.tenants.acme.counts()).queued < 1_005_000) await addBulk(10);
    reportLatency(
      "Critical, to the provider, behind 1 million bulk",
      [await criticalLatencies(entrant, 20, 600)],
      250,
    );
    report(
      "Peak memory, backlog of 100,000 and of 1 million",
      `${count(smallMb)} MB, ${count(peakMb(pid))} MB (under 350)`,
      peakMb(pid) < 350,
    );
  });
}

async function reportScale(name, rate) {
  const share = rate / (await peakRate());
  report(
    name,
    `${count(rate)} a second, ${count(share * 100)}% of the 20,000 run (at least 80%)`,
    share >= 0.8,
  );
}

async function measureScale() {
  await peakRate();
  await warmed(ENTRANTS[OURS], async (entrant) => {
    await reportScale("200,000 messages", await throughput(entrant, 10 * MESSAGES));
    report(
      "Peak memory in that run",
      `${count(peakMb(entrant.pid))} MB (under 350)`,
      peakMb(entrant.pid) < 350,
    );
    const { sql } = entrant.stack;
    const [{ bytes }] =
      await sql`select sum(pg_total_relation_size(relid))::float8 as bytes from pg_stat_user_tables`;
    report("Stored for each message, with indexes", `${count(bytes / (10 * MESSAGES + WARM_UP))} bytes`);
    await multiplyHistory(sql, 9);
    await reportScale("20,000 messages with 2 million stored", await throughput(entrant, MESSAGES));
  });
}

async function measureIdle() {
  const seconds = 30;
  for (const name of [OURS, ON_KAFKA]) {
    await warmed(ENTRANTS[name], async ({ pid, stack }) => {
      // The warm-up's messages are looked at once more, and then have their prices looked up, for minutes.
      await stack.sql`truncate jobs`;
      await sleep(20_000);
      const backends = await stack.sql`select pid from pg_stat_activity`;
      const used = () => [pid, ...backends.map((backend) => backend.pid)].map(cpuSeconds);
      const before = used();
      await sleep(seconds * 1000);
      // A backend that has closed meanwhile reads as zero.
      const [ours, ...theirs] = used().map(
        (after, index) => (100 * Math.max(0, after - before[index])) / seconds,
      );
      const postgres = theirs.reduce((sum, share) => sum + share);
      report(
        `Idle: ${name}`,
        `${ours.toFixed(1)}% of a core (under 2%), and ${postgres.toFixed(1)}% in Postgres`,
        ours < 2,
      );
    });
  }
}

const PARTS = {
  throughput: compareThroughput,
  latency: measureLatency,
  backlog: measureBacklog,
  scale: measureScale,
  idle: measureIdle,
};

reportMachine();
for (const [name, measure] of Object.entries(PARTS))
  if (!flags.only || flags.only.split(",").includes(name)) await measure();
