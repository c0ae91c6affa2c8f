import { createHash } from "node:crypto";
import { contentsOf, directLocation } from "../lock/entries.ts";
import { contentText } from "../lock/model.ts";
import type { Level, Severity } from "../policy/schema.ts";
import type { Observation, RuleObservation } from "./rule.ts";

/** A maintainer's `/pylock-audit accept` comment for one finding or unverified item. */
export interface Acceptance {
  readonly id: string;
  readonly by: string;
  readonly reason: string;
}

/** One problem, as the report gives it. In `message` and `fix`, backticks enclose values. */
export interface Finding {
  readonly id: string;
  readonly rule: string;
  readonly level: Level;
  readonly package?: string | undefined;
  readonly version?: string | undefined;
  /**
   * All the affected packages, if several findings were merged. `package` is then the one that the others follow from,
   * if there is one.
   */
  readonly packages?: readonly string[] | undefined;
  /** The file concerned, for a finding that does not belong to an audited lock. */
  readonly path?: string | undefined;
  readonly line?: number | undefined;
  readonly message: string;
  /** The id of the vulnerability or malware record that it is about. */
  readonly advisory?: string | undefined;
  /** Of a known vulnerability, if OSV has one for it. */
  readonly severity?: Severity | undefined;
  readonly expected?: string | undefined;
  readonly found?: string | undefined;
  /** Where to download the file that the reader should look at. */
  readonly url?: string | undefined;
  readonly fix: string;
  /** TOML to paste into the policy. */
  readonly waiver?: string | undefined;
  /** The base branch already had the problem, so it is only a note, or for `malware` a warning. */
  readonly inherited?: boolean | undefined;
  /** The policy waives it. */
  readonly waived?: boolean | undefined;
  /** `pylock-audit fix` can fix it. */
  readonly mendable?: boolean | undefined;
  /** A maintainer can accept it with `/pylock-audit accept`. */
  readonly acceptable?: boolean | undefined;
  readonly accepted?: Omit<Acceptance, "id"> | undefined;
}

/**
 * Hashes the parts into an id. It has 128 bits, because an author who wants two sets of files under one id can search
 * for a collision offline.
 */
export function idFrom(parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
}

export const packageOf = (observation: Pick<Observation, "package" | "entry">): string | undefined =>
  observation.package ?? observation.entry?.name;
export const versionOf = (observation: Observation): string | undefined =>
  observation.version ?? observation.entry?.version?.text;

/** The id of an observation. It is the same for the same files in any lock, and changes with any of their hashes. */
export function findingId(observation: RuleObservation): string {
  const { id, rule, entry, detail, path, place } = observation;
  if (id !== undefined) return id;
  // Without hashes, one id would stand for every commit of a repository, and for every folder or address.
  const isPinned = entry?.source?.kind !== "vcs" && entry?.files.length && entry.files.every(contentText);
  const location = entry && !isPinned && ![detail, ""].includes(directLocation(entry)) ? [directLocation(entry)] : [];
  return idFrom([
    rule.id,
    packageOf(observation),
    versionOf(observation),
    entry && contentsOf(entry.files),
    detail,
    path,
    ...location,
    ...(place === undefined ? [] : [{ place }]),
  ]);
}
