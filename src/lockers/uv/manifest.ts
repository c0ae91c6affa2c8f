// Compares what a `uv.lock` records about its inputs with the inputs themselves.

import type { Lock } from "../../lock/model.ts";
import { normalizeName } from "../../packaging/name.ts";
import { sourceLocation } from "../../packaging/source.ts";
import { readSourceKeys } from "../../recipe/dependency.ts";
import type { LockSetting, Recipe } from "../../recipe/model.ts";
import type { Projects } from "../../recipe/project/projects.ts";
import { pyprojectIn } from "../../recipe/project/read.ts";
import { asString, canonicalText, oneOrMany, type Table, tableAt, tablesAt } from "../../text/toml.ts";
import { rangeText, recordedRequirement, whyOutdated } from "./freshness.ts";
import { uvTable } from "./settings.ts";

/**
 * The lock's build constraints that the inputs do not have. uv applies them to every build, with `--frozen` too.
 *
 * Source: uv 0.12.5, `build_constraints` in `crates/uv/src/commands/project/install_target.rs`.
 */
function unconfirmedBuildConstraints(manifest: Table, { settings }: Recipe): LockSetting[] {
  const isStated = (table: Table): boolean =>
    settings.buildConstraints.some(({ name, specifier, sources }) => {
      const source = readSourceKeys(
        { ...table, path: table.path ?? table.directory ?? table.editable ?? table.virtual },
        ".",
      );
      const isSameSource = source ? sources?.some((each) => sourceLocation(each) === sourceLocation(source)) : !sources;
      return isSameSource && recordedRequirement(table) === name + rangeText(specifier);
    });
  return tablesAt(manifest, "build-constraints")
    .filter((table) => !isStated(table))
    .map((table) => ({ kind: "build-constraint", value: canonicalText(table) }));
}

/**
 * The lock's default groups that the project does not have. uv uses them when the lock is copied without its
 * `pyproject.toml`, as into a container.
 */
function unconfirmedDefaultGroups(recorded: unknown, document: Table | undefined): LockSetting[] {
  const namesIn = (value: unknown): string[] => oneOrMany(value).map((name) => normalizeName(asString(name)));
  const stated = uvTable(document)["default-groups"] ?? "dev";
  const added = stated === "all" ? [] : namesIn(recorded).filter((name) => !namesIn(stated).includes(name));
  return added.map((name) => ({ kind: "default-group", value: name }));
}

export async function compareManifest(
  lock: Lock,
  recipe: Recipe,
  projects: Projects,
  configuration: Table,
): Promise<Pick<Recipe, "unconfirmed" | "outdated">> {
  const manifest = tableAt(lock.tool, "manifest");
  const members = [...recipe.roots, ...recipe.locals].filter(({ folder }) => recipe.workspaceFolders.includes(folder));
  const ofMembers = members.map(async ({ name, folder }) => {
    const recorded = name === "" ? manifest : tableAt(lock.tool, "projects", name);
    return unconfirmedDefaultGroups(recorded["default-groups"], await projects.document(pyprojectIn(folder)));
  });
  return {
    unconfirmed: [...unconfirmedBuildConstraints(manifest, recipe), ...(await Promise.all(ofMembers)).flat()],
    outdated: await whyOutdated(lock, recipe, projects, configuration),
  };
}
