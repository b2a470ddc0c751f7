import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startKafka } from "../support/kafka.ts";
import { freePort } from "../support/ports.ts";
import { startPostgres } from "../support/postgres.ts";
import { startNetwork } from "../support/proxy.ts";
import { SERVICES, startStack } from "../support/stack.ts";
import { TWILIO_NUMBER } from "../support/tenant.ts";
import { until } from "../support/until.ts";
import { startCarrier } from "./carrier.ts";
import { throughput } from "./load.ts";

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

/** Untimed, for every entrant: it opens the connections, joins Kafka's groups and warms the compilers. */
export const WARM_UP = 2000;

export function warmed(start, measure) {
  return withEntrant(start, async (entrant) => {
    await throughput(entrant, WARM_UP);
    return measure(entrant);
  });
}

const stop = (server) => server.stop();

/** All five services in one process, with the default policies. `other` is a second tenant. */
export function textrail(bus, { rate = NO_RATE_LIMIT, burst, roundTripMs, withOther = false } = {}) {
  return async (carrier, own) => {
    const server = own(await startPostgres(), stop);
    const postgres = roundTripMs
      ? own(await startNetwork(server.url, { oneWayMs: roundTripMs / 2 }), (each) => each.close())
      : server;
    const kafka = bus === "kafka" ? own(await startKafka(), stop) : undefined;
    const tenant = {
      accounts: { tw: { base_url: carrier.url, auth_token: carrier.authToken, max_in_flight: IN_FLIGHT } },
      senders: [{ account: "tw", from: TWILIO_NUMBER, rate, burst }],
    };
    const env = { KAFKA_PARTITIONS: undefined, NODE_OPTIONS: process.env.BENCH_NODE_OPTIONS };
    const options = {
      bus,
      env,
      databaseUrl: postgres.url,
      brokers: kafka?.brokers,
      processes: [SERVICES],
      tenants: { acme: tenant, ...(withOther && { other: tenant }) },
    };
    const stack = own(await startStack(options), stop);
    const { acme } = stack.tenants;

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
