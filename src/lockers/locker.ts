// What the rest of the program may ask about the tool that wrote a lock.

import type { Entry, Lock, LockContent } from "../lock/model.ts";
import type { Reading } from "../lock/reading.ts";
import type { Marker } from "../packaging/marker.ts";
import type { Selector } from "../packaging/marker-conditions.ts";
import type { RecipeSearch } from "../recipe/candidates.ts";
import type { Candidate, Dependency, Part } from "../recipe/model.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import type { Decoded } from "../text/decode.ts";
import type { Table } from "../text/toml.ts";
import type { MarkerBugs } from "./marker-bugs.ts";
import type { PylockStyle } from "./pylock/style.ts";
import type { RequirementsStyle } from "./requirements/style.ts";

/** A file whose name does not tell whether it is a lock. */
export interface UnknownFile {
  readonly path: string;
  /** Its text in any encoding, as far as that is ASCII. */
  readonly text: string;
  /** A path argument or the policy names it. */
  readonly isNamed: boolean;
  readonly snapshot: Snapshot;
}

interface FormatBasics {
  /** As reports give it. */
  readonly name: string;
  /** Matches the names that always mean a lock of this format. It ignores case, as some file systems do. */
  readonly fileName?: RegExp;
  /** Whether a file under another name is a lock of this format. */
  recognizes?(file: UnknownFile): boolean | Promise<boolean>;
  /**
   * Marks a format, such as hashed requirements, that projects have without having asked for it to be audited. Such a
   * lock is advisory unless a change edits it or the user names it.
   */
  readonly isSecondary?: boolean;
  /** Packages that lockers leave out by default, although the installer rejects the lock if it requires them. */
  readonly mustPin?: readonly string[];
  /** Adds facts that come from the files next to the lock, such as the name of a local project. */
  complete?(lock: Lock, snapshot: Snapshot): Promise<Lock>;
}

export interface TomlFormat extends FormatBasics {
  /** Whether a document looks like this format. Used for a file that the user passes to `diff` under any other name. */
  resembles(document: Table): boolean;
  read(top: Reading): LockContent;
}

export interface TextFormat extends FormatBasics {
  /** Whether a file looks like this format. Used for a file that the user passes to `diff`. */
  resembles(text: string, path: string): boolean;
  readText(file: Decoded, top: Reading): LockContent;
}

export type LockFormat = TomlFormat | TextFormat;

/** The ways in which lockers differ when they lock the same inputs. `USUAL_HABITS` has the defaults. */
export interface Habits {
  /** A requirement's marker as the locker evaluates it. Undefined if the locker ignores it. */
  readMarker(marker: Marker): Marker | undefined;
  /** The requirement that applies once `override` has replaced `original`. */
  applyOverride(override: Dependency, original: Dependency): Dependency;
  /** The inputs' extras and groups that one of the lock's own selectors stands for. */
  partsFor(selector: Selector, parts: readonly Part[]): Part[];
  /** Whether a lock that offers extras and groups holds the project's own dependencies too. */
  holdsRequired(lock: Lock): boolean;
  /** The lock's default groups are groups of the inputs, rather than a name for the project's own dependencies. */
  readonly defaultsAreGroups: boolean;
  /** Whether the markers were computed for every group, including those that the lock leaves out. */
  marksForAllGroups(lock: Lock): boolean;
  /** Dependencies may come from the index's release API, which has those of the release's first upload. */
  readonly readsReleaseApi: boolean;
  /** In a lock for several platforms, each has the dependencies of its own wheel. */
  readonly readsWheelOfEachTarget: boolean;
  /** A `dev` group is locked unless the locker is told otherwise. */
  locksDevByDefault(lock: Lock): boolean;
  /** Every extra and group is exported unless the locker is told otherwise, and the export does not show whether it was. */
  readonly exportsEveryPartByDefault: boolean;
  /** A requirement is dropped for platforms that its parent is never installed on. */
  readonly prunesByParent: boolean;
  readonly markerBugs: MarkerBugs;
  /** A local project that is not installed still has an entry. */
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

/** What is wrong with a lock, other than being older than its inputs. */
export interface Damage {
  /** The entries with a file or hash that the index does not confirm. */
  readonly withWrongFiles: readonly Entry[];
  /** Entries or their dependencies are wrong, although the locker's own check would pass. */
  readonly hasWrongEntries: boolean;
  /** The lock, or an entry in it, is not valid. */
  readonly isMalformed: boolean;
}

/** A command that regenerates a damaged lock. */
export interface Repair {
  readonly command: string;
  /** It locks from scratch. */
  readonly mayUpgrade?: boolean;
}

export type LockStyle = PylockStyle | RequirementsStyle;

/** One tool, in one format that it writes. */
export interface Locker {
  readonly format: LockFormat;
  /** Whether this tool wrote a lock with this `createdBy`. Called only for locks of its own format. */
  wrote(createdBy: string): boolean;
  /** Adds what the shared format's reader cannot know about this tool's locks. */
  refine?(content: LockContent): LockContent;
  /** Finds the inputs that the lock may have been made from, and reads them. */
  findRecipes(search: RecipeSearch): Promise<Candidate[]>;
  /** The name of the lock that this one was exported from, if it was. */
  exportedFrom?(lock: Lock): string | undefined;
  /**
   * Turns the command that made a lock into one that repairs it, for when there is no sound copy to start from. Some
   * lockers trust their existing lock unless told not to.
   */
  repair?(command: string, damage: Damage, lockPath: string): Repair;
  /** The tool's command does not keep every pin of the existing lock that it could. */
  readonly mayUpgrade?: boolean;
  /** The command takes an argument that nothing records, so it cannot be pasted. */
  readonly hasIncompleteCommand?: boolean;
  /** The flags in the lock's header that its recipe's command does not repeat. */
  flagsLeftOut?(lock: Lock, base: Lock | undefined): string[];
  /** The tool's own command that fails if its lock is out of date. Messages name it; the audit never runs it. */
  readonly checkCommand?: string;
  /** How the tool writes this lock. `fix` only rewrites locks whose locker has a style. */
  styleOf?(lock: Lock): LockStyle;
  readonly habits: Habits;
}
