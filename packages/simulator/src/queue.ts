import { hash, randomUUID } from "node:crypto";
import { z } from "zod";
import { json, type Reply, type Request } from "./http.ts";
import type { Network } from "./network.ts";

const MAX_JOBS = 200;

const batchSchema = z.object({ Entries: z.array(z.object({ Id: z.string(), MessageBody: z.string() })) });

/** As much of SQS as the fallback channel uses. Every queue exists, and any signature will do. */
export function answerAsQueue(network: Network, request: Request): Reply {
  const { data } = batchSchema.safeParse(JSON.parse(request.body));
  if (!data || request.headers["x-amz-target"] !== "AmazonSQS.SendMessageBatch")
    return json(400, { __type: "UnsupportedOperation", message: "Only SendMessageBatch is simulated." });
  const jobs = data.Entries.map(({ MessageBody }): unknown => JSON.parse(MessageBody));
  network.queueJobs = [...jobs.reverse(), ...network.queueJobs].slice(0, MAX_JOBS);
  const Successful = data.Entries.map(({ Id, MessageBody }) => ({
    Id,
    MessageId: randomUUID(),
    MD5OfMessageBody: hash("md5", MessageBody),
  }));
  return json(200, { Successful, Failed: [] });
}
