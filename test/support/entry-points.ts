// The programs under test: the bundles in dist/, or the source when vitest.config.ts asks for that.
import { join } from "node:path";
import { ROOT } from "../../scripts/python-tools.ts";
import { manifest } from "./shipped-files.ts";

const IS_FROM_SOURCE = process.env.TEST_FROM_SOURCE === "true";

export const CLI = join(ROOT, IS_FROM_SOURCE ? "src/cli.ts" : "dist/cli.js");
export const ACTION = join(ROOT, IS_FROM_SOURCE ? "src/action.ts" : /^ {2}main: (.+)$/m.exec(manifest)[1]);

/**
 * Environment variables for those programs. A shared compile cache saves each process from stripping the types again.
 */
export const NODE_ENVIRONMENT = IS_FROM_SOURCE
  ? { NODE_COMPILE_CACHE: join(ROOT, "node_modules", ".cache", "compiled") }
  : {};
