import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const here = (path) => join(import.meta.dirname, path);
const RELEASED = readFileSync(here("0.2.0.d.ts"), "utf8");
const FLAGS =
  "--ignoreConfig --noEmit --strict --module preserve --target es2023 --allowImportingTsExtensions";

const compare = (how, type) => `check.${how}<${type.replace("*", "old")}, ${type.replace("*", "now")}>`;

/** What is no plain document. `with` and the class have private fields, which no other class can match. */
const SPECIAL = {
  Textrail: compare("Sent", "ConstructorParameters<typeof *.Textrail>"),
  with: compare("Sent", 'Parameters<*.Textrail["with"]>'),
  TextrailError: compare("Received", 'Omit<*.TextrailError, "">'),
  Listing: compare("Same", "*.Listing<1>"),
  Page: compare("Same", "*.Page<1>"),
  WebhookHeaders: compare("Same", "*.WebhookHeaders"),
};
const IS_SENT = /(Request|Query|Change|Item|Notice|Options)$|^Call$/;

/** The names in these declarations that today's client lacks, or has with a type that tsc finds unfit. */
function brokenNames(declarations) {
  const named = (pattern, check) =>
    [...declarations.matchAll(pattern)].map(([, name]) => [name, SPECIAL[name] ?? check(name)]);
  const checks = [
    ...named(/^ {2}(?!constructor)(\w+)[(<]/gm, (name) => compare("Called", `*.Textrail["${name}"]`)),
    ...named(/^export declare function (\w+)/gm, (name) => compare("Called", `typeof *.${name}`)),
    ...named(/^export (?:type|interface|declare class) (\w+)/gm, (name) =>
      compare(IS_SENT.test(name) ? "Sent" : "Received", `*.${name}`),
    ),
  ];
  const program = [
    ...checks.map(([name, check]) => `type _${name} = check.None<${check}>;`),
    'import type * as old from "./old.js";',
    `import type * as now from ${JSON.stringify(here("../src/index.ts"))};`,
    `import type * as check from ${JSON.stringify(here("compatible.ts"))};`,
  ];
  const cwd = mkdtempSync(join(tmpdir(), "textrail-client-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, "old.d.ts"), declarations);
  writeFileSync(join(cwd, "program.ts"), program.join("\n"));
  const tsc = here("../../../node_modules/.bin/tsc");
  const { stdout } = spawnSync(tsc, [...FLAGS.split(" "), "program.ts"], { cwd, encoding: "utf8" });
  const errors = stdout.match(/^\S.*/gm) ?? [];
  return errors.map((error) => `${checks[/^program\.ts\((\d+)/.exec(error)?.[1] - 1]?.[0]}: ${error}`);
}

test("every method and type of release 0.2.0 is there, with a type that its callers' code fits", () => {
  expect(brokenNames(RELEASED)).toEqual([]);
});

test("a release that had more, or other types, would be found broken", () => {
  const changes = {
    goneMethod: ["  getHealth(", "  goneMethod(): Promise<void>;\n  getHealth("],
    GoneType: ["export {};", "export interface GoneType { id: string }\nexport {};"],
    getMessage: ["getMessage(id: string)", "getMessage(id: number)"],
    putList: ["putList(name: string, body: ListRequest)", "putList(name: string)"],
    exportOptOuts: ["exportOptOuts(): Promise<Blob>", "exportOptOuts(): Promise<string>"],
    listKeys: ["Listing<Key>", "Promise<Key>"],
    HistoryQuery: ["interface HistoryQuery {", "interface HistoryQuery { gone?: string;"],
    ImportQuery: [/(interface ImportQuery .*)"limits"/, '$1"limits" | "gone"'],
    Identity: ["interface Identity {", "interface Identity { gone?: string;"],
    WebhookTest: [/(interface WebhookTest .*)string \| null/, "$1string"],
  };
  const changed = Object.values(changes).reduce((text, [from, to]) => text.replace(from, to), RELEASED);
  const broken = brokenNames(changed).map((error) => error.split(":")[0]);
  expect(broken).toEqual(expect.arrayContaining(Object.keys(changes)));
  expect(broken).not.toContain("sendMessage");
});
