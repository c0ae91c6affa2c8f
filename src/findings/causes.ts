// Merges findings that have the same cause, so that each cause is reported once.

import { groupBy, unique } from "../collections.ts";
import type { KeyPath } from "../lock/model.ts";
import { count, quoteSome } from "../text/phrase.ts";
import { type Finding, idFrom } from "./finding.ts";
import type { Observation } from "./rule.ts";

/** A finding with its key path in the lock, from which its line number is looked up later. */
export type PlacedFinding = Finding & { readonly at?: KeyPath | undefined };

/** A finding, with the fields that decide which others it merges with. */
export interface CausedFinding extends Pick<Observation, "cause" | "follows"> {
  readonly finding: PlacedFinding;
}

const MIN_PACKAGES_TO_MERGE = 3;
const MAX_WAIVERS_OF_WARNING = 10;
const MAX_NAMES_SHOWN = 20;

export const packagesOf = (finding: Finding): readonly string[] =>
  finding.packages ?? (finding.package ? [finding.package] : []);

/** The `[[waiver]]` tables that the findings print, each once. */
export const waiversIn = (findings: readonly Finding[]): string[] =>
  unique(findings.flatMap(({ waiver }) => waiver?.split("\n\n") ?? []));

/** Combines findings into one. Its id is derived from all of theirs, so accepting it covers exactly these. */
function merged(first: PlacedFinding, all: readonly PlacedFinding[]): PlacedFinding & { packages: string[] } {
  const waivers = waiversIn(all);
  // An error keeps all of its waivers, since some of them would not let it pass.
  const isShown = first.level === "error" || waivers.length <= MAX_WAIVERS_OF_WARNING;
  return {
    ...first,
    id: idFrom(all.map(({ id }) => id).sort()),
    packages: unique(all.flatMap(packagesOf)).sort(),
    waiver: waivers.length > 0 && isShown ? waivers.join("\n\n") : undefined,
  };
}

/** Merges findings with the same cause if they cover enough packages. Otherwise returns them as they are. */
function sharingCause(group: readonly [CausedFinding, ...CausedFinding[]]): PlacedFinding[] {
  const [{ finding, cause }] = group;
  const findings = group.map((each) => each.finding);
  const combined = merged(finding, findings);
  if (combined.packages.length < MIN_PACKAGES_TO_MERGE) return findings;
  const message = `${count(combined.packages.length, "package")}, ${quoteSome(combined.packages, MAX_NAMES_SHOWN)}: ${cause}`;
  return [{ ...combined, package: undefined, version: undefined, message }];
}

/** Merges into a finding the findings about its package's dependencies that only follow from it. */
function withFollowers(finding: PlacedFinding, followers: readonly PlacedFinding[]): PlacedFinding {
  if (followers.length === 0) return finding;
  const names = unique(followers.flatMap(packagesOf));
  const message = `${finding.message} The same goes for its dependencies: ${quoteSome(names, MAX_NAMES_SHOWN)}.`;
  return { ...merged(finding, [finding, ...followers]), message };
}

/** Merges findings that share a `cause`, and merges each finding that `follows` another into that one. */
export function byCause(all: readonly CausedFinding[]): PlacedFinding[] {
  // Waived and inherited findings (notes) never lead or follow, so that they cannot hide one that still counts.
  const leaderOf = ({ finding, follows }: CausedFinding): CausedFinding | undefined =>
    follows && finding.level !== "note"
      ? all.find(
          (other) =>
            other.follows === other.finding.package &&
            other.follows === follows &&
            other.finding.level === finding.level,
        )
      : undefined;
  const leaders = new Map(
    all.map((each) => [each, each.follows === each.finding.package ? undefined : leaderOf(each)]),
  );
  const groups = groupBy(
    all.filter((each) => !leaders.get(each)),
    (each) => (each.cause ? `${each.finding.rule} ${each.finding.level} ${each.cause}` : each),
  );
  return [...groups.values()].flatMap((group) => {
    const followersOf = (some: readonly CausedFinding[]): PlacedFinding[] =>
      all.filter((each) => some.some((leader) => leaders.get(each) === leader)).map(({ finding }) => finding);
    const [one, ...more] = sharingCause(group);
    if (one && more.length === 0) return withFollowers(one, followersOf(group));
    return group.map((each) => withFollowers(each.finding, followersOf([each])));
  });
}
