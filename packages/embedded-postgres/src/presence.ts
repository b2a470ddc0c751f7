import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { birthOf, waitUntil } from "./processes.ts";

/** A marker file that shows other processes we are here, and that counts for nothing once we die. */
export class Presence {
  private readonly name: string;

  constructor(
    private readonly folder: string,
    private readonly role: "user" | "lock",
  ) {
    this.name = [role, process.pid, birthOf(process.pid), randomUUID()].join(".");
  }

  enter(): void {
    writeFileSync(join(this.folder, this.name), "");
  }

  leave(): void {
    rmSync(join(this.folder, this.name), { force: true });
  }

  /** Whether no other live process has this role. Clears the markers of dead ones. */
  isAlone(): boolean {
    if (!existsSync(this.folder)) return true;
    return readdirSync(this.folder).every((name) => {
      const [role, pid, birth] = name.split(".");
      if (role !== this.role || name === this.name) return true;
      if (birthOf(Number(pid)) === birth) return false;
      rmSync(join(this.folder, name), { force: true });
      return true;
    });
  }
}

/** Each contender shows itself before it looks, so two may both step back but never both go ahead. */
export async function withLock<T>(folder: string, timeoutMs: number, work: () => Promise<T>): Promise<T> {
  const lock = new Presence(folder, "lock");
  const acquired = await waitUntil(() => {
    lock.enter();
    if (lock.isAlone()) return true;
    lock.leave();
    return false;
  }, timeoutMs);
  if (!acquired) throw new Error(`Another process is still starting or stopping Postgres in ${folder}`);
  try {
    return await work();
  } finally {
    lock.leave();
  }
}
