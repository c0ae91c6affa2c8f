import { unique } from "../collections.ts";
import { type Entry, hashesText } from "../lock/model.ts";
import { and, anywhere, type Condition } from "../packaging/condition.ts";
import { covers, selected } from "../packaging/environments.ts";
import { describeSource } from "../packaging/source.ts";
import { count, quote, quoteSome } from "../text/phrase.ts";
import { pinnedVersion, type Release } from "./catalog.ts";
import type { Comparison } from "./comparison.ts";
import { type Demand, type Drift, wasThere } from "./drift.ts";
import type { Plan } from "./infer.ts";
import type { Pin } from "./resolver.ts";
import { within } from "./scope.ts";

export interface Gap {
  readonly package?: string | undefined;
  readonly reason: string;
}

/** A needed package whose own dependencies are unknown. */
export interface BlindSpot {
  readonly name: string;
  readonly reason: string;
  readonly isOutage: boolean;
  /** Changes whenever its dependencies might. */
  readonly fingerprint: string;
  /** A directory, whose dependencies can change with any file in it. */
  readonly isEditable: boolean;
  /** Where the lock installs it. */
  readonly where: Condition;
}

export function blindSpotsOf(
  { catalog, scope }: Plan,
  resolved: readonly (Pin & { readonly release: Release })[],
  demands: readonly Demand[],
): BlindSpot[] {
  const identity = ({ version, source, files }: Entry): string =>
    [
      version?.key,
      source && describeSource(source),
      ...(source ? files : []).map(({ hashes }) => hashesText(hashes)),
    ].join(" ");
  const spot = (name: string, reason: string, isOutage = false): BlindSpot => {
    const asked = demands.flatMap(({ dependency }) => (dependency.name === name ? dependency.extras : []));
    const entries = catalog.entries.get(name) ?? [];
    return {
      name,
      reason,
      isOutage,
      fingerprint: [name, ...entries.map(identity).sort(), ...unique(asked).sort()].join(" "),
      isEditable: entries.some(({ source }) => source?.kind === "directory"),
      where: within(scope, anywhere(entries)),
    };
  };
  const isUnread = (entry: Entry): boolean => catalog.isOwnProject(entry) && !catalog.localProject(entry.name);
  const isSpare = (entry: Entry): boolean =>
    catalog.lock.markers === "absent" &&
    resolved.some(({ name }) => name === entry.name) &&
    !resolved.some(({ name, version }) => name === entry.name && version.key === pinnedVersion(entry).key);
  return [
    ...resolved.flatMap(({ name, release }) =>
      release.blindness && catalog.entries.has(name) ? spot(name, release.blindness, release.isOutage) : [],
    ),
    ...catalog.lock.entries
      .filter(isUnread)
      .map(({ name }) => spot(name, "is the project itself, whose dependencies are not among the inputs")),
    ...catalog.lock.entries
      .filter(isSpare)
      .map(({ name }) => spot(name, "has several versions, and this lock format does not say where each applies")),
  ];
}

const mayHang = ({ kind }: Drift): boolean => kind === "extraneous" || kind === "excess";

function wasInstalled({ name, where }: Drift, base: Comparison | undefined): boolean {
  const entries = base?.plan.catalog.entries.get(name);
  if (!base || !entries) return false;
  const { scope, catalog } = base.plan;
  const defaults = catalog.lock.offer.kind === "listed" ? catalog.lock.offer.defaults : [];
  return covers(within(scope, anywhere(entries)), within(scope, and(where, ...defaults.map(selected))));
}

/**
 * A package that nothing readable needs may hang on one whose dependencies are unknown. That is
 * no drift; it is unverified if the change touches it, and passes in silence if not.
 */
export function sortOutHanging(
  head: Comparison,
  base: Comparison | undefined,
): { drifts: Drift[]; gaps: Gap[]; notes: string[] } {
  const spots = head.blindSpots;
  const [first] = spots;
  if (!first) return { drifts: [...head.drifts], gaps: [], notes: [] };
  const outages = spots.filter(({ isOutage }) => isOutage).map(({ name, reason }) => ({ package: name, reason }));
  const changedSpot = spots.find(
    (spot) => spot.isOutage || !base?.blindSpots.some(({ fingerprint }) => fingerprint === spot.fingerprint),
  );
  const candidates = head.drifts.filter(mayHang);
  const moved = candidates.filter((drift) => !wasThere(drift, base));
  const isSettled = (spot: BlindSpot): boolean =>
    !spot.isEditable && !!base?.blindSpots.some((old) => old.name === spot.name && covers(old.where, spot.where));
  // With every unknown unchanged, nothing can explain a package where the base had none.
  const injected =
    changedSpot || !spots.every(isSettled) || moved.some((drift) => wasInstalled(drift, base)) ? [] : moved;
  const dropped = (base?.drifts ?? []).filter((drift) => mayHang(drift) && !head.plan.catalog.entries.has(drift.name));
  const touched = unique(
    (changedSpot ? candidates : [...moved.filter((drift) => !injected.includes(drift)), ...dropped]).map(
      ({ name }) => name,
    ),
  );
  const untouched = unique(candidates.filter((drift) => !moved.includes(drift)).map(({ name }) => name));
  const spot = changedSpot ?? first;
  const reason = `whether ${quoteSome(touched, 5)} ${touched.length > 1 ? "are" : "is"} needed is unknown: ${quote(spot.name)} ${spot.reason}`;
  return {
    drifts: head.drifts.filter((drift) => !mayHang(drift) || injected.includes(drift)),
    gaps:
      outages.length > 0 || touched.length === 0
        ? outages
        : [{ package: touched.length === 1 && !changedSpot ? touched[0] : spot.name, reason }],
    notes:
      changedSpot || untouched.length === 0
        ? []
        : [
            `${count(untouched.length, "unchanged package")} may hang on ${quote(first.name)}, which ${first.reason}: ${quoteSome(untouched)}.`,
          ],
  };
}
