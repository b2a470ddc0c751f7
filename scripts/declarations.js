import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const FLAGS = "--ignoreConfig --declaration --emitDeclarationOnly --noCheck --noResolve --target es2022";

/** A `.d.ts` in `folder` for each of these files, which lie side by side. Checking them is left to `npm run check`. */
export function emitDeclarations(sources, folder) {
  execFileSync("tsc", [...FLAGS.split(" "), "--outDir", folder, ...sources], { stdio: "inherit" });
  for (const path of sources.map((source) => join(folder, basename(source).replace(/ts$/, "d.ts"))))
    writeFileSync(path, readFileSync(path, "utf8").replace(/\.ts";$/gm, '.js";'));
}
