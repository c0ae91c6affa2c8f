// Finds the dependencies that a change lists for a package with unknown metadata, and that bring in nothing yet.

import { isPermanent } from "../../errors.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { covers, underAnySelection } from "../../packaging/environments.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import type { Dependency } from "../../recipe/model.ts";
import { isReportedClaim, type RelockGap } from "../compare/unknown-dependencies.ts";
import type { Release } from "../packages/release.ts";
import type { Plan } from "../plan/plan.ts";
import type { Unconfirmed } from "./model.ts";

/** Whether the known requirements already ask for all that the claim does, wherever its parent is installed. */
function isKnown(claim: Dependency, { requires }: Release, installed: Condition): boolean {
  const same = requires.filter(
    ({ name, extras }) => name === claim.name && claim.extras.every((extra) => extras.includes(extra)),
  );
  const known = or(...same.map(({ marker }) => conditionOf(marker)));
  return same.length > 0 && covers(known, and(conditionOf(claim.marker), installed));
}

/**
 * The dependencies that the change newly lists for packages whose metadata cannot confirm them. Those that explain a
 * package are among `gaps` already. The rest explain nothing yet, but would once a later change adds their packages.
 */
export async function findIdleClaims({ catalog, scope }: Plan, gaps: readonly RelockGap[]): Promise<Unconfirmed[]> {
  const found = (catalog.lock.installerFollowsEdges ? catalog.lock.entries : []).map(
    async (parent): Promise<Unconfirmed[]> => {
      const release = await catalog.releaseOf(parent);
      const { whyUnknown, claims = catalog.baseFacts.listedFor(parent) } = release;
      if (!whyUnknown || !isPermanent(whyUnknown)) return [];
      const installed = and(underAnySelection(parent.condition), scope.kind === "machine" || scope.domain);
      const dependencies = claims.filter(
        (claim) => !isKnown(claim, release, installed) && !isReportedClaim(parent.name, claim.name, gaps),
      );
      return dependencies.length > 0 ? [{ kind: "listed", parent, dependencies, whyUnknown }] : [];
    },
  );
  return (await Promise.all(found)).flat();
}
