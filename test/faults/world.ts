import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { startKafka } from "@textrail/test/kafka";
import { startPostgres } from "@textrail/test/postgres";
import { startPostgresPair } from "@textrail/test/postgres-pair";
import { startNetwork } from "@textrail/test/proxy";
import { startSqs } from "@textrail/test/sqs";
import { SERVICES, startStack } from "@textrail/test/stack";
import { TELNYX_NUMBER, TWILIO_NUMBER } from "@textrail/test/tenant";
import { PAGING } from "./codes-and-alerts.ts";
import { onGateway } from "./gateway.ts";
import { watchStalls } from "./stalls.ts";

export const SLOW_LIMIT = { rate: 20, burst: 20 };
export const TIMEOUT_SECONDS = 2;
/** `resend` is safe only if this outlasts a frozen worker's call, and a busy simulator's delay in reading one. */
const UNKNOWN_AFTER_SECONDS = 10;

/**
 * The product with real parts that a test may break. `resending` has Twilio alone, where a search can settle
 * every unknown; `holding` fails over to Telnyx; `slow` always has a backlog; `gateway` cannot be asked anything.
 */
export async function startWorld({
  bus,
  oneProcess = false,
  processes = oneProcess ? [SERVICES] : undefined,
  command = undefined,
}) {
  const [postgres, kafka, sqs] = await Promise.all([
    (processes ? startPostgres : startPostgresPair)({ max_connections: 200 }),
    bus === "kafka" ? startKafka() : undefined,
    startSqs(),
  ]);
  const queueUrl = await sqs.createQueue("fallback");
  const forwarded = new Set();
  const endpoint = createServer(async (request, response) => {
    const event = await json(request).catch(() => null);
    if (event) forwarded.add(event.id);
    response.end();
  }).listen(0, "127.0.0.1");
  await once(endpoint, "listening");

  const account = { timeout_seconds: TIMEOUT_SECONDS, max_in_flight: 20, lookups_per_second: 100 };
  const tenant = (on_unknown, senders) => ({
    senders,
    accounts: { tw: account, tx: account },
    // With the providers' own block lists off, only Textrail stands between a text and someone who said STOP.
    simulated: { tw: { handlesKeywords: false }, tx: { handlesKeywords: false } },
    delivery: { on_unknown, unknown_after_seconds: UNKNOWN_AFTER_SECONDS, poll_after_seconds: 3 },
    fallback: {
      default: [{ channel: "sqs" }],
      sqs: { queue_url: queueUrl, endpoint: sqs.endpoint, region: sqs.region },
    },
    webhooks: [
      {
        url: `http://127.0.0.1:${endpoint.address().port}/`,
        secret: Buffer.alloc(32).toString("base64"),
        events: ["message.undelivered"],
      },
    ],
  });
  const twilio = (limit, from = TWILIO_NUMBER) => ({ account: "tw", from, ...limit });
  const stack = await startStack({
    bus,
    command,
    databaseUrl: postgres.url,
    brokers: kafka?.brokers,
    env: sqs.env,
    simulator: { maxRecords: 10_000_000 },
    processes: processes ?? [...SERVICES, "sender"].map((name) => [name]),
    tenants: (places) => ({
      resending: tenant("resend", [twilio({ rate: 500 }), twilio({ rate: 500 }, "+14155550101")]),
      holding: tenant("hold", [
        twilio({ rate: 500 }),
        { account: "tx", from: TELNYX_NUMBER, rate: 500, tier: 2 },
      ]),
      paging: { ...tenant("resend", [twilio({ rate: 500 })]), ...PAGING },
      slow: tenant("resend", [twilio(SLOW_LIMIT)]),
      gateway: onGateway(tenant("hold", [twilio({ rate: 500 })]), places),
    }),
  });

  const stalls = watchStalls();
  const network = await startNetwork(postgres.url);

  return {
    stack,
    stalls,
    postgres,
    network,
    kafka,
    forwarded,
    fallbackJobs: async () => (await sqs.receiveAll(queueUrl)).map(({ Body }) => JSON.parse(Body)),
    async stop() {
      stalls.stop();
      network.close();
      await stack.stop();
      endpoint.close().closeAllConnections();
      await Promise.all([postgres.stop(), kafka?.stop(), sqs.stop()]);
    },
  };
}
