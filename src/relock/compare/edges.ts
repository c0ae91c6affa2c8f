// Checks the dependencies that a lock records against each package's own metadata.

import { comesFromIndex } from "../../lock/model.ts";
import { type Catalog, pinnedVersion } from "../packages/catalog.ts";
import { effective } from "../packages/requirements.ts";
import type { Drift } from "./drift.ts";
/** Edges that installers follow, but that the parent's own metadata does not have. */
export async function inventedEdges(catalog: Catalog): Promise<Drift[]> {
  const drifts = (catalog.lock.edgesBind ? catalog.lock.entries.filter(comesFromIndex) : []).map(async (parent) => {
    const version = pinnedVersion(parent);
    const { requires, whyUnknown } = await catalog.releaseOf(parent);
    const real = [parent, ...requires, ...effective(catalog, requires, { name: parent.name, version })].map(
      ({ name }) => name,
    );
    const invented = whyUnknown ? [] : parent.edges.filter((name) => !real.includes(name) && catalog.entries.has(name));
    return invented.map(
      (name): Drift => ({
        kind: "edge",
        name,
        entry: catalog.entries.get(name)?.[0],
        where: true,
        expected: [],
        cause: parent.name,
      }),
    );
  });
  return (await Promise.all(drifts)).flat();
}
