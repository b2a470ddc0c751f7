import { findImportProblems } from "./imports/rules.js";
import { root } from "./workspace.js";

const problems = findImportProblems(root);
console.log(problems.length === 0 ? "Imports point one way." : problems.join("\n"));
process.exitCode = problems.length === 0 ? 0 : 1;
