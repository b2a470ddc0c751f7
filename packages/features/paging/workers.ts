import { DAY, type Instant } from "@textrail/domain";
import type { Job, Queue } from "@textrail/jobs";
import { handingOver, type Pipeline } from "@textrail/messaging";
import { type Stoppable, startLoop, supervise, together } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import { readStates, type Store, type Transaction } from "@textrail/store";
import { takeWaiting, WAITING_QUEUE } from "./alerts.ts";
import type { Alert } from "./domain/state.ts";
import { Pager } from "./pager.ts";
import { answerReply, COMMAND_QUEUE, REMARK_QUEUE } from "./replies.ts";
import { ALERT_QUEUE, ALERTS, lockAlerts, openAlerts } from "./store.ts";

type AlertStep = (tx: Transaction, tenant: Tenant, alert: Alert) => Promise<Instant | null>;

const MAX_RESUMED = 1000;

/** Escalates alerts, and answers their members. */
export function startPager(context: Pipeline): Stoppable {
  const { store } = context;
  function work<Payload>(
    queues: readonly Queue<Payload>[],
    step: (tx: Transaction, job: Job<Payload>) => Promise<Instant | null>,
  ): Stoppable {
    return store.jobs.start({
      queues,
      batchSize: 1,
      handle: (jobs) =>
        Promise.all(jobs.map((job) => store.transact(handingOver(context, (tx) => step(tx, job))))),
    });
  }

  function workOnAlerts(queue: Queue, step: AlertStep): Stoppable {
    return work([queue], async (tx, { id }) => {
      const [known] = await readStates(tx.sql, ALERTS, [id]);
      if (!known) return null;
      await lockAlerts(tx, known.tenant);
      const [alert = known] = await readStates(tx.sql, ALERTS, [id]);
      return step(tx, store.tenant(alert.tenant), alert);
    });
  }

  return together([
    workOnAlerts(ALERT_QUEUE, (tx, tenant, alert) =>
      new Pager(tx, tenant, alert.list).advance(tx.track(ALERTS, alert)),
    ),
    workOnAlerts(WAITING_QUEUE, takeWaiting),
    work([COMMAND_QUEUE, REMARK_QUEUE], (tx, job) => answerReply(tx, store.tenant(job.payload.tenant), job)),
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
