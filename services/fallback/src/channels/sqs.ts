import type { SendMessageBatchRequestEntry, SQS } from "@aws-sdk/client-sqs";
import { SECOND } from "@textrail/domain";
import { errorLabel, readEnvironment, type SqsSettings, type Tenant } from "@textrail/runtime";
import { presentMessage } from "@textrail/schemas";
import { type Channel, type Errand, errandId, type Report } from "./channel.ts";
import { locateQueue } from "./sqs-address.ts";

const MAX_BATCH_ENTRIES = 10;
/** AWS takes four times as much, but emulators and older queues do not. */
const MAX_BATCH_BYTES = 256 * 1024;

const REFUSED = { kind: "refused", cause: "rejected" } as const;
const RETRY = { kind: "retry", cause: "unavailable" } as const;

interface Parcel {
  readonly errand: Errand;
  readonly body: string;
}

export function sqsChannel(settings: SqsSettings, tenant: Tenant): Channel {
  const isFifo = new URL(settings.queue_url).pathname.endsWith(".fifo");
  const timeoutMs = Math.ceil(settings.timeout_seconds * SECOND);
  let client: SQS | undefined;

  function entryOf({ errand, body }: Parcel): SendMessageBatchRequestEntry {
    const Id = errandId(errand);
    const ordering = isFifo && { MessageGroupId: errand.message.contactId, MessageDeduplicationId: Id };
    return { Id, MessageBody: body, ...ordering };
  }

  async function send(sqs: SQS, batch: readonly Parcel[]): Promise<Report[]> {
    try {
      const { Successful = [], Failed = [] } = await sqs.sendMessageBatch(
        { QueueUrl: settings.queue_url, Entries: batch.map(entryOf) },
        { abortSignal: AbortSignal.timeout(timeoutMs) },
      );
      return batch.map(({ errand }) => {
        if (Successful.some(({ Id }) => Id === errandId(errand)))
          return { errand, outcome: { kind: "done" } };
        const failure = Failed.find(({ Id }) => Id === errandId(errand));
        return { errand, outcome: failure?.SenderFault ? REFUSED : RETRY, error: failure?.Code };
      });
    } catch (thrown) {
      // A missing queue or a wrong key is waited out like an outage: an operator can mend it.
      const error = errorLabel(thrown);
      const outcome = error === "BatchRequestTooLong" && batch.length === 1 ? REFUSED : RETRY;
      return batch.map(({ errand }) => ({ errand, outcome, error }));
    }
  }

  return {
    name: "sqs",
    batchSize: 100,
    leaseMs: timeoutMs + 5 * SECOND,
    async perform(errands) {
      client ??= await connect(settings);
      const sqs = client;
      const parcels = errands.map((errand) => ({ errand, body: jobBody(errand, tenant) }));
      return (await Promise.all(inBatches(parcels).map((batch) => send(sqs, batch)))).flat();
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

function jobBody(errand: Errand, tenant: Tenant): string {
  const message = presentMessage(errand.message, errand.content, tenant);
  // Of the characters that SQS refuses, JSON leaves these two unescaped.
  return JSON.stringify({ id: errandId(errand), type: "message.fallback", message }).replace(
    /[\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16)}`,
  );
}

function inBatches(parcels: readonly Parcel[]): Parcel[][] {
  const batches: { parcels: Parcel[]; bytes: number }[] = [];
  for (const parcel of parcels) {
    const bytes = Buffer.byteLength(parcel.body);
    const last = batches.at(-1);
    if (last && last.parcels.length < MAX_BATCH_ENTRIES && last.bytes + bytes <= MAX_BATCH_BYTES) {
      last.parcels.push(parcel);
      last.bytes += bytes;
    } else {
      batches.push({ parcels: [parcel], bytes });
    }
  }
  return batches.map((batch) => batch.parcels);
}
