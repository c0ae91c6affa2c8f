import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/python-tools.ts";

export const readShipped = (path) => readFileSync(join(ROOT, path), "utf8");

export const manifest = readShipped("action.yml");

export const INPUT_DEFAULTS = Object.fromEntries(
  [...manifest.matchAll(/^ {2}([\w-]+):\n {4}description: .*\n {4}default: "?(.*?)"?$/gm)].map(([, ...pair]) => pair),
);

/** The path of every Markdown page. */
export const MANUAL = globSync(["*.md", "{docs,src}/**/*.md"], { cwd: ROOT }).sort();
