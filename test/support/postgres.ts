import { randomBytes } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Cluster } from "@textrail/embedded-postgres";
import postgres from "postgres";
import { freePort } from "./ports.ts";
import { sharedServer } from "./shared-servers.ts";
import { refuseInUnitTest } from "./unit-tests.ts";

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

export interface PrivatePostgres {
  url: string;
  /** SIGKILL to every process of the server. It stays down until `restart`. */
  kill(): Promise<void>;
  /** Starts it again with its data, at the same URL. */
  restart(): Promise<void>;
  /** Stops it and deletes its data. */
  stop(): Promise<void>;
}

/** An empty database on the run's shared server. */
export async function createDatabase(): Promise<TestDatabase> {
  const server = await sharedServer("postgres");
  const name = `test_${randomBytes(8).toString("hex")}`;
  await execute(server, `create database ${name}`);
  return {
    url: new URL(name, server).href,
    drop: () => execute(server, `drop database if exists ${name} with (force)`),
  };
}

/** A server of the caller's own, with stock settings unless others are given. */
export async function startPostgres(
  settings: Record<string, string | number> = {},
): Promise<PrivatePostgres> {
  refuseInUnitTest("Postgres");
  const folder = await mkdtemp(join(tmpdir(), "textrail-postgres-"));
  const cluster = new Cluster(folder);
  const port = await freePort();
  const start = (): Promise<string> => cluster.start({ ...settings, port });
  const stopAtExit = (): void => cluster.requestStop();
  process.once("exit", stopAtExit);
  return {
    url: await start(),
    kill: () => cluster.kill(),
    async restart() {
      await cluster.stop();
      await start();
    },
    async stop() {
      process.off("exit", stopAtExit);
      await cluster.stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

export async function execute(url: string, statement: string): Promise<void> {
  const sql = postgres(url, { max: 1, onnotice: () => {} });
  try {
    await sql.unsafe(statement);
  } finally {
    await sql.end();
  }
}
