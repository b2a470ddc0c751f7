import { cpSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { console: "src/main.tsx", docs: "src/reference.ts", style: "src/styles/index.css" },
  outdir: "dist/public",
  assetNames: "[name]",
  loader: { ".woff2": "file" },
  bundle: true,
  minify: true,
  format: "esm",
  target: ["chrome123", "firefox120", "safari17.5"],
  metafile: true,
  logLevel: "warning",
});
cpSync("static", "dist/public", { recursive: true });
// For the licence notices of the package that ships these files.
const bundled = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
writeFileSync("dist/bundled-files.json", JSON.stringify(bundled));
