import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";

export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const readText = (path) => readFileSync(fromRoot(path), "utf8");
export const readYaml = (path) => parse(readText(path), { merge: true });
