import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { parse } from "yaml";
import { readManifest, readPackages } from "./read-packages.js";

const PURE = /^packages\/(features\/[^/]+\/)?domain\//;
const FEATURES = "@textrail/features";
const FEATURE_LIST = "packages/cli/src/features.ts";

const isPure = (file) => file.isShipped && PURE.test(file.path);
const featureOf = (path) => path.match(/^packages\/features\/([^/]+)\//)?.[1];

/** A package imports only from layers after its own, except that `packages/*` may import each other. */
const LAYERS = [
  /^test$/,
  /^packages\/cli$/,
  /^packages\/features$/,
  /^services\//,
  /^packages\/(?!domain$)/,
  /^packages\/domain$/,
];
const SHARED_LAYER = 4;

/** The libraries, known to do no I/O, that the domain may use. */
const PURE_LIBRARIES = ["@textrail/domain", "grapheme-splitter", "libphonenumber-js"];
const IMPURE_GLOBAL =
  /(?<![\w.])(?:fetch\(|set(?:Timeout|Interval)\(|(?:process|console|crypto|performance)\.\w+|Date\.now|new Date\(\)|Math\.random)/;

const SQL = /(?:\bsql|>)`\s*(?:select|insert|update|delete|with)\b/;
const MAY_HAVE_SQL = /^packages\/(store\/|jobs\/|features\/[^/]+\/store(\.ts$|\/))/;

/** Resolved by an alias in vitest.config.ts. */
const TEST_SUPPORT = "@textrail/test";

/** Every breach of the workspace's import rules, one line each. */
export function findImportProblems(root) {
  const workspace = { manifest: readManifest(root), packages: readPackages(root) };
  const { catalog } = parse(readFileSync(join(root, "pnpm-workspace.yaml"), "utf8"));
  const files = workspace.packages.flatMap((owner) => owner.files);
  return [
    ...workspace.packages.flatMap((owner) =>
      owner.files.flatMap((file) => fileProblems(workspace, owner, file)),
    ),
    ...cycles(new Map(workspace.packages.map((owner) => [owner.name, Object.keys(allDependencies(owner))]))),
    ...cycles(new Map(files.map((file) => [file.path, localImports(file)]))),
    ...rootVersionProblems(workspace.manifest, catalog),
  ];
}

function fileProblems(workspace, owner, file) {
  const problems = file.imports.flatMap(({ specifier }) => {
    const problem = specifier.startsWith(".")
      ? localImportProblem(owner, file, specifier)
      : packageImportProblem(workspace, owner, file, specifier);
    return problem ? `${file.path} imports ${specifier}: ${problem}` : [];
  });
  if (file.path.endsWith("/src/index.ts") && /^export \* /m.test(file.code))
    problems.push(`${file.path} has export *: a barrel names its exports`);
  if (file.isShipped && SQL.test(file.code) && !MAY_HAVE_SQL.test(file.path))
    problems.push(`${file.path} has SQL: that stays in the store, or in a feature's own`);
  const impurity = isPure(file) && file.code.match(IMPURE_GLOBAL);
  return impurity ? [...problems, `${file.path} uses ${impurity[0]}: the domain is pure`] : problems;
}

function localImportProblem(owner, file, specifier) {
  const target = resolveLocal(file, specifier);
  if (file.isShipped && /\.(test|fixtures)\.tsx?$/.test(target)) return "test code does not ship";
  if (featureOf(target) && featureOf(target) !== featureOf(file.path)) return "a feature knows no other";
  if (isPure(file) && featureOf(file.path) && !PURE.test(target)) return "the domain is pure";
  const isInAnotherPackage =
    /^(packages|services|test)\//.test(target) && !target.startsWith(`${owner.folder}/`);
  return isInAnotherPackage ? "another package is imported by its name" : undefined;
}

function packageImportProblem({ manifest, packages }, owner, file, specifier) {
  const name = specifier.match(/^(@[^/]+\/)?[^/]+/)[0];
  if (isPure(file) && !PURE_LIBRARIES.includes(name)) return "the domain is pure";
  if (file.isShipped && specifier.startsWith(`${FEATURES}/`) && file.path !== FEATURE_LIST)
    return `only ${FEATURE_LIST} names a feature`;
  if (isBuiltin(specifier) || name === owner.name || (name === TEST_SUPPORT && !file.isShipped))
    return undefined;

  const target = packages.find((candidate) => candidate.name === name);
  if (target && !mayImport(owner, target))
    return "imports point cli -> features -> services -> packages -> domain";
  const declared = file.isShipped
    ? owner.dependencies
    : { ...allDependencies(owner), ...manifest.devDependencies };
  return declared?.[name] ? undefined : `not a dependency in ${owner.folder}/package.json`;
}

function mayImport(importer, imported) {
  const [from, to] = [importer, imported].map(({ folder }) =>
    LAYERS.findIndex((layer) => layer.test(folder)),
  );
  return from < to || (from === to && from === SHARED_LAYER);
}

/** npm reads the root's manifest, so it cannot say `catalog:` and has to repeat the versions. */
function rootVersionProblems(manifest, catalog) {
  return Object.entries(allDependencies(manifest)).flatMap(([name, version]) => {
    const isRight = name in catalog ? version === catalog[name] : /^\d/.test(version);
    return isRight
      ? []
      : `package.json has ${name} ${version}: it needs ${catalog[name] ?? "an exact version"}`;
  });
}

function cycles(edges) {
  const visited = new Set();
  function visit(node, trail) {
    if (trail.includes(node)) return [`cycle: ${[...trail.slice(trail.indexOf(node)), node].join(" -> ")}`];
    if (visited.has(node)) return [];
    visited.add(node);
    return (edges.get(node) ?? []).flatMap((next) => visit(next, [...trail, node]));
  }
  return [...edges.keys()].flatMap((node) => visit(node, []));
}

function localImports(file) {
  return file.imports
    .filter(({ specifier }) => specifier.startsWith("."))
    .map(({ specifier }) => resolveLocal(file, specifier));
}

function resolveLocal(file, specifier) {
  return posix.join(posix.dirname(file.path), specifier);
}

function allDependencies(manifest) {
  return { ...manifest.dependencies, ...manifest.devDependencies };
}
