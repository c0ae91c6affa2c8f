import { regenerateAdvice } from "../findings/advice.ts";
import type { Evidence } from "../findings/evidence.ts";
import { relockGapId } from "../findings/gap-id.ts";
import type { Observation, Rule } from "../findings/rule.ts";

function check(evidence: Evidence): Observation[] {
  const conflict = evidence.relock?.newConflict;
  if (!conflict) return [];
  return [
    {
      id: relockGapId(conflict, evidence.changeFingerprint),
      message: `The requirements have a solution on the base branch, but not with this change: ${conflict.message}.`,
      fix: regenerateAdvice(evidence, "after the conflict that uv describes is resolved"),
    },
  ];
}

export const noSolution: Rule = {
  id: "no-solution",
  level: "error",
  summary: "The change makes the requirements conflict",
  fixing: "never",
  isAcceptable: true,
  requiresCheck: "relock",
  check,
};
