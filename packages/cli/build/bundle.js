import { chmodSync, cpSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { emitDeclarations } from "../../../scripts/declarations.js";
import { licenceNotices } from "../../../scripts/licence-notices.js";

/** What the published package depends on stays out of the bundle. Everything else goes in. */
const external = Object.keys(JSON.parse(readFileSync("../../package.json", "utf8")).dependencies);

/** Bundled CommonJS code expects these. */
const COMMONJS_GLOBALS = [
  'import { createRequire as __createRequire } from "node:module";',
  "var require = __createRequire(import.meta.url);",
  "var __filename = import.meta.filename, __dirname = import.meta.dirname;",
].join(" ");

const FOR_NODE = {
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  ...FOR_NODE,
  stdin: { contents: '#!/usr/bin/env node\nimport "./src/main.ts";', resolveDir: "." },
  // Flat, so that every chunk finds ./migrations beside itself.
  entryNames: "textrail",
  chunkNames: "[name]-[hash]",
  splitting: true,
  external,
  banner: { js: COMMONJS_GLOBALS },
  sourcemap: true,
  sourcesContent: false,
  metafile: true,
});
chmodSync("dist/textrail.js", 0o755);
// A bundle of its own, so that a test loads none of the server.
await build({ ...FOR_NODE, entryPoints: { testing: "src/testing/index.ts" } });
emitDeclarations(["src/testing/index.ts"], "dist");
renameSync("dist/index.d.ts", "dist/testing.d.ts");
cpSync("../store/migrations", "dist/migrations", { recursive: true });
cpSync("../console/dist/public", "dist/console", { recursive: true });
const consoleFiles = JSON.parse(readFileSync("../console/dist/bundled-files.json", "utf8"));
writeFileSync(
  "dist/THIRD-PARTY-NOTICES.txt",
  licenceNotices([...Object.keys(metafile.inputs), ...consoleFiles]),
);
