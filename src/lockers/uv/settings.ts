import { markerOf } from "../../packaging/condition-text.ts";
import { parseName } from "../../packaging/name.ts";
import { addCutoff } from "../../recipe/cutoff.ts";
import { declaredIndex } from "../../recipe/declared-index.ts";
import { onOneLine, parseDependency } from "../../recipe/dependency.ts";
import { ALL_PACKAGES } from "../../recipe/file-limits.ts";
import type { DeclaredIndex, FileLimit, Scoped, Settings } from "../../recipe/model.ts";
import { dependencyLists, readPythons, type TableReader } from "../../recipe/project/read.ts";
import {
  asString,
  booleanAt,
  canonicalText,
  isTable,
  listAt,
  oneOrMany,
  requiredString,
  stringAt,
  stringsAt,
  type Table,
  tableAt,
  tablesAt,
} from "../../text/toml.ts";

export const MERGING_STRATEGY = "unsafe-best-match";

export function uvIndexes(uv: Table, folder: string): DeclaredIndex[] {
  const named = tablesAt(uv, "index").flatMap((index) =>
    declaredIndex(requiredString(index, "url"), folder, {
      name: stringAt(index, "name"),
      explicit: index.explicit === true,
      flat: index.format === "flat",
    }),
  );
  const plain = [uv, tableAt(uv, "pip")].flatMap((table) =>
    ["index-url", "extra-index-url", "find-links"].flatMap((key) =>
      oneOrMany(table[key]).flatMap((url) => declaredIndex(asString(url), folder, { flat: key === "find-links" })),
    ),
  );
  return [...named, ...plain];
}

/** Items that are strings, or `{ package, dependencies }` tables that limit them to one parent. */
function scopedItems<T>(uv: Table, key: string, parse: (text: string) => T): Scoped<T>[] {
  return listAt(uv, key).flatMap((value): Scoped<T>[] => {
    if (!isTable(value)) return [{ item: parse(asString(value)) }];
    const scope = tableAt(value, "package");
    const parent = { name: parseName(requiredString(scope, "name")), version: stringAt(scope, "version") };
    return stringsAt(value, "dependencies").map((text) => ({ item: parse(text), parent }));
  });
}

/** The limits that uv's settings or flags set. They have the same names, and one without a value is `true`. */
export function fileLimitsIn(valuesOf: (key: string) => readonly string[]): FileLimit[] {
  const limits = (only: FileLimit["only"], keys: readonly string[]): FileLimit[] =>
    keys
      .flatMap(valuesOf)
      .filter((value) => value !== "false")
      .map((value) => ({ only, packages: value === "true" ? ALL_PACKAGES : value }));
  const all = [
    ...limits("wheels", ["no-build", "only-binary", "no-build-package"]),
    ...limits("sdists", ["no-binary", "no-binary-package"]),
  ];
  // For uv, a package's own limit wins in any order.
  return all.sort((a, b) => Number(b.packages === ALL_PACKAGES) - Number(a.packages === ALL_PACKAGES));
}

/**
 * Adds the settings in `[tool.uv]` or a `uv.toml`. What is not read here never reaches the resolver.
 *
 * Source: uv 0.12.5, `ToolUv` in `crates/uv-workspace/src/pyproject.rs`, and `Options` and `PipOptions` in
 * `crates/uv-settings/src/settings.rs`.
 */
export function addUvSettings(settings: Settings, uv: Table, folder: string): void {
  const parse = (text: string): ReturnType<typeof parseDependency> => parseDependency(text, folder);
  settings.constraints.push(...stringsAt(uv, "constraint-dependencies").map(parse));
  settings.overrides.push(...scopedItems(uv, "override-dependencies", parse));
  settings.excludes.push(...scopedItems(uv, "exclude-dependencies", parseName));
  settings.environments.push(...oneOrMany(uv.environments).map(asString).map(onOneLine));
  settings.requiredEnvironments.push(...oneOrMany(uv["required-environments"]).map(String).map(onOneLine));
  settings.mergesIndexes ||= [uv, tableAt(uv, "pip")].some((table) => table["index-strategy"] === MERGING_STRATEGY);
  settings.conflicts.push(...listAt(uv, "conflicts").map(canonicalText));
  const builds = listAt(uv, "build-constraint-dependencies").map((item) => (isTable(item) ? item.requirement : item));
  settings.buildConstraints.push(...builds.map(asString).map(parse));
  settings.indexes.push(...uvIndexes(uv, folder));
  for (const table of [uv, tableAt(uv, "pip")]) {
    const ofPackages = table["exclude-newer-package"];
    addCutoff(settings, undefined, table["exclude-newer"]);
    for (const [name, cutoff] of Object.entries(isTable(ofPackages) ? ofPackages : {}))
      addCutoff(settings, name, cutoff);
    settings.fileLimits.push(...fileLimitsIn((key) => oneOrMany(table[key]).map(String)));
    if (typeof table.resolution === "string") settings.strategy = table.resolution;
  }
  for (const stated of [uv, tableAt(uv, "pip")].flatMap((table) => tablesAt(table, "dependency-metadata"))) {
    settings.metadata.push({
      name: parseName(requiredString(stated, "name")),
      version: stringAt(stated, "version"),
      requires: stringsAt(stated, "requires-dist").map(parse),
      requiresPython: stringAt(stated, "requires-python"),
    });
  }
}

export const uvTable = (document: Table | undefined): Table => tableAt(document ?? {}, "tool", "uv");

/**
 * Whether uv builds and installs a project that nothing else depends on.
 *
 * Source: uv 0.12.5, `is_package` in `crates/uv-workspace/src/pyproject.rs`.
 */
export const isBuilt = (document: Table | undefined): boolean =>
  booleanAt(uvTable(document), "package") ?? document?.["build-system"] !== undefined;

export const readUvGroups: TableReader = (draft, { document, folder }) => {
  const uv = uvTable(document);
  const settings = tableAt(uv, "dependency-groups");
  const legacy = "dev-dependencies" in uv ? dependencyLists({ dev: uv["dev-dependencies"] }, folder) : [];
  return {
    ...draft,
    groups: [...draft.groups, ...legacy],
    groupMarkers: new Map(
      Object.keys(settings).map((key) => [parseName(key), markerOf(readPythons(tableAt(settings, key)))]),
    ),
    isPackage: booleanAt(uv, "package") ?? true,
    isBuilt: isBuilt(document),
  };
};
