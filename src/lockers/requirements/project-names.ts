// Finds the names of the local projects in a requirements file, which lists them only by their paths.

import { posix } from "node:path";
import { asGap } from "../../errors.ts";
import type { Entry, Lock } from "../../lock/model.ts";
import { isName, normalizeName } from "../../packaging/name.ts";
import { installMode, isAbsolutePath, resolvePath } from "../../packaging/source.ts";
import { pyprojectIn } from "../../recipe/project/read.ts";
import { ancestorsOf, escapesRepository, type TrackedFiles } from "../../repo/snapshot.ts";
import { parseToml, type Table, tableAt } from "../../text/toml.ts";

type LockFacts = Pick<Lock, "path" | "createdBy">;

async function projectNameIn(folder: string, files: TrackedFiles): Promise<string | undefined> {
  const nameIn = (document: Table): unknown =>
    tableAt(document, "project").name ?? tableAt(document, "tool", "poetry").name;
  const name = await files.parse(pyprojectIn(folder), (text) => nameIn(parseToml(text))).catch(asGap);
  return typeof name === "string" && isName(name) ? normalizeName(name) : undefined;
}

/**
 * Names an editable entry that pip-compile has turned from `-e .` into a path on its author's machine. It gets the name
 * of the project that the path's end leads to, or else of the one at the top. The source stays as it is, so the entry
 * is reported as that project from the wrong place.
 */
async function withNameFromAbsolutePath(entry: Entry, lock: LockFacts, files: TrackedFiles): Promise<Entry> {
  const path = entry.source?.location ?? "";
  if (lock.createdBy !== "pip-compile" || installMode(entry.source) !== "editable" || !isAbsolutePath(path))
    return entry;
  const tails = path.split("/").map((_, at, parts) => parts.slice(at + 1).join("/") || ".");
  const folder = tails.find((each) => files.snapshot.entries.has(pyprojectIn(each)));
  return { ...entry, name: (folder && (await projectNameIn(folder, files))) || entry.name };
}

/**
 * Gives a directory entry the name of the project in that directory. The path is relative to where the installer runs,
 * which is assumed to be the nearest folder from which the path leads to a project.
 */
export async function withProjectName(entry: Entry, lock: LockFacts, files: TrackedFiles): Promise<Entry> {
  const { source } = entry;
  if (source?.kind !== "directory") return entry;
  if (escapesRepository(source.location)) return withNameFromAbsolutePath(entry, lock, files);
  const written = posix.relative(`/${posix.dirname(lock.path)}`, `/${source.location}`);
  for (const location of ancestorsOf(posix.dirname(lock.path)).map((folder) => resolvePath(folder, written))) {
    const name = await projectNameIn(location, files);
    if (name) return { ...entry, name, source: { ...source, location } };
  }
  return entry;
}
