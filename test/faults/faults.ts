import { setTimeout as sleep } from "node:timers/promises";
import { clockOffBy } from "@textrail/test/faketime";
import { canRun } from "@textrail/test/tools";

/** Past Kafka's session timeout and Postgres's limit on an idle transaction. */
export const LONGEST_FAULT_MS = 12_000;

const canSkewClocks = canRun("faketime");

/**
 * Every fault that this world can suffer. Each lasts `ms` times its `share`, and is then healed. One that stops texts
 * or replies has the `trouble` that must name it.
 */
export function faultsOf(world, carrier) {
  return { ...serverFaults(world), ...processFaults(world), ...carrierFaults(carrier) };
}

function serverFaults({ postgres, kafka }) {
  const crash = { strike: postgres.kill, trouble: /^postgres_unavailable/ };
  return {
    "crash Postgres": { ...crash, heal: postgres.restart },
    ...(postgres.failOver && { "fail Postgres over": { ...crash, heal: postgres.failOver } }),
    ...(kafka && {
      "kill the broker": { strike: kafka.kill, heal: kafka.restart, trouble: /^kafka_unavailable/ },
    }),
  };
}

function processFaults({ stack, network }) {
  const faults = {};
  const troubleWithout = ({ services: [service] }) =>
    stack.running(service).length === 1 ? new RegExp(`^service_missing ${service}`) : undefined;
  for (const [index, each] of stack.processes.entries()) {
    const [name, trouble] = [`${each.services.join("+")} (${index})`, troubleWithout(each)];
    faults[`SIGKILL ${name}`] = { strike: () => each.run.stop("SIGKILL"), heal: () => each.start(), trouble };
    faults[`SIGSTOP ${name}`] = {
      strike: () => each.run.signal("SIGSTOP"),
      heal: () => each.run.signal("SIGCONT"),
      share: 1,
      trouble,
    };
  }
  const senders = stack.running("sender");
  const [[api], [ingester], worker] = [stack.running("api"), stack.running("ingester"), senders.at(-1)];
  faults["force a rebalance"] = { strike: () => worker.run.stop(), heal: () => worker.start() };
  faults["SIGKILL every sender"] = {
    strike: () => Promise.all(senders.map(({ run }) => run.stop("SIGKILL"))),
    heal: () => Promise.all(senders.map((each) => each.start())),
    trouble: /^service_missing sender/,
  };
  for (const each of [ingester, worker]) {
    faults[`freeze the network of ${each.services.join("+")}`] = {
      prepare: () => restartWith(each, { DATABASE_URL: network.url }),
      strike: () => network.freeze(),
      heal: () => network.thaw(),
      share: 1,
      trouble: /^postgres_unavailable/,
    };
  }
  if (!canSkewClocks) return faults;
  for (const [each, minutes] of [
    [api, 2],
    [senders[0], -2],
    [worker, 2],
  ]) {
    faults[`put the clock of ${each.services.join("+")} ${minutes} minutes off`] = {
      strike: () => restartWith(each, clockOffBy(minutes)),
      trouble: /^clock_skew/,
    };
  }
  return faults;
}

/** The process stays so until another fault restarts it. */
async function restartWith(each, env) {
  each.env = env;
  await each.restart();
  each.env = {};
}

function carrierFaults(carrier) {
  const storm = (kind) => ({
    strike: () => Object.assign(carrier, { storm: kind }),
    heal: () => Object.assign(carrier, { storm: null }),
  });
  const kinds = ["hang", "reset", "error", "throttle", "full", "drop", "repeat", "reorder"];
  return {
    ...Object.fromEntries(kinds.map((kind) => [`carrier: ${kind}`, storm(kind)])),
    "carrier: credentials revoked": { ...storm("revoked"), trouble: /^account_down/ },
  };
}

/** Strikes, and heals once `ms` has passed and `meanwhile` has resolved. */
export async function suffer({ strike, heal, share = 1 / 4 }, ms, meanwhile) {
  await strike();
  await Promise.all([sleep(ms * share), meanwhile?.()]);
  await heal?.();
}

/**
 * `count` faults, dealt like cards: none comes again until each has come. In every other round a fault `lasts` until
 * a trouble has named it; in the rest it may be over before anything notices.
 */
export function planFaults(names, count, chance, longestMs) {
  return Array.from({ length: count }, (_, step) => {
    const round = Math.floor(step / names.length);
    const deck = names.toSorted((a, b) => chance.unit("deal", round, a) - chance.unit("deal", round, b));
    const ms = 500 + chance.below(longestMs - 500, "length", step);
    return { name: deck[step % names.length], ms, lasts: round % 2 === 0 };
  });
}
