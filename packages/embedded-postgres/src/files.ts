import { readFileSync } from "node:fs";

/** The file's text, or "" if it is gone. ESRCH is how /proc reports a process that ended mid-read. */
export function readIfPresent(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ESRCH") return "";
    throw error;
  }
}
