import { createHash } from "node:crypto";
import { contentsOf, directPlace } from "../lock/entries.ts";
import { contentText } from "../lock/model.ts";
import type { Level } from "../policy/schema.ts";
import type { Observation, RuleObservation } from "./rule.ts";

/** A maintainer's word, given by comment, that one finding is in order. */
export interface Acceptance {
  readonly id: string;
  readonly by: string;
  readonly reason: string;
}

/** In `message` and `fix`, backticks enclose values. */
export interface Finding {
  readonly id: string;
  readonly rule: string;
  readonly level: Level;
  readonly package?: string | undefined;
  readonly version?: string | undefined;
  /** Where one cause touches many: all of them. `package` is then the one that the rest follow from, if there is one. */
  readonly packages?: readonly string[] | undefined;
  /** For a finding about no one lock. */
  readonly path?: string | undefined;
  readonly line?: number | undefined;
  readonly message: string;
  /** The id of the vulnerability or malware record that it is about. */
  readonly advisory?: string | undefined;
  readonly expected?: string | undefined;
  readonly found?: string | undefined;
  readonly fix: string;
  /** TOML to paste into the policy. */
  readonly waiver?: string | undefined;
  /** The policy waives it. */
  readonly waived?: boolean | undefined;
  /** It is of a kind that `pylock-audit fix` mends. */
  readonly mendable?: boolean | undefined;
  /** `/pylock-audit accept` can pass it. */
  readonly acceptable?: boolean | undefined;
  readonly accepted?: Omit<Acceptance, "id"> | undefined;
}

/** 128 bits: an author who wants two sets of files under one id can search for a collision offline. */
export function idFrom(parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
}

export const packageOf = (observation: Pick<Observation, "package" | "entry">): string | undefined =>
  observation.package ?? observation.entry?.name;
export const versionOf = (observation: Observation): string | undefined =>
  observation.version ?? observation.entry?.version?.text;

/** The same for the same files in any lock, and different once any of the entry's hashes is. */
export function findingId(observation: RuleObservation): string {
  const { rule, entry, detail, path } = observation;
  // Without hashes, one id would stand for every commit of a repository, and for every folder or address.
  const isPinned = entry?.source?.kind !== "vcs" && entry?.files.length && entry.files.every(contentText);
  const place = entry && !isPinned && ![detail, ""].includes(directPlace(entry)) ? [directPlace(entry)] : [];
  return idFrom([
    rule.id,
    packageOf(observation),
    versionOf(observation),
    entry && contentsOf(entry.files),
    detail,
    path,
    ...place,
  ]);
}
