// Reads a lock's input files into a recipe, each according to its name.

import { posix } from "node:path";
import type { Lock } from "../lock/model.ts";
import type { Condition } from "../packaging/condition.ts";
import type { BaseFacts } from "../recipe/base-facts.ts";
import { chooseCandidates, type RecipeSearch } from "../recipe/candidates.ts";
import { type LockerChoices, RecipeDraft } from "../recipe/draft.ts";
import { inputsBeside } from "../recipe/inputs-beside.ts";
import { isScript, type Recipe, type Request, type Selection, type Settings } from "../recipe/model.ts";
import { Projects } from "../recipe/project/projects.ts";
import { pyprojectIn, type TableReader } from "../recipe/project/read.ts";
import { parseScript } from "../recipe/project/script.ts";
import { parseWheelProject } from "../recipe/project/wheel.ts";
import { inFile } from "../repo/snapshot.ts";
import { parseToml, type Table } from "../text/toml.ts";
import type { Locker } from "./locker.ts";
import { addPipfile } from "./pipenv/pipfile.ts";
import { EVERY_READER, findProject, indexesInProject } from "./project-tables.ts";
import { requestInViaComments } from "./requirements/via-inputs.ts";

/** Adds a `pyproject.toml` to the recipe, or a script's metadata block in that shape. */
export type ProjectHandler = (path: string, document: Table) => Promise<void>;

export async function readInputFiles(draft: RecipeDraft, addProject: ProjectHandler): Promise<void> {
  const { files } = draft.search;
  for (const path of draft.request.inputs) {
    const name = posix.basename(path);
    if (name === "setup.py" || name === "setup.cfg") {
      const project = pyprojectIn(posix.dirname(path));
      await files.require(path, String);
      await addProject(project, (await draft.projects.document(project)) ?? {});
    } else if (name === "Pipfile") await addPipfile(draft, path);
    else if (name === "METADATA")
      await addProject(
        posix.join(posix.dirname(draft.search.lock.path), name),
        await files.require(path, parseWheelProject),
      );
    else if (isScript(path, draft.request)) await addProject(path, await files.require(path, parseScript));
    else if (name.endsWith(".toml")) await addProject(path, await files.require(path, parseToml));
    else draft.required.push(...(await draft.readRequirements(path)));
  }
  draft.required.push(...(draft.request.requirements ?? []));
  for (const path of draft.request.constraints ?? []) await draft.addConstraints(path);
  for (const path of draft.request.overrides ?? []) await draft.addOverrides(path);
}

/** How a locker reads its inputs. */
export interface InputRules extends LockerChoices {
  readonly readers: readonly TableReader[];
  guess(search: RecipeSearch): Promise<string[][]>;
  readonly isGuessCertain?: boolean;
  /** The inputs that the lock's header names, if it has one. `addRecorded` adds the header's other settings. */
  recorded?(search: RecipeSearch): Promise<Request | undefined>;
  addRecorded?(draft: RecipeDraft): Promise<void>;
  readonly flags?: readonly string[];
  isOmitted?(name: string, baseFacts: BaseFacts): boolean;
  addSettings?(settings: Settings, document: Table, folder: string): void;
  whyOutdated?(lock: Lock, document: Table): string[];
  /** Which of a project's extras and groups were locked, according to the lock. */
  selection?(lock: Lock): Selection;
  /** The environments that the locker resolved for, if another file than the lock or its inputs says so. */
  domain?(search: RecipeSearch): Promise<Condition | undefined>;
}

export const guessProject = async (search: RecipeSearch): Promise<string[][]> =>
  (await findProject(search)).map((path) => [path]);

export const guessAnyInputs = async (search: RecipeSearch): Promise<string[][]> =>
  inputsBeside(search.files, search.lock, await findProject(search));

export async function readRecipe(rules: InputRules, search: RecipeSearch, request: Request): Promise<Recipe> {
  const draft = new RecipeDraft(search, request, new Projects(search, rules.readers));
  const outdated: string[] = [];
  await readInputFiles(draft, async (path, document) => {
    const project = await draft.projects.from(path, document);
    await inFile(path, () => {
      outdated.push(...(rules.whyOutdated?.(search.lock, document) ?? []));
      rules.addSettings?.(draft.settings, document, project.folder);
      draft.settings.indexes.push(...indexesInProject(document, project.folder));
    });
    draft.addRoot(project, rules.selection?.(search.lock) ?? {});
  });
  await rules.addRecorded?.(draft);
  const recipe = await draft.finish(rules);
  const isOmitted = (name: string): boolean => rules.isOmitted?.(name, search.baseFacts) ?? false;
  const pythons = (await rules.domain?.(search)) ?? recipe.pythons;
  return { ...recipe, pythons, outdated, flags: rules.flags ?? [], isOmitted };
}

/** Builds a locker's `findRecipes` from the rules by which it reads its inputs. */
export function recipesBy(rules: InputRules): Locker["findRecipes"] {
  return async (search) =>
    chooseCandidates(search, {
      recorded: await rules.recorded?.(search),
      annotated: () => requestInViaComments(search),
      guess: () => rules.guess(search),
      isGuessCertain: rules.isGuessCertain ?? false,
      read: (request) => readRecipe(rules, search, request),
    });
}

/** The rules for a locker that takes a list of requirements from any kind of file. */
export const ANY_INPUTS = {
  readers: EVERY_READER,
  guess: guessAnyInputs,
  rootsAreLocal: false,
  listsRoots: "unknown",
} as const;
