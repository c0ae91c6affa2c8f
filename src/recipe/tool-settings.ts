import { parseName } from "../packaging/name.ts";
import {
  asString,
  isTable,
  listAt,
  oneOrMany,
  requiredString,
  stringAt,
  stringsAt,
  type Table,
  tableAt,
  tablesAt,
} from "../text/toml.ts";
import { parseDependency } from "./dependency.ts";
import type { DeclaredIndex, Scoped, Settings } from "./model.ts";
import { poetryIndexes } from "./poetry.ts";
import { declaredIndex } from "./requirements-file.ts";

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

/** `[[source]]` tables, as PDM and Pipenv write them. */
export function sourceIndexes(table: Table, folder: string): DeclaredIndex[] {
  return tablesAt(table, "source").flatMap((source) => {
    const url = stringAt(source, "url");
    return url === undefined
      ? []
      : declaredIndex(url, folder, { name: stringAt(source, "name"), flat: source.type === "find_links" });
  });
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

/** From `[tool.uv]` or a `uv.toml`. What is not read here never reaches the resolver. */
export function addUvSettings(settings: Settings, uv: Table, folder: string): void {
  const parse = (text: string): ReturnType<typeof parseDependency> => parseDependency(text, folder);
  settings.constraints.push(...stringsAt(uv, "constraint-dependencies").map(parse));
  settings.overrides.push(...scopedItems(uv, "override-dependencies", parse));
  settings.excludes.push(...scopedItems(uv, "exclude-dependencies", parseName));
  settings.environments.push(...oneOrMany(uv.environments).map(asString));
  settings.indexes.push(...uvIndexes(uv, folder));
  for (const stated of [uv, tableAt(uv, "pip")].flatMap((table) => tablesAt(table, "dependency-metadata"))) {
    settings.metadata.push({
      name: parseName(requiredString(stated, "name")),
      version: stringAt(stated, "version"),
      requires: stringsAt(stated, "requires-dist").map(parse),
      requiresPython: stringAt(stated, "requires-python"),
    });
  }
}

function addPdmSettings(settings: Settings, pdm: Table, folder: string): void {
  const resolution = tableAt(pdm, "resolution");
  const overrides = tableAt(resolution, "overrides");
  for (const name of Object.keys(overrides)) {
    const value = requiredString(overrides, name).trim();
    const link = /^\d/.test(value) ? "==" : /^([<>=!~]|$)/.test(value) ? "" : " @ ";
    settings.overrides.push({ item: parseDependency(name + link + value, folder) });
  }
  settings.excludes.push(...stringsAt(resolution, "excludes").map((name) => ({ item: parseName(name) })));
}

/** Each locker follows its own table only, but an index is declared whichever table names it. */
export function addProjectSettings(settings: Settings, document: Table, folder: string, locker: string): void {
  const tool = tableAt(document, "tool");
  if (locker === "pdm") addPdmSettings(settings, tableAt(tool, "pdm"), folder);
  if (locker !== "uv") settings.indexes.push(...uvIndexes(tableAt(tool, "uv"), folder));
  settings.indexes.push(
    ...poetryIndexes(tableAt(tool, "poetry"), folder),
    ...sourceIndexes(tableAt(tool, "pdm"), folder),
  );
}
