// The metadata hooks of Hatch that only copy dependencies from somewhere else.

import { parseName } from "../../packaging/name.ts";
import { optionalTable, stringAt, stringsAt, type Table, tableAt } from "../../text/toml.ts";
import { parseDependency } from "../dependency.ts";
import type { Dependency } from "../model.ts";
import { type ProjectFile, readNamedFiles, type TableReader } from "./read.ts";

/** Undefined for a part that the hook leaves alone. */
interface Supplied {
  readonly dependencies: Dependency[] | undefined;
  readonly extras: [string, Dependency[]][] | undefined;
}

async function readRequirementsHook(file: ProjectFile, hook: Table): Promise<Supplied> {
  const extras = optionalTable(hook, "optional-dependencies");
  const names = "files" in hook ? stringsAt(hook, "files") : [stringAt(hook, "filename") ?? "requirements.txt"];
  const hasMain = "files" in hook || "filename" in hook || !extras;
  const readExtra = async (key: string): Promise<[string, Dependency[]]> => [
    parseName(key),
    await readNamedFiles(file, stringsAt(extras ?? {}, key)),
  ];
  return {
    dependencies: hasMain ? await readNamedFiles(file, names) : undefined,
    extras: extras && (await Promise.all(Object.keys(extras).map(readExtra))),
  };
}

/**
 * Removes a version clause that holds a `{{ … }}` template. The template stands for the project's own version, which
 * its sibling packages share and only git knows.
 */
const withoutTemplates = (text: string): string => text.replace(/,?\s*[<>=!~]=?=?[^,;<>=]*\{\{[^;]*\}\}[\w.*]*/, "");

async function readVersioningHook({ folder }: ProjectFile, hook: Table): Promise<Supplied> {
  const read = (table: Table, key: string): Dependency[] =>
    stringsAt(table, key).map((text) => parseDependency(withoutTemplates(text), folder));
  const extras = optionalTable(hook, "optional-dependencies");
  return {
    dependencies: "dependencies" in hook ? read(hook, "dependencies") : undefined,
    extras: extras && Object.keys(extras).map((key) => [parseName(key), read(extras, key)]),
  };
}

const HOOKS = { requirements_txt: readRequirementsHook, "uv-dynamic-versioning": readVersioningHook };

export const readHatchHooks: TableReader = async (draft, file) => {
  const hooks = tableAt(file.document, "tool", "hatch", "metadata", "hooks");
  const [name, read] = Object.entries(HOOKS).find(([key]) => key in hooks) ?? [];
  // A project's own hook is code, and can overwrite what any other has set.
  if (!name || !read || draft.dynamic.length === 0 || "custom" in hooks) return draft;
  const { dependencies, extras } = await read(file, tableAt(hooks, name));
  const supplied = draft.dynamic.filter((key) => (key === "dependencies" ? dependencies : extras));
  return {
    ...draft,
    dependencies: (supplied.includes("dependencies") && dependencies) || draft.dependencies,
    extras: supplied.includes("optional-dependencies") ? new Map(extras) : draft.extras,
    dynamic: draft.dynamic.filter((key) => !supplied.includes(key)),
  };
};
