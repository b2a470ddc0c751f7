import { randomBytes } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startSimulator } from "@textrail/simulator";
import postgres from "postgres";
import { stringify } from "yaml";
import { hasKafka, kafkaBrokers } from "./kafka.ts";
import { freePort } from "./ports.ts";
import { createDatabase } from "./postgres.ts";
import { runCli, startCli } from "./process.ts";
import { actAs, describeTenant } from "./tenant.ts";
import { until } from "./until.ts";

export const SERVICES = ["api", "sender", "ingester", "fallback", "forwarder"];

/** For `describe.each`: the Postgres bus in one process, and Kafka with a process for each service. */
export const BUSES = hasKafka ? ["postgres", "kafka"] : ["postgres"];

/**
 * The built product, with a database and a simulator of its own.
 *
 * - `tenants`: overrides of each tenant's settings by name (see `describeTenant`), or a function from
 *   `{ simulator, publicUrl }` to those.
 * - `processes`: the services of each process.
 * - `processEnv`: more variables for each of those.
 * - `command`: another build than ours. Each process has its own `command`, for its next start.
 * - `databaseUrl`, `brokers`: servers of the caller's own, in place of the shared ones.
 */
export async function startStack(options = {}) {
  const { bus = "postgres", tenants = { acme: {} }, databaseUrl, brokers } = options;
  const layout = options.processes ?? (bus === "kafka" ? SERVICES.map((name) => [name]) : [SERVICES]);
  const folder = await mkdtemp(join(tmpdir(), "textrail-stack-"));
  const database = databaseUrl ? { url: databaseUrl, drop: async () => {} } : await createDatabase();
  const simulator = await startSimulator(options.simulator);
  const ports = await Promise.all(layout.map(freePort));
  const urlOf = (service) =>
    `http://127.0.0.1:${ports[layout.findIndex((names) => names.includes(service))]}`;
  const places = { simulator, apiUrl: urlOf("api"), publicUrl: options.env?.PUBLIC_URL ?? urlOf("ingester") };

  const overrides = typeof tenants === "function" ? await tenants(places) : tenants;
  const described = Object.entries(overrides).map(([name, each]) => describeTenant(name, each, places));
  const env = {
    DATABASE_URL: database.url,
    PUBLIC_URL: places.publicUrl,
    ENCRYPTION_KEY: randomBytes(32).toString("base64"),
    OPERATOR_KEY: `op_${randomBytes(16).toString("hex")}`,
    ...(bus === "kafka" && {
      KAFKA_BROKERS: (brokers ?? (await kafkaBrokers())).join(","),
      KAFKA_TOPIC_PREFIX: `test-${randomBytes(6).toString("hex")}`,
      KAFKA_PARTITIONS: "2",
    }),
    ...options.env,
  };

  const runs = [];
  const processes = layout.map((services, index) => ({
    services,
    url: `http://127.0.0.1:${ports[index]}`,
    env: options.processEnv?.[index] ?? {},
    command: options.command,
    run: null,
    /** Gives it the settings as they now stand, or this text, as an editor would. */
    writeSettings: (text = settingsFile()) => writeFile(join(folder, `${index}.yaml`), text),
    /** Starts it, with the settings and the environment as they now stand. */
    async start() {
      await this.writeSettings();
      const own = { PORT: String(ports[index]), TEXTRAIL_CONFIG: `${index}.yaml` };
      this.run = startCli(["serve", ...services], {
        cwd: folder,
        env: { ...env, ...own, ...this.env },
        command: this.command,
      });
      const { run } = this;
      runs.push(run);
      await until(async () => !run.isRunning() || (await fetch(`${this.url}/readyz`)).ok);
      if (!run.isRunning())
        throw new Error(`textrail serve ${services.join(" ")} exited:\n${run.stderr}${run.stdout}`);
    },
    async restart(signal = "SIGTERM") {
      await this.run.stop(signal);
      await this.start();
    },
  }));
  const settingsFile = () =>
    stringify({ tenants: Object.fromEntries(described.map(({ name, settings }) => [name, settings])) });

  const sql = postgres(database.url, { max: 2, onnotice: () => {}, target_session_attrs: "primary" });
  const stack = {
    ...places,
    env,
    folder,
    sql,
    processes,
    settingsFile,
    tenants: Object.fromEntries(described.map((tenant) => [tenant.name, actAs(tenant, places)])),
    running: (service) => processes.filter(({ services }) => services.includes(service)),
    /** All that any of its processes has written. */
    logs: () => runs.map((run) => run.stdout + run.stderr).join(""),
    async cli(args, more = {}) {
      await writeFile(join(folder, "textrail.yaml"), settingsFile());
      return runCli(args, { cwd: folder, env: { ...env, ...more }, command: processes[0]?.command });
    },
    async stop() {
      await Promise.all(runs.map((run) => run.stop("SIGKILL")));
      await Promise.all([simulator.close(), sql.end({ timeout: 1 }), rm(folder, { recursive: true })]);
      await database.drop();
    },
  };
  await Promise.all(processes.map((each) => each.start())).catch(async (error) => {
    await stack.stop();
    throw error;
  });
  return stack;
}
