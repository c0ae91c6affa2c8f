import { configDefaults, defineConfig } from "vitest/config";
import { coverageByFolder } from "./scripts/coverage-by-folder.ts";

/** Tests that use no sandbox, no Python and no bundle. */
const UNIT_TESTS = ["test/**/*.unit.test.ts", "test/architecture.test.ts"];
/** Tests of the packaged bundles themselves, which cannot run from the source. */
const BUNDLE_TESTS = ["test/cli/installation.test.ts"];

// With `--mode source`, tests start src/cli.ts and src/action.ts instead of the bundles in dist/.
export default defineConfig(({ mode }) => {
  const isFromSource = mode === "source";
  return {
    test: {
      // Generous: these catch a hang, and measure nothing.
      testTimeout: 300_000,
      hookTimeout: 600_000,
      maxWorkers: 3,
      // Node runs the TypeScript itself, as it does in a child process. That is faster than Vite's module runner, and
      // gives both the same positions in each file, so that their coverage adds up.
      experimental: { viteModuleRunner: false, nodeLoader: false },
      projects: [
        { extends: true, test: { name: "unit", include: UNIT_TESTS } },
        {
          extends: true,
          test: {
            name: "integration",
            include: ["test/**/*.test.ts"],
            exclude: [...UNIT_TESTS, ...(isFromSource ? BUNDLE_TESTS : [])],
            globalSetup: ["test/support/setup-python.ts", ...(isFromSource ? [] : ["test/support/setup-bundles.ts"])],
            env: { TEST_FROM_SOURCE: String(isFromSource) },
          },
        },
      ],
      reporters: [...configDefaults.reporters, coverageByFolder],
      coverage: {
        include: ["src/**/*.ts"],
        exclude: ["**/*.d.ts"],
        autoAttachSubprocess: true,
        reporter: ["html", "json"],
        reportOnFailure: true,
      },
    },
  };
});
