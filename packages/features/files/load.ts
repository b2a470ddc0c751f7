import { duringRollout, type Instant, InvalidRequest, SECOND } from "@textrail/domain";
import { type Job, renewLease } from "@textrail/jobs";
import { handingOver, type Pipeline } from "@textrail/messaging";
import { asProblem, currentTime, Problem, Unavailable } from "@textrail/runtime";
import type { Store, Transaction } from "@textrail/store";
import { TableError } from "@textrail/tables";
import type { Plan, Planner } from "./plans.ts";
import { type Batch, fileProblem, readBatches } from "./reading/rows.ts";
import { openUploadFile } from "./store/files.ts";
import { keepRejectedRows } from "./store/rows.ts";
import {
  advanceUpload,
  failCampaignsBehind,
  finishUpload,
  isBehind,
  lockOpenUpload,
  type RowCounts,
  readUpload,
  type Upload,
  uploadRequestId,
} from "./store/uploads.ts";
import { keepWarnings, readWarnings } from "./store/warnings.ts";

export const LEASE_MS = 10 * SECOND;
const QUEUE_POLL_MS = 250;

/** The job is no longer this worker's: another has claimed it, or the upload was canceled. */
class Dismissed extends Error {}

/** Works through an upload's file from where it was left. Returns when to come back to it, or null. */
export async function load<Request, Row>(
  context: Pipeline,
  job: Job,
  planner: Planner<Request, Row>,
  stopping: AbortSignal,
): Promise<Instant | null> {
  const { store } = context;
  const upload = await store.read(readUpload, job.id);
  if (!upload || upload.finishedAt) return null;
  const tenant = store.tenant(upload.tenant);
  const [request] = (await store.contents<Request>([uploadRequestId(upload.id)])).values();

  try {
    const plan = planner(store, tenant, request as Request, upload);
    if (await store.query(isBehind, upload, plan.follows)) return currentTime() + QUEUE_POLL_MS;
    await applyFile(store, job, upload, { ...plan, apply: handingOver(context, plan.apply) }, stopping);
    return null;
  } catch (error) {
    if (error instanceof Unavailable) throw error;
    if (error instanceof Dismissed || stopping.aborted) return currentTime();
    // The request passed when it was accepted, so this process's settings may be the older ones.
    const againAt =
      error instanceof InvalidRequest && duringRollout(upload.createdAt.getTime(), currentTime());
    if (againAt) return againAt;
    await fail(store, job, upload, error);
    return currentTime();
  }
}

async function applyFile<Row>(
  store: Store,
  job: Job,
  upload: Upload,
  plan: Plan<Row>,
  stopping: AbortSignal,
): Promise<void> {
  const file = openUploadFile(store, upload.id, upload.bytes, stopping);
  const done = { line: upload.line, warnings: await readWarnings(store, upload.id) };
  // The next batch is parsed while Postgres writes this one.
  let writing = Promise.resolve();
  try {
    for await (const batch of readBatches(file, plan, done)) {
      await writing;
      stopping.throwIfAborted();
      writing = asHolder(store, job, upload, (tx) => applyBatch(tx, upload, plan, batch));
      writing.catch(() => {});
    }
  } finally {
    await writing;
  }
  await asHolder(store, job, upload, async (tx, counts) => {
    await plan.finish?.(tx, counts);
    finishUpload(tx, upload.id, null);
  });
}

/** The position is committed with the rows, so a crash neither repeats nor skips one. */
async function applyBatch<Row>(
  tx: Transaction,
  upload: Upload,
  plan: Plan<Row>,
  batch: Batch<Row>,
): Promise<void> {
  const { rows, rejected, line } = batch;
  const report = [...rejected];
  const distinct = await plan.apply(tx, rows, report);
  keepRejectedRows(
    tx,
    upload,
    report.sort((first, second) => first.line - second.line),
  );
  keepWarnings(tx, upload, batch.warnings);
  const counts = { accepted: rows.length, rejected: rejected.length, duplicates: rows.length - distinct };
  tx.write(advanceUpload(tx.sql, upload.id, { line, ...counts }));
}

/** A transaction that only the job's latest claimant can commit, and only while the upload is open. */
function asHolder(
  store: Store,
  job: Job,
  { tenant }: Upload,
  work: (tx: Transaction, counts: RowCounts) => Promise<void>,
): Promise<void> {
  return store.transact(
    async (tx) => {
      const [isHeld, open] = await Promise.all([
        renewLease(tx.sql, job, LEASE_MS),
        lockOpenUpload(tx, job.id),
      ]);
      if (!isHeld || !open) throw new Dismissed();
      await work(tx, open);
    },
    { tenant, share: "changes", kind: "uploads" },
  );
}

/** A fault of ours fails the upload too: tried for ever, it would hold up all that follow it. */
async function fail(store: Store, job: Job, upload: Upload, error: unknown): Promise<void> {
  const known = error instanceof TableError ? fileProblem(error) : asProblem(error);
  try {
    await asHolder(store, job, upload, async (tx) => {
      const problem = known ?? new Problem(500, "internal_error", "Textrail failed; its log says why.");
      finishUpload(tx, job.id, problem.toDocument());
      if (upload.kind !== "opt_outs") return;
      const detail = `The opt-out list ${upload.id} failed, so nothing was sent. Import it again, and then the campaign.`;
      await failCampaignsBehind(tx, upload, new Problem(409, "opt_out_import_failed", detail).toDocument());
    });
    if (!known) store.log.error({ err: error, upload: job.id }, "upload failed");
  } catch (failure) {
    if (!(failure instanceof Dismissed)) throw failure;
  }
}
