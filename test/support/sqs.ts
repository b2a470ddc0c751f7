import {
  CreateQueueCommand,
  DeleteMessageBatchCommand,
  type Message,
  ReceiveMessageCommand,
  SQSClient,
} from "@aws-sdk/client-sqs";
import { buildApp } from "fauxqs";
import { freePort } from "./ports.ts";

const REGION = "us-east-1";
const CREDENTIALS = { accessKeyId: "test", secretAccessKey: "test" };

export interface TestSqs {
  endpoint: string;
  region: string;
  /** Give this to the process under test, so that the AWS SDK looks nowhere else for credentials. */
  env: Record<string, string>;
  /** Returns the queue's URL, for a client that has `endpoint`. A name that ends in `.fifo` makes a FIFO queue. */
  createQueue(name: string): Promise<string>;
  /** Takes every waiting message off the queue. */
  receiveAll(queueUrl: string): Promise<Message[]>;
  /** Refuses connections until `restart`. The queues keep their messages. */
  kill(): Promise<void>;
  restart(): Promise<void>;
  stop(): Promise<void>;
}

export async function startSqs(): Promise<TestSqs> {
  const address = { host: "127.0.0.1", port: await freePort() };
  const endpoint = `http://${address.host}:${address.port}`;
  const app = buildApp({ logger: false, host: "localhost", defaultRegion: REGION });
  await app.listen(address);
  const client = new SQSClient({ endpoint, region: REGION, credentials: CREDENTIALS });

  return {
    endpoint,
    region: REGION,
    env: {
      AWS_ACCESS_KEY_ID: CREDENTIALS.accessKeyId,
      AWS_SECRET_ACCESS_KEY: CREDENTIALS.secretAccessKey,
      AWS_REGION: REGION,
      AWS_ENDPOINT_URL_SQS: endpoint,
      AWS_EC2_METADATA_DISABLED: "true",
    },
    async createQueue(name) {
      const Attributes = name.endsWith(".fifo") ? { FifoQueue: "true" } : {};
      const { QueueUrl = "" } = await client.send(new CreateQueueCommand({ QueueName: name, Attributes }));
      return QueueUrl;
    },
    receiveAll: (queueUrl) => receiveAll(client, queueUrl),
    kill: () =>
      new Promise((resolve) => {
        app.server.close(() => resolve());
        app.server.closeAllConnections();
      }),
    restart: () => new Promise((resolve) => app.server.listen(address, resolve)),
    async stop() {
      client.destroy();
      await app.close();
    },
  };
}

async function receiveAll(client: SQSClient, QueueUrl: string): Promise<Message[]> {
  const received: Message[] = [];
  while (true) {
    const { Messages = [] } = await client.send(
      new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages: 10, MessageAttributeNames: ["All"] }),
    );
    if (Messages.length === 0) return received;
    received.push(...Messages);
    const Entries = Messages.map(({ ReceiptHandle }, index) => ({ Id: String(index), ReceiptHandle }));
    await client.send(new DeleteMessageBatchCommand({ QueueUrl, Entries }));
  }
}
