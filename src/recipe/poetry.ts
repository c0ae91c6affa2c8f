import { InputError } from "../errors.ts";
import type { Condition } from "../packaging/condition.ts";
import { markerOf } from "../packaging/condition-text.ts";
import { conditionOf, overlaps } from "../packaging/environments.ts";
import { bothMarkers, parseMarker } from "../packaging/marker.ts";
import { parseName } from "../packaging/name.ts";
import { parsePoetryConstraint, poetryPlatforms, poetryPythons } from "../packaging/poetry-constraint.ts";
import { type DirectSource, parseSource } from "../packaging/source.ts";
import { quote } from "../text/phrase.ts";
import { booleanAt, isTable, oneOrMany, stringAt, stringsAt, type Table, tableAt, tablesAt } from "../text/toml.ts";
import { parseDependency } from "./dependency.ts";
import type { GroupItem } from "./groups.ts";
import type { DeclaredIndex, Dependency } from "./model.ts";
import { declaredIndex } from "./requirements-file.ts";

export interface PoetryTables {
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

/** The `git`, `url` and `path` keys, which uv's sources, Poetry and Pipenv spell alike. */
export function readSourceKeys(table: Table, folder: string): DirectSource | undefined {
  const first = (...keys: string[]): string | undefined =>
    keys.map((key) => stringAt(table, key)).find((value) => value !== undefined);
  const [git, address, subdirectory] = [first("git"), first("url", "path", "file"), first("subdirectory")];
  if (git !== undefined)
    return { kind: "vcs", location: git, revision: first("rev", "tag", "branch", "ref"), subdirectory };
  const source = address === undefined ? undefined : parseSource(address, folder);
  return source?.kind === "archive" ? { ...source, subdirectory: subdirectory ?? source.subdirectory } : source;
}

export function readPoetry(poetry: Table, folder: string): PoetryTables {
  const indexes = poetryIndexes(poetry, folder);

  function readOne(key: string, value: unknown): Dependency & { optional: boolean } {
    if (typeof value !== "string" && !isTable(value))
      throw new InputError(`the Poetry dependency ${quote(key)} is neither a string nor a table`);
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

/** Where a standard table lists a dependency too, Poetry's own table narrows it and gives its source. */
export function enriched(dependency: Dependency, table: readonly GroupItem[]): Dependency[] {
  const twins = table.flatMap((item) => (typeof item !== "string" && item.name === dependency.name ? item : []));
  const narrowed = twins
    .filter(({ marker }) => overlaps(conditionOf(marker), conditionOf(dependency.marker)))
    .map((twin) => ({
      ...dependency,
      specifier: [...dependency.specifier, ...twin.specifier],
      alternatives: twin.alternatives?.map((alternative) => [...dependency.specifier, ...alternative]),
      marker: bothMarkers(dependency.marker, twin.marker),
      sources: twin.sources ?? dependency.sources,
      indexes: twin.indexes,
    }));
  return narrowed.length > 0 ? narrowed : [dependency];
}

/** A group that `[dependency-groups]` fills takes only details and includes from Poetry's table of that name. */
export function mergeGroups(standard: PoetryTables["groups"], own: PoetryTables["groups"]): PoetryTables["groups"] {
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
