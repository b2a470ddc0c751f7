import { fileURLToPath } from "node:url";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

function project(name: string, test: TestProjectInlineConfiguration["test"]): TestProjectInlineConfiguration {
  return {
    // An alias, since a dependency on the test package would be a cycle.
    resolve: { alias: { "@textrail/test": fileURLToPath(new URL("test/support", import.meta.url)) } },
    test: { name, testTimeout: 60_000, hookTimeout: 120_000, ...test },
  };
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    globalSetup: "test/support/global-setup.ts",
    teardownTimeout: 30_000,
    projects: [
      project("unit", {
        include: ["{packages,services,scripts,infra}/**/*.test.ts", "test/support/*.test.ts"],
      }),
      project("end-to-end", {
        include: ["test/**/*.test.ts"],
        exclude: ["test/support/**", "**/node_modules/**"],
        globalSetup: "test/support/built-cli.ts",
      }),
    ],
  },
});
