import { Queue, Worker } from "bullmq";
import { IN_FLIGHT, sendText, serve } from "./ordinary.js";

const connection = { host: "127.0.0.1", port: Number(process.env.REDIS_PORT) };
const defaultJobOptions = {
  attempts: 5,
  backoff: { type: "exponential", delay: 1000 },
  removeOnComplete: true,
};
const queue = new Queue("texts", { connection, defaultJobOptions });

new Worker("texts", (job) => sendText(job.data), { connection, concurrency: IN_FLIGHT });
await serve((message) => queue.add("text", message, { jobId: message.id }));
