// What `[tool.poetry]` adds to a project.
//
// Source: poetry-core 2.5.0, `Factory._configure_package_dependencies` and `Factory.create_dependency` in
// `poetry/core/factory.py`.

import { InputError } from "../../errors.ts";
import { and, type Condition } from "../../packaging/condition.ts";
import { markerOf } from "../../packaging/condition-text.ts";
import { overlaps } from "../../packaging/environments.ts";
import { bothMarkers, parseMarker } from "../../packaging/marker.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import { parseName } from "../../packaging/name.ts";
import { declaredIndex } from "../../recipe/declared-index.ts";
import { parseDependency, readSourceKeys } from "../../recipe/dependency.ts";
import type { DeclaredIndex, Dependency } from "../../recipe/model.ts";
import type { GroupItem } from "../../recipe/project/groups.ts";
import type { ProjectDraft, ProjectFile, TableReader } from "../../recipe/project/read.ts";
import { quote } from "../../text/phrase.ts";
import { booleanAt, isTable, oneOrMany, stringAt, stringsAt, type Table, tableAt, tablesAt } from "../../text/toml.ts";
import { parsePoetryConstraint, poetryPlatforms, poetryPythons } from "./constraint.ts";

interface PoetryTables {
  readonly pythons: Condition;
  readonly dependencies: Dependency[];
  readonly extras: Map<string, Dependency[]>;
  readonly groups: [string, GroupItem[]][];
  /** The main table, optional dependencies included. */
  readonly main: Dependency[];
}

export function poetryIndexes(poetry: Table, folder: string): DeclaredIndex[] {
  return tablesAt(poetry, "source").flatMap((source) => {
    const url = stringAt(source, "url");
    const explicit = stringAt(source, "priority") === "explicit";
    return url === undefined ? [] : declaredIndex(url, folder, { name: stringAt(source, "name"), explicit });
  });
}

function readPoetry(poetry: Table, folder: string): PoetryTables {
  const indexes = poetryIndexes(poetry, folder);

  function readOne(key: string, value: unknown): Dependency & { optional: boolean } {
    if (typeof value !== "string" && !isTable(value))
      throw new InputError({
        code: "invalid-poetry-dependency",
        values: [key],
        message: `the Poetry dependency ${quote(key)} is neither a string nor a table`,
      });
    const table = typeof value === "string" ? { version: value } : value;
    const [python, platform, markers] = ["python", "platform", "markers"].map((field) => stringAt(table, field));
    const source = readSourceKeys(table, folder);
    const index = indexes.find(({ name }) => name !== undefined && name === table.source);
    const alternatives = parsePoetryConstraint(stringAt(table, "version") ?? "*");
    const conditions = [
      python ? markerOf(poetryPythons(python)) : undefined,
      platform ? poetryPlatforms(platform) : undefined,
      markers ? parseMarker(markers) : undefined,
    ];
    return {
      name: parseName(key),
      extras: stringsAt(table, "extras").map(parseName),
      specifier: alternatives[0] ?? [],
      alternatives: alternatives.length > 1 ? alternatives : undefined,
      marker: conditions.reduce(bothMarkers),
      sources: source && [source],
      indexes: index && [index.url],
      optional: booleanAt(table, "optional") ?? false,
    };
  }

  const readAll = (table: Table): ReturnType<typeof readOne>[] =>
    Object.entries(table).flatMap(([key, value]) =>
      key.toLowerCase() === "python" ? [] : oneOrMany(value).map((each) => readOne(key, each)),
    );

  const main = readAll(tableAt(poetry, "dependencies"));
  const extras = tableAt(poetry, "extras");
  const groups = Object.keys(tableAt(poetry, "group")).map((name): [string, GroupItem[]] => {
    const group = tableAt(poetry, "group", name);
    return [
      parseName(name),
      [...readAll(tableAt(group, "dependencies")), ...stringsAt(group, "include-groups").map(parseName)],
    ];
  });
  if ("dev-dependencies" in poetry) groups.push(["dev", readAll(tableAt(poetry, "dev-dependencies"))]);
  const inExtra = (key: string): Dependency[] => {
    const names = stringsAt(extras, key).map((text) => parseDependency(text, folder).name);
    return main.filter(({ name }) => names.includes(name));
  };
  return {
    pythons: poetryPythons(stringAt(tableAt(poetry, "dependencies"), "python") ?? "*"),
    dependencies: main.filter(({ optional }) => !optional),
    extras: new Map(Object.keys(extras).map((key) => [parseName(key), inExtra(key)])),
    groups,
    main,
  };
}

/**
 * Combines a dependency from a standard table with Poetry's entries of the same name, which narrow it and give its
 * source.
 *
 * Source: poetry-core 2.5.0, `DependencyGroup.dependencies_for_locking` in `poetry/core/packages/dependency_group.py`.
 */
function enriched(dependency: Dependency, table: readonly GroupItem[]): Dependency[] {
  const sameName = table.flatMap((item) => (typeof item !== "string" && item.name === dependency.name ? item : []));
  const narrowed = sameName
    .filter(({ marker }) => overlaps(conditionOf(marker), conditionOf(dependency.marker)))
    .map((own) => ({
      ...dependency,
      specifier: [...dependency.specifier, ...own.specifier],
      alternatives: own.alternatives?.map((alternative) => [...dependency.specifier, ...alternative]),
      marker: bothMarkers(dependency.marker, own.marker),
      sources: own.sources ?? dependency.sources,
      indexes: own.indexes,
    }));
  return narrowed.length > 0 ? narrowed : [dependency];
}

/**
 * Merges `[dependency-groups]` with Poetry's groups. If the standard table lists requirements for a group, Poetry's
 * table of that name only refines those and adds includes.
 *
 * Source: poetry-core 2.5.0, `Factory._configure_package_dependency_groups` in `poetry/core/factory.py`.
 */
function mergeGroups(standard: PoetryTables["groups"], own: PoetryTables["groups"]): PoetryTables["groups"] {
  const isInclude = (item: GroupItem): item is string => typeof item === "string";
  const listed = (groups: PoetryTables["groups"], name: string): GroupItem[] =>
    groups.flatMap(([key, items]) => (key === name ? items : []));
  return [
    ...standard.map(([name, items]): [string, GroupItem[]] => [
      name,
      items.flatMap((item): GroupItem[] => (isInclude(item) ? [item] : enriched(item, listed(own, name)))),
    ]),
    ...own.map(([name, items]): [string, GroupItem[]] => [
      name,
      listed(standard, name).every(isInclude) ? items : items.filter(isInclude),
    ]),
  ];
}

/**
 * Fills in a project from `[tool.poetry]`, which Poetry uses only where `[project]` lists nothing.
 *
 * Source: poetry-core 2.5.0, `DependencyGroup.dependencies` in `poetry/core/packages/dependency_group.py`.
 */
function filledIn(draft: ProjectDraft, poetry: PoetryTables, document: Table): ProjectDraft {
  const { dependencies, extras } = draft;
  const isDynamic = stringsAt(tableAt(document, "project"), "dynamic").includes("dependencies");
  const usesOwnTable = dependencies.length === 0 && (extras.size === 0 || isDynamic);
  const own = tableAt(document, "tool", "poetry");
  const describesProject = "poetry" in tableAt(document, "tool") && !document.project;
  return {
    ...draft,
    name: draft.name ?? stringAt(own, "name"),
    pythons: and(draft.pythons, poetry.pythons),
    dependencies: usesOwnTable ? poetry.dependencies : dependencies,
    extras: extras.size === 0 ? poetry.extras : extras,
    dynamic: describesProject || own.dependencies !== undefined ? [] : draft.dynamic,
  };
}

/** What Poetry's build backend would tell another locker: `[tool.poetry]`, if `[project]` leaves dependencies to it. */
function backendTables({ document, folder }: ProjectFile): PoetryTables {
  const dynamic = stringsAt(tableAt(document, "project"), "dynamic");
  const leavesToBackend = !document.project || dynamic.some((key) => key.endsWith("dependencies"));
  return readPoetry(leavesToBackend ? tableAt(document, "tool", "poetry") : {}, folder);
}

export const readPoetryBackend: TableReader = (draft, file) => filledIn(draft, backendTables(file), file.document);

/** Adds Poetry's groups, for a locker that may have taken its groups from any tool's table. */
export const readPoetryBackendGroups: TableReader = (draft, file) => ({
  ...draft,
  groups: mergeGroups(draft.groups, backendTables(file).groups),
});

/**
 * `[tool.poetry]` as Poetry itself reads it. Poetry never builds a project that has this table, so nothing in it is dynamic.
 *
 * Source: Poetry 2.5.3, `_get_poetry_package` in `poetry/inspection/info.py`.
 */
export const readPoetryTables: TableReader = (draft, { document, folder }) => {
  const poetry = readPoetry(tableAt(document, "tool", "poetry"), folder);
  const enrich = (list: readonly Dependency[]): Dependency[] => list.flatMap((each) => enriched(each, poetry.main));
  const standard = {
    ...draft,
    dependencies: enrich(draft.dependencies),
    extras: new Map([...draft.extras].map(([name, list]) => [name, enrich(list)])),
    groups: mergeGroups(draft.groups, poetry.groups),
    dynamic: "poetry" in tableAt(document, "tool") ? [] : draft.dynamic,
  };
  return filledIn(standard, poetry, document);
};
