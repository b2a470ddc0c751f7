import { type Instant, SECOND } from "@textrail/domain";
import type { Queue } from "@textrail/jobs";
import type { Pipeline } from "@textrail/messaging";
import { currentTime, type Stoppable, supervise, together } from "@textrail/runtime";
import type { Transaction } from "@textrail/store";
import { LEASE_MS, load } from "./load.ts";
import { type Planner, planCampaign, planLimits, planOptOuts } from "./plans.ts";
import { CANCEL_QUEUE, cancelStep } from "./store/campaign-messages.ts";
import { TIDY_QUEUE, tidyStep } from "./store/tidy.ts";
import { type UploadKind, uploadQueue } from "./store/uploads.ts";

/** How long a chore runs before others of its kind get their turn. */
const CHORE_SLICE_MS = SECOND;

const ONE_AT_A_TIME = { batchSize: 1, leaseMs: LEASE_MS };

/** Each tenant and kind of work has its own loop, so that nothing waits for a long upload that it need not follow. */
export function startUploads(context: Pipeline): Stoppable {
  const { store } = context;
  function startLoaders(tenant: string | null): Stoppable {
    const loader = <Request, Row>(kind: UploadKind, planner: Planner<Request, Row>): Stoppable =>
      store.jobs.start({
        ...ONE_AT_A_TIME,
        queues: [uploadQueue(kind, tenant)],
        handle: (jobs, stopping) => Promise.all(jobs.map((job) => load(context, job, planner, stopping))),
      });
    // Two, so that one long campaign does not hold up the next.
    const campaigns = [loader("campaign", planCampaign), loader("campaign", planCampaign)];
    return together([loader("opt_outs", planOptOuts), loader("limits", planLimits), ...campaigns]);
  }
  const chore = <Payload>(
    queue: Queue<Payload>,
    step: (tx: Transaction, payload: Payload) => Promise<boolean>,
  ): Stoppable =>
    store.jobs.start({
      ...ONE_AT_A_TIME,
      queues: [queue],
      handle: (jobs) =>
        Promise.all(jobs.map((job) => runForASlice(() => store.transact((tx) => step(tx, job.payload))))),
    });

  return together([
    supervise(store.directory, (tenants) =>
      [...tenants.keys()].map((name) => ({ name, start: () => startLoaders(name) })),
    ),
    startLoaders(null),
    chore(CANCEL_QUEUE, cancelStep),
    chore(TIDY_QUEUE, tidyStep),
  ]);
}

/** Repeats `step` while it says that more remains. Returns when to go on, or null. */
async function runForASlice(step: () => Promise<boolean>): Promise<Instant | null> {
  const endsAt = currentTime() + CHORE_SLICE_MS;
  while (await step()) if (currentTime() >= endsAt) return currentTime();
  return null;
}
