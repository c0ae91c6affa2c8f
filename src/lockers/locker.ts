// What the rest of the program may ask about the tool that wrote a lock.

import type { Lock, LockContent } from "../lock/model.ts";
import type { Reading } from "../lock/reading.ts";
import type { Selector } from "../packaging/environments.ts";
import type { Marker } from "../packaging/marker.ts";
import type { RecipeSearch } from "../recipe/candidates.ts";
import type { Candidate, Dependency, Part } from "../recipe/model.ts";
import type { TrackedFiles } from "../repo/snapshot.ts";
import type { Table } from "../text/toml.ts";
import type { PylockStyle } from "./pylock/style.ts";

interface FormatBasics {
  /** As reports give it. */
  readonly name: string;
  /** Ignores case, as some file systems do. */
  readonly fileName: RegExp;
  /**
   * Projects have such files without having asked for their audit. So a change is judged only if it edits the file
   * itself, and a whole audit only warns about one that nobody names.
   */
  readonly isSecondary?: boolean;
  /** Adds what only the files around the lock tell. */
  complete?(lock: Lock, files: TrackedFiles): Promise<Lock>;
}

export interface TomlFormat extends FormatBasics {
  /** For a file given by hand under any name. */
  resembles(document: Table): boolean;
  read(top: Reading): LockContent;
}

export interface TextFormat extends FormatBasics {
  /** Names that make a file worth reading to see whether it is a lock. */
  readonly likelyName: RegExp;
  isLock(text: string, path: string): boolean;
  readText(text: string, top: Reading): LockContent;
}

export type LockFormat = TomlFormat | TextFormat;

/** Where lockers differ in the lock that they make of the same inputs. */
export interface Habits {
  /** A requirement's marker as the locker evaluates it. */
  readMarker(marker: Marker): Marker;
  /** The requirement that stands once `override` has replaced `original`. */
  applyOverride(override: Dependency, original: Dependency): Dependency;
  /** The inputs' extras and groups that one of the lock's own selectors stands for. */
  partsFor(selector: Selector, parts: readonly Part[]): Part[];
  /** Whether a lock that offers extras and groups holds the project's own dependencies too. */
  holdsRequired(lock: Lock): boolean;
  /** The lock's default groups are groups of the inputs, rather than a name for the project's own dependencies. */
  readonly defaultsAreGroups: boolean;
  /** The markers were worked out for every group, also for those that the lock leaves out. */
  marksForAllGroups(lock: Lock): boolean;
  /** Dependencies may come from the index's release API, which has those of the release's first upload. */
  readonly readsReleaseApi: boolean;
  /** A `dev` group is locked unless the locker is told otherwise. */
  locksDevByDefault(lock: Lock): boolean;
  /** A requirement is dropped for platforms that its parent is never installed on. */
  readonly prunesByParent: boolean;
  /** A local project that is not installed has an entry all the same. */
  readonly listsVirtualProjects: boolean;
  /** The installer refuses a Python outside the lock's own range. If not, only the project's range counts. */
  readonly enforcesRequiresPython: boolean;
  /** The lock's `environments` say what it was resolved for. */
  readonly writesEnvironments: boolean;
  /** The Python that a lock for one machine was made with, if the lock tells. */
  lockedWithPython(lock: Lock): string | undefined;
  /** What markers on entries show about whether a lock is for every platform. */
  markersShowUniversal(lock: Lock): "yes" | "no" | "unless-one-machine-fits";
}

/** What is wrong with a lock: it lags behind its inputs, its entries or edges are false, or only its files are. */
export type Damage = "outdated" | "entries" | "files";

/** One tool, in one format that it writes. */
export interface Locker {
  readonly format: LockFormat;
  /** Asked about locks of its format only. */
  wrote(createdBy: string): boolean;
  /** Adds what the shared format's reader cannot know about this tool's locks. */
  refine?(content: LockContent): LockContent;
  /** What the lock may have been made from. */
  findRecipes(search: RecipeSearch): Promise<Candidate[]>;
  /** The name of the lock that this one was exported from, if it was. */
  exportedFrom?(lock: Lock): string | undefined;
  /** Turns the command that made a lock into one that mends it. Some lockers believe their lock unless told not to. */
  repairing?(command: string, damage: Damage): string;
  /** How it writes a pylock entry. Only such locks are mended. */
  readonly style?: PylockStyle;
  readonly habits: Habits;
}
