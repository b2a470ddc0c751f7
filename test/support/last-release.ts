import { exec, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** Release 0.2.0. */
const COMMIT = "7a37604";
const root = fileURLToPath(new URL("../..", import.meta.url));
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "textrail");

/** Whether to run the tests that need it. Always true in CI, where a skip must be a failure. */
export function canBuildLastRelease(): boolean {
  if (process.env.CI === "true" || spawnSync("git", ["cat-file", "-e", COMMIT], { cwd: root }).status === 0)
    return true;
  process.stderr.write(
    `\n*** SKIPPING the tests of the last release, which need git and its commit ${COMMIT}. ***\n\n`,
  );
  return false;
}

/** The last release's `textrail` command. The first call on a machine builds it from its commit. */
export async function buildLastRelease(): Promise<string> {
  const folder = join(cache, `release-${COMMIT}`);
  if (!existsSync(folder)) {
    await mkdir(cache, { recursive: true });
    const draft = await mkdtemp(`${folder}-`);
    try {
      const options = { cwd: draft, env: { ...process.env, ROOT: root } };
      await promisify(exec)(`git -C "$ROOT" archive ${COMMIT} | tar -x && node scripts/build.js`, options);
      await rename(draft, folder);
    } catch (error) {
      await rm(draft, { recursive: true, force: true });
      const wasBuiltByAnother = existsSync(folder);
      if (!wasBuiltByAnother) throw error;
    }
  }
  return join(folder, "packages/cli/dist/textrail.js");
}
