import { DAY, type Instant, idsOf } from "@textrail/domain";
import type { Queue } from "@textrail/jobs";
import { handingOver, type Pipeline } from "@textrail/messaging";
import { currentTime, type Stoppable, startLoop, supervise, together } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import { readStates, type Store, type Transaction, TurnMissed } from "@textrail/store";
import { takeWaiting, WAITING_QUEUE } from "./alerts.ts";
import type { Alert } from "./domain/state.ts";
import { Pager } from "./pager.ts";
import { answerReply, COMMAND_QUEUE, REMARK_QUEUE } from "./replies.ts";
import { ALERT_QUEUE, ALERTS, lockAlerts, openAlerts } from "./store.ts";

type AlertStep = (tx: Transaction, tenant: Tenant, alert: Alert) => Promise<Instant | null>;

const MAX_RESUMED = 1000;
const SLICE_MS = 200;

/** Escalates alerts, and answers their members. */
export function startPager(context: Pipeline): Stoppable {
  const { store } = context;

  /** All tenants share the queue, so a job that has to wait for its tenant's others goes to the back of it. */
  function workOnAlerts(queue: Queue, step: AlertStep): Stoppable {
    async function run({ id, tenant }: Alert): Promise<Instant | null> {
      const work = handingOver(context, async (tx) => {
        await lockAlerts(tx, tenant);
        const [alert] = await readStates(tx.sql, ALERTS, [id]);
        return alert ? step(tx, store.tenant(tenant), alert) : null;
      });
      const turn = { tenant, share: "sends", kind: "pages", lock: "pages", patienceMs: SLICE_MS } as const;
      return store.transact(work, turn).catch((error: unknown) => {
        if (error instanceof TurnMissed) return currentTime();
        throw error;
      });
    }
    return store.jobs.start({
      queues: [queue],
      batchSize: 100,
      async handle(jobs) {
        const known = await store.query((sql) => readStates(sql, ALERTS, idsOf(jobs)));
        const alerts = jobs.map((job) => known.find(({ id }) => id === job.id));
        return Promise.all(alerts.map((alert) => (alert ? run(alert) : null)));
      },
    });
  }

  return together([
    workOnAlerts(ALERT_QUEUE, (tx, tenant, alert) =>
      new Pager(tx, tenant, alert.list).advance(tx.track(ALERTS, alert)),
    ),
    workOnAlerts(WAITING_QUEUE, takeWaiting),
    store.jobs.start({
      queues: [COMMAND_QUEUE, REMARK_QUEUE],
      batchSize: 1,
      handle: (jobs) =>
        Promise.all(
          jobs.map((job) =>
            store.transact(
              handingOver(context, (tx) => answerReply(tx, store.tenant(job.payload.tenant), job)),
            ),
          ),
        ),
    }),
    supervise(store.directory, (tenants) =>
      [...tenants.values()]
        .filter(({ lists }) => Object.keys(lists).length > 0)
        .map((tenant) => ({ name: tenant.name, settings: tenant.lists, start: () => resume(store, tenant) })),
    ),
  ]);
}

/** Looks again at the last day's alerts once lists have changed: one that had nobody left to page may have now. */
function resume(store: Store, { name, lists }: Tenant): Stoppable {
  let isDone = false;
  return startLoop("resume alerts", store.log, async () => {
    if (!isDone)
      await store.transact(async (tx) => {
        const open = await openAlerts(tx.sql, name, Object.keys(lists), MAX_RESUMED);
        const firing = open.filter(({ status, firedAt }) => status === "firing" && tx.now - firedAt < DAY);
        tx.schedule(firing.map(({ id }) => ALERT_QUEUE.job(id, tx.now)));
      });
    isDone = true;
    return DAY;
  });
}
