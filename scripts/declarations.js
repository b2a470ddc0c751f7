import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const FLAGS = "--ignoreConfig --declaration --emitDeclarationOnly --noCheck --noResolve --target es2022";

/** A `.d.ts` in `folder` for each of these files, as they lie under `root`. Checking is left to `npm run check`. */
export function emitDeclarations(sources, folder, root = dirname(sources[0])) {
  execFileSync("tsc", [...FLAGS.split(" "), "--rootDir", root, "--outDir", folder, ...sources], {
    stdio: "inherit",
  });
  for (const path of sources.map((source) => join(folder, relative(root, source).replace(/ts$/, "d.ts"))))
    writeFileSync(path, readFileSync(path, "utf8").replace(/\.ts";$/gm, '.js";'));
}
