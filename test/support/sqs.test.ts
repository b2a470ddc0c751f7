import { SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { expect, onTestFinished, test } from "vitest";
import { startSqs } from "./sqs.ts";

test("a queue refuses during an outage and keeps its messages", async () => {
  const sqs = await startSqs();
  onTestFinished(sqs.stop);
  const QueueUrl = await sqs.createQueue("jobs");
  const credentials = { accessKeyId: "test", secretAccessKey: "test" };
  const client = new SQSClient({ endpoint: sqs.endpoint, region: sqs.region, credentials });
  const send = (MessageBody) => client.send(new SendMessageCommand({ QueueUrl, MessageBody }));
  const bodies = Array.from({ length: 12 }, (_, index) => `job ${index}`);
  for (const body of bodies) await send(body);

  await sqs.kill();
  await expect(send("refused")).rejects.toThrow(/ECONNREFUSED/);
  await sqs.restart();

  expect((await sqs.receiveAll(QueueUrl)).map((message) => message.Body)).toEqual(bodies);
  expect(await sqs.receiveAll(QueueUrl)).toEqual([]);
});
