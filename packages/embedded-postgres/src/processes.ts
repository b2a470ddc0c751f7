import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { readIfPresent } from "./files.ts";

/** Slim Linux images have no `ps`, and macOS has no /proc. */
export const hasProc = process.platform === "linux";

function ps(...args: string[]): string {
  const env = { LC_ALL: "C", TZ: "UTC" };
  return spawnSync("/bin/ps", ["-ww", ...args], { encoding: "utf8", env }).stdout.trim();
}

/** A live process's command line, or "". */
export function commandOf(pid: number): string {
  if (!hasProc) return ps("-o", "command=", "-p", String(pid));
  try {
    return readIfPresent(`/proc/${pid}/cmdline`).replaceAll("\0", " ").trim();
  } catch {
    return ""; // Hidden from us, so another user's.
  }
}

/** A word that tells a live process from every other that had or will have its pid, or "". */
export function birthOf(pid: number): string {
  if (!hasProc) return ps("-o", "lstart=", "-p", String(pid)).replace(/\W/g, "");
  if (commandOf(pid) === "") return "";
  const fieldsAfterName = readIfPresent(`/proc/${pid}/stat`).split(") ").at(-1)?.split(" ");
  const startTicks = fieldsAfterName?.[19];
  return startTicks ? `${readIfPresent("/proc/sys/kernel/random/boot_id").trim()}-${startTicks}` : "";
}

export function findProcesses(command: RegExp): number[] {
  const commands = hasProc
    ? readdirSync("/proc")
        .filter((name) => /^\d+$/.test(name))
        .map((pid) => `${pid} ${commandOf(Number(pid))}`)
    : ps("-axo", "pid=,command=").split("\n");
  return commands
    .filter((line) => command.test(line.replace(/^\s*\d+ /, "")))
    .map((line) => Number.parseInt(line, 10));
}

/** Signals a process that may have just ended. */
export function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
  }
}

/** Whether the condition came true in time. The jitter keeps contenders for a lock out of step. */
export async function waitUntil(condition: () => boolean, timeoutMs: number): Promise<boolean> {
  const deadline = performance.now() + timeoutMs;
  while (!condition()) {
    if (performance.now() > deadline) return false;
    await sleep(10 + Math.random() * 30);
  }
  return true;
}
