import { messagesWhere } from "@textrail/test/log";
import { until } from "@textrail/test/until";
import { misbehave } from "./carrier.ts";
import { faultsOf, planFaults, suffer } from "./faults.ts";
import { checkGuarantees } from "./guarantees.ts";
import { chanceOf } from "./random.ts";
import { startTraffic } from "./traffic.ts";
import { timeToName } from "./troubles.ts";
import { startWorld } from "./world.ts";

/**
 * Sends `messages` while `faults` strike one after another, heals everything, and checks the guarantees.
 * The seed fixes the traffic, the faults and the carrier's mischief; their timing is the machine's.
 * `inOrder` gives faults of the caller's own, by name, to strike in that order.
 */
export async function runFaults(options) {
  const {
    seed,
    messages,
    faults,
    longestMs,
    mischief = 0.05,
    slowShare = 0.03,
    only = /./,
    stalledAfterMs = 90_000,
  } = options;
  const chance = chanceOf(seed);
  const world = await startWorld(options);
  const { stack } = world;
  const carrier = misbehave(stack.simulator, chance, mischief, options.kinds);
  const traffic = startTraffic(world, chance, slowShare);
  try {
    const known = options.inOrder?.(world) ?? faultsOf(world, carrier);
    const plan = options.inOrder
      ? Object.keys(known).map((name) => ({ name, ms: longestMs }))
      : planFaults(
          Object.keys(known).filter((name) => only.test(name)),
          faults,
          chance,
          longestMs,
        );
    const namings = [];
    for (const [step, { name, ms, lasts }] of plan.entries()) {
      const fault = known[name];
      const awaitTrouble = async () => namings.push({ name, ms: await timeToName(stack, fault.trouble) });
      await fault.prepare?.();
      const [from, to] = [step, step + 1].map((each) => Math.floor((each * messages) / plan.length));
      const [started, half] = [Date.now(), Math.ceil((from + to) / 2)];
      // The fault strikes while the first half is in flight, and the second half meets it.
      await traffic.send(from, half, 0);
      await Promise.all([
        suffer(fault, ms, lasts && fault.trouble ? awaitTrouble : undefined),
        traffic.send(half, to, ms / 4),
      ]);
      options.onFault?.(`${step + 1}/${faults} ${name}: ${to} messages, ${Date.now() - started} ms`);
    }
    await settle(stack, stalledAfterMs);
    await traffic.stop();
    const crashed = crashesOf(stack);
    const broken = await checkGuarantees(world, { ...traffic.record, namings }, carrier);
    const statuses = await stack.sql`select status, count(*)::int from messages group by 1 order by 2 desc`;
    const [{ deadLetters }] = await stack.sql`select count(*)::int as "deadLetters" from dead_letters`;
    const counts = {
      ...Object.fromEntries(statuses.map(({ status, count }) => [status, count])),
      stops: traffic.record.stops.length,
    };
    return { broken, crashed, deadLetters, counts, namings };
  } finally {
    await traffic.stop();
    await world.stop();
  }
}

/** A later fault may have restarted a process that crashed, so the logs are searched too. */
function crashesOf(stack) {
  const gone = stack.processes.filter(({ run }) => !run.isRunning());
  return [
    ...(stack.logs().match(/^.*"level":"fatal".*$/gm) ?? []),
    ...gone.map(({ services, run }) => `${services} is gone: ${run.stderr.slice(-2000)}`),
  ];
}

function isUnsettled({ status, attempts, chain, updatedAt }) {
  if (status === "unknown") return !attempts.at(-1).held;
  const isRecent = status === "undelivered" && Date.now() - updatedAt < 3000;
  return isRecent || ["pending", "running"].includes(chain?.steps[0].status);
}

/** Waits until no work is left, or until what is left has stopped changing. */
async function settle(stack, stalledAfterMs) {
  let last = { left: null, at: 0 };
  await until(
    async () => {
      const { sql } = stack;
      const [{ count }] = await sql`
        select (select count(*) from outbox)
          + (select count(*) from jobs where queue not like 'price:%' and queue not in ('calls', 'review', 'orphan_receipts', 'code_expiry', 'forget_text'))
          + (select count(*) from messages where status in ('queued', 'sending')
              or (status in ('submitted', 'sent') and tenant <> 'gateway')) as count`;
      const troubled = await messagesWhere(sql, sql`status in ('unknown', 'failed', 'undelivered')`);
      const left = Number(count) + troubled.filter(isUnsettled).length;
      if (left !== last.left) last = { left, at: Date.now() };
      return (left === 0 && stack.simulator.callbacks.pending === 0) || Date.now() - last.at > stalledAfterMs;
    },
    { timeoutMs: 3_600_000, everyMs: 1000 },
  );
}
