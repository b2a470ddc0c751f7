import { type Backoff, DAY, type Instant, MINUTE, nextTryAt, SECOND } from "@textrail/domain";
import {
  currentTime,
  isolating,
  type Logger,
  type Loop,
  noteHandledError,
  type Stoppable,
  startLoop,
} from "@textrail/runtime";
import type postgres from "postgres";
import {
  claimJobs,
  firstDueJobs,
  type Job,
  type JobResult,
  type Queue,
  releaseJobs,
  renewLeases,
} from "./queue.ts";

export interface JobWorker<Payload = void> {
  /** Earlier queues go first. */
  readonly queues: readonly Queue<Payload>[];
  readonly batchSize: number;
  /** How long a dead worker keeps its jobs from others. */
  readonly leaseMs?: number;
  /** The least time that each job takes out of the worker's day: its request budget. */
  readonly paceMs?: number;
  /** Returns for each job when to run it again, or null. A job may run more than once. */
  handle(jobs: Job<Payload>[], stopping: AbortSignal): Promise<(Instant | null)[]>;
}

interface Database {
  readonly log: Logger;
  query<Result, Args extends unknown[]>(
    work: (sql: postgres.Sql, ...args: Args) => PromiseLike<Result>,
    ...args: Args
  ): Promise<Result>;
}

const USUAL_LEASE_MS = 15 * SECOND;
/** As a share of the lease. */
const RENEW_AFTER = 1 / 2;
const FAILED_JOB_BACKOFF: Backoff = { firstMs: SECOND, capMs: 5 * MINUTE };
/** How late a job can be noticed when whoever scheduled it could not wake us. */
const POLL_MS = 500;
/** A due job that another transaction has locked cannot be claimed, and must not make us spin. */
const SPACING_MS = 10;

/** The job workers of one process. Those that are idle share one look at `jobs`, and so cost nothing. */
export class JobRunner {
  readonly #idle = new Map<Loop, readonly string[]>();
  readonly #poll: Loop;

  /** `giveUp` takes a job that keeps failing out of its queue. */
  constructor(
    private readonly database: Database,
    private readonly giveUp: (job: Job<unknown>, error: unknown) => Promise<void>,
  ) {
    this.#poll = startLoop("due jobs", database.log, () => this.#wakeDue(), SPACING_MS);
  }

  /** The loop that every kind of waiting work shares: claim what is due, do it, and say when it is due again. */
  start<Payload = void>(worker: JobWorker<Payload>): Stoppable {
    const { database } = this;
    const { batchSize, leaseMs = USUAL_LEASE_MS, paceMs = 0 } = worker;
    const queues = worker.queues.map(({ name }) => name);
    const loop = startLoop(queues[0] ?? "jobs", database.log, async (stopping) => {
      const startedAt = currentTime();
      const jobs = await database.query((sql) => claimJobs<Payload>(sql, queues, batchSize, leaseMs));
      if (jobs.length === 0) {
        this.#idle.set(loop, queues);
        this.wake();
        return DAY;
      }

      const results: JobResult[] = [];
      const handle = async (batch: Job<Payload>[]): Promise<void> => {
        const times = await worker.handle(batch, stopping);
        results.push(...batch.map((job, index) => ({ job, againAt: times[index] ?? null })));
      };
      const fail = async (job: Job<Payload>, error: unknown): Promise<void> => {
        database.log.error({ err: error, queue: job.queue, job: job.id, tries: job.tries }, "job failed");
        const againAt = nextTryAt(job, FAILED_JOB_BACKOFF, currentTime(), Math.random());
        if (againAt === null) await this.giveUp(job, error);
        else results.push({ job, againAt, hasFailed: true });
      };
      // Halving a batch that times out outlasts any lease, and the next worker would only begin it anew.
      const renewal = setInterval(() => this.#renew(jobs, leaseMs), leaseMs * RENEW_AFTER);
      await isolating(jobs, handle, fail).finally(() => clearInterval(renewal));
      await database.query(releaseJobs, results);
      return startedAt + jobs.length * paceMs - currentTime();
    });
    return { stop: () => loop.stop().finally(() => this.#idle.delete(loop)) };
  }

  /** Call it after scheduling a job that should not wait for the next poll. */
  readonly wake = (): void => this.#poll.wake();

  stop(): Promise<void> {
    return this.#poll.stop();
  }

  #renew(jobs: readonly Job<unknown>[], leaseMs: number): void {
    const { database } = this;
    database
      .query(renewLeases, jobs, leaseMs)
      .catch((error) => noteHandledError(database.log, "lease_not_renewed", error));
  }

  async #wakeDue(): Promise<number> {
    if (this.#idle.size === 0) return DAY;
    const dueTimes = await this.database.query(firstDueJobs, [...this.#idle.values()].flat());
    let waitMs = POLL_MS;
    for (const [worker, queues] of this.#idle) {
      const leftMs = Math.min(...queues.flatMap((queue) => dueTimes.get(queue) ?? [])) - currentTime();
      if (leftMs > 0) waitMs = Math.min(waitMs, leftMs);
      else if (this.#idle.delete(worker)) worker.wake();
    }
    return waitMs;
  }
}
