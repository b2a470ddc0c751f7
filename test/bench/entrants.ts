import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startKafka } from "../support/kafka.ts";
import { freePort } from "../support/ports.ts";
import { startPostgres } from "../support/postgres.ts";
import { SERVICES, startStack } from "../support/stack.ts";
import { TWILIO_NUMBER } from "../support/tenant.ts";
import { until } from "../support/until.ts";
import { startCarrier } from "./carrier.ts";

const IN_FLIGHT = 200;
const NO_RATE_LIMIT = 1_000_000;

/** Gives `measure` a new entrant with a new carrier and new servers, and takes them all down afterwards. */
export async function withEntrant(start, measure) {
  const steps = [];
  const own = (resource, stop) => {
    steps.unshift(() => stop(resource));
    return resource;
  };
  try {
    const carrier = own(await startCarrier(), (each) => each.close());
    return await measure({ carrier, ...(await start(carrier, own)) });
  } finally {
    for (const step of steps) await step();
  }
}

const stop = (server) => server.stop();

/** All five services in one process, with the default policies. */
export function textrail(bus, rate = NO_RATE_LIMIT) {
  return async (carrier, own) => {
    const postgres = own(await startPostgres(), stop);
    const kafka = bus === "kafka" ? own(await startKafka(), stop) : undefined;
    const tenant = {
      accounts: { tw: { base_url: carrier.url, max_in_flight: IN_FLIGHT } },
      senders: [{ account: "tw", from: TWILIO_NUMBER, rate }],
    };
    const env = { KAFKA_PARTITIONS: undefined, NODE_OPTIONS: process.env.BENCH_NODE_OPTIONS };
    const options = {
      bus,
      env,
      databaseUrl: postgres.url,
      brokers: kafka?.brokers,
      processes: [SERVICES],
      tenants: { acme: tenant },
    };
    const stack = own(await startStack(options), stop);
    const { acme } = stack.tenants;
    carrier.authToken = acme.tw.authToken;
    return {
      url: stack.apiUrl,
      key: acme.key,
      pid: stack.processes[0].run.pid,
      stack,
      countDelivered: async () => (await acme.counts()).delivered,
    };
  };
}

function run(own, command, args, env = {}) {
  const child = spawn(command, args, {
    env: { PATH: process.env.PATH, ...env },
    stdio: ["ignore", "ignore", "inherit"],
  });
  const exited = once(child, "exit");
  return own(child, () => child.kill("SIGKILL") && exited);
}

/** One of the programs in ./peers. */
export function peer(name, { withPostgres = false, withRedis = false } = {}) {
  return async (carrier, own) => {
    carrier.authToken = "token";
    const [port, redisPort] = [await freePort(), await freePort()];
    const url = `http://127.0.0.1:${port}`;
    if (withRedis) {
      const folder = own(await mkdtemp(join(tmpdir(), "textrail-redis-")), (path) =>
        rm(path, { recursive: true }),
      );
      run(own, "redis-server", [
        "--bind",
        "127.0.0.1",
        "--port",
        `${redisPort}`,
        "--dir",
        folder,
        "--appendonly",
        "yes",
      ]);
    }
    const { pid } = run(
      own,
      process.execPath,
      [fileURLToPath(new URL(`peers/${name}.js`, import.meta.url))],
      {
        NODE_ENV: "production",
        PORT: port,
        REDIS_PORT: redisPort,
        DATABASE_URL: withPostgres ? own(await startPostgres(), stop).url : undefined,
        CARRIER_URL: carrier.url,
        AUTH_TOKEN: carrier.authToken,
        IN_FLIGHT,
      },
    );
    const stats = async () => (await fetch(`${url}/v1/stats`)).json();
    await until(stats);
    return { url, key: "key", pid, countDelivered: async () => (await stats()).delivered };
  };
}
