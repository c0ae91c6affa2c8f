// Makes one finding of each cause.

import { groupBy, unique } from "../collections.ts";
import type { KeyPath } from "../lock/model.ts";
import { count, quoteSome } from "../text/phrase.ts";
import { type Finding, idFrom } from "./finding.ts";
import type { Observation } from "./rule.ts";
/** A finding whose line has yet to be looked up. */
export type PlacedFinding = Finding & { readonly at?: KeyPath | undefined };

export interface CausedFinding extends Pick<Observation, "cause" | "follows"> {
  readonly finding: PlacedFinding;
}

const FEWEST_FOR_ONE_CAUSE = 3;
const MAX_WAIVERS_SHOWN = 10;
const MAX_NAMES_SHOWN = 20;

export const packagesOf = (finding: Finding): readonly string[] =>
  finding.packages ?? (finding.package ? [finding.package] : []);

/** Accepting the whole covers just these parts. */
function merged(first: PlacedFinding, all: readonly PlacedFinding[]): PlacedFinding & { packages: string[] } {
  const waivers = all.flatMap(({ waiver }) => waiver ?? []);
  return {
    ...first,
    id: idFrom(all.map(({ id }) => id).sort()),
    packages: unique(all.flatMap(packagesOf)).sort(),
    waiver: waivers.length > 0 && waivers.length <= MAX_WAIVERS_SHOWN ? waivers.join("\n\n") : undefined,
  };
}

function sharingCause(group: readonly [CausedFinding, ...CausedFinding[]]): PlacedFinding[] {
  const [{ finding, cause }] = group;
  const findings = group.map((each) => each.finding);
  const whole = merged(finding, findings);
  if (whole.packages.length < FEWEST_FOR_ONE_CAUSE) return findings;
  const message = `${count(whole.packages.length, "package")}, ${quoteSome(whole.packages, MAX_NAMES_SHOWN)}: ${cause}`;
  return [{ ...whole, package: undefined, version: undefined, message }];
}

function withFollowers(finding: PlacedFinding, followers: readonly PlacedFinding[]): PlacedFinding {
  if (followers.length === 0) return finding;
  const names = unique(followers.flatMap(packagesOf));
  const message = `${finding.message} The same goes for its dependencies: ${quoteSome(names, MAX_NAMES_SHOWN)}.`;
  return { ...merged(finding, [finding, ...followers]), message };
}

export function byCause(all: readonly CausedFinding[]): PlacedFinding[] {
  // What is waived or inherited stays apart, so that it can hide nothing that is not.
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
