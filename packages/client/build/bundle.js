import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { emitDeclarations } from "../../../scripts/declarations.js";
import { licenceNotices } from "../../../scripts/licence-notices.js";
import { writeManifest } from "./manifest.js";

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/index.ts"],
  outdir: "dist",
  bundle: true,
  format: "esm",
  // For browsers, so that an import from Node fails the build.
  platform: "browser",
  target: "es2022",
  metafile: true,
  logLevel: "warning",
});
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licenceNotices(Object.keys(metafile.inputs)));
const sources = readdirSync("src", { recursive: true }).filter((name) => /(?<!\.test)\.ts$/.test(name));
emitDeclarations(
  sources.map((name) => `src/${name}`),
  "dist",
  "src",
);
writeManifest();
