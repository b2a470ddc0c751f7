export type { Job, NewJob, Queue } from "./queue.ts";
export {
  claimJobs,
  countJobs,
  defineQueue,
  dropJob,
  releaseJobs,
  renewLease,
  scheduleJobs,
} from "./queue.ts";
export { JobRunner, type JobWorker } from "./worker.ts";
