import { execFileSync } from "node:child_process";
import { lchownSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** Whom Postgres runs as, in the form that `spawn` takes. Undefined means ourselves. */
export type Account = { uid: number; gid: number } | undefined;

/** Postgres refuses to run as root, so root runs it as the owner of its data, or else as `nobody`. */
export function accountFor(data: string): Account {
  if (process.geteuid?.() !== 0) return undefined;
  const owner = statSync(data, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  return { uid: idOfNobody("-u"), gid: idOfNobody("-g") };
}

function idOfNobody(flag: "-u" | "-g"): number {
  try {
    return Number(execFileSync("/usr/bin/id", [flag, "nobody"], { encoding: "utf8", stdio: "pipe" }));
  } catch (cause) {
    throw new Error(
      "Postgres cannot run as root, and there is no `nobody` account. Run as another user, or set DATABASE_URL.",
      { cause },
    );
  }
}

export function handOver(folder: string, account: Account): void {
  if (!account || statSync(folder).uid === account.uid) return;
  for (const name of [...readdirSync(folder, { recursive: true, encoding: "utf8" }), "."]) {
    lchownSync(join(folder, name), account.uid, account.gid);
  }
}
