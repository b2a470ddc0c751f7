import { fork } from "node:child_process";
import { once } from "node:events";
import { newPhone } from "../support/tenant.ts";
import { until } from "../support/until.ts";
import { textrail, warmed, withEntrant } from "./entrants.ts";
import { atRate, BODY, caller, criticalLatencies, latencies, throughput } from "./load.ts";
import { count, inRounds, median, peakMb, percentile, report, reportLatency } from "./report.ts";

const MESSAGES = 10_000;

/** A shared machine's speed drifts, so each round finds its own peak first. */
async function aloneAndAtHalfPeak(entrant) {
  const criticalMs = await criticalLatencies(entrant, 10, 60);
  await until(() => entrant.carrier.delivered === entrant.carrier.texts);
  const rate = (await throughput(entrant, 2 * MESSAGES)) / 2;
  const watches = () => entrant.stack.sql`select from jobs where queue = 'calls' limit 1`;
  await until(async () => (await watches()).length === 0, { timeoutMs: 120_000, everyMs: 500 });
  // As on any server past its first checkpoint, log files are then reused. Making a new one stalls every commit.
  await entrant.stack.sql`checkpoint`;
  return { criticalMs, rate, ...(await latencies(entrant, rate, MESSAGES)) };
}

export async function measureLatency(rounds) {
  const results = await inRounds(rounds, () => warmed(textrail("postgres"), aloneAndAtHalfPeak));
  const each = (field) => results.map((round) => round[field]);
  reportLatency("A lone critical message, to the provider", each("criticalMs"), { median: 15 });
  report("Half of the peak", `${each("rate").map(count).join("; ")} messages a second`);
  reportLatency("Accept, at that rate", each("acceptMs"), { p99: 50 });
  reportLatency("Webhook, at that rate", each("webhookMs"), { p99: 50 });
}

/** The flood comes from a process of its own, so that it does not delay the clock that times the other tenant. */
export function measureFlood(rounds) {
  return warmed(textrail("postgres", { withOther: true }), async ({ url, key, stack, carrier }) => {
    const other = caller({ url, key: stack.tenants.other.key });
    const timed = () => atRate(50, 300, other.send);
    const limited = await stack.tenants.acme.post("/v1/keys", { name: "limited", requests_per_second: 200 });
    const settled = async () => {
      const isEmpty = async () => (await stack.sql`select from send_queue limit 1`).length === 0;
      await until(isEmpty, { timeoutMs: 120_000 });
      await until(() => carrier.delivered === carrier.texts);
    };
    const during = async (floodKey, statuses) => {
      const flood = fork(new URL("flood.ts", import.meta.url), [url, floodKey, ...statuses]);
      await once(flood, "message");
      const timings = await timed().finally(() => flood.kill());
      await settled();
      return timings;
    };
    const results = await inRounds(rounds, async () => ({
      quiet: await timed(),
      flooded: await during(key, [202]),
      held: await during(limited.key, [202, 429]),
    }));
    await other.close();
    const [quiet, flooded, held] = ["quiet", "flooded", "held"].map((name) =>
      results.map((round) => round[name]),
    );
    reportLatency("Accept, for a tenant alone", quiet);
    reportLatency("The same while another floods the API", flooded);
    const p99 = (each) => median(each.map((timings) => percentile(timings, 0.99)));
    const ratio = p99(flooded) / p99(quiet);
    report("Its p99, against that alone", `${ratio.toFixed(1)} × (at most 2)`, ratio <= 2);
    reportLatency("The same with that key held to 200 a second", held);
  });
}

/** On a short code's rate, so that the backlog stays while it is being sent. */
export function measureBacklog() {
  return withEntrant(textrail("postgres", { rate: 100 }), async (entrant) => {
    const { stack, pid } = entrant;
    const addBulk = async (thousands) => {
      const batch = () =>
        Array.from({ length: 1000 }, () => ({ to: newPhone(), body: BODY, priority: "bulk" }));
      for (let sent = 0; sent < thousands; sent++) await stack.tenants.acme.sendMany(batch());
    };
    await addBulk(100);
    const smallMb = peakMb(pid);
    while ((await stack.tenants.acme.counts()).queued < 1_005_000) await addBulk(10);
    reportLatency(
      "Critical, to the provider, behind 1 million bulk",
      [await criticalLatencies(entrant, 20, 400)],
      { p99: 250 },
    );
    report(
      "Peak memory, backlog of 100,000 and of 1 million",
      `${count(smallMb)} MB, ${count(peakMb(pid))} MB (under 350)`,
      peakMb(pid) < 350,
    );
  });
}

/** Counted after the first 300 texts, so that the burst is no part of it. */
export function measureDistance(rounds) {
  const rate = 100;
  return withEntrant(textrail("postgres", { rate, roundTripMs: 20 }), async ({ stack, carrier }) => {
    const arrivals = [];
    carrier.onText = () => arrivals.push(performance.now());
    const [skipped, timed] = [300, 600];
    const total = skipped + rounds * timed + 1;
    await stack.tenants.acme.sendMany(Array.from({ length: total }, () => ({ to: newPhone(), body: BODY })));
    await until(() => arrivals.length >= total, { timeoutMs: 600_000, everyMs: 500 });
    const shares = await inRounds(rounds, (round) => {
      const first = skipped + round * timed;
      return (100 * timed) / rate / ((arrivals[first + timed] - arrivals[first]) / 1000);
    });
    report(
      "A sender of 100 a second, Postgres 20 ms away",
      `${median(shares).toFixed(1)}% of its rate used (${shares.map(count).join("; ")}; at least 95%)`,
      median(shares) >= 95,
    );
  });
}
