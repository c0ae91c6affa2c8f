import type { Evidence } from "./evidence.ts";
/** Names the command where it is known. */
export function lockAgain({ relock }: Evidence): string {
  return relock?.recipe ? `Lock again with \`${relock.recipe.command}\`` : "Lock again";
}

export const doNotMerge = (evidence: Evidence): string => `Do not merge this as it is. ${lockAgain(evidence)}.`;
