// Measures the gate, from a parked call's webhook to its dial, with a table of limits loaded and another loading.
// Other runs: npm run bench:gate -- --rows 120000 --calls-per-second 50 --one-process
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { AGENT, callTenant } from "../support/calls.ts";
import { startPostgres } from "../support/postgres.ts";
import { startStack } from "../support/stack.ts";
import { until } from "../support/until.ts";
import { follow, postImport } from "../support/uploads.ts";
import { numberAt, writeLimits } from "./limits.ts";
import { count, cpuSeconds, percentile, report, reportMachine } from "./report.ts";

const { values: options } = parseArgs({
  options: {
    rows: { type: "string", default: "1200000" },
    "calls-per-second": { type: "string", default: "10" },
    "one-process": { type: "boolean", default: false },
  },
});
const [ROWS, RATE] = [Number(options.rows), Number(options["calls-per-second"])];
const TARGET_MS = 150;
const IDLE_CALLS = 200;
const PATIENCE = { timeoutMs: 30 * 60_000, everyMs: 500 };

let parked = 0;

/** Parks calls at a steady rate while `work` runs. A slow one does not hold back the next. */
async function latenciesDuring({ simulator, tenants: { acme } }, work) {
  const agents = [];
  const park = () =>
    agents.push(simulator.park({ account: acme.tx, from: AGENT, to: numberAt((parked++ * 997) % ROWS) }));
  const timer = setInterval(park, 1000 / RATE);
  await work(agents).finally(() => clearInterval(timer));
  await until(() => agents.every(({ ended }) => ended));
  const dials = new Map(simulator.calls.map(({ parentId, arrivedAt }) => [parentId, arrivedAt]));
  if (agents.some(({ id }) => !dials.has(id))) throw new Error("A call was not dialled");
  return agents.map(({ id, arrivedAt }) => dials.get(id) - arrivedAt);
}

function reportLatencies(name, latencies) {
  const [median, p99, worst] = [0.5, 0.99, 1].map((share) => percentile(latencies, share));
  const figure = `median ${count(median)} ms, p99 ${count(p99)} ms, worst ${count(worst)} ms of ${count(latencies.length)}`;
  report(name, `${figure} (p99 under ${TARGET_MS} ms)`, p99 < TARGET_MS);
}

async function reportTotals(acme) {
  for (const name of ["GET /v1/limits, counted", "GET /v1/limits, again"]) {
    const startedAt = performance.now();
    const { total_numbers } = await acme.get("/v1/limits");
    report(name, `${count(performance.now() - startedAt)} ms for ${count(total_numbers)} numbers`);
  }
}

reportMachine();
const folder = await mkdtemp(join(tmpdir(), "textrail-bench-"));
const postgres = await startPostgres();
let stack;
try {
  const file = await readFile(await writeLimits(join(folder, "limits.csv"), ROWS));
  const processes = options["one-process"] ? [["api", "ingester"]] : [["api"], ["ingester"]];
  stack = await startStack({ databaseUrl: postgres.url, processes, tenants: { acme: callTenant("acme") } });
  const { acme } = stack.tenants;
  const load = async () => {
    const done = await follow(acme, await postImport(acme, "type=limits", file), undefined, PATIENCE);
    if (done.rows.accepted !== ROWS) throw new Error(`The import went wrong: ${JSON.stringify(done)}`);
  };
  await load();
  const [ingester] = stack.running("ingester");
  const before = cpuSeconds(ingester.run.pid);

  const idle = await latenciesDuring(stack, (agents) => until(() => agents.length >= IDLE_CALLS, PATIENCE));
  reportLatencies(`Webhook to dial, ${count(ROWS)} limits, ${RATE} calls/s`, idle);
  reportLatencies("The same during an import of as many", await latenciesDuring(stack, load));
  const ingesterMs = (cpuSeconds(ingester.run.pid) - before) * 1000;
  if (!options["one-process"])
    report("The ingester's processor time for a whole call", `${(ingesterMs / parked).toFixed(1)} ms`);
  await reportTotals(acme);
} finally {
  await stack?.stop();
  await postgres.stop();
  await rm(folder, { recursive: true });
}
