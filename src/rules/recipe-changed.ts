import type { Evidence } from "../findings/evidence.ts";
import { recipeChangeIdText } from "../findings/id-text/findings.ts";
import { describeDifferences } from "../findings/plan-differences.ts";
import type { Observation, Rule } from "../findings/rule.ts";

function check({ relock }: Evidence): Observation[] {
  if (!relock?.differences.length) return [];
  return [
    {
      detail: recipeChangeIdText(relock.differences),
      message: `The change alters how the lock is resolved. ${describeDifferences(relock.differences)}`,
      fix: "Review these settings as you would a new dependency: they can add, drop or replace any package.",
    },
  ];
}

export const recipeChanged: Rule = {
  id: "recipe-changed",
  level: "warning",
  summary: "The change alters how the lock is resolved",
  fixing: "never",
  isStrict: true,
  isAcceptable: true,
  check,
};
