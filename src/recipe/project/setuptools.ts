// The dependencies that setuptools reads from files, which need no build to be known.

import { parseName } from "../../packaging/name.ts";
import { resolvePath } from "../../packaging/source.ts";
import { asString, oneOrMany, stringsAt, type Table, tableAt } from "../../text/toml.ts";
import { type Dependency, emptySettings } from "../model.ts";
import { readRequirementsFile } from "../requirements-file.ts";
import type { ProjectFile, TableReader } from "./read.ts";

/** `{ file = … }`. */
async function readNamedFiles({ files, folder }: ProjectFile, directive: Table): Promise<Dependency[]> {
  const paths = oneOrMany(directive.file).map((path) => resolvePath(folder, asString(path)));
  return (await Promise.all(paths.map((path) => readRequirementsFile(files, path, folder, emptySettings())))).flat();
}

/** `[tool.setuptools.dynamic]`. */
export const readSetuptoolsFiles: TableReader = async (draft, file) => {
  const directives = tableAt(file.document, "tool", "setuptools", "dynamic");
  const declared = stringsAt(tableAt(file.document, "project"), "dynamic");
  const directive = (key: string): Table => (declared.includes(key) ? tableAt(directives, key) : {});
  const extraFiles = directive("optional-dependencies");
  const extras = new Map(draft.extras);
  for (const key of Object.keys(extraFiles))
    extras.set(parseName(key), await readNamedFiles(file, tableAt(extraFiles, key)));
  return {
    ...draft,
    dependencies: [...draft.dependencies, ...(await readNamedFiles(file, directive("dependencies")))],
    extras,
    dynamic: draft.dynamic.filter((key) => !(declared.includes(key) && directives[key])),
  };
};
