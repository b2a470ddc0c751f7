import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

// Biome formats all code, so patterns are enough to find imports.
const STATIC_IMPORT = /^(?:import|export)\s(?:[\w\s{},*$]+\sfrom\s)?"(?<specifier>[^"]+)"/gm;
const DYNAMIC_IMPORT = /\bimport\(\s*"(?<specifier>[^"]+)"/g;
const COMMENT = /^\s*\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*$/gm;

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Each workspace package with its code files. Paths are relative to the root. */
export function readPackages(root) {
  const children = (parent) => readdirSync(join(root, parent)).map((name) => `${parent}/${name}`);
  return [...children("packages"), ...children("services"), "test"]
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .map((folder) => ({
      ...readManifest(join(root, folder)),
      folder,
      files: codeFiles(root, folder).map((path) => readCode(root, path)),
    }));
}

function codeFiles(root, folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (/^(node_modules|dist|\..*)$/.test(entry.name)) return [];
    if (entry.isDirectory()) return codeFiles(root, path);
    return /\.[jt]sx?$/.test(entry.name) ? [path] : [];
  });
}

function readCode(root, path) {
  const code = readFileSync(join(root, path), "utf8").replace(COMMENT, "");
  const find = (pattern) => [...code.matchAll(pattern)].map((match) => match.groups);
  const imports = [...find(STATIC_IMPORT), ...find(DYNAMIC_IMPORT)];
  const isShipped =
    /^([^/]+\/[^/]+\/src|packages\/features)\//.test(path) && !/\.(test|fixtures)\.tsx?$/.test(path);
  return { path, code, imports, isShipped };
}
