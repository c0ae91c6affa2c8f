// Tells drift from packages that may be needed by one whose dependencies cannot be read.

import { unique } from "../../collections.ts";
import { type Entry, hashesText } from "../../lock/model.ts";
import { and, anywhere } from "../../packaging/condition.ts";
import { covers, selected } from "../../packaging/environments.ts";
import { describeSource } from "../../packaging/source.ts";
import { count, quote, quoteSome } from "../../text/phrase.ts";
import { pinnedVersion, type Release } from "../packages/catalog.ts";
import { within } from "../packages/scope.ts";
import type { Plan } from "../plan/plan.ts";
import type { Pin } from "../resolver/resolver.ts";
import { type ActiveRequirement, type Drift, type LockComparison, type UnreadPackage, wasThere } from "./drift.ts";

export interface Gap {
  readonly package?: string | undefined;
  readonly reason: string;
}

export function unreadPackagesOf(
  { catalog, scope }: Plan,
  resolved: readonly (Pin & { readonly release: Release })[],
  requirements: readonly ActiveRequirement[],
): UnreadPackage[] {
  const identity = ({ version, source, files }: Entry): string =>
    [
      version?.key,
      source && describeSource(source),
      ...(source ? files : []).map(({ hashes }) => hashesText(hashes)),
    ].join(" ");
  const describe = (name: string, reason: string, isOutage = false): UnreadPackage => {
    const asked = requirements.flatMap(({ dependency }) => (dependency.name === name ? dependency.extras : []));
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
      release.whyUnknown && catalog.entries.has(name) ? describe(name, release.whyUnknown, release.isOutage) : [],
    ),
    ...catalog.lock.entries
      .filter(isUnread)
      .map(({ name }) => describe(name, "is the project itself, whose dependencies are not among the inputs")),
    ...catalog.lock.entries
      .filter(isSpare)
      .map(({ name }) => describe(name, "has several versions, and this lock format does not say where each applies")),
  ];
}

const mayBeNeeded = ({ kind }: Drift): boolean => kind === "extraneous" || kind === "excess";

function wasInstalled({ name, where }: Drift, base: LockComparison | undefined): boolean {
  const entries = base?.plan.catalog.entries.get(name);
  if (!base || !entries) return false;
  const { scope, catalog } = base.plan;
  const defaults = catalog.lock.offer.kind === "listed" ? catalog.lock.offer.defaults : [];
  return covers(within(scope, anywhere(entries)), within(scope, and(where, ...defaults.map(selected))));
}

/**
 * A package that nothing readable needs may be needed by one whose dependencies are unknown. That is
 * no drift; it is unverified if the change touches it, and passes in silence if not.
 */
export function allowForUnknownDependencies(
  head: LockComparison,
  base: LockComparison | undefined,
): { drifts: Drift[]; gaps: Gap[]; notes: string[] } {
  const unread = head.unreadPackages;
  const [first] = unread;
  if (!first) return { drifts: [...head.drifts], gaps: [], notes: [] };
  const outages = unread.filter(({ isOutage }) => isOutage).map(({ name, reason }) => ({ package: name, reason }));
  const changedUnread = unread.find(
    (each) => each.isOutage || !base?.unreadPackages.some(({ fingerprint }) => fingerprint === each.fingerprint),
  );
  const candidates = head.drifts.filter(mayBeNeeded);
  const moved = candidates.filter((drift) => !wasThere(drift, base));
  const isSettled = (each: UnreadPackage): boolean =>
    !each.isEditable && !!base?.unreadPackages.some((old) => old.name === each.name && covers(old.where, each.where));
  // With every unknown unchanged, nothing can explain a package where the base had none.
  const injected =
    changedUnread || !unread.every(isSettled) || moved.some((drift) => wasInstalled(drift, base)) ? [] : moved;
  const dropped = (base?.drifts ?? []).filter(
    (drift) => mayBeNeeded(drift) && !head.plan.catalog.entries.has(drift.name),
  );
  const touched = unique(
    (changedUnread ? candidates : [...moved.filter((drift) => !injected.includes(drift)), ...dropped]).map(
      ({ name }) => name,
    ),
  );
  const untouched = unique(candidates.filter((drift) => !moved.includes(drift)).map(({ name }) => name));
  const each = changedUnread ?? first;
  const reason = `whether ${quoteSome(touched, 5)} ${touched.length > 1 ? "are" : "is"} needed is unknown: ${quote(each.name)} ${each.reason}`;
  return {
    drifts: head.drifts.filter((drift) => !mayBeNeeded(drift) || injected.includes(drift)),
    gaps:
      outages.length > 0 || touched.length === 0
        ? outages
        : [{ package: touched.length === 1 && !changedUnread ? touched[0] : each.name, reason }],
    notes:
      changedUnread || untouched.length === 0
        ? []
        : [
            `${count(untouched.length, "unchanged package")} may be needed by ${quote(first.name)}, which ${first.reason}: ${quoteSome(untouched)}.`,
          ],
  };
}
