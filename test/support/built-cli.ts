import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The bundled `textrail` command. It is up to date for the tests in test/. */
export const builtCli = fromRoot("packages/cli/dist/textrail.js");

/** The global setup of the end-to-end project. */
export function setup(): void {
  const { status } = spawnSync(process.execPath, [fromRoot("scripts/build.js")], { stdio: "inherit" });
  if (status !== 0) throw new Error("The build failed");
}
