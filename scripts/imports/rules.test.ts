import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findImportProblems } from "./rules.js";

const manifest = (name, ...dependencies) =>
  JSON.stringify({ name, dependencies: Object.fromEntries(dependencies.map((name) => [name, "1.0.0"])) });

const SOUND_WORKSPACE = {
  "package.json": JSON.stringify({ dependencies: { twilio: "6.0.0" }, devDependencies: { vitest: "4.0.0" } }),
  "pnpm-workspace.yaml": "catalog: { twilio: 6.0.0 }",
  "packages/cli/package.json": manifest("cli", "api", "store", "@textrail/features"),
  "packages/cli/src/features.ts": 'export { codes } from "@textrail/features/codes";',
  "packages/features/package.json": manifest("@textrail/features", "api", "store"),
  "packages/features/codes/index.ts": 'import "api";\nimport "./store.ts";',
  "packages/features/codes/store.ts": "sql`select from codes`;",
  "packages/cli/src/main.ts": 'import "store";\nawait import("api");',
  "services/api/package.json": manifest("api", "store", "core"),
  "services/api/src/index.ts": 'import { a } from "store";\nimport type { B } from "core";',
  "services/sender/package.json": manifest("sender"),
  "packages/store/package.json": manifest("store", "core"),
  "packages/store/src/a.ts": 'import "node:fs";\nimport { b } from "./b.ts";',
  "packages/store/src/b.ts": "export const b = 1;",
  "packages/domain/package.json": manifest("core", "libphonenumber-js"),
  "packages/domain/src/a.ts": '// Never Date.now()\nimport "libphonenumber-js/max";\nnew Date(0);',
  "packages/domain/src/a.test.ts": 'import "node:fs";\nimport "vitest";\nimport "@textrail/test/ports";',
};

function problemsWith(changes) {
  const root = mkdtempSync(join(tmpdir(), "textrail-imports-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries({ ...SOUND_WORKSPACE, ...changes })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return findImportProblems(root);
}

test("a sound workspace has no problems", () => {
  expect(problemsWith({})).toEqual([]);
});

test.each([
  ["services/api/src/x.ts", 'import { x } from "sender";', "imports point"],
  ["services/api/src/x.ts", 'export * from "cli";', "imports point"],
  ["packages/store/src/x.ts", 'import type {\n  A,\n  B,\n} from "api";', "imports point"],
  ["packages/store/src/x.ts", 'const api = await import("api");', "imports point"],
  ["services/api/src/x.ts", 'import "@textrail/features";', "imports point"],
  ["packages/cli/src/x.ts", 'import "@textrail/features/codes";', "names a feature"],
  ["packages/features/paging/x.ts", 'import "../codes/store.ts";', "knows no other"],
  ["packages/features/codes/domain/x.ts", 'import "../store.ts";', "is pure"],
  ["packages/features/codes/domain/x.ts", "const now = Date.now();", "is pure"],
  ["packages/features/codes/routes.ts", "sql`delete from codes`;", "has SQL"],
  ["services/api/src/x.ts", "sql<Row[]>`\n  select 1`;", "has SQL"],
  ["packages/store/src/x.ts", 'import "../../../services/api/src/index.ts";', "by its name"],
  ["packages/store/src/x.ts", 'import twilio from "twilio";', "not a dependency"],
  ["packages/store/src/x.ts", 'import "vitest";', "not a dependency"],
  ["packages/store/src/x.test.ts", 'import "twilio";', "not a dependency"],
  ["packages/store/src/x.ts", 'import "./a.fixtures.ts";', "does not ship"],
  ["packages/domain/src/x.ts", 'import "node:fs";', "is pure"],
  ["packages/domain/src/x.ts", 'import "store";', "is pure"],
  ["packages/domain/src/x.ts", "const now = Date.now();", "is pure"],
  ["packages/domain/src/x.ts", "await fetch(url);", "is pure"],
  ["packages/store/src/b.ts", 'import { a } from "./a.ts";', "cycle: packages/store/src/a.ts"],
  ["packages/store/src/b.ts", 'import type { A } from "./a.ts";', "cycle: packages/store/src/a.ts"],
  ["packages/store/src/index.ts", 'export * from "./a.ts";', "names its exports"],
  ["packages/store/package.json", manifest("store", "api"), "cycle: api -> store -> api"],
  ["pnpm-workspace.yaml", "catalog: { twilio: 6.1.0 }", "it needs 6.1.0"],
])("%s with %j is reported", (path, text, problem) => {
  expect(problemsWith({ [path]: text })).toEqual([expect.stringContaining(problem)]);
});
