// A lock as the rest of the program sees it, whichever tool wrote it.

import { onlyIn } from "../collections.ts";
import type { Condition } from "../packaging/condition.ts";
import type { Selector } from "../packaging/marker-conditions.ts";
import type { DirectSource } from "../packaging/source.ts";
import type { Specifier } from "../packaging/specifier.ts";
import type { Version } from "../packaging/version.ts";
import type { Table } from "../text/toml.ts";

/** A place in the TOML document, which `positions.ts` turns into a line; or `["line", number]`. */
export type KeyPath = readonly (string | number)[];

export interface Hash {
  readonly algorithm: string;
  readonly digest: string;
}

export interface LockFile {
  /** `unnamed`: the lock gives only a hash, which then stands for the name too. */
  readonly role: "wheel" | "sdist" | "archive" | "unnamed";
  /** The name that installers go by: the declared one, else the last part of the URL or path. */
  readonly name: string;
  readonly url?: string | undefined;
  /** Relative to the repository's root, unless absolute. */
  readonly path?: string | undefined;
  readonly hashes: readonly Hash[];
  /** The git object id of a committed file that has no hash in the lock. Nothing else identifies its content. */
  readonly blob?: string | undefined;
  readonly size?: number | undefined;
  /** Whole seconds since 1970. */
  readonly uploadTime?: number | undefined;
  /** Set only by `fix`, for lockers that write fractions of a second: the digits after the point. */
  readonly uploadFraction?: string | undefined;
  readonly at: KeyPath;
}

export type Identity = Readonly<Record<string, string>>;

/** A publisher's fields, without those that are null or not strings. */
export function identityOf(fields: Readonly<Record<string, unknown>>): Identity {
  return Object.fromEntries(
    Object.entries(fields).filter((field): field is [string, string] => typeof field[1] === "string"),
  );
}

/** A dependency that a lock records for an entry. */
export interface Edge {
  readonly name: string;
  readonly extras: readonly string[];
  /** Its selectors are the extras and groups of the entry that has the edge. */
  readonly condition: Condition;
  /** The allowed versions, if the format records them. A version must match any one of these. */
  readonly versions?: readonly Specifier[] | undefined;
  /** The direct source, if the dependency itself names one. */
  readonly source?: DirectSource | undefined;
}

export interface Entry {
  readonly name: string;
  readonly version?: Version | undefined;
  /** Where, and for which extras and groups, the entry is installed. */
  readonly condition: Condition;
  /**
   * The same when the project's own dependencies are left out, if the installer can do that (as with `--only-group`).
   */
  readonly withoutMain?: Condition | undefined;
  /** Where the condition holds, but the lock's own installer misreads the marker and skips the entry. */
  readonly misreadWhere?: Condition | undefined;
  readonly index?: string | undefined;
  /** The name under which the installer looks the index up in the project's own files. */
  readonly indexName?: string | undefined;
  readonly source?: DirectSource | undefined;
  readonly files: readonly LockFile[];
  readonly identities: readonly Identity[];
  readonly edges: readonly Edge[];
  /** The package's own extras that the entry asks for, as in `web[fast]==1.0`. The installer follows them. */
  readonly extras?: readonly { readonly name: string; readonly condition: Condition }[] | undefined;
  /** Set for a pin in a file that the lock includes. A constraint is installed only if another package requires it. */
  readonly includedAs?: "requirement" | "constraint" | undefined;
  readonly at: KeyPath;
}

/** A problem that was found while reading the lock, and that cannot be seen in the model afterwards. */
export interface ReadProblem {
  readonly rule: "invalid-lock" | "spec-deviation" | "missing-hash" | "path-overrides-url";
  readonly message: string;
  readonly fix?: string | undefined;
  /** The message for many packages at once, if it differs. */
  readonly cause?: string | undefined;
  readonly package?: string | undefined;
  readonly at?: KeyPath | undefined;
  readonly line?: number | undefined;
  /** The offending content. The problem counts as inherited from the base only while this stays the same. */
  readonly content?: string | undefined;
}

/**
 * The extras and groups that an installer can select from a lock.
 *
 * `fixed`: none, since the selection was made when locking. `everything`: all that the project has. `listed`: those
 * that the lock names.
 */
export type Offer =
  | { readonly kind: "fixed" }
  | { readonly kind: "everything" }
  | { readonly kind: "listed"; readonly selectors: readonly Selector[]; readonly defaults: readonly Selector[] };

/** A line that tells the installer something other than a pin. */
export interface InstallerOption {
  /** The long name, such as `--index-url`. */
  readonly name: string;
  /** Empty for an option that takes none. */
  readonly value: string;
  /** Both together, as messages and ids have them. */
  readonly text: string;
  /** The index or page of links that it names, if it is remote. */
  readonly index?: { readonly url: string; readonly flat: boolean } | undefined;
  /** For `-r` and `-c`: the git ids of the file that it names, and of those that this one includes. */
  readonly includedContents?: readonly string[] | undefined;
  readonly at: KeyPath;
}

/** A setting in another file that the installer obeys when it installs the lock. */
export interface OutsideSetting {
  readonly path: string;
  readonly text: string;
  /** A locker that reads the same file obeys it too. */
  readonly steersLocking?: boolean | undefined;
}

/** Stands for the settings in a file that cannot be read. They could be anything, so each edit gives another one. */
export function unreadableSettings(path: string, gitIds: readonly string[]): OutsideSetting[] {
  return [{ path, text: `settings that cannot be read (content ${gitIds.join(" ") || "missing"})` }];
}

/** A file that the lock's `# via` comments name as the origin of a pin. */
export interface ViaFile {
  readonly role: "input" | "constraints" | "overrides";
  /** As written: relative to the folder in which the locker ran. */
  readonly path: string;
}

/** What a format reader supplies. */
export interface LockContent {
  /** `created-by`, or the tool that owns the format. */
  readonly createdBy: string;
  readonly entries: readonly Entry[];
  readonly pythons: Condition;
  readonly environments: Condition;
  /** Excludes selections that the lock declares to be in conflict. */
  readonly compatible: Condition;
  readonly offer: Offer;
  /** `coarse`: one marker stands for all of an entry's groups. `absent`: the format leaves markers out. */
  readonly markers: "exact" | "coarse" | "absent";
  /** Installers follow the recorded edges, so they must be checked. */
  readonly installerFollowsEdges: boolean;
  /** File names and URLs are made up, and only the hashes mean anything. */
  readonly inventsFiles: boolean;
  readonly options: readonly InstallerOption[];
  readonly viaFiles: readonly ViaFile[];
  /** The pins that the installer takes from the files that the lock includes. Those files are audited by themselves. */
  readonly includedEntries: readonly Entry[];
  /** The other files that the installer reads along with the lock, or would read if they existed. */
  readonly companions: readonly string[];
  readonly outsideSettings: readonly OutsideSetting[];
  readonly tool: Table;
}

export interface Lock extends LockContent {
  readonly path: string;
  /** The format's name, as reports give it. */
  readonly format: string;
  readonly text: string;
  /** The comments that it starts with. */
  readonly header: string;
  /** False if the file could not be read at all; `problems` then says why. */
  readonly readable: boolean;
  readonly problems: readonly ReadProblem[];
}

export const EMPTY_CONTENT: LockContent = {
  createdBy: "",
  entries: [],
  pythons: true,
  environments: true,
  compatible: true,
  offer: { kind: "fixed" },
  markers: "exact",
  installerFollowsEdges: false,
  inventsFiles: false,
  options: [],
  viaFiles: [],
  includedEntries: [],
  companions: [],
  outsideSettings: [],
  tool: {},
};

/** Whether two locks have one format. Different formats record different facts, and spell the same fact differently. */
export const sameFormat = (a: Lock, b: Lock): boolean => a.format === b.format;

/** How a workspace member's dependencies, extras and groups are named among a lock's selectors. */
export function memberSelector(member: string, part?: Selector): Selector {
  return { kind: part?.kind ?? "dependency_groups", name: `${member}:${part?.name ?? ""}` };
}

/**
 * The reverse of `memberSelector`. `member` is undefined for the root's parts, and `part` for a member's own
 * dependencies.
 */
export function memberOf({ name }: Selector): { member: string | undefined; part: string | undefined } {
  const [first, second] = name.split(":");
  return second === undefined ? { member: undefined, part: first } : { member: first, part: second || undefined };
}

/** Whether the selector stands for a workspace member's own dependencies, rather than for an extra or group. */
export const isWholeMember = (selector: Selector): boolean => memberOf(selector).part === undefined;

export function sha256Of(file: { readonly hashes: readonly Hash[] }): string | undefined {
  return file.hashes.find(({ algorithm }) => algorithm === "sha256")?.digest;
}

export function hashesText(hashes: readonly Hash[]): string {
  return hashes
    .map(({ algorithm, digest }) => `${algorithm}:${digest}`)
    .sort()
    .join(" ");
}

/** What identifies a file's content: its hashes, or else its git object id. */
export const contentText = ({ hashes, blob }: LockFile): string => hashesText(hashes) || (blob ?? "");

/** The hashes of `a` for which `b` has the same algorithm and another digest. */
export function conflictingHashes(a: readonly Hash[], b: readonly Hash[]): Hash[] {
  return a.filter((own) => b.some((other) => other.algorithm === own.algorithm && other.digest !== own.digest));
}

/** Whether a file is one that an index must list. */
export function isIndexFile(entry: Entry, file: LockFile): boolean {
  return file.role !== "archive" && (file.url !== undefined || (file.path === undefined && !entry.source));
}

/** The wheels and sdists that are taken from a folder. */
export const localFiles = (entry: Entry): LockFile[] =>
  entry.files.filter((file) => file.role !== "archive" && !isIndexFile(entry, file));

export function comesFromIndex(entry: Entry): boolean {
  return !entry.source && (entry.files.length === 0 || entry.files.some((file) => isIndexFile(entry, file)));
}

/** The outside settings of `own` that `other` does not have. */
export function settingsOnlyIn(own: Lock, other: Lock): OutsideSetting[] {
  return onlyIn(own.outsideSettings, other.outsideSettings, ({ path, text }) => `${path}\0${text}`);
}

/** The installer options of `own` that `other` does not have. */
export function optionsOnlyIn(own: Lock, other: Lock): InstallerOption[] {
  return onlyIn(own.options, other.options, ({ text }) => text);
}
