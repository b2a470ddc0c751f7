import { spawn } from "node:child_process";
import { once } from "node:events";
import { builtCli } from "./built-cli.ts";
import { refuseInUnitTest } from "./unit-tests.ts";

const running = new Set();
process.on("exit", () => {
  for (const child of running) child.kill("SIGKILL");
});

/** Starts the built `textrail` command with only the given environment. */
export function startCli(args, { env = {}, cwd = undefined, command = builtCli } = {}) {
  refuseInUnitTest("the built command");
  const child = spawn(process.execPath, [command, ...args], {
    cwd,
    env: { PATH: process.env.PATH, TEXTRAIL_STRICT_LOCKS: process.env.TEXTRAIL_STRICT_LOCKS, ...env },
  });
  running.add(child);
  const started = {
    pid: child.pid,
    stdout: "",
    stderr: "",
    exited: once(child, "close").then(([code]) => {
      running.delete(child);
      return code;
    }),
    isRunning: () => running.has(child),
    signal: (name) => child.kill(name),
    stop(signal = "SIGTERM") {
      child.kill("SIGCONT");
      child.kill(signal);
      return started.exited;
    },
  };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      started[stream] += text;
      if (process.env.SHOW_LOGS) process.stderr.write(text);
    });
  }
  return started;
}

export async function runCli(args, options) {
  const started = startCli(args, options);
  return { code: await started.exited, stdout: started.stdout, stderr: started.stderr };
}
