import { copyFileSync, readFileSync, writeFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));

/** Makes `dist` a package of its own, with no dependency, for a service that needs only the client. */
export function writeManifest() {
  const { name, description, type, sideEffects } = read("package.json");
  const { version, license, engines } = read("../../package.json");
  const entry = {
    types: "index.d.ts",
    main: "index.js",
    exports: { ".": "./index.js", "./package.json": "./package.json" },
  };
  const manifest = { name, version, description, license, type, sideEffects, engines, ...entry };
  writeFileSync("dist/package.json", `${JSON.stringify(manifest, null, 2)}\n`);
  copyFileSync("../../LICENSE", "dist/LICENSE");
}
