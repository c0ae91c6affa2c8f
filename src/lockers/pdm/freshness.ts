// Whether `pdm install` would lock again before it installs.

import { groupBy } from "../../collections.ts";
import { listAt, type Table, tableAt } from "../../text/toml.ts";
import { contentHashDifference } from "../content-hash.ts";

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

/** What PDM hashes today, what it did before 2.20, and before 2.16. */
export function pdmContents(document: Table): Table[] {
  const [project, pdm] = [tableAt(document, "project"), tableAt(document, "tool", "pdm")];
  const [resolution, ownGroups] = [tableAt(pdm, "resolution"), tableAt(pdm, "dev-dependencies")];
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

/** `recorded` is the lock's SHA-256. PDM hashes other things for a workspace, or a project without the standard table. */
export function whyPdmLockOutdated(recorded: unknown, document: Table): string[] {
  if (!document.project || "workspace" in tableAt(document, "tool", "pdm")) return [];
  return contentHashDifference(recorded, pdmContents(document));
}
