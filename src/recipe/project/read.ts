// Reads a `pyproject.toml`: the standard tables here, and each tool's own through a `TableReader`.

import { posix } from "node:path";
import type { Condition } from "../../packaging/condition.ts";
import type { Marker } from "../../packaging/marker.ts";
import { pythonCondition } from "../../packaging/marker-conditions.ts";
import { parseName } from "../../packaging/name.ts";
import { resolvePath } from "../../packaging/source.ts";
import { parseSpecifier, repairSpecifier } from "../../packaging/specifier.ts";
import { inFile } from "../../repo/snapshot.ts";
import { stringAt, stringsAt, type Table, tableAt } from "../../text/toml.ts";
import { parseDependency } from "../dependency.ts";
import { type Dependency, emptySettings, type Project } from "../model.ts";
import { type InputFiles, readRequirementsFile } from "../requirements/file.ts";
import { expandGroups, type GroupItem, readStandardGroups } from "./groups.ts";

export const pyprojectIn = (folder: string): string => posix.join(folder, "pyproject.toml");

export interface ProjectFile extends InputFiles {
  readonly document: Table;
  readonly folder: string;
}

/** A project whose groups are not yet expanded. */
export interface ProjectDraft extends Omit<Project, "name" | "groups"> {
  readonly name: string | undefined;
  readonly groups: [string, GroupItem[]][];
  /** Limits a group, wherever it is included, to some Pythons. */
  readonly groupMarkers: ReadonlyMap<string, Marker | undefined>;
}

/** Adds what one locker's or build backend's table says. */
export type TableReader = (draft: ProjectDraft, file: ProjectFile) => ProjectDraft | Promise<ProjectDraft>;

export function readPythons(table: Table): Condition {
  return pythonCondition(parseSpecifier(repairSpecifier(stringAt(table, "requires-python") ?? "")));
}

function dependencyList(table: Table, key: string, folder: string): Dependency[] {
  return stringsAt(table, key).map((text) => parseDependency(text, folder));
}

/** Reads a table of requirement lists, by normalized name. */
export function dependencyLists(table: Table, folder: string): [string, Dependency[]][] {
  return Object.keys(table).map((key) => [parseName(key), dependencyList(table, key, folder)]);
}

/** Requirements files that a build backend is told to read. */
export async function readNamedFiles(file: ProjectFile, names: readonly string[]): Promise<Dependency[]> {
  const { folder } = file;
  const lists = names.map((name) => readRequirementsFile(file, resolvePath(folder, name), folder, emptySettings()));
  return (await Promise.all(lists)).flat();
}

async function isBuiltByCode({ files, document, folder }: ProjectFile): Promise<boolean> {
  if (document.project) return false;
  return (await files.has(posix.join(folder, "setup.py"))) || files.has(posix.join(folder, "setup.cfg"));
}

/** Reads `[project]` (PEP 621) and `[dependency-groups]` (PEP 735). */
async function readStandardTables(file: ProjectFile): Promise<ProjectDraft> {
  const { document, folder } = file;
  const project = tableAt(document, "project");
  const isAllDynamic = await isBuiltByCode(file);
  const declaredDynamic = stringsAt(project, "dynamic");
  return {
    name: stringAt(project, "name"),
    folder,
    pythons: readPythons(project),
    dependencies: dependencyList(project, "dependencies", folder),
    extras: new Map(dependencyLists(tableAt(project, "optional-dependencies"), folder)),
    groups: readStandardGroups(tableAt(document, "dependency-groups"), folder),
    groupMarkers: new Map(),
    dynamic: (["dependencies", "optional-dependencies"] as const).filter(
      (key) => isAllDynamic || declaredDynamic.includes(key),
    ),
    isPackage: true,
  };
}

export function readProject(
  inputs: InputFiles,
  path: string,
  document: Table,
  readers: readonly TableReader[],
): Promise<Project> {
  return inFile(path, async () => {
    const file = { ...inputs, document, folder: posix.dirname(path) };
    let draft = await readStandardTables(file);
    for (const read of readers) draft = await read(draft, file);
    const { name, groups, groupMarkers, ...rest } = draft;
    // Poetry allows any text as the name of a project that is not a package.
    return {
      ...rest,
      name: name && /^[\w.-]+$/.test(name) ? parseName(name) : "",
      groups: expandGroups(groups, groupMarkers),
    };
  });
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
