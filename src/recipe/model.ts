// What a lock was made from, whichever tool made it.

import type { Gap } from "../errors.ts";
import type { Condition } from "../packaging/condition.ts";
import type { Selector } from "../packaging/marker-conditions.ts";
import type { Platform } from "../packaging/platform.ts";
import type { Requirement } from "../packaging/requirement.ts";
import type { DirectSource } from "../packaging/source.ts";
import type { Specifier } from "../packaging/specifier.ts";

/** A requirement as a project states it. The name is empty for a bare path or URL. */
export interface Dependency extends Requirement {
  /** The direct sources that the inputs name for it. */
  readonly sources?: readonly DirectSource[] | undefined;
  /** The indexes that the inputs bind it to. */
  readonly indexes?: readonly string[] | undefined;
  /** The sources and indexes apply in some environments only. */
  readonly isConditionalSource?: boolean | undefined;
  /** The line starts with `-e`. */
  readonly isEditable?: boolean | undefined;
  /** A directory whose dependencies are locked, but which an export may leave out because it is not installed. */
  readonly isVirtual?: boolean | undefined;
  /** Poetry's `||`, which PEP 440 cannot say: any one of these, in place of `specifier`. */
  readonly alternatives?: readonly Specifier[] | undefined;
  /** The requirements file that has it, after symbolic links are followed. */
  readonly statedIn?: string | undefined;
}

export interface DeclaredIndex {
  readonly url: string;
  readonly name?: string | undefined;
  /** Used only for packages that are bound to it. */
  readonly explicit?: boolean | undefined;
  /** A `find-links` page: one list of files for all projects. */
  readonly flat?: boolean | undefined;
}

export interface Project {
  /** Empty for a `pyproject.toml` that holds only groups. */
  readonly name: string;
  readonly folder: string;
  readonly pythons: Condition;
  readonly dependencies: readonly Dependency[];
  readonly extras: ReadonlyMap<string, readonly Dependency[]>;
  readonly groups: ReadonlyMap<string, readonly Dependency[]>;
  /** The fields that cannot be determined without running a build. */
  readonly dynamic: readonly ("dependencies" | "optional-dependencies")[];
  /** Set once the dynamic parts are filled in from the base's lock: what the changed lock adds to them. */
  readonly claims?: readonly Dependency[] | undefined;
  /** False if lockers leave the project itself out of a lock. */
  readonly isPackage: boolean;
  /** Whether the project asks to be built and installed, for a locker that records that. */
  readonly isBuilt?: boolean | undefined;
}

/** An override or exclusion; with a `parent`, only of that package's own requirements. */
export interface Scoped<T> {
  readonly item: T;
  readonly parent?: { readonly name: string; readonly version?: string | undefined } | undefined;
}

export interface StatedMetadata {
  readonly name: string;
  readonly version?: string | undefined;
  readonly requires: readonly Dependency[];
  readonly requiresPython?: string | undefined;
}

/** One `--only-binary` or `--no-binary` option. */
export interface FileLimit {
  readonly only: "wheels" | "sdists";
  /** Names with commas between them, `:all:` or `:none:`. */
  readonly packages: string;
}

/** What steers a resolution without being a requirement. Readers add to it as they go. */
export interface Settings {
  readonly constraints: Dependency[];
  /** The files of constraints that could not be read. They can add no package, so the lock is checked without them. */
  readonly unreadConstraints: { readonly path: string; readonly why: Gap }[];
  readonly overrides: Scoped<Dependency>[];
  readonly excludes: Scoped<string>[];
  readonly metadata: StatedMetadata[];
  readonly environments: string[];
  /** Markers of the machines that must have wheels. */
  readonly requiredEnvironments: string[];
  /** uv's `conflicts`, as text. They are only compared: a change to them is a change of recipe. */
  readonly conflicts: string[];
  readonly buildConstraints: Dependency[];
  readonly indexes: DeclaredIndex[];
  /** The options in requirements files, other than includes. */
  readonly options: string[];
  /** The locker picks from all indexes alike, rather than from the first that has a project. */
  mergesIndexes: boolean;
  /**
   * `cutoffs`, `fileLimits` and `strategy` (uv's `resolution`) decide which version a package without a pin gets, so
   * only `fix` needs them.
   */
  readonly fileLimits: FileLimit[];
  readonly cutoffs: Map<string | undefined, string>;
  strategy: string | undefined;
}

export function emptySettings(): Settings {
  return {
    constraints: [],
    unreadConstraints: [],
    overrides: [],
    excludes: [],
    metadata: [],
    environments: [],
    requiredEnvironments: [],
    conflicts: [],
    buildConstraints: [],
    indexes: [],
    options: [],
    mergesIndexes: false,
    fileLimits: [],
    cutoffs: new Map(),
    strategy: undefined,
  };
}

/** The machines that a lock is for. Whatever is undefined has to be inferred. */
export interface Target {
  readonly universal?: boolean | undefined;
  readonly python?: string | undefined;
  readonly platform?: Platform | undefined;
}

/** Which parts of a project were locked. What is undefined is not recorded anywhere. */
export interface Selection {
  readonly main?: boolean | undefined;
  readonly extras?: readonly string[] | undefined;
  readonly groups?: readonly string[] | undefined;
}

/** What a `[[lock]]` table in the policy says. It takes precedence over the lock's header and metadata. */
export interface Stated extends Selection, Target {
  readonly inputs?: readonly string[] | undefined;
}

/** Which files a locker was given, and in which folder it ran. */
export interface Request {
  readonly inputs: readonly string[];
  readonly workingFolder: string;
  /** The folder in which the command was started, if one of its flags then changed to `workingFolder`. */
  readonly startFolder?: string | undefined;
  /** The input that was given as a script, which can have any name. */
  readonly script?: string | undefined;
  /** Requirements that the locker was given besides the files. */
  readonly requirements?: readonly Dependency[] | undefined;
  /** Files of these two kinds that the locker was given, if no header says so. */
  readonly constraints?: readonly string[] | undefined;
  readonly overrides?: readonly string[] | undefined;
}

/** Whether an input is a script with a PEP 723 block. */
export const isScript = (path: string, { script }: Pick<Request, "script">): boolean =>
  path === script || /\.pyw?$/.test(path);

/** An extra or dependency group, with its requirements. */
export interface Part {
  readonly selector: Selector;
  readonly requirements: readonly Dependency[];
}

/** What inference added to a recipe. */
export interface Choice {
  readonly selectors: readonly Selector[];
  readonly includesRequired: boolean;
  readonly target: Target;
}

/** A setting that a lock carries for its installer. */
export interface LockSetting {
  readonly kind: "build-constraint" | "default-group";
  readonly value: string;
}

/** What was locked, read statically. */
export interface Recipe {
  readonly inputs: readonly string[];
  /** The locker was given requirements besides the files, which a `[[lock]]` table cannot name. */
  readonly hasOtherRequirements: boolean;
  readonly workingFolder: string;
  readonly script: Request["script"];
  /** What every install gets. */
  readonly required: readonly Dependency[];
  /** Extras and groups that an installer picks from, or, for a lock that offers none, that may have been locked. */
  readonly optional: readonly Part[];
  /** The recorded extras and groups, already part of `required`. */
  readonly recorded: readonly Selector[];
  /** Only groups were asked for, without the project's own dependencies. */
  readonly isGroupsOnly: boolean;
  /** The lock may hold groups alone, without the project's own dependencies. */
  readonly mayOmitRequired: boolean;
  /** The projects whose dependencies were locked. */
  readonly roots: readonly Project[];
  /** Other projects in the repository that the dependencies lead to. */
  readonly locals: readonly Project[];
  /** The file that `settings` took uv's configuration from, if any. */
  readonly configurationPath?: string | undefined;
  /** The root of the uv workspace that the roots belong to. */
  readonly workspace: string | undefined;
  /** The folders of the roots and of their workspace's other members: the repository's own code. */
  readonly workspaceFolders: readonly string[];
  readonly settings: Settings;
  readonly target: Target;
  /** The Pythons that the inputs ask for, where they and not the lock decide that. It may limit the platforms too. */
  readonly pythons: Condition | undefined;
  /** A dependency on a root's name means that root, not a release of it. */
  readonly rootsAreLocal: boolean;
  /** Whether the roots themselves get entries. */
  readonly listsRoots: "always" | "never" | "unknown";
  /** What the lock tells its installer to do that the inputs do not ask for. */
  readonly unconfirmed: readonly LockSetting[];
  /**
   * Why the locker's own check, such as `uv lock --check`, would call the lock out of date. Each reason is a clause.
   */
  readonly outdated: readonly string[];
  /** Why no installer would read the lock where it is, if none would. */
  readonly whyUnused?: string | undefined;
  readonly withoutTransitive: boolean;
  /** Packages that are resolved but left out of the lock on request. */
  readonly isOmitted: (name: string) => boolean;
  /**
   * The command that regenerates the lock. It is safe to paste: it is rebuilt from known flags, never copied from the
   * lock.
   */
  command(choice?: Choice): string;
  /** The recorded flags that affect the result. */
  readonly flags: readonly string[];
}

/** One guess at what a lock was made from. */
export interface Candidate {
  /** Empty, and not stated, if the locker knows that its inputs cannot be read from files. */
  readonly inputs: readonly string[];
  /** The policy, the project's settings, the lock's header or comments, or its format name these inputs. */
  readonly isStated: boolean;
  readonly recipe: Recipe | Gap;
}

export function allDependencies(recipe: Recipe): Dependency[] {
  const ofProject = (project: Project): Dependency[] =>
    [project.dependencies, ...project.extras.values(), ...project.groups.values()].flat();
  const { constraints, overrides, metadata } = recipe.settings;
  return [
    ...recipe.required,
    ...recipe.optional.flatMap(({ requirements }) => requirements),
    ...[...recipe.roots, ...recipe.locals].flatMap(ofProject),
    ...constraints,
    ...overrides.map(({ item }) => item),
    ...metadata.flatMap(({ requires }) => requires),
  ];
}

/** Like `allDependencies`, but without the constraints, which cannot add a package. */
export const allRequirements = (recipe: Recipe): Dependency[] =>
  allDependencies({ ...recipe, settings: { ...recipe.settings, constraints: [] } });
