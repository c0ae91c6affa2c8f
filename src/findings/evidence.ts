// The facts that rules judge. `audit/` gathers them.

import type { Gap } from "../errors.ts";
import type { Entry, Identity, InstallerOption, Lock, LockFile } from "../lock/model.ts";
import type { EntryPair } from "../lock/pairs.ts";
import type { Waiver } from "../policy/schema.ts";
import type { Provenance } from "../provenance/verify.ts";
import type { Recipe } from "../recipe/model.ts";
import type { Trust } from "../registry/added-trust.ts";
import type { Advisory } from "../registry/advisory.ts";
import type { Listing } from "../registry/client.ts";
import type { FileCheck, Match } from "../registry/file-check.ts";
import type { StartupFile } from "../registry/startup-files.ts";
import type { Supply } from "../registry/supply.ts";
import type { License } from "../releases/license.ts";
import type { LookAlike } from "../releases/look-alike.ts";
import type { Relock } from "../relock/relock.ts";

export interface FileEvidence extends FileCheck {
  /** The base had no file of this name for the release, or had it with another hash. */
  readonly isNew: boolean;
  /** The base had the file with the same location, hashes and size, so any problem with it is not new. */
  readonly isInherited: boolean;
  /** The base also had the same upload time for it. */
  readonly isTimeInherited: boolean;
  /** Undefined where the file failed its index check. */
  readonly provenance: Provenance | undefined;
}

export interface FoundStartup extends StartupFile {
  /** The wheel that holds it. */
  readonly file: LockFile;
  readonly match: Match;
}

/** A wheel that installers could unpack in different ways. */
export interface AmbiguousWheel {
  readonly file: LockFile;
  /** A clause that says why. */
  readonly reason: string;
}

export interface StartupEvidence {
  /** How many wheels are new, and how many of those could be read. */
  readonly wheels: number;
  readonly read: number;
  readonly found: readonly FoundStartup[];
  readonly ambiguous: readonly AmbiguousWheel[];
  /** The digests of the replaced wheels' start-up code. Undefined for a new package, or if nothing was found. */
  readonly before: readonly string[] | "unreadable" | undefined;
  readonly gaps: readonly Gap[];
}

/** What the audit learned about one entry that comes from an index. */
export interface EntryEvidence {
  readonly entry: Entry;
  /** The base's entry that this one replaces. */
  readonly replaced: Entry | undefined;
  /** The base already had this version. */
  readonly wasVersionLocked: boolean;
  readonly supply: Supply;
  /** The index family (an index and its mirrors) of this entry and of the one that it replaces, where known. */
  readonly origin: { readonly now: string | undefined; readonly before: string | undefined };
  /** The index that the entry comes from, if that is known and is neither the default index nor a mirror of it. */
  readonly otherIndex: string | undefined;
  readonly files: readonly FileEvidence[];
  /** When the release's first file was uploaded, according to the index. */
  readonly releasedAt: number | undefined;
  readonly pageUrl: string | undefined;
  /** The names of the entry's files that the index offers provenance for, checked or not. */
  readonly attestedNames: ReadonlySet<string>;
  /** The provenance of the replaced entry. */
  readonly baseline: Provenance | undefined;
  readonly baseIdentities: readonly Identity[];
  /** Undefined if no source has data about the release. */
  readonly advisories: readonly Advisory[] | undefined;
  /** Set if the release may have more advisories, or more severe ones, than could be looked up. */
  readonly advisoriesGap: Gap | undefined;
  /** These two are about the replaced entry. */
  readonly oldAdvisories: readonly Advisory[] | undefined;
  readonly oldYankReasons: readonly string[];
  /** For a release from a mirror: the upstream's page for the project, if that no longer has the release. */
  readonly upstreamWithoutRelease: Listing | undefined;
  /** The change adds this package: the base had no entry of this name. */
  readonly isAdded: boolean;
  /** These three are gathered only for a change, and only if their rules are on. */
  readonly startup: StartupEvidence | undefined;
  readonly licenses: { readonly now: License | undefined; readonly before: License | undefined } | undefined;
  readonly lookAlike: LookAlike | undefined;
}

/** A release that the base has, and whose files this audit does not check. */
export interface BaseRelease {
  /** The lock's own entry if it keeps the release, and otherwise the base's. */
  readonly entry: Entry;
  readonly isKept: boolean;
  /** For a release that the change does not replace, only OSV's malware records. */
  readonly advisories: readonly Advisory[];
  readonly yankReasons: readonly string[];
}

/** A pylock or requirements file, and the lock that it was exported from. */
export interface ExportPair {
  readonly exported: Lock;
  readonly native: Lock;
  readonly recipe: Recipe | undefined;
}

/** Whether a locked commit belongs to the repository that is named for it. */
export interface CommitEvidence {
  readonly entry: Entry;
  /** The branch or tag that had to contain it. Undefined if any would do. */
  readonly ref: string | undefined;
  readonly isContained: boolean | Gap;
}

/** All that the rules may look at. */
export interface Evidence {
  readonly lock: Lock;
  readonly base: Lock | undefined;
  /** The paths of further deleted locks whose packages went into this one. */
  readonly alsoReplaced: readonly string[];
  /**
   * The lock that hashes, sources and versions are compared with: what the base had in this lock's place or, for a new lock,
   * the one that the base has in the same folder.
   */
  readonly predecessor: Lock | undefined;
  /** Each of the lock's entries, paired with the predecessor's entries of the same name. */
  readonly pairs: readonly EntryPair[];
  /** The likeliest recipe on each side, where it could be read. */
  readonly recipes: { readonly head: Recipe | undefined; readonly base: Recipe | undefined };
  /** False in a full audit, which has no change to judge. */
  readonly hasBase: boolean;
  /** The lock's own bytes differ from the base's. */
  readonly isEdited: boolean;
  /** The change edits a file that the lock is generated from. */
  readonly areInputsEdited: boolean;
  /** The copy of the lock to restore, if the change edits it and the base branch has one that can be read. */
  readonly soundCopy: { readonly commit: string; readonly header: string } | undefined;
  /** Set if the lock comes from a fork or a wheel. The advice must then not tell the reader to run a locker. */
  readonly origin: "fork" | "wheel" | undefined;
  /** Of the lock's options, those that name an index which is not trusted. */
  readonly untrustedOptions: readonly InstallerOption[];
  /** What later audits will believe about indexes because of the change. */
  readonly addedTrust: readonly Trust[];
  readonly entries: readonly EntryEvidence[];
  readonly baseReleases: readonly BaseRelease[];
  readonly commits: readonly CommitEvidence[];
  /** Set if the audit's query to OSV failed. */
  readonly osvFailure: Gap | undefined;
  /** Undefined if re-locking is turned off. */
  readonly relock: Relock | undefined;
  /** A hash of what the change does to the lock and its inputs. Empty unless the lock is stale or has a gap. */
  readonly changeFingerprint: string;
  /** The lock that this one is exported from, even if that cannot be read. */
  readonly nativePath: string | undefined;
  readonly exports: { readonly head?: ExportPair | undefined; readonly base?: ExportPair | undefined };
  /** Seconds since 1970. */
  readonly now: number;
  readonly minimumAge: number;
}

export interface PolicyEdit {
  readonly path: string;
  /** Why the edited policy cannot be used. */
  readonly problem: string | undefined;
}

/** A lock that does not pass, and that the project probably does not use. */
export interface UnusedLock {
  readonly path: string;
  /** The glob with which the policy could ignore this lock and similar ones. */
  readonly pattern: string;
  readonly reason: string;
  /** Some tool would still install from it where it is. */
  readonly isInstallable: boolean;
  /** The ids of the rules that report an error in it. */
  readonly failedRules: readonly string[];
}

/** What is known about the change as a whole rather than about a lock's content. */
export interface RepositoryEvidence {
  readonly policyEdits: readonly PolicyEdit[];
  /** The edited workflows that run or mention pylock-audit. */
  readonly editedWorkflows: readonly string[];
  readonly misnamedLocks: readonly string[];
  /** The locks that the base has changed too since the branch point. */
  readonly movedLocks: readonly string[];
  readonly unusedLocks: readonly UnusedLock[];
  readonly unusedWaivers: readonly Waiver[];
  readonly expiredWaivers: readonly Waiver[];
}
