// Whether `pdm install` would re-lock before it installs.
//
// Source: PDM 2.29.4, `check_lockfile` in `pdm/cli/actions.py`, and `Project.is_lockfile_fresh` in
// `pdm/project/core.py`.

import { groupBy } from "../../collections.ts";
import { listAt, type Table, tableAt } from "../../text/toml.ts";
import { contentHashDifference } from "../content-hash.ts";

/**
 * Joins the groups of several tables under their normalized names.
 *
 * Source: PDM 2.29.4, `PyProject.dev_dependencies` in `pdm/project/project_file.py`.
 */
function mergedGroups(...tables: readonly Table[]): Table {
  const lists = tables.flatMap((table) =>
    Object.keys(table).map((key) => ({
      name: key.toLowerCase().replace(/[^a-z0-9]+/g, "-"),
      items: listAt(table, key),
    })),
  );
  return Object.fromEntries(
    [...groupBy(lists, ({ name }) => name)].map(([name, same]) => [name, same.flatMap(({ items }) => items)]),
  );
}

/**
 * The data that PDM's content hash covers: today, before 2.20, and before 2.16.
 *
 * Source for today's: PDM 2.29.4, `PyProject.content_hash` in `pdm/project/project_file.py`.
 */
export function pdmContents(document: Table): Table[] {
  const project = tableAt(document, "project");
  const pdm = tableAt(document, "tool", "pdm");
  const resolution = tableAt(pdm, "resolution");
  const ownGroups = tableAt(pdm, "dev-dependencies");
  const shared = {
    sources: pdm.source ?? [],
    dependencies: project.dependencies ?? [],
    "optional-dependencies": project["optional-dependencies"] ?? {},
    "requires-python": project["requires-python"] ?? "",
  };
  return [
    { ...shared, resolution, "dev-dependencies": mergedGroups(tableAt(document, "dependency-groups"), ownGroups) },
    { ...shared, resolution, "dev-dependencies": ownGroups },
    { ...shared, overrides: resolution.overrides ?? {}, "dev-dependencies": ownGroups },
  ];
}

/**
 * Why the lock is outdated, given the SHA-256 that it records. A workspace, or a project without `[project]`, is not
 * checked, because PDM hashes other data for those.
 *
 * Source for workspaces: PDM 2.29.4, `content_hash` in `pdm/project/workspace.py`.
 */
export function whyPdmLockOutdated(recorded: unknown, document: Table): string[] {
  if (!document.project || "workspace" in tableAt(document, "tool", "pdm")) return [];
  return contentHashDifference(recorded, pdmContents(document));
}
