import type { Observation, Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function moved(path: string): Observation {
  const message = `The base has changed ${quote(path)} or its inputs since this branch left it, so merging gives a lock that was not audited.`;
  return { path, message, fix: "Update the branch from its base." };
}

export const baseMoved: Rule = {
  id: "base-moved",
  level: "note",
  summary: "The base changed the lock or its inputs after the branch point",
  checkRepository: ({ movedLocks }) => movedLocks.map(moved),
};
