import { execFile } from "node:child_process";
import { chown, mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { freePort } from "./ports.ts";

const VERSIONS = "/usr/lib/postgresql";
const OLDEST_SUPPORTED = 15;
const NOBODY = 65_534;

/**
 * A cluster of Debian's Postgres. The embedded build has no pg_dump, and Debian's cannot dump a newer server.
 * It is also the oldest Postgres that the tests meet.
 */
export async function startSystemPostgres() {
  const supported = (await readdir(VERSIONS)).map(Number).filter((version) => version >= OLDEST_SUPPORTED);
  if (supported.length === 0) throw new Error(`${VERSIONS} has no Postgres ${OLDEST_SUPPORTED} or later.`);
  const bin = join(VERSIONS, String(Math.min(...supported)), "bin");
  const [folder, port] = [await mkdtemp(join(tmpdir(), "textrail-system-postgres-")), await freePort()];
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) await chown(folder, NOBODY, NOBODY);
  const run = (command, ...args) =>
    promisify(execFile)(join(bin, command), args, { ...user, cwd: folder, maxBuffer: 2 ** 28 });
  const data = join(folder, "data");
  await run("initdb", "-D", data, "-U", "textrail", "-E", "UTF8", "--no-locale", "--no-sync");
  await run("pg_ctl", "start", "-D", data, "-l", "log", "-o", `-p ${port} -h 127.0.0.1 -k ''`);
  const url = `postgres://textrail@127.0.0.1:${port}/postgres`;
  return {
    url,
    /** Plain SQL that needs no psql to load. */
    async dump() {
      const { stdout } = await run("pg_dump", "--no-owner", "--no-privileges", "--rows-per-insert=100", url);
      return stdout.replace(/^(\\(un)?restrict .*|--.*)?\n/gm, "");
    },
    async stop() {
      await run("pg_ctl", "stop", "-D", data, "-m", "immediate");
      await rm(folder, { recursive: true });
    },
  };
}
