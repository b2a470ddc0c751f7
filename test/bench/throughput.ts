import { peer, textrail, warmed } from "./entrants.ts";
import { throughput } from "./load.ts";
import { count, inRounds, median, report } from "./report.ts";

const OURS = "Textrail, Postgres bus";
const ON_KAFKA = "Textrail, Kafka";
const BULLMQ = "Express and BullMQ";
const P_LIMIT = "Express and p-limit";
const ENTRANTS = {
  [OURS]: textrail("postgres"),
  [BULLMQ]: peer("bullmq", { withPostgres: true, withRedis: true }),
  [ON_KAFKA]: textrail("kafka"),
  [P_LIMIT]: peer("p-limit", { withPostgres: true }),
  "The limit: a relay with no storage": peer("relay"),
};

/** Messages to time, by the number of callers. */
const MESSAGES = { 1: 2000, 8: 6000, 64: 20_000 };
const TARGETS = [
  { callers: 1, name: OURS, against: [BULLMQ], atLeast: 1 },
  { callers: 8, name: OURS, against: [BULLMQ, P_LIMIT], atLeast: 1.5 },
  { callers: 64, name: OURS, against: [BULLMQ, P_LIMIT], atLeast: 2.5 },
  { callers: 64, name: ON_KAFKA, against: [BULLMQ, P_LIMIT], atLeast: 1.5 },
];

async function ratesOf(entrant) {
  const rates = {};
  for (const [callers, messages] of Object.entries(MESSAGES))
    rates[callers] = await throughput(entrant, messages, Number(callers));
  return rates;
}

export async function compareThroughput(rounds) {
  const names = Object.keys(ENTRANTS);
  const results = await inRounds(rounds, async (round) => {
    const byName = {};
    for (const name of round % 2 ? names.toReversed() : names)
      byName[name] = await warmed(ENTRANTS[name], ratesOf);
    return byName;
  });
  const rates = (name, callers) => results.map((byName) => byName[name][callers]);
  for (const callers of Object.keys(MESSAGES)) {
    for (const name of names) {
      const each = rates(name, callers);
      report(
        `${callers} calling: ${name}`,
        `${count(median(each))} messages a second (${each.map(count).join("; ")})`,
      );
    }
  }
  for (const { callers, name, against, atLeast } of TARGETS) {
    const ratio =
      median(rates(name, callers)) / Math.max(...against.map((each) => median(rates(each, callers))));
    const peerName = against.length > 1 ? "the faster peer" : against[0];
    report(
      `${callers} calling: ${name}`,
      `${ratio.toFixed(2)} × ${peerName} (at least ${atLeast})`,
      ratio >= atLeast,
    );
  }
}
