import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licenceNotices } from "../../../scripts/licence-notices.js";
import { writeDeclarations } from "./declarations.js";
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
await writeDeclarations();
writeManifest();
