// `hatch env lock`, which has `uv pip compile` or `pip lock` write one pylock file for each environment.
//
// Source: Hatch 1.18.2, `prepare_lock_generation_state` and `merge_environment_lock_inputs` in `hatch/env/lock.py`, the
// lockers in `hatch/env/lockers/`, and `dependencies_complex` in `hatch/env/plugin/interface.py`.

import { posix } from "node:path";
import { unique } from "../../collections.ts";
import { asGap, isGap } from "../../errors.ts";
import { normalizeName } from "../../packaging/name.ts";
import type { RecipeSearch } from "../../recipe/candidates.ts";
import { parseDependency } from "../../recipe/dependency.ts";
import type { Candidate, Recipe, Request } from "../../recipe/model.ts";
import { pyprojectIn } from "../../recipe/project/read.ts";
import { type CommandWriter, shellWord } from "../../recipe/shell.ts";
import { inFile } from "../../repo/snapshot.ts";
import { stringAt, stringsAt, tableAt } from "../../text/toml.ts";
import { ANY_INPUTS, readRecipe } from "../inputs.ts";
import type { Locker } from "../locker.ts";
import { parseHeader } from "../uv/header.ts";
import { Invocation } from "../uv/invocation.ts";
import { readUvRecipe } from "../uv/recipe.ts";
import { type Environment, isBuiltIn } from "./environments.ts";
import { findBrokenSettings, findHatchLock, type HatchLock, withFields } from "./project.ts";

/** What Hatch asks its locker to lock. */
interface LockTask {
  readonly request: Request;
  /** Some environment installs the project itself. */
  readonly installsProject: boolean;
  readonly extras: readonly string[];
  readonly groups: readonly string[];
  readonly python: string | undefined;
  readonly command: CommandWriter;
}

/** Reads the recipe as the tool that Hatch calls sees it. */
type Delegate = (search: RecipeSearch, task: LockTask) => Promise<Recipe>;

const writtenDependencies = ({ options }: Environment): string[] =>
  ["dependencies", "extra-dependencies"].flatMap((key) => stringsAt(options, key));

/** Whether the files tell all that is locked. Plugins, built-in environments and some options add to it. */
function isFullyStated({ config, environments }: HatchLock): boolean {
  const hasPlugins = Object.keys(tableAt(config, "env", "collectors")).some((name) => name !== "default");
  const isPlain = (environment: Environment): boolean =>
    environment.areOptionsKnown &&
    !isBuiltIn(String(environment.options.template)) &&
    ["builder", "sources", "workspace"].every((option) => !environment.options[option]) &&
    writtenDependencies(environment).every((text) => withFields(text, environment) !== undefined);
  return !hasPlugins && !("sources" in config) && environments.every(isPlain);
}

function taskFor({ folder, paths, environments }: HatchLock): LockTask {
  const hasProject = paths.includes(pyprojectIn(folder));
  const names = (key: string): string[] =>
    unique(environments.flatMap(({ options }) => stringsAt(options, key).map(normalizeName)));
  const requirements = environments.flatMap((environment) =>
    writtenDependencies(environment).map((text) => parseDependency(withFields(text, environment) ?? text, folder)),
  );
  const [first, second] = environments;
  const minor = /^3\.?(\d\d?)t?$/.exec(stringAt(first?.options ?? {}, "python") ?? "")?.[1];
  return {
    request: { inputs: hasProject ? [pyprojectIn(folder)] : [], workingFolder: folder, requirements },
    installsProject: hasProject && environments.some(({ options }) => options["skip-install"] !== true),
    extras: names("features"),
    groups: names("dependency-groups"),
    python: minor && `3.${minor}`,
    command: () => ["hatch env lock", ...(first && !second ? [shellWord(first.name)] : [])],
  };
}

/** The request without the project, if nothing of the project is locked. */
function requestFor({ request, installsProject, extras, groups }: LockTask): Request {
  return installsProject || extras.length + groups.length > 0 ? request : { ...request, inputs: [] };
}

/** uv is given the whole `pyproject.toml`, so an extra or group brings in the project's own dependencies too. */
export const throughUv: Delegate = (search, task) => {
  const { extras, groups, python, command } = task;
  const options = new Map([
    ["extra", extras],
    ["group", groups],
    ["python", python ? [python] : []],
  ]);
  const header = { command: "pip compile", positionals: [], options, flags: [], flagsBeforeInputs: 0 } as const;
  const call = new Invocation(header, false);
  return readUvRecipe(search, requestFor(task), call, command);
};

/** pip is given one list, which Hatch puts together. */
export const throughPip: Delegate = (search, task) => {
  const { installsProject, extras, groups, python, command } = task;
  const selection = { main: installsProject, extras, groups };
  const rules = { ...ANY_INPUTS, target: { universal: false, python }, selection: () => selection, command };
  return readRecipe(rules, search, requestFor(task));
};

/** The environments' recipe. Undefined if the files do not tell all that is locked. */
async function candidateFor(
  found: HatchLock,
  search: RecipeSearch,
  delegate: Delegate,
): Promise<Candidate | undefined> {
  const { paths, environments, isConfigured } = found;
  const task = await inFile(paths.at(-1) ?? "", () => (isFullyStated(found) ? taskFor(found) : undefined)).catch(asGap);
  if (!task) return undefined;
  const recipe = isGap(task) ? task : await delegate(search, task).catch(asGap);
  // An environment's extras and groups are reviewed along with its dependencies. Which environment a lock is for is
  // a setting of the recipe: a change to that can put development tools into any lock.
  const flags = environments.map(({ name }) => `hatch env lock ${name}`);
  return {
    inputs: paths,
    isStated: isConfigured,
    recipe: isGap(recipe) ? recipe : { ...recipe, inputs: paths, recorded: [], flags },
  };
}

/** Makes a locker take its inputs from Hatch's settings where those name the lock, unless the policy or a header names others. */
export function calledByHatch(locker: Locker, delegate: Delegate): Locker {
  async function unknownInputs(search: RecipeSearch): Promise<Candidate[]> {
    const withoutInputs = await locker.findRecipes({ ...search, stated: { ...search.stated, inputs: [] } });
    return withoutInputs.map((candidate) => ({ ...candidate, isStated: false }));
  }

  async function findRecipes(search: RecipeSearch): Promise<Candidate[]> {
    const { files, lock, stated } = search;
    if (stated.inputs || parseHeader(lock.header)) return locker.findRecipes(search);
    if (isBuiltIn(posix.basename(lock.path).replace("pylock.", ""))) return unknownInputs(search);
    const found = await findHatchLock(files, lock.path);
    const candidate = found && (await candidateFor(found, search, delegate));
    if (found?.isConfigured) return candidate ? [candidate] : unknownInputs(search);
    const guesses = await locker.findRecipes(search);
    const broken = await findBrokenSettings(files, lock.path);
    if (broken) return [...guesses, { inputs: broken.paths, isStated: false, recipe: broken.why }];
    return candidate && !isGap(candidate.recipe) ? [...guesses, candidate] : guesses;
  }

  return { ...locker, findRecipes };
}
