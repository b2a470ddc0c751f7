import { fileURLToPath } from "node:url";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { LongestFirst } from "./test/support/sequencer.ts";
import { UNIT_TEST_VARIABLE } from "./test/support/unit-tests.ts";

const BESIDE_THE_CODE = ["{packages,services,scripts,infra}/**", "test/support"];
/** A sequencer of ours would take the place of the one that shuffles files. */
const shufflesFiles = process.argv.some((argument) => /^--sequence\.shuffle(\.files)?$/.test(argument));

function project(name: string, test: TestProjectInlineConfiguration["test"]): TestProjectInlineConfiguration {
  return {
    // An alias, since a dependency on the test package would be a cycle.
    resolve: { alias: { "@textrail/test": fileURLToPath(new URL("test/support", import.meta.url)) } },
    test: { name, testTimeout: 60_000, hookTimeout: 120_000, ...test },
  };
}

export default defineConfig({
  test: {
    // Tests spend much of their time waiting, so two cores keep three busy.
    maxWorkers: 3,
    env: { TEXTRAIL_STRICT_LOCKS: "true" },
    sequence: shufflesFiles ? {} : { sequencer: LongestFirst },
    globalSetup: "test/support/global-setup.ts",
    teardownTimeout: 30_000,
    projects: [
      project("unit", {
        include: BESIDE_THE_CODE.map((folder) => `${folder}/*.test.ts`),
        exclude: ["**/*.server.test.ts", "**/node_modules/**"],
        env: { [UNIT_TEST_VARIABLE]: "true" },
        // Loading the SDKs anew for each file would double the time.
        isolate: false,
      }),
      project("server", { include: BESIDE_THE_CODE.map((folder) => `${folder}/*.server.test.ts`) }),
      project("end-to-end", {
        include: ["test/**/*.test.ts"],
        exclude: ["test/support/**", "**/node_modules/**"],
        globalSetup: "test/support/built-cli.ts",
      }),
    ],
  },
});
