// The parts of a `pyproject.toml` that count whichever tool locks it.

import type { RecipeSearch } from "../recipe/candidates.ts";
import { sourceIndexes } from "../recipe/declared-index.ts";
import { projectBeside } from "../recipe/inputs-beside.ts";
import type { DeclaredIndex } from "../recipe/model.ts";
import { readHatchHooks } from "../recipe/project/hatch.ts";
import type { TableReader } from "../recipe/project/read.ts";
import { readSetupCfg } from "../recipe/project/setup-cfg.ts";
import { readSetuptoolsFiles } from "../recipe/project/setuptools.ts";
import { type Table, tableAt } from "../text/toml.ts";
import { readPdmGroups } from "./pdm/settings.ts";
import { poetryIndexes, readPoetryBackend, readPoetryBackendGroups } from "./poetry/tables.ts";
import { readUvGroups, uvIndexes, uvTable } from "./uv/settings.ts";
export const STATIC_BACKENDS: readonly TableReader[] = [readSetuptoolsFiles, readSetupCfg, readHatchHooks];

/** The readers for dependencies that a build backend would report to any locker. */
export const BACKEND_READERS: readonly TableReader[] = [readPoetryBackend, ...STATIC_BACKENDS];

/**
 * The readers for every tool's tables, for a locker that may read any of them. uv, PDM and Poetry do not use this: they
 * ignore each other's tables, which a project may keep after it switches tools.
 */
export const EVERY_READER: readonly TableReader[] = [
  ...BACKEND_READERS,
  readPoetryBackendGroups,
  readPdmGroups,
  readUvGroups,
];

export function findProject({ files, lock }: RecipeSearch): Promise<string[]> {
  const hasOwnTables = (tool: Table): boolean =>
    "poetry" in tool || "dev-dependencies" in tableAt(tool, "pdm") || "workspace" in tableAt(tool, "uv");
  return projectBeside(files, lock, hasOwnTables);
}

/** The indexes that a `pyproject.toml` declares, in any tool's table. */
export function indexesInProject(document: Table, folder: string): DeclaredIndex[] {
  return [
    ...uvIndexes(uvTable(document), folder),
    ...poetryIndexes(tableAt(document, "tool", "poetry"), folder),
    ...sourceIndexes(tableAt(document, "tool", "pdm"), folder),
  ];
}
