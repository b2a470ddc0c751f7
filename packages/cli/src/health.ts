import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import {
  addToMeter,
  findTroubles,
  type HealthFacts,
  IDLE_METER,
  isFinal,
  type Meter,
  type Outage,
  PROCESS_REPORTS_EVERY_MS,
  PROCESS_SILENT_AFTER_MS,
  type ProcessReport,
  RECENT_MS,
  readMeter,
  SECOND,
  type StatusCount,
  type Trouble,
} from "@textrail/domain";
import {
  clockSkewMs,
  currentTime,
  describeError,
  errorLabel,
  failingLoops,
  logFault,
  noteHandledError,
  type Service,
  type Stoppable,
  startLoop,
  together,
  Unavailable,
} from "@textrail/runtime";
import { isDiskFull, readHealth, reportProcess, retireProcess, type Store } from "@textrail/store";

const READ_PATIENCE_MS = 3 * SECOND;
const LOG_EVERY_MS = 3 * SECOND;
/** A worker that fails once or twice is only meeting a restart. */
const FAILING_AFTER_MS = 3 * SECOND;

type TenantTrouble = Trouble<string> & { readonly tenant: string };

/** Every tenant's troubles. That Postgres cannot say is one of them. */
export async function readTroubles(store: Store): Promise<TenantTrouble[]> {
  const tenants = [...store.tenants.values()];
  const outage = await store.monitor.check();
  const facts: HealthFacts | Outage = outage
    ? { outage: describeError(outage).message || errorLabel(outage), isDiskFull: isDiskFull() }
    : await withinPatience(readHealth(store, tenants));
  return tenants.flatMap((tenant) =>
    findTroubles(tenant, facts).map((trouble) => ({ tenant: tenant.name, ...trouble })),
  );
}

/** Postgres may fall silent between the check and the reads, which would otherwise wait out their own timeouts. */
function withinPatience<Facts>(reading: Promise<Facts>): Promise<Facts> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      reject,
      READ_PATIENCE_MS,
      new Unavailable("database_unavailable", "Postgres is slow to answer."),
    );
    reading.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Tells the other processes of this one, and logs each trouble as it begins and ends. */
export async function startHealth(
  store: Store,
  names: readonly string[],
  services: readonly Service[],
): Promise<Stoppable> {
  const id = randomUUID();
  const lateEndings = countLateEndings(store);
  const report = (): ProcessReport => {
    const own = {
      services: names,
      whereabouts: `pid ${process.pid} on ${hostname()}`,
      sealsWith: store.vault.keyring.currentId,
      damage: store.vault.recentDamage(),
      clockSkewMs: clockSkewMs(),
      failures: failures(),
      logFault: logFault(),
      isDiskFull: isDiskFull(),
      lateEndings: lateEndings(),
    };
    return Object.assign(
      { ...own, publicUrlFault: null, webhooks: {} },
      ...services.map((each) => each.report?.()),
    );
  };
  const beat = async (): Promise<number> => {
    await store.query(reportProcess, id, report());
    // `rotate-key` takes a process that is frozen or cut off for gone, and may have retired its key meanwhile.
    await store.query((sql) => store.vault.declareKey(sql));
    return PROCESS_REPORTS_EVERY_MS;
  };
  await beat();
  const loops = together([startLoop("process report", store.log, beat), startTroubleLog(store)]);
  return {
    async stop() {
      await loops.stop();
      await store
        .query((sql) => retireProcess(sql, id))
        .catch((error) => noteHandledError(store.log, "cleanup_failed", error));
    },
  };
}

function startTroubleLog(store: Store): Stoppable {
  let known = new Map<string, TenantTrouble>();
  let unsettledUntil = performance.now() + PROCESS_SILENT_AFTER_MS;
  return startLoop("troubles", store.log, async () => {
    const found = await readTroubles(store);
    // The other services may be starting beside us, or have yet to report again after an outage.
    if (store.monitor.outage) unsettledUntil = performance.now() + PROCESS_SILENT_AFTER_MS;
    const troubles = found.filter(
      ({ code }) => code !== "service_missing" || performance.now() > unsettledUntil,
    );
    const current = new Map(
      troubles.map((each) => [[each.tenant, each.code, each.subject, each.severity].join(" "), each]),
    );
    for (const [key, { message, ...trouble }] of current) {
      if (!known.has(key)) store.log.warn(trouble, `trouble: ${message}`);
    }
    for (const [key, { tenant, code, subject }] of known) {
      if (!current.has(key)) store.log.info({ tenant, code, subject }, "trouble ended");
    }
    known = current;
    return LOG_EVERY_MS;
  });
}

function failures(): ProcessReport["failures"] {
  return failingLoops()
    .filter(({ name }) => name !== "troubles")
    .filter(({ since }) => performance.now() - since > FAILING_AFTER_MS)
    .map(({ name, error }) => {
      const isKafka = error instanceof Unavailable && error.code === "kafka_unavailable";
      // What follows the first word may name a tenant, and every tenant sees this.
      return {
        worker: name.replace(/:.*|(?<=^dispatcher) .*/, ""),
        isKafka,
        cause: isKafka ? error.message : errorLabel(error),
      };
    });
}

/** Delivery counts go by when a message was accepted, so they miss a backlog that is being suppressed today. */
function countLateEndings(store: Store): () => StatusCount[] {
  const meters = new Map<string, { readonly key: Omit<StatusCount, "messages">; meter: Meter }>();
  store.watch(({ messages }) => {
    for (const { state, stored } of messages) {
      const { tenant, status, reason, createdAt, updatedAt } = state;
      if (updatedAt - createdAt < RECENT_MS || !isFinal(status) || (stored && isFinal(stored.status)))
        continue;
      const name = `${tenant} ${status} ${reason?.code}`;
      const { key, meter } = meters.get(name) ?? {
        key: { tenant, status, reason: reason?.code ?? "" },
        meter: IDLE_METER,
      };
      meters.set(name, { key, meter: addToMeter(meter, RECENT_MS, 1, updatedAt) });
    }
  });
  return () =>
    [...meters.values()]
      .map(({ key, meter }) => ({ ...key, messages: Math.round(readMeter(meter, RECENT_MS, currentTime())) }))
      .filter(({ messages }) => messages > 0);
}
