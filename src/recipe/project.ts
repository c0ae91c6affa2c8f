import { posix } from "node:path";
import { and, type Condition } from "../packaging/condition.ts";
import { markerOf } from "../packaging/condition-text.ts";
import { pythonCondition } from "../packaging/environments.ts";
import { parseName } from "../packaging/name.ts";
import { resolvePath } from "../packaging/source.ts";
import { parseSpecifier, repairSpecifier } from "../packaging/specifier.ts";
import { inFile, type TrackedFiles } from "../repo/snapshot.ts";
import { asString, booleanAt, oneOrMany, stringAt, stringsAt, type Table, tableAt } from "../text/toml.ts";
import { parseDependency } from "./dependency.ts";
import { expandGroups, readStandardGroups } from "./groups.ts";
import { type Dependency, emptySettings, type Project } from "./model.ts";
import { enriched, mergeGroups, readPoetry } from "./poetry.ts";
import { readRequirementsFile } from "./requirements-file.ts";

function readPythons(table: Table): Condition {
  return pythonCondition(parseSpecifier(repairSpecifier(stringAt(table, "requires-python") ?? "")));
}

export function declaresDependencies(document: Table): boolean {
  const tool = tableAt(document, "tool");
  const tables = [
    document.project,
    document["dependency-groups"],
    tool.poetry,
    tableAt(tool, "pdm")["dev-dependencies"],
    tableAt(tool, "uv").workspace,
  ];
  return tables.some((table) => table !== undefined);
}

/** `[tool.setuptools.dynamic]`'s `{ file = … }`. */
async function readListedFiles(files: TrackedFiles, folder: string, directive: Table): Promise<Dependency[]> {
  const paths = oneOrMany(directive.file).map((path) => resolvePath(folder, asString(path)));
  return (await Promise.all(paths.map((path) => readRequirementsFile(files, path, folder, emptySettings())))).flat();
}

/** uv, PDM and Poetry ignore each other's tables, which a project may keep after a move. Another locker may read any. */
function readsTableOf(locker: string, tool: string): boolean {
  return (/^(uv$|pdm$|poetry)/.exec(locker)?.[0] ?? tool) === tool;
}

async function readTables(files: TrackedFiles, folder: string, document: Table, locker: string): Promise<Project> {
  const [project, tool] = [tableAt(document, "project"), tableAt(document, "tool")];
  const own = (name: string): Table => (readsTableOf(locker, name) ? tableAt(tool, name) : {});
  const list = (table: Table, key: string): Dependency[] =>
    stringsAt(table, key).map((text) => parseDependency(text, folder));
  const lists = (table: Table): [string, Dependency[]][] =>
    Object.keys(table).map((key) => [parseName(key), list(table, key)]);
  const fromFiles = tableAt(tool, "setuptools", "dynamic");
  const declaredDynamic = stringsAt(project, "dynamic");
  const isPoetry = locker.startsWith("poetry");
  // For the other lockers, Poetry's backend fills in whatever `[project]` leaves to it.
  const leavesToBackend = !document.project || declaredDynamic.some((key) => key.endsWith("dependencies"));
  const poetry = readPoetry(isPoetry || leavesToBackend ? tableAt(tool, "poetry") : {}, folder);
  const enrich = (dependency: Dependency): Dependency[] => enriched(dependency, isPoetry ? poetry.main : []);
  const isBuiltByCode =
    !document.project &&
    !tool.poetry &&
    ((await files.has(posix.join(folder, "setup.py"))) || (await files.has(posix.join(folder, "setup.cfg"))));
  const hasPoetryTable = tableAt(tool, "poetry").dependencies !== undefined;
  const dynamic = (["dependencies", "optional-dependencies"] as const).filter(
    (key) => isBuiltByCode || (declaredDynamic.includes(key) && !fromFiles[key] && !hasPoetryTable),
  );

  const dependencies = list(project, "dependencies").flatMap(enrich);
  const extras = new Map(
    lists(tableAt(project, "optional-dependencies")).map(([name, items]) => [name, items.flatMap(enrich)]),
  );
  // Poetry goes by its own table only where `[project]` lists nothing.
  if (dependencies.length === 0 && (extras.size === 0 || declaredDynamic.includes("dependencies")))
    dependencies.push(...poetry.dependencies);
  for (const [name, items] of extras.size === 0 ? poetry.extras : []) extras.set(name, items);
  if (declaredDynamic.includes("dependencies"))
    dependencies.push(...(await readListedFiles(files, folder, tableAt(fromFiles, "dependencies"))));
  const extraFiles = declaredDynamic.includes("optional-dependencies")
    ? tableAt(fromFiles, "optional-dependencies")
    : {};
  for (const key of Object.keys(extraFiles))
    extras.set(parseName(key), await readListedFiles(files, folder, tableAt(extraFiles, key)));

  const uv = own("uv");
  const groupSettings = tableAt(uv, "dependency-groups");
  const groups = expandGroups(
    [
      ...mergeGroups(
        readStandardGroups(tableAt(document, "dependency-groups"), folder),
        readsTableOf(locker, "poetry") ? poetry.groups : [],
      ),
      ...lists(tableAt(own("pdm"), "dev-dependencies")),
      ...("dev-dependencies" in uv ? lists({ dev: uv["dev-dependencies"] }) : []),
    ],
    new Map(
      Object.keys(groupSettings).map((key) => [parseName(key), markerOf(readPythons(tableAt(groupSettings, key)))]),
    ),
  );
  const name = stringAt(project, "name") ?? stringAt(tableAt(tool, "poetry"), "name");
  return {
    // Poetry allows any text as the name of a project that is not a package.
    name: name && /^[\w.-]+$/.test(name) ? parseName(name) : "",
    folder,
    pythons: and(readPythons(project), poetry.pythons),
    dependencies,
    extras,
    groups,
    dynamic,
    isPackage: booleanAt(uv, "package") ?? true,
  };
}

/** A `pyproject.toml`'s dependencies, in every table that the locker reads them from. */
export function readProject(files: TrackedFiles, path: string, document: Table, locker: string): Promise<Project> {
  return inFile(path, () => readTables(files, posix.dirname(path), document, locker));
}

export function mapDependencies(project: Project, change: (dependency: Dependency) => Dependency): Project {
  const mapLists = (lists: Project["extras"]): Project["extras"] =>
    new Map([...lists].map(([name, list]) => [name, list.map(change)]));
  return {
    ...project,
    dependencies: project.dependencies.map(change),
    extras: mapLists(project.extras),
    groups: mapLists(project.groups),
  };
}
