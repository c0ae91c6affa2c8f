// What `[tool.pdm]` adds to a project.

import { parseName } from "../../packaging/name.ts";
import { addCutoff } from "../../recipe/cutoff.ts";
import { parseDependency } from "../../recipe/dependency.ts";
import type { Settings } from "../../recipe/model.ts";
import { dependencyLists, type TableReader } from "../../recipe/project/read.ts";
import { requiredString, stringsAt, type Table, tableAt } from "../../text/toml.ts";

/**
 * Adds the overrides, exclusions and cutoff in `[tool.pdm.resolution]`. An override is a version, a range or a URL.
 *
 * Source for overrides: PDM 2.29.4, `get_requirement_from_override` in `pdm/utils.py`.
 */
export function addPdmSettings(settings: Settings, document: Table, folder: string): void {
  const resolution = tableAt(document, "tool", "pdm", "resolution");
  const overrides = tableAt(resolution, "overrides");
  for (const name of Object.keys(overrides)) {
    const value = requiredString(overrides, name).trim();
    const link = /^\d/.test(value) ? "==" : /^([<>=!~]|$)/.test(value) ? "" : " @ ";
    settings.overrides.push({ item: parseDependency(name + link + value, folder) });
  }
  addCutoff(settings, undefined, resolution["exclude-newer"]);
  settings.excludes.push(...stringsAt(resolution, "excludes").map((name) => ({ item: parseName(name) })));
}

export const readPdmGroups: TableReader = (draft, { document, folder }) => ({
  ...draft,
  groups: [...draft.groups, ...dependencyLists(tableAt(document, "tool", "pdm", "dev-dependencies"), folder)],
});
