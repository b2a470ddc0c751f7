import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { canRun } from "../support/tools.ts";
import { PAGES, ROOT } from "./pages.ts";

const MAX_WORDS = 22_000;

/** As GitHub makes them. */
function anchorsOf({ prose }) {
  return (prose.match(/(?<=^#+ ).+/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function leadsSomewhere(target) {
  const [path, anchor] = target.split("#");
  const page = PAGES.find((each) => each.path === path);
  return anchor ? page !== undefined && anchorsOf(page).includes(anchor) : existsSync(join(ROOT, path));
}

function linksOf({ path, prose }) {
  return [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) =>
    link.startsWith("#") ? path + link : posix.join(posix.dirname(path), link),
  );
}

test("every link leads to a file, and to a heading in it", () => {
  const broken = PAGES.flatMap((page) =>
    linksOf(page).flatMap((link) => (leadsSomewhere(link) ? [] : `${page.path}: ${link}`)),
  );
  expect(broken).toEqual([]);
});

test("the README leads to every page", () => {
  const [readme, ...others] = PAGES;
  const linked = linksOf(readme).map((link) => link.split("#")[0]);
  expect(others.map(({ path }) => path).filter((path) => !linked.includes(path))).toEqual([]);
});

test.runIf(canRun("git") && existsSync(join(ROOT, ".git")))(
  "so do the links in code and in alert rules",
  () => {
    const options = { cwd: ROOT, encoding: "utf8" };
    const pattern = '(^|[ "`(]|\\.\\./)docs/[a-z-]+\\.md(#[a-z-]+)?';
    const found = execFileSync("git", ["grep", "-hoE", pattern, "--", ":!*.md"], options).match(/docs\/.+/g);
    expect(found).toContain("docs/runbook.md#textrailtrouble");
    expect(found.filter((link) => !leadsSomewhere(link))).toEqual([]);
  },
);

test("every route and npm script that a page names exists", () => {
  const read = (path) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));
  const [{ paths }, { scripts }] = [read("docs/openapi.json"), read("package.json")];
  const all = PAGES.map(({ text }) => text).join("\n");
  const routes = [...all.matchAll(/`(GET|POST|PUT|PATCH|DELETE) (\/v1\/[^`?]+)/g)];
  expect(routes.map(([named]) => named)).toContain("`POST /v1/messages/batch");
  expect(routes.filter(([, method, path]) => !paths[path]?.[method.toLowerCase()]).map(String)).toEqual([]);
  expect(all.match(/(?<=npm run (-s )?)\w[\w:]+/g).filter((name) => !scripts[name])).toEqual([]);
});

test("the manual stays short enough to be read", () => {
  expect(PAGES.flatMap(({ text }) => text.match(/\S+/g)).length).toBeLessThanOrEqual(MAX_WORDS);
});
