import type { Unavailable } from "../errors.ts";
import type { Entry, Identity, KeyPath, Lock, LockFile } from "../lock/model.ts";
import type { RuleId } from "../policy/rule-table.ts";
import type { Provenance } from "../provenance/verify.ts";
import type { Recipe } from "../recipe/model.ts";
import type { FileCheck } from "../registry/file-check.ts";
import type { Advisory } from "../registry/release.ts";
import type { Supply } from "../registry/supply.ts";
import type { Relock } from "../relock/relock.ts";

export interface FileEvidence extends FileCheck {
  /** The base had no file of this name for the release. */
  readonly isNew: boolean;
  /** The base had it with the same place, hashes and size, so what is wrong with it was wrong before. */
  readonly isInherited: boolean;
  /** And with the same upload time. */
  readonly isTimeInherited: boolean;
  /** Undefined where the file failed its index check. */
  readonly provenance: Provenance | undefined;
}

/** What was learnt about one entry that comes from an index. */
export interface EntryEvidence {
  readonly entry: Entry;
  /** The base's entry that this one stands in for. */
  readonly replaced: Entry | undefined;
  /** The base had this very version. */
  readonly isInherited: boolean;
  readonly supply: Supply;
  /** The index family that the entry, and the one that it replaces, come from, where known. */
  readonly origin: { readonly now: string | undefined; readonly before: string | undefined };
  readonly files: readonly FileEvidence[];
  /** The names of the entry's files that the index offers provenance for, checked or not. */
  readonly attestedNames: ReadonlySet<string>;
  /** The provenance of the replaced entry. */
  readonly baseline: Provenance | undefined;
  readonly baseIdentities: readonly Identity[];
  /** Undefined if the index has no release API. */
  readonly advisories: readonly Advisory[] | Unavailable | undefined;
  readonly oldAdvisories: readonly Advisory[] | undefined;
}

/** A pylock file, and the lock that it was exported from. */
export interface ExportPair {
  readonly exported: Lock;
  readonly native: Lock;
  readonly recipe: Recipe | undefined;
}

/** All that the rules may look at. */
export interface Evidence {
  readonly lock: Lock;
  readonly base: Lock | undefined;
  /** False when auditing a whole tree rather than a change. */
  readonly hasBase: boolean;
  /** The lock's own bytes differ from the base's. */
  readonly isEdited: boolean;
  readonly entries: readonly EntryEvidence[];
  /** Undefined if locking again was switched off. */
  readonly relock: Relock | undefined;
  readonly exports: { readonly head?: ExportPair | undefined; readonly base?: ExportPair | undefined };
  /** Seconds since 1970. */
  readonly now: number;
  readonly minimumAge: number;
}

/** One entry that the change adds or alters. */
export interface Move {
  readonly evidence: Evidence;
  readonly entry: Entry;
  /** The base's entries of the same name. */
  readonly before: readonly Entry[];
  /** Undefined for a direct source, and for an entry with no file to check. */
  readonly about: EntryEvidence | undefined;
}

/** What a rule observed, before policy gives it a level. */
export interface Observation {
  readonly rule: RuleId;
  readonly message: string;
  readonly fix: string;
  readonly entry?: Entry | undefined;
  /** Observations that differ only in this become one finding. */
  readonly file?: LockFile | undefined;
  /** These three default to the entry's or file's. */
  readonly package?: string | undefined;
  readonly version?: string | undefined;
  readonly at?: KeyPath | undefined;
  readonly line?: number | undefined;
  /** The file to point at, for a finding about no one lock. */
  readonly path?: string | undefined;
  readonly expected?: string | undefined;
  readonly found?: string | undefined;
  /** The base had the same fault. */
  readonly isInherited?: boolean | undefined;
  /** Tells apart findings of one rule on one entry, and is part of the id. */
  readonly detail?: string | undefined;
  /** One cause behind many packages, such as a mirror; the text is then said once for all. */
  readonly cause?: string | undefined;
}

export type Rule = (evidence: Evidence) => Observation[];

/** Advice that names the command where it is known. */
export function lockAgain({ relock }: Evidence): string {
  return relock?.recipe ? `Lock again with \`${relock.recipe.command}\`` : "Lock again";
}
