// The dependencies that setuptools reads from files, which need no build to be known.

import { parseName } from "../../packaging/name.ts";
import { asString, oneOrMany, stringsAt, type Table, tableAt } from "../../text/toml.ts";
import type { Dependency } from "../model.ts";
import { type ProjectFile, readNamedFiles, type TableReader } from "./read.ts";

const readFileDirective = (file: ProjectFile, directive: Table): Promise<Dependency[]> =>
  readNamedFiles(file, oneOrMany(directive.file).map(asString));

/**
 * Reads the files that `[tool.setuptools.dynamic]` names.
 *
 * Source: setuptools 81.0.0, `_obtain_dependencies` and `_obtain_optional_dependencies` in
 * `setuptools/config/pyprojecttoml.py`.
 */
export const readSetuptoolsFiles: TableReader = async (draft, file) => {
  const directives = tableAt(file.document, "tool", "setuptools", "dynamic");
  const declared = stringsAt(tableAt(file.document, "project"), "dynamic");
  const directive = (key: string): Table => (declared.includes(key) ? tableAt(directives, key) : {});
  const extraFiles = directive("optional-dependencies");
  const extras = new Map(draft.extras);
  for (const key of Object.keys(extraFiles))
    extras.set(parseName(key), await readFileDirective(file, tableAt(extraFiles, key)));
  return {
    ...draft,
    dependencies: [...draft.dependencies, ...(await readFileDirective(file, directive("dependencies")))],
    extras,
    dynamic: draft.dynamic.filter((key) => !(declared.includes(key) && directives[key])),
  };
};
