// Decides how sure it is that a lock without known inputs is wrong to lack a package.

import { posix } from "node:path";
import { covers } from "../../packaging/environments.ts";
import { within } from "../packages/scope.ts";
import type { Plan } from "../plan/plan.ts";
import type { Drift, LockComparison } from "./drift.ts";

/**
 * Whether the lock may lack the package on purpose. A hand-kept file can be for fewer platforms than was guessed, and
 * can be installed with `--no-deps` or along with other files. A pin that the change removes is never in doubt.
 */
export function isDoubtful(
  drift: Drift,
  { certainty, catalog, scope }: Plan,
  base: LockComparison | undefined,
): boolean {
  if (certainty !== "unknown" || drift.kind !== "missing") return false;
  if (catalog.baseFacts.baseEntriesOf(drift.name).length > 0) return false;
  const isFragment =
    /constraint/i.test(posix.basename(catalog.lock.path)) ||
    (base?.drifts.some(({ kind }) => kind === "missing") ?? false);
  return isFragment || !covers(drift.where, within(scope, true));
}
