// Finds the required packages whose own dependencies cannot be read. `unknown-dependencies.ts` decides what follows.

import { unique } from "../../collections.ts";
import type { Gap } from "../../errors.ts";
import type { Entry } from "../../lock/model.ts";
import { anywhere } from "../../packaging/condition.ts";
import { identityOfRelease } from "../../recipe/base-facts.ts";
import type { Project } from "../../recipe/model.ts";
import { pinnedVersion, type Release } from "../packages/release.ts";
import { within } from "../packages/scope.ts";
import { DYNAMIC_DEPENDENCIES, PROJECT_NOT_IN_INPUTS, VERSIONS_WITHOUT_MARKERS } from "../packages/why-unknown.ts";
import type { Plan } from "../plan/plan.ts";
import type { Pin } from "../resolver/resolver.ts";
import type { ActiveRequirement, UnknownDependencies } from "./drift.ts";

export function findUnknownDependencies(
  { catalog, scope }: Plan,
  resolved: readonly (Pin & { readonly release: Release })[],
  requirements: readonly ActiveRequirement[],
): UnknownDependencies[] {
  const { lock, recipe } = catalog;
  function describe(name: string, whyUnknown: Gap, claims?: Release["claims"]): UnknownDependencies {
    const asked = requirements.flatMap(({ dependency }) => (dependency.name === name ? dependency.extras : []));
    const entries = catalog.entries.get(name) ?? [];
    return {
      name,
      whyUnknown,
      claims,
      fingerprint: [name, ...entries.map(identityOfRelease).sort(), ...unique(asked).sort()].join(" "),
      folder: entries.map(({ source }) => source).find((source) => source?.kind === "directory")?.location,
      where: within(scope, anywhere(entries)),
    };
  }
  const isUnlistedProject = (entry: Entry): boolean => catalog.isOwnProject(entry) && !catalog.localProject(entry.name);
  const isUnplaced = (entry: Entry): boolean => {
    const pins = lock.markers === "absent" ? resolved.filter(({ name }) => name === entry.name) : [];
    return pins.length > 0 && pins.every(({ version }) => version.key !== pinnedVersion(entry).key);
  };
  // Dynamic extras do not matter to a lock that is known to hold none.
  const holdsNoExtra =
    lock.offer.kind === "fixed" && !recipe.mayOmitRequired && !recipe.flags.some((flag) => flag.includes("extra"));
  const isDynamic = ({ dynamic }: Project): boolean =>
    dynamic.includes("dependencies") || (dynamic.length > 0 && !holdsNoExtra);
  const dynamicRoots = recipe.roots.filter(isDynamic).map(({ name, folder, claims }) => ({
    ...describe(name || folder, DYNAMIC_DEPENDENCIES, claims),
    fingerprint: folder,
    folder,
    where: true,
  }));
  return [
    ...dynamicRoots,
    ...resolved.flatMap(({ name, release }) =>
      release.whyUnknown && (catalog.entries.has(name) || catalog.localProject(name))
        ? describe(name, release.whyUnknown, release.claims)
        : [],
    ),
    ...lock.entries.filter(isUnlistedProject).map(({ name }) => describe(name, PROJECT_NOT_IN_INPUTS)),
    ...lock.entries.filter(isUnplaced).map(({ name }) => describe(name, VERSIONS_WITHOUT_MARKERS)),
  ];
}
