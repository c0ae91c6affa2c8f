import type { Observation, Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function moved(path: string): Observation {
  const message = `${quote(path)} or its inputs changed on the base branch after this branch was created, so merging would produce a lock that was not audited.`;
  return { path, message, fix: "Merge the base branch into this branch, or rebase onto it." };
}

export const baseMoved: Rule = {
  id: "base-moved",
  level: "note",
  summary: "The lock or its inputs have also changed on the base branch",
  checkRepository: ({ movedLocks }) => movedLocks.map(moved),
};
