import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { compile } from "json-schema-to-typescript";
import { emitDeclarations } from "../../../scripts/declarations.js";

const ALIAS = /^export type (\w+) = (input|output)<typeof api\.(\w+)>;$/gm;

/** Declarations that need neither zod nor the workspace. */
export async function writeDeclarations() {
  const sources = readdirSync("src").filter((name) => /^[\w-]+\.ts$/.test(name));
  emitDeclarations(
    sources.map((name) => `src/${name}`),
    "dist",
  );
  writeFileSync("dist/types.d.ts", await spellOut(readFileSync("src/types.ts", "utf8")));
}

/** Each alias of a schema's type, as a plain type whose comments are the schema's descriptions. */
async function spellOut(source) {
  const aliases = [...source.matchAll(ALIAS)];
  if (aliases.length !== source.match(/^export /gm).length)
    throw new Error(`Every export of src/types.ts must match ${ALIAS}`);
  const schemas = await loadSchemas();
  const options = { bannerComment: "", additionalProperties: false, ignoreMinAndMaxItems: true };
  const types = [];
  for (const [, name, io, schema] of aliases) {
    const json = inlineReferences(schemas[schema].toJSONSchema({ io, target: "draft-7" }));
    types.push(await compile(json, name, options));
  }
  return types.join("\n");
}

/** A schema that is named would be declared again beside each type that uses it. */
function inlineReferences({ definitions, ...root }) {
  return JSON.parse(JSON.stringify(root), function inline(_key, value) {
    const { $ref, ...rest } = value ?? {};
    if (typeof $ref !== "string") return value;
    return { ...JSON.parse(JSON.stringify(definitions[$ref.split("/").pop()]), inline), ...rest };
  });
}

/** They are TypeScript, which Node 20 cannot import. */
async function loadSchemas() {
  const outfile = "dist/schemas.cjs";
  buildSync({ entryPoints: ["@textrail/schemas"], outfile, bundle: true, platform: "node" });
  const { default: schemas } = await import(`../${outfile}`);
  rmSync(outfile);
  return schemas;
}
