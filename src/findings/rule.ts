// The `Rule` type, and helpers that run a check on each entry or file.

import type { Entry, KeyPath, LockFile } from "../lock/model.ts";
import type { Level, RuleDefaults, Severity } from "../policy/schema.ts";
import type { EntryEvidence, Evidence, FileEvidence, RepositoryEvidence } from "./evidence.ts";

/** What a rule observed, before the policy gives it a level. */
export interface Observation {
  readonly message: string;
  readonly fix: string;
  /** Set if the observation stands for an unverified item, whose id it takes. */
  readonly id?: string | undefined;
  readonly entry?: Entry | undefined;
  /** Observations that differ only in this become one finding. */
  readonly file?: LockFile | undefined;
  /** These three default to the entry's or file's. */
  readonly package?: string | undefined;
  readonly version?: string | undefined;
  readonly at?: KeyPath | undefined;
  readonly line?: number | undefined;
  /** The file to point at, for a finding that does not belong to an audited lock. */
  readonly path?: string | undefined;
  readonly expected?: string | undefined;
  readonly found?: string | undefined;
  /** Where to download the file that the reader should look at. It must come from a trusted index. */
  readonly url?: string | undefined;
  /** The base had the same problem. */
  readonly isInherited?: boolean | undefined;
  /** Overrides the rule's default level. A level that the policy sets for the rule still wins. */
  readonly level?: Level | undefined;
  /** `fix` leaves it alone, whatever the rule's `fixing` says. */
  readonly isLeftByFix?: boolean | undefined;
  /** The strict preset leaves its level alone. */
  readonly isExemptFromPreset?: boolean | undefined;
  /** Every id of the advisory that it is about, the one to show first. */
  readonly advisories?: readonly string[] | undefined;
  /** The advisory's severity, which the policy's `fail-on-severity` may turn into an error. */
  readonly severity?: Severity | undefined;
  /** Where the package comes from, if that is what the finding is about and the entry does not say. */
  readonly source?: string | undefined;
  /** Tells apart findings of one rule on one entry. It is part of the id, so build it from data and never from a message. */
  readonly detail?: string | undefined;
  /** Where the entry is installed, if the maintainer judges that. It is part of the id and of the printed waiver. */
  readonly place?: string | undefined;
  /** Used instead of `detail` to decide which observations become one finding. It is not part of the id. */
  readonly groupKey?: string | undefined;
  /**
   * The message for many packages that share one cause, such as a mirror. Findings are merged by this text, and the
   * merged id depends on which ones merge, so it must not contain the package's own name.
   */
  readonly cause?: string | undefined;
  /** The package whose finding causes this one. The two are merged into one finding. */
  readonly follows?: string | undefined;
  /** TOML to paste into the policy, instead of a waiver. */
  readonly policyLines?: string | undefined;
  /** Overrides the rule's `explains`. */
  readonly explains?: readonly string[] | undefined;
}

export type LockCheck = (evidence: Evidence) => Observation[];

export interface Rule extends RuleDefaults {
  /** A finding may be intended. A maintainer can accept it by comment, and it prints a waiver to paste. */
  readonly isAcceptable?: boolean;
  /** A problem that the base had too is a warning rather than a note, because the reader must still act on it. */
  readonly warnsIfInherited?: boolean;
  /** The check whose results the rule uses. A check that no enabled rule uses cannot make an audit incomplete. */
  readonly requiresCheck?: "index" | "attestation" | "relock" | "commit";
  /** What `fix` does about a finding: replaces the package's files, re-locks, or leaves the whole lock to a person. */
  readonly fixing?: "files" | "pins" | "never";
  /** Waiving a finding means having reviewed particular files, so the printed waiver has their fingerprint. */
  readonly isAboutContent?: boolean;
  /** Rules whose findings on the same files are only a consequence of this one. */
  readonly explains?: readonly string[];
  /** Runs for each audited lock. */
  readonly check?: LockCheck;
  /** Runs once for each audit, for problems that belong to no single lock. */
  readonly checkRepository?: (evidence: RepositoryEvidence) => Observation[];
}

/** An observation, with the rule that made it. */
export interface RuleObservation extends Observation {
  readonly rule: Rule;
}

/** Builds a check that runs `check` on each entry that was looked up on an index. */
export function eachEntry(check: (about: EntryEvidence, evidence: Evidence) => Observation[]): LockCheck {
  return (evidence) => evidence.entries.flatMap((about) => check(about, evidence));
}

/** Builds a check that runs `check` on each file that was looked up on an index. */
export function eachFile(
  check: (file: FileEvidence, about: EntryEvidence, evidence: Evidence) => Observation[],
): LockCheck {
  return eachEntry((about, evidence) => about.files.flatMap((file) => check(file, about, evidence)));
}
