import { uniqueBy } from "../collections.ts";
import { InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { and } from "../packaging/condition.ts";
import type { Selector } from "../packaging/marker-conditions.ts";
import { inputFilesOf, type RecipeSearch } from "./candidates.ts";
import {
  type Dependency,
  emptySettings,
  type Part,
  type Project,
  type Recipe,
  type Request,
  type Selection,
} from "./model.ts";
import { isSelected, mainOf, memberPartsOf, partsOf } from "./project/parts.ts";
import type { Projects } from "./project/projects.ts";
import { readRequirementsFile, tryConstraints } from "./requirements/file.ts";
import { type CommandWriter, commandLine } from "./shell.ts";

const defined = <T extends object>(value: T): Partial<T> =>
  Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined)) as Partial<T>;

/** What only the locker can say about a recipe. */
export interface LockerChoices extends Pick<Recipe, "target" | "rootsAreLocal" | "listsRoots"> {
  readonly command: CommandWriter;
}

/** A recipe while its inputs are being read. */
export class RecipeDraft {
  readonly search: RecipeSearch;
  readonly request: Request;
  readonly projects: Projects;
  readonly settings = emptySettings();
  readonly required: Dependency[] = [];
  readonly optional: Part[] = [];
  readonly recorded: Selector[] = [];
  readonly roots: Project[] = [];
  /** The other projects of the roots' workspace. */
  members: Project[] = [];
  private isGroupsOnly = false;
  private mayOmitRequired = false;

  constructor(search: RecipeSearch, request: Request, projects: Projects) {
    this.search = search;
    this.request = request;
    this.projects = projects;
  }

  readRequirements(path: string): Promise<Dependency[]> {
    return readRequirementsFile(inputFilesOf(this.search), path, this.request.workingFolder, this.settings);
  }

  /** Reads a file of constraints, overrides or excludes. If that is the lock itself, it sets nothing. */
  readSettingsFile(path: string): Promise<Dependency[]> {
    const files = { ...inputFilesOf(this.search), inPlaceOfLock: () => [] };
    return readRequirementsFile(files, path, this.request.workingFolder, this.settings);
  }

  /** Adds a file of constraints that the locker was given. */
  addConstraints(path: string): Promise<void> {
    return tryConstraints(path, this.settings, async () => {
      this.settings.constraints.push(...(await this.readSettingsFile(path)));
    });
  }

  async addOverrides(path: string): Promise<void> {
    this.settings.overrides.push(...(await this.readSettingsFile(path)).map((item) => ({ item })));
  }

  /** Adds an extra or group that is known to have been locked. */
  require({ selector, requirements }: Part): void {
    this.required.push(...requirements);
    this.recorded.push(selector);
  }

  /**
   * Adds a project whose dependencies were locked. `recorded` is the selection that the lock names. It is ignored for a
   * lock from which the installer selects extras and groups.
   */
  addRoot(project: Project, recorded: Selection): void {
    const { lock, stated } = this.search;
    const isFixed = lock.offer.kind === "fixed";
    const selection = { ...(isFixed && recorded), ...defined({ extras: stated.extras, groups: stated.groups }) };
    this.roots.push(project);
    if (selection.main !== false) this.required.push(...mainOf(project));

    this.isGroupsOnly ||= selection.main === false;
    this.mayOmitRequired ||= isFixed && selection.main === undefined;
    for (const part of partsOf(project)) {
      const chosen = isSelected(selection, part.selector);
      if (chosen && isFixed) this.require(part);
      else if (chosen !== false) this.optional.push(part);
    }
  }

  private async findLocals(): Promise<Project[]> {
    const { settings, members } = this;
    const reached = await this.projects.reachedFrom([
      ...this.required,
      ...this.optional.flatMap((part) => part.requirements),
      ...settings.constraints,
      ...settings.overrides.map(({ item }) => item),
      ...members.flatMap((member) => memberPartsOf(member)[0]?.requirements ?? []),
    ]);
    return uniqueBy([...members, ...reached], ({ folder }) => folder);
  }

  async finish({ target, rootsAreLocal, listsRoots, command }: LockerChoices): Promise<Recipe> {
    const {
      roots,
      request,
      search: { lock, stated, baseFacts },
    } = this;
    if (this.optional.length > LIMITS.selections)
      throw new InputError({
        code: "too-many-selectors",
        message: `the inputs have more than the limit of ${LIMITS.selections} extras and groups`,
      });
    const statesPythons = rootsAreLocal && roots.some(({ pythons }) => pythons !== true);
    const { base } = baseFacts;
    const projectEntry = (base ?? lock).entries.find(({ source }) =>
      roots.some(({ folder }) => source?.kind === "directory" && source.location === folder),
    );
    return {
      inputs: request.inputs,
      hasOtherRequirements: Boolean(request.requirements?.length),
      workingFolder: request.workingFolder,
      script: request.script,
      required: this.required,
      optional: this.optional,
      recorded: this.recorded,
      isGroupsOnly: this.isGroupsOnly,
      mayOmitRequired: this.mayOmitRequired,
      roots,
      locals: await this.findLocals(),
      workspace: undefined,
      workspaceFolders: [...roots, ...this.members].map(({ folder }) => folder),
      settings: this.settings,
      target: {
        ...target,
        ...defined({ python: stated.python, platform: stated.platform, universal: stated.platform && false }),
      },
      pythons: statesPythons ? and(...[...roots, ...this.members].map(({ pythons }) => pythons)) : undefined,
      rootsAreLocal,
      listsRoots,
      unconfirmed: [],
      outdated: [],
      withoutTransitive: false,
      isOmitted: () => false,
      command: (choice) => commandLine(command, { lock, base, projectEntry }, request, choice),
      flags: [],
    };
  }
}
