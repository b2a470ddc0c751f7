import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licenceNotices } from "../../../scripts/licence-notices.js";

/** What the published package depends on stays out of the bundle. Everything else goes in. */
const external = Object.keys(JSON.parse(readFileSync("../../package.json", "utf8")).dependencies);

/** Bundled CommonJS code expects these. */
const COMMONJS_GLOBALS = [
  'import { createRequire as __createRequire } from "node:module";',
  "var require = __createRequire(import.meta.url);",
  "var __filename = import.meta.filename, __dirname = import.meta.dirname;",
].join(" ");

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  stdin: { contents: '#!/usr/bin/env node\nimport "./src/main.ts";', resolveDir: "." },
  outdir: "dist",
  // Flat, so that every chunk finds ./migrations beside itself.
  entryNames: "textrail",
  chunkNames: "[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  external,
  banner: { js: COMMONJS_GLOBALS },
  sourcemap: true,
  sourcesContent: false,
  metafile: true,
  logLevel: "warning",
});
chmodSync("dist/textrail.js", 0o755);
cpSync("../store/migrations", "dist/migrations", { recursive: true });
cpSync("../console/dist/public", "dist/console", { recursive: true });
const consoleFiles = JSON.parse(readFileSync("../console/dist/bundled-files.json", "utf8"));
writeFileSync(
  "dist/THIRD-PARTY-NOTICES.txt",
  licenceNotices([...Object.keys(metafile.inputs), ...consoleFiles]),
);
