import type { SendMessageBatchRequestEntry, SQS } from "@aws-sdk/client-sqs";
import { SECOND } from "@textrail/domain";
import { type Environment, errorLabel } from "@textrail/runtime";
import { presentMessage } from "@textrail/schemas";
import { readEnvironment, type SqsSettings, type Tenant } from "@textrail/settings";
import { type Channel, type StartedStep, type StepResult, stepId } from "./channel.ts";

const MAX_BATCH_ENTRIES = 10;
/** AWS takes four times as much, but emulators and older queues do not. */
const MAX_BATCH_BYTES = 256 * 1024;

const REFUSED = { kind: "refused", cause: "rejected" } as const;
const RETRY = { kind: "retry", cause: "unavailable" } as const;

interface SqsJob {
  readonly started: StartedStep;
  readonly body: string;
}

export function sqsChannel(settings: SqsSettings, tenant: () => Tenant): Channel {
  const isFifo = new URL(settings.queue_url).pathname.endsWith(".fifo");
  const timeoutMs = Math.ceil(settings.timeout_seconds * SECOND);
  let client: SQS | undefined;

  function entryOf({ started, body }: SqsJob): SendMessageBatchRequestEntry {
    const Id = stepId(started);
    const ordering = isFifo && { MessageGroupId: started.message.contactId, MessageDeduplicationId: Id };
    return { Id, MessageBody: body, ...ordering };
  }

  async function send(sqs: SQS, batch: readonly SqsJob[]): Promise<StepResult[]> {
    try {
      const { Successful = [], Failed = [] } = await sqs.sendMessageBatch(
        { QueueUrl: settings.queue_url, Entries: batch.map(entryOf) },
        { abortSignal: AbortSignal.timeout(timeoutMs) },
      );
      return batch.map(({ started }) => {
        if (Successful.some(({ Id }) => Id === stepId(started)))
          return { started, outcome: { kind: "done" } };
        const failure = Failed.find(({ Id }) => Id === stepId(started));
        return { started, outcome: failure?.SenderFault ? REFUSED : RETRY, error: failure?.Code };
      });
    } catch (thrown) {
      // A missing queue or a wrong key is waited out like an outage: an operator can mend it.
      const error = errorLabel(thrown);
      const outcome = error === "BatchRequestTooLong" && batch.length === 1 ? REFUSED : RETRY;
      return batch.map(({ started }) => ({ started, outcome, error }));
    }
  }

  return {
    name: "sqs",
    batchSize: 100,
    leaseMs: timeoutMs + 5 * SECOND,
    async perform(steps) {
      client ??= await connect(settings);
      const sqs = client;
      const jobs = steps.map((started) => ({ started, body: jobBody(started, tenant()) }));
      return (await Promise.all(inBatches(jobs).map((batch) => send(sqs, batch)))).flat();
    },
  };
}

async function connect(settings: SqsSettings): Promise<SQS> {
  // The SDK looks only at the process's own variables, and not at .env.
  const env = readEnvironment();
  for (const name of Object.keys(env)) if (name.startsWith("AWS_")) process.env[name] = env[name];
  const { SQS } = await import("@aws-sdk/client-sqs");
  const { access_key_id: accessKeyId, secret_access_key: secretAccessKey } = settings;
  return new SQS({
    ...locateQueue(settings, env),
    ...(accessKeyId && secretAccessKey && { credentials: { accessKeyId, secretAccessKey } }),
    useQueueUrlAsEndpoint: false,
    maxAttempts: 1,
  });
}

function jobBody(started: StartedStep, tenant: Tenant): string {
  // Whoever reads the queue is to deliver the text, so it is here even when it is sensitive.
  const message = presentMessage(started.message, started.content, tenant, true);
  // Of the characters that SQS refuses, JSON leaves these two unescaped.
  return JSON.stringify({ id: stepId(started), type: "message.fallback", message }).replace(
    /[\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16)}`,
  );
}

function inBatches(jobs: readonly SqsJob[]): SqsJob[][] {
  const batches: { jobs: SqsJob[]; bytes: number }[] = [];
  for (const job of jobs) {
    const bytes = Buffer.byteLength(job.body);
    const last = batches.at(-1);
    if (last && last.jobs.length < MAX_BATCH_ENTRIES && last.bytes + bytes <= MAX_BATCH_BYTES) {
      last.jobs.push(job);
      last.bytes += bytes;
    } else {
      batches.push({ jobs: [job], bytes });
    }
  }
  return batches.map((batch) => batch.jobs);
}

const AWS_HOST = /\.(amazonaws\.com(\.cn)?|api\.aws)$/;
const REGION_IN_HOST = /(?:^|\.)([a-z]{2}(?:-[a-z]+)+-\d+)\./;

interface QueueAddress {
  readonly region: string;
  /** Absent where the SDK knows best. */
  readonly endpoint?: string;
}

/** A queue's URL is enough to reach it, at AWS or at an emulator. */
export function locateQueue(settings: SqsSettings, env: Environment): QueueAddress {
  const { hostname, origin } = new URL(settings.queue_url);
  const region = settings.region ?? REGION_IN_HOST.exec(hostname)?.[1] ?? (env.AWS_REGION || "us-east-1");
  if (settings.endpoint) return { region, endpoint: settings.endpoint };
  const isLeftToSdk = AWS_HOST.test(hostname) || env.AWS_ENDPOINT_URL_SQS || env.AWS_ENDPOINT_URL;
  return isLeftToSdk ? { region } : { region, endpoint: origin };
}
