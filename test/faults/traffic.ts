import { setTimeout as sleep } from "node:timers/promises";
import { TELNYX_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import pLimit from "p-limit";

import { startPagingTraffic } from "./codes-and-alerts.ts";

const CALLERS = 160;
/** Each person gets this many messages in a row, so that a STOP finds some waiting and some yet to come. */
const MESSAGES_PER_PERSON = 8;
const PATIENCE = { timeoutMs: 180_000, everyMs: 250 };

/** Callers and recipients, who retry as real ones do, and remember what they were told. */
export function startTraffic({ stack }, chance, slowShare) {
  const paging = startPagingTraffic({ stack });
  const record = { paging: paging.record, accepted: [], stops: [], seen: [], criticalsInLine: new Map() };
  const limit = pLimit(CALLERS);

  function plan(index) {
    const person = Math.floor(index / MESSAGES_PER_PERSON);
    const name =
      chance.unit("slow", person) < slowShare
        ? "slow"
        : chance.pick(["resending", chance.pick(["holding", "gateway"], "holder", person)], "tenant", person);
    const body = `m${index} `.padEnd(chance.pick([20, 20, 200], "length", index), ".");
    const priority = chance.pick(
      ["critical", "normal", "normal", "normal", "bulk", "bulk", "bulk"],
      "priority",
      index,
    );
    const from = name === "holding" && chance.unit("pinned", index) < 0.3 ? TELNYX_NUMBER : undefined;
    const saysStop = index % MESSAGES_PER_PERSON === 3 && person % 10 === 0;
    return {
      tenant: stack.tenants[name],
      request: { to: `+1312${2_000_000 + person}`, body, priority, from },
      saysStop,
    };
  }

  async function submit(tenant, request) {
    const key = request.body.split(" ")[0];
    const post = async () => {
      const { status, body } = await tenant.request("POST", "/v1/messages", request, {
        "idempotency-key": key,
      });
      return status < 300 && body;
    };
    const askedAt = Date.now();
    const { id } = await until(post, PATIENCE);
    record.accepted.push({ id, tenant: tenant.name, askedAt, ...request });
    if (chance.unit("retry", key) < 0.05) await until(post, PATIENCE);
  }

  async function act(index) {
    const { tenant, request, saysStop } = plan(index);
    await submit(tenant, request);
    if (!saysStop) return;
    let reply = await tenant.receive(request.to, "STOP", { via: "tw" });
    await until(async () => {
      if (reply.status !== 200) reply = await reply.redeliver();
      return reply.status === 200;
    }, PATIENCE);
    record.stops.push({ to: request.to, at: Date.now() });
    await submit(tenant, { ...request, body: `after-stop-${index}` });
  }

  let isWatching = true;
  const watching = (async () => {
    while (isWatching) {
      await Promise.allSettled([watchStatuses(), watchCriticals()]);
      await sleep(100);
    }
  })();

  async function watchStatuses() {
    const { data } =
      await stack.tenants[chance.pick(Object.keys(stack.tenants), "watch", record.seen.length)].get(
        "/v1/messages?limit=30",
      );
    record.seen.push(data.map(({ id, status }) => ({ id, status })));
  }

  async function watchCriticals() {
    const rows =
      await stack.sql`select message_id from send_queue where tenant = 'slow' and priority = 'critical' and due_at <= now()`;
    for (const { message_id: id } of rows)
      if (!record.criticalsInLine.has(id)) record.criticalsInLine.set(id, Date.now());
  }

  return {
    record,
    /** Sends messages `from` up to `to`, spread over `ms`. */
    send: (from, to, ms) =>
      Promise.all(
        Array.from({ length: to - from }, async (_, offset) => {
          await sleep((offset * ms) / (to - from));
          await Promise.all([limit(act, from + offset), paging.act(from + offset)]);
        }),
      ),
    async stop() {
      isWatching = false;
      await watching;
    },
  };
}
