import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Debian keeps nginx where an ordinary user's PATH does not look. Set it to look only in other folders. */
export const TOOLS_PATH = process.env.TOOLS_PATH ?? `${process.env.PATH}${delimiter}/usr/sbin`;

/** Whether to run the tests that need this command. Always true in CI, where a skip must be a failure. */
export function canRun(command: string): boolean {
  if (
    process.env.CI === "true" ||
    TOOLS_PATH.split(delimiter).some((folder) => existsSync(join(folder, command)))
  )
    return true;
  process.stderr.write(
    `\n*** SKIPPING the tests that need ${command}; .ci/debian-packages names its package. ***\n\n`,
  );
  return false;
}
