// Measures the pipeline against its peers and its targets. Needs Linux, redis-server, Java and Maven.
// Parts of it: npm run bench -- --only throughput,latency --rounds 1
import { parseArgs } from "node:util";
import { measureIdle } from "./idle.ts";
import { measureBacklog, measureDistance, measureFlood, measureLatency } from "./latency.ts";
import { reportMachine } from "./report.ts";
import { measureScale, measureUpgrade } from "./scale.ts";
import { compareThroughput } from "./throughput.ts";

const PARTS = {
  throughput: compareThroughput,
  latency: measureLatency,
  flood: measureFlood,
  distance: measureDistance,
  backlog: measureBacklog,
  scale: measureScale,
  upgrade: measureUpgrade,
  idle: measureIdle,
};

const { values: flags } = parseArgs({
  options: { only: { type: "string" }, rounds: { type: "string", default: "3" } },
});
const names = flags.only?.split(",") ?? Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part ${unknown}. The parts are ${Object.keys(PARTS).join(", ")}.`);

reportMachine();
for (const name of names) await PARTS[name](Number(flags.rounds));
