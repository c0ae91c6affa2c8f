import { THE_POLICY } from "../findings/advice.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";

function check({ relock }: Evidence): Observation[] {
  if (!relock || relock.recipe || relock.gaps.length > 0) return [];
  return [
    {
      message: "No inputs were found for this lock, so an added or removed package would go unnoticed.",
      fix: `Name its \`inputs\` under \`[[lock]]\` in ${THE_POLICY}, or set \`relock = false\` there.`,
    },
  ];
}

export const noRecipe: Rule = {
  id: "no-recipe",
  level: "warning",
  summary: "No inputs were found, so the lock was not locked again",
  isStrict: true,
  check,
};
