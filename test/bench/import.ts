// Measures a limit table against its floor, and critical texts during that import and during a campaign.
// Needs Linux and psql. Smaller runs: npm run bench:import -- --rows 120000 --campaign-rows 50000
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs, promisify } from "node:util";
import { parsePhoneNumberFromString } from "libphonenumber-js/max";
import { startPostgres } from "../support/postgres.ts";
import { startStack } from "../support/stack.ts";
import { newPhone, TWILIO_NUMBER } from "../support/tenant.ts";
import { until } from "../support/until.ts";
import { follow, postCampaign, postImport } from "../support/uploads.ts";
import { writeLimits } from "./limits.ts";
import { count, peakMb, report, reportMachine } from "./report.ts";

const { values: sizes } = parseArgs({
  options: {
    rows: { type: "string", default: "1200000" },
    "campaign-rows": { type: "string", default: "500000" },
  },
});
const [ROWS, CAMPAIGN_ROWS] = [Number(sizes.rows), Number(sizes["campaign-rows"])];
const PROBE_EVERY_MS = 250;
const PATIENCE = { timeoutMs: 30 * 60_000, everyMs: 200 };
/** A short code's rate, so that the campaign is being sent, and has a backlog, while it loads. */
const SENDER = { account: "tw", from: TWILIO_NUMBER, rate: 100 };

const now = () => performance.timeOrigin + performance.now();
const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`;

async function timed(work) {
  const startedAt = now();
  await work();
  return now() - startedAt;
}

async function withPostgres(work) {
  const postgres = await startPostgres();
  return work(postgres.url).finally(postgres.stop);
}

async function measureFloor(path) {
  const commands = [
    "create table floor (phone text, daily_limit int)",
    `\\copy floor from '${path}' csv header`,
    "create index on floor (phone)",
  ].flatMap((command) => ["-c", command]);
  const copyMs = await withPostgres((url) =>
    timed(() => promisify(execFile)("psql", ["-X", "-v", "ON_ERROR_STOP=1", ...commands, url])),
  );
  const typed = (await readFile(path, "utf8")).match(/^[^p].*(?=,)/gm);
  const parseMs = await timed(() => {
    for (const text of typed)
      if (!parsePhoneNumberFromString(text, "US")) throw new Error(`Not parsed: ${text}`);
  });
  return { copyMs, parseMs };
}

/** From the start of each request until the provider has the text. A slow one does not hold back the next. */
async function criticalLatencies({ tenants: { acme }, simulator }, work) {
  const arrivals = new Map();
  simulator.setBehaviour((text) => void (text.body === "Urgent" && arrivals.set(text.to, text.arrivedAt)));
  const probe = async () => {
    const [to, startedAt] = [newPhone(), now()];
    await acme.send({ to, body: "Urgent", priority: "critical" });
    return (await until(() => arrivals.get(to))) - startedAt;
  };
  await probe();
  const probes = [];
  const timer = setInterval(() => probes.push(probe()), PROBE_EVERY_MS);
  await work().finally(() => clearInterval(timer));
  return (await Promise.all(probes)).sort((a, b) => a - b);
}

/** Uploads to a fresh process that runs the api, the sender and the ingester, on a fresh Postgres. */
function measureUpload(rows, post) {
  return withPostgres(async (databaseUrl) => {
    const stack = await startStack({ databaseUrl, tenants: { acme: { senders: [SENDER] } } });
    try {
      const { acme } = stack.tenants;
      let ms;
      const latencies = await criticalLatencies(stack, async () => {
        ms = await timed(async () => {
          const done = await follow(acme, await post(acme), undefined, PATIENCE);
          if (done.problem || done.rows.accepted - done.duplicates !== rows)
            throw new Error(`The upload went wrong: ${JSON.stringify(done)}`);
        });
        // What follows an upload, deleting its file, counts too.
        await sleep(2000);
      });
      return { ms, latencies, peakMb: peakMb(stack.processes[0].run.pid) };
    } finally {
      await stack.stop();
    }
  });
}

async function measureImport(path, rows) {
  const file = await readFile(path);
  return measureUpload(rows, (acme) => postImport(acme, "type=limits", file));
}

function reportLatencies(during, sorted) {
  const figure = `median ${count(sorted[sorted.length >> 1])} ms, worst ${count(sorted.at(-1))} ms of ${sorted.length}`;
  report(`Critical texts during ${during}`, `${figure} (under 1,000 ms)`, sorted.at(-1) < 1000);
}

const folder = await mkdtemp(join(tmpdir(), "textrail-bench-"));
try {
  reportMachine();
  const path = await writeLimits(join(folder, "limits.csv"), ROWS);
  const { copyMs, parseMs } = await measureFloor(path);
  report("Floor", `${seconds(copyMs)} to copy and index + ${seconds(parseMs)} to parse`);

  const small = await measureImport(await writeLimits(join(folder, "small.csv"), ROWS / 10), ROWS / 10);
  const full = await measureImport(path, ROWS);
  const ratio = full.ms / (copyMs + parseMs);
  report(
    `Import of ${count(ROWS)} limits`,
    `${seconds(full.ms)}, ${ratio.toFixed(2)} × the floor (under 1.5)`,
    ratio < 1.5,
  );
  report(`Peak memory at ${count(ROWS / 10)} rows`, `${count(small.peakMb)} MB`);
  report(`Peak memory at ${count(ROWS)} rows`, `${count(full.peakMb)} MB (under 400)`, full.peakMb < 400);
  reportLatencies("the import", full.latencies);

  const file = await readFile(await writeLimits(join(folder, "campaign.csv"), CAMPAIGN_ROWS));
  const campaign = await measureUpload(CAMPAIGN_ROWS, (acme) =>
    postCampaign(acme, { file, body: "Your plan now has {{limit}} texts a day." }),
  );
  report(
    `Campaign of ${count(CAMPAIGN_ROWS)} rows`,
    `loaded in ${seconds(campaign.ms)}, peak ${count(campaign.peakMb)} MB`,
  );
  reportLatencies("the campaign", campaign.latencies);
} finally {
  await rm(folder, { recursive: true });
}
