import { execFile, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const MINIMUM_JAVA = 17;

const pom = fileURLToPath(new URL("pom.xml", import.meta.url));
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "textrail");
const jars = join(
  cache,
  `kafka-${createHash("sha256").update(readFileSync(pom)).digest("hex").slice(0, 12)}`,
);

/** What this machine lacks to run the broker, if anything. */
export function missingTool() {
  const java = spawnSync("java", ["--version"], { encoding: "utf8" });
  if (!(Number(java.stdout?.match(/^\S+ (\d+)/m)?.[1]) >= MINIMUM_JAVA))
    return `Java ${MINIMUM_JAVA} or later`;
  if (!existsSync(jars) && spawnSync("mvn", ["--version"]).status !== 0) return "Maven";
  return undefined;
}

/** The broker's class path. The first call on a machine fetches the jars that pom.xml pins. */
export async function classPath() {
  if (!existsSync(jars)) await fetchJars();
  return join(jars, "*");
}

async function fetchJars() {
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${jars}-`);
  try {
    const options = ["--batch-mode", "--quiet", "--strict-checksums", "--file", pom];
    await promisify(execFile)("mvn", [
      ...options,
      "dependency:copy-dependencies",
      `-DoutputDirectory=${draft}`,
    ]);
    renameSync(draft, jars);
  } catch (cause) {
    rmSync(draft, { recursive: true, force: true });
    const fetchedByAnother = existsSync(jars);
    if (!fetchedByAnother)
      throw new Error(`Maven could not fetch Kafka:\n${cause.stdout ?? cause}`, { cause });
  }
}
