// Why `uv sync --locked` would refuse a `uv.lock` whose packages are right.
//
// Source: uv 0.12.5, `Lock::satisfies` and `Lock::satisfies_requires_dist` in `crates/uv-resolver/src/lock/mod.rs`; for
// the cutoff and `requires-python`, `validate` in `crates/uv/src/commands/project/lock.rs`.

import { unique, uniqueBy } from "../../collections.ts";
import type { Lock } from "../../lock/model.ts";
import { keyList } from "../../lock/reading.ts";
import { isPossible, sameWithin } from "../../packaging/environments.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import { formatRequirement } from "../../packaging/requirement.ts";
import { type Clause, parseSpecifier, repairSpecifier, type Specifier } from "../../packaging/specifier.ts";
import { parseVersion } from "../../packaging/version.ts";
import { spanSeconds } from "../../recipe/cutoff.ts";
import { type Dependency, isScript, type Project, type Recipe } from "../../recipe/model.ts";
import type { Projects } from "../../recipe/project/projects.ts";
import { pyprojectIn } from "../../recipe/project/read.ts";
import { DAY } from "../../text/duration.ts";
import { quote } from "../../text/phrase.ts";
import { stringAt, stringsAt, type Table, tableAt, tablesAt } from "../../text/toml.ts";

const SOURCE_KEYS = keyList("git url path directory editable virtual");

/** A version range in a canonical spelling, so that uv's own normalization makes no difference. */
export function rangeText(specifier: Specifier): string {
  const spell = (clause: Clause): string =>
    clause.operator === "===" ? clause.text : clause.operator + clause.version.key + (clause.wildcard ? ".*" : "");
  return unique(specifier.map(spell)).sort().join(",");
}

/** The name and range of a requirement in the lock's metadata. uv records no range next to a direct source. */
export function recordedRequirement(table: Table): string {
  const range = SOURCE_KEYS.some((key) => key in table)
    ? []
    : parseSpecifier(repairSpecifier(stringAt(table, "specifier") ?? ""));
  return `${stringAt(table, "name")}${rangeText(range)}`;
}

/** The forms in which uv may record a dependency. A source with a marker leaves the plain requirement next to it. */
function spellingsOf({ name, specifier, sources }: Dependency): string[] {
  return [name + rangeText(specifier), ...(sources?.length ? [name] : [])];
}

function listDifferences(place: string, recorded: readonly Table[], stated: readonly Dependency[]): string[] {
  const inLock = recorded.map(recordedRequirement);
  const onlyInLock = inLock.filter((text) => !stated.some((each) => spellingsOf(each).includes(text)));
  const onlyStated = stated.filter(
    (each) => isPossible(conditionOf(each.marker)) && !spellingsOf(each).some((text) => inLock.includes(text)),
  );
  return [
    ...unique(onlyInLock).map((text) => `the lock lists ${quote(text)} in ${place}, but the inputs do not`),
    ...(onlyInLock.length > 0 ? [] : onlyStated).map(
      (each) => `the inputs list ${quote(formatRequirement(each))} in ${place}, but the lock does not`,
    ),
  ];
}

function projectDifferences(project: Project, recorded: Table, document: Table | undefined): string[] {
  const { name, dynamic } = project;
  const version = stringAt(tableAt(document ?? {}, "project"), "version");
  const lockedVersion = stringAt(recorded, "version");
  const hasOtherVersion = version && lockedVersion && parseVersion(version)?.key !== parseVersion(lockedVersion)?.key;
  const versions = hasOtherVersion
    ? [`the version of ${quote(name)} is ${quote(version)}, but the lock says ${quote(lockedVersion)}`]
    : [];
  // A build backend may spell dynamic dependencies in its own way.
  const isDynamic =
    dynamic.length > 0 ||
    stringsAt(tableAt(document ?? {}, "project"), "dynamic").some((key) => key.endsWith("dependencies"));
  if (!("metadata" in recorded) || isDynamic || !document?.project) return versions;
  const metadata = tableAt(recorded, "metadata");
  const groups = { ...tableAt(metadata, "requires-dev"), ...tableAt(metadata, "dependency-groups") };
  // Some releases of uv write out a project's requirements on itself.
  const others = (list: readonly Dependency[]): Dependency[] => list.filter((each) => each.name !== name);
  const ofOthers = (table: Table, key: string): Table[] => tablesAt(table, key).filter((each) => each.name !== name);
  return [
    ...versions,
    ...listDifferences(
      `the dependencies of ${quote(name)}`,
      ofOthers(metadata, "requires-dist"),
      others([project.dependencies, ...project.extras.values()].flat()),
    ),
    ...unique([...Object.keys(groups), ...project.groups.keys()]).flatMap((group) =>
      listDifferences(`the group ${quote(group)}`, ofOthers(groups, group), others(project.groups.get(group) ?? [])),
    ),
  ];
}

function cutoffDifferences(options: Table, configuration: Table): string[] {
  const written = configuration["exclude-newer"];
  const stated = written instanceof Date ? written.toISOString() : typeof written === "string" ? written : undefined;
  const recorded = stringAt(options, "exclude-newer-span") ?? stringAt(options, "exclude-newer");
  // A date stands for the end of that day in the time zone of whoever locked, so two days of difference are allowed.
  // Source: uv 0.12.5, the parsing of `ExcludeNewerValue` in `crates/uv-distribution-types/src/exclude_newer.rs`.
  const agree = (a: string, b: string): boolean =>
    spanSeconds(a) === spanSeconds(b) &&
    (spanSeconds(a) !== undefined || Math.abs(Date.parse(a) - Date.parse(b)) <= (a.length > 10 ? 0 : 2000 * DAY));
  if (stated === recorded || (stated && recorded && agree(stated, recorded))) return [];
  const [inLock, inInputs] = [recorded, stated].map((text) => (text ? quote(text) : "not set"));
  return [`\`exclude-newer\` is ${inLock} in the lock, but ${inInputs} in the inputs`];
}

function pythonDifferences(lock: Lock, { pythons }: Recipe): string[] {
  if (pythons === undefined || sameWithin(true, lock.pythons, pythons)) return [];
  return ["the lock's `requires-python` differs from the project's"];
}

export async function whyOutdated(
  lock: Lock,
  recipe: Recipe,
  projects: Projects,
  configuration: Table,
): Promise<string[]> {
  const ofProjects = uniqueBy([...recipe.roots, ...recipe.locals], ({ folder }) => folder).map(async (project) =>
    projectDifferences(
      project,
      tableAt(lock.tool, "projects", project.name),
      await projects.document(pyprojectIn(project.folder)),
    ),
  );
  const constraints = tablesAt(tableAt(lock.tool, "manifest"), "constraints");
  const overrides = tablesAt(tableAt(lock.tool, "manifest"), "overrides").filter((each) => "name" in each);
  return [
    ...(await Promise.all(ofProjects)).flat(),
    ...(isScript(recipe.inputs[0] ?? "", recipe)
      ? listDifferences(
          "the script's dependencies",
          tablesAt(tableAt(lock.tool, "manifest"), "requirements"),
          recipe.required,
        )
      : []),
    ...listDifferences("the constraints", constraints, recipe.settings.constraints),
    ...listDifferences(
      "the overrides",
      overrides,
      recipe.settings.overrides.flatMap(({ item, parent }) => (parent ? [] : item)),
    ),
    ...cutoffDifferences(tableAt(lock.tool, "options"), configuration),
    ...pythonDifferences(lock, recipe),
  ];
}
