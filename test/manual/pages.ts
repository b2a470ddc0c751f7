import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

const FENCE = /^( *)(`{3,}|~{3,})(\w*).*\n([\s\S]*?)^\1\2$/gm;

/** Each page with its prose, and its code blocks. A `text` block after a shell block is that one's `output`. */
export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
].map((path) => {
  const text = readFileSync(join(ROOT, path), "utf8");
  const blocks = [];
  for (const { 1: indent, 3: language, 4: body, index } of text.matchAll(FENCE)) {
    const code = body.replaceAll(new RegExp(`^${indent}`, "gm"), "");
    const last = blocks.at(-1);
    if (language === "text" && last?.language === "sh" && !last.output) last.output = code;
    else blocks.push({ path, place: `${path}:${text.slice(0, index).split("\n").length}`, language, code });
  }
  return { path, text, prose: text.replace(FENCE, ""), blocks };
});
