import { cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { builtCli } from "./built-cli.ts";

/** A copy of the bundle in which each named function at once returns the given code. The product has no such switch. */
export async function buildWithout(results) {
  const cache = join(dirname(builtCli), "..", ".cache");
  await mkdir(cache, { recursive: true });
  const folder = await mkdtemp(join(cache, "weakened-"));
  await cp(dirname(builtCli), folder, { recursive: true });
  const files = (await readdir(folder)).filter((each) => each.endsWith(".js"));
  for (const [name, result] of Object.entries(results)) {
    const head = new RegExp(`^((async )?function ${name}\\(.*\\) \\{)$`, "m");
    let changed = 0;
    for (const file of files) {
      const code = await readFile(join(folder, file), "utf8");
      if (!head.test(code)) continue;
      await writeFile(
        join(folder, file),
        code.replace(head, (line) => `${line} return ${result};`),
      );
      changed += 1;
    }
    if (changed !== 1) throw new Error(`The bundle has ${changed} functions named ${name}`);
  }
  return { command: join(folder, basename(builtCli)), remove: () => rm(folder, { recursive: true }) };
}
