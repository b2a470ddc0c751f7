import { setTimeout as sleep } from "node:timers/promises";
import { startBus } from "@textrail/bus";
import type { Feature } from "@textrail/features";
import { OutcomeRecorder } from "@textrail/messaging";
import {
  createServer,
  errorLabel,
  type Logger,
  Problem,
  type Service,
  SettingsError,
  together,
} from "@textrail/runtime";
import { startTracing } from "@textrail/runtime/tracing";
import { Accounts, readEnvironment, type Settings } from "@textrail/settings";
import { followSettings, type Store, startHousekeeping } from "@textrail/store";
import type { FastifyInstance } from "fastify";
import { openStore } from "./database.ts";
import { startHealth } from "./health.ts";
import type { Defer, Lifetime } from "./lifetime.ts";
import { observe } from "./observe/index.ts";
import { type SettingsOrigin, startReloader } from "./reload.ts";
import { SIDE_SERVICES, startServices } from "./services.ts";

const POSTGRES_PATIENCE_MS = 60_000;
const CUT_OFF_AFTER_MS = 1900;

interface ServerOptions {
  /** Null where the settings cannot change. */
  readonly origin: SettingsOrigin | null;
  beforeListening?(): Promise<unknown>;
}

/** Starts the named services behind one HTTP server. */
export async function startServer(
  settings: Settings<Feature>,
  names: readonly string[],
  log: Logger,
  { defer, stopping }: Lifetime,
  { origin, beforeListening }: ServerOptions,
): Promise<void> {
  const tracing = await startTracing(readEnvironment(), serviceName(names), log);
  if (tracing) defer(() => tracing.stop());

  const accounts: Accounts = new Accounts(settings.PUBLIC_URL, (...args) => observed.wrapProvider(...args));
  // The api never calls a provider, so alone it need not load their SDKs.
  const callsProviders = names.some((name) => name !== "api" && !SIDE_SERVICES.includes(name));
  const prepare = async (tenants: Settings["tenants"]): Promise<void> =>
    callsProviders ? accounts.open(tenants) : undefined;
  // First, since loading them blocks the thread, and work that waited meanwhile would take Postgres for gone.
  await prepare(settings.tenants);

  const store = await openStore(settings, log, defer, { patienceMs: POSTGRES_PATIENCE_MS, stopping });
  leaveIfCutOff(store, { defer, stopping });
  // It is on record from before its first work until after its last, which `rotate-key` relies on.
  const services: Service[] = [];
  defer((await startHealth(store, names, services)).stop);

  const bus = await startBus(store, settings);
  defer(together([bus, startHousekeeping(store), followSettings(store)]).stop);

  // The server closes after the workers, so that the receipts for their last calls still get in.
  const app = createServer(log);
  const observed = observe({ settings, store, bus }, names, app, tracing);
  defer(() => accounts.use(new Map()));
  defer(() => app.close());
  await accounts.use(store.tenants);
  store.directory.onChange((tenants) => accounts.use(tenants));

  const context = { settings, store, bus: observed.bus, accounts, outcomes: new OutcomeRecorder(store) };
  services.push(...startServices(names, { ...context, features: settings.features }, app));
  const { instruments } = observed;
  services.push(startReloader(origin, { store, instruments, warnings: settings.warnings, prepare }));
  defer(together(services).stop);
  serveHealth(app, store, defer);

  await beforeListening?.();
  const url = await app
    .listen({ host: settings.HOST, port: settings.PORT })
    .catch((error: NodeJS.ErrnoException) => {
      if (!error.syscall) throw error;
      throw new SettingsError(
        `Cannot listen on ${settings.HOST}:${settings.PORT} (${error.code}); set HOST or PORT to another.`,
      );
    });
  log.info({ url, services: names, bus: settings.KAFKA_BROKERS ? "kafka" : "postgres" }, "listening");
}

function serviceName(names: readonly string[]): string {
  const named = names.filter((name) => !SIDE_SERVICES.includes(name) || !names.includes("api"));
  return named.length === 1 ? `textrail-${named[0]}` : "textrail";
}

/** A drain has to record what it finishes. Without Postgres there is nothing to wait for, and others take the work up. */
function leaveIfCutOff(store: Store, { defer, stopping }: Lifetime): void {
  let isClosing = false;
  defer(async () => {
    isClosing = true;
  });
  stopping.addEventListener("abort", async () => {
    for (let answeredAt = performance.now(); !isClosing; await sleep(100)) {
      if (!(await store.monitor.check())) answeredAt = performance.now();
      if (isClosing || performance.now() - answeredAt < CUT_OFF_AFTER_MS) continue;
      store.log.warn("stopped without draining, since Postgres cannot be reached");
      process.exit(0);
    }
  });
}

/** Readiness leaves Kafka out: without it we still accept messages and webhooks, and lose none. */
function serveHealth(app: FastifyInstance, store: Store, defer: Defer): void {
  let isDraining = false;
  defer(async () => {
    isDraining = true;
  });
  app.get("/healthz", () => ({ status: "ok" }));
  app.get("/readyz", async () => {
    if (isDraining) throw new Problem(503, "draining", "This process is shutting down.");
    const outage = await store.monitor.check();
    if (outage)
      throw new Problem(503, "database_unavailable", `Postgres cannot be used (${errorLabel(outage)}).`);
    return { status: "ready" };
  });
}
