// The dependencies in setuptools' `setup.cfg`.

import { posix } from "node:path";
import { cached, filterAsync } from "../../collections.ts";
import { and } from "../../packaging/condition.ts";
import { parseName } from "../../packaging/name.ts";
import { parseDependency } from "../dependency.ts";
import type { Dependency } from "../model.ts";
import { type ProjectFile, readNamedFiles, readPythons, type TableReader } from "./read.ts";

type Sections = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** Parses Python's INI dialect, in which an indented line continues the value above it. */
function parseSections(text: string): Sections {
  const sections = new Map<string, Map<string, string>>();
  let section = new Map<string, string>();
  let key = "";
  for (const line of text.split("\n").filter((each) => !/^\s*([#;]|$)/.test(each))) {
    const heading = /^\[(.+)\]/.exec(line)?.[1];
    const cut = line.search(/[=:]/);
    if (heading !== undefined) section = cached(sections, heading, () => new Map());
    else if (/^\s/.test(line)) section.set(key, `${section.get(key) ?? ""}\n${line.trim()}`);
    else if (cut > 0) {
      key = line.slice(0, cut).trim();
      section.set(key, line.slice(cut + 1).trim());
    }
  }
  return sections;
}

/**
 * Reads a list of requirements, or the files that `file:` names. A value on one line is split at semicolons, so it can
 * have no marker.
 *
 * Source: setuptools 81.0.0, `ConfigOptionsHandler._parse_requirements_list` in `setuptools/config/setupcfg.py`.
 */
function readList(file: ProjectFile, value: string): Dependency[] | Promise<Dependency[]> {
  const named = /^\s*file:(.*)$/s.exec(value)?.[1];
  if (named !== undefined)
    return readNamedFiles(
      file,
      named.split(",").map((name) => name.trim()),
    );
  const items = value.split(value.includes("\n") ? "\n" : ";").map((item) => item.replace(/\s#.*/, "").trim());
  return items.filter(Boolean).map((item) => parseDependency(item, file.folder));
}

/**
 * Whether `setup.py` leaves a keyword to `setup.cfg`. It could override the file by naming the keyword, or through
 * `**`.
 */
async function isLeftToFile({ files, folder }: ProjectFile, keyword: string): Promise<boolean> {
  return !(await files.parse(posix.join(folder, "setup.py"), (text) => text.includes(keyword) || text.includes("**")));
}

export const readSetupCfg: TableReader = async (draft, file) => {
  const sections =
    draft.dynamic.length > 0 ? await file.files.parse(posix.join(file.folder, "setup.cfg"), parseSections) : undefined;
  const options = sections?.get("options");
  // Without this section, the file configures other tools, and the project may be any backend's.
  if (!sections || !options || [...options.values()].some((value) => value.includes("%("))) return draft;
  const keywords = { dependencies: "install_requires", "optional-dependencies": "extras_require" } as const;
  const known = await filterAsync(draft.dynamic, (key) => isLeftToFile(file, keywords[key]));
  const extraLists = [...(sections.get("options.extras_require") ?? [])];
  if (extraLists.some(([, value]) => value.includes("%("))) return draft;
  const readExtra = async ([name, value]: [string, string]): Promise<[string, Dependency[]]> => [
    parseName(name),
    await readList(file, value),
  ];
  return {
    ...draft,
    name: draft.name ?? sections.get("metadata")?.get("name"),
    pythons: and(draft.pythons, readPythons({ "requires-python": options.get("python_requires") })),
    dependencies: known.includes("dependencies")
      ? await readList(file, options.get(keywords.dependencies) ?? "")
      : draft.dependencies,
    extras: known.includes("optional-dependencies")
      ? new Map(await Promise.all(extraLists.map(readExtra)))
      : draft.extras,
    dynamic: draft.dynamic.filter((key) => !known.includes(key)),
  };
};
