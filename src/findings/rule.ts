// What a rule is, and the ways in which it can go over the evidence.

import type { Entry, KeyPath, LockFile } from "../lock/model.ts";
import type { Level, RuleDefaults } from "../policy/schema.ts";
import type { EntryEvidence, Evidence, FileEvidence, RepositoryEvidence } from "./evidence.ts";
/** What a rule observed, before the policy gives it a level. */
export interface Observation {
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
  /** In place of the rule's default level. The policy's own level for the rule still holds. */
  readonly level?: Level | undefined;
  /** The strict preset leaves its level alone. */
  readonly isExemptFromPreset?: boolean | undefined;
  /** Every id of the advisory that it is about, the one to show first. */
  readonly advisories?: readonly string[] | undefined;
  /** Where the package comes from, if that is what the finding is about and the entry does not say. */
  readonly source?: string | undefined;
  /** Tells apart findings of one rule on one entry. It is part of the id, so build it from data and never from a message. */
  readonly detail?: string | undefined;
  /** In place of `detail`, decides which observations become one finding. It is no part of the id. */
  readonly groupKey?: string | undefined;
  /** One cause behind many packages, such as a mirror; the text is then said once for all. */
  readonly cause?: string | undefined;
  /** The package whose finding this one only follows from. The two are then one finding. */
  readonly follows?: string | undefined;
  /** TOML to paste into the policy, in place of a waiver. */
  readonly policyLines?: string | undefined;
  /** In place of the rule's own list. */
  readonly explains?: readonly string[] | undefined;
}

export type LockCheck = (evidence: Evidence) => Observation[];

export interface Rule extends RuleDefaults {
  /** It can be in order. A maintainer may accept it by comment, and the finding prints a waiver to paste. */
  readonly isAcceptable?: boolean;
  /** The check whose results it judges. One that no rule needs cannot make an audit incomplete. */
  readonly requiresCheck?: "index" | "attestation" | "relock" | "commit";
  /** What `fix` does about it: takes the package's files anew, locks again, or leaves the whole lock to a person. */
  readonly fixing?: "files" | "pins" | "never";
  /** Whoever excepts it has reviewed particular files, so the printed waiver names them. */
  readonly isAboutContent?: boolean;
  /** Rules whose findings on the same files are only a consequence of this one. */
  readonly explains?: readonly string[];
  /** Runs for each audited lock. */
  readonly check?: LockCheck;
  /** Runs once, for what belongs to no one lock. */
  readonly checkRepository?: (evidence: RepositoryEvidence) => Observation[];
}

/** An observation, with the rule that made it. */
export interface RuleObservation extends Observation {
  readonly rule: Rule;
}

/** For each entry that was looked up on an index. */
export function eachEntry(check: (about: EntryEvidence, evidence: Evidence) => Observation[]): LockCheck {
  return (evidence) => evidence.entries.flatMap((about) => check(about, evidence));
}

/** For each file that was looked up on an index. */
export function eachFile(
  check: (file: FileEvidence, about: EntryEvidence, evidence: Evidence) => Observation[],
): LockCheck {
  return eachEntry((about, evidence) => about.files.flatMap((file) => check(file, about, evidence)));
}
