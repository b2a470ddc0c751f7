// Writes src/generated, which git ignores, from docs/openapi.json, unless it is up to date.
// A type has its schema's name, or else its operation's with the ending Body, Query, Response or Item.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const DOCUMENT = "../../docs/openapi.json";

const at = (path) => new URL(`../${path}`, import.meta.url);
const read = (path) => (existsSync(at(path)) ? readFileSync(at(path), "utf8") : "");

const hash = createHash("sha256");
const generator = readdirSync(at("build")).filter((name) => name.endsWith(".js"));
for (const path of [DOCUMENT, "package.json", ...generator.map((name) => `build/${name}`)])
  hash.update(read(path));
const heading = `// Generated from docs/openapi.json: do not edit. Inputs: ${hash.digest("hex")}\n`;

const written = ["operations", "types"].map((name) => read(`src/generated/${name}.ts`));
// `npm run openapi` needs a client to write a deleted document anew, and the last one will do.
const canKeep = (source) => (existsSync(at(DOCUMENT)) ? source.startsWith(heading) : source !== "");
if (!written.every(canKeep)) {
  const { clientSources } = await import("./methods.js");
  const sources = await clientSources(JSON.parse(readFileSync(at(DOCUMENT), "utf8")));
  mkdirSync(at("src/generated"), { recursive: true });
  for (const [name, source] of Object.entries(sources))
    writeFileSync(at(`src/generated/${name}.ts`), heading + source);
}
