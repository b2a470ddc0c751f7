import { readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";

export const count = (number) => Math.round(number).toLocaleString("en-US");

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

/** A missed target makes the command fail. */
export function report(name, figure, isMet = undefined) {
  if (isMet === false) process.exitCode = 1;
  console.log(`${name.padEnd(50)} ${figure}${isMet === undefined ? "" : isMet ? "  met" : "  MISSED"}`);
}

export function reportMachine() {
  report("Machine", `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, load ${loadavg()[0]}`);
}

/** The most memory that the process has had resident, in MB. */
export function peakMb(pid) {
  return (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) * 1024) / 1e6;
}

/** All the processor time that the process has had, or 0 once it has gone. */
export function cpuSeconds(pid) {
  try {
    const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 13);
    return (Number(user) + Number(system)) / 100;
  } catch {
    return 0;
  }
}

export const median = (values) => percentile(values, 0.5);

/** The results of `measure`, run once after another. */
export async function inRounds(rounds, measure) {
  const results = [];
  while (results.length < rounds) results.push(await measure(results.length));
  return results;
}

/** The medians, over the rounds, of each round's median and p99. The target is for one of the two. */
export function reportLatency(name, rounds, target = {}) {
  const each = { median: rounds.map(median), p99: rounds.map((timings) => percentile(timings, 0.99)) };
  const [[judged, underMs] = ["p99"]] = Object.entries(target);
  const ms = (value) => value.toFixed(value < 20 ? 1 : 0);
  const goal = underMs ? `; under ${underMs}` : "";
  report(
    name,
    `median ${ms(median(each.median))} ms, p99 ${ms(median(each.p99))} ms (${judged}: ${each[judged].map(ms).join("; ")}${goal})`,
    underMs && median(each[judged]) < underMs,
  );
}
