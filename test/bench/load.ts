import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Pool } from "undici";
import { newPhone } from "../support/tenant.ts";
import { until } from "../support/until.ts";
import { post } from "./carrier.ts";

const CONNECTIONS = 64;
export const BODY = "Your order 48213 has shipped and should arrive on Thursday. Reply STOP to opt out.";

export function caller({ url, key }, expected = [202]) {
  const pool = new Pool(url, { connections: CONNECTIONS });
  return {
    async send(fields = {}) {
      const headers = {
        authorization: `Bearer ${key}`,
        "content-type": "application/json",
        "idempotency-key": randomUUID(),
      };
      const status = await post(
        pool,
        "/v1/messages",
        headers,
        JSON.stringify({ to: newPhone(), body: BODY, ...fields }),
      );
      if (!expected.includes(status)) throw new Error(`A message was answered with ${status}`);
    },
    close: () => pool.close(),
  };
}

/** Runs `sendAll`, and waits until the carrier and the entrant agree that `count` more messages are delivered. */
async function untilDelivered(entrant, count, sendAll) {
  const { carrier } = entrant;
  const total = carrier.texts + count;
  const api = caller(entrant);
  const startedAt = performance.now();
  await sendAll(api.send);
  await until(() => carrier.delivered >= total, { timeoutMs: 600_000, everyMs: 5 });
  await until(async () => (await entrant.countDelivered()) >= total, { everyMs: 5 });
  const seconds = (performance.now() - startedAt) / 1000;
  await api.close();
  if (carrier.texts !== total || carrier.refusedReceipts > 0) {
    throw new Error(
      `${carrier.texts} texts for ${total} messages, and ${carrier.refusedReceipts} receipts refused`,
    );
  }
  return seconds;
}

/** Messages a second, from the first request until the last is delivered, with each caller awaiting one send at a time. */
export async function throughput(entrant, count, callers = CONNECTIONS) {
  let left = count;
  const connection = async (send) => {
    while (left-- > 0) await send();
  };
  return (
    count /
    (await untilDelivered(entrant, count, (send) =>
      Promise.all(Array.from({ length: callers }, () => connection(send))),
    ))
  );
}

/** Calls `act` on a fixed schedule, however slow the answers. Each is timed from when it was due. */
export async function atRate(perSecond, count, act) {
  const startedAt = performance.now();
  const timings = [];
  for (let index = 0; index < count; index++) {
    const dueAt = startedAt + (index * 1000) / perSecond;
    while (dueAt > performance.now()) await sleep(dueAt - performance.now());
    timings.push(act().then((doneAt = performance.now()) => doneAt - dueAt));
  }
  return Promise.all(timings);
}

export async function latencies(entrant, perSecond, count) {
  let acceptMs;
  entrant.carrier.receiptMs = [];
  await untilDelivered(entrant, count, async (send) => {
    acceptMs = await atRate(perSecond, count, send);
  });
  return { acceptMs, webhookMs: entrant.carrier.receiptMs };
}

/** From each request until the carrier has the text. */
export async function criticalLatencies(entrant, perSecond, count) {
  const api = caller(entrant);
  const waiting = new Map();
  entrant.carrier.onText = (to) => waiting.get(to)?.(performance.now());
  const timings = await atRate(perSecond, count, async () => {
    const to = newPhone();
    const [arrivedAt] = await Promise.all([
      new Promise((resolve) => waiting.set(to, resolve)),
      api.send({ to, priority: "critical" }),
    ]);
    return arrivedAt;
  });
  await api.close();
  return timings;
}
