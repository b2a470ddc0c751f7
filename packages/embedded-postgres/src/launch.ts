import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import type { Account } from "./account.ts";
import { readIfPresent } from "./files.ts";
import { hasProc } from "./processes.ts";

interface Launch {
  program: string;
  account: Account;
  folder: string;
  /** Given the path by which the program reaches `folder`. */
  args: (folder: string) => string[];
  log: string;
}

/**
 * Runs a Postgres program in a session of its own, where a terminal's Ctrl-C does not reach it, and
 * with none of our environment. Another account may be barred from the folders above `folder`, so it
 * is handed an open descriptor, and no permission has to change.
 */
export function launch({ program, account, folder, args, log }: Launch): ChildProcess {
  const output = openSync(log, "a", 0o600);
  const handle = openSync(folder, "r");
  try {
    return spawn(program, args(account && hasProc ? "/proc/self/fd/3" : folder), {
      ...account,
      cwd: "/",
      env: { LC_ALL: "C" },
      detached: true,
      stdio: ["ignore", output, output, handle],
    });
  } finally {
    closeSync(output);
    closeSync(handle);
  }
}

export function failure(what: string, log: string): Error {
  const lastLines = readIfPresent(log).trimEnd().split("\n").slice(-8).join("\n");
  return new Error(`The embedded Postgres ${what}. The end of ${log}:\n${lastLines}`);
}
