import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { capitalised } from "../text/phrase.ts";

function check({ relock }: Evidence): Observation[] {
  if (!relock?.differences.length) return [];
  const message = `The change alters how the lock is resolved. ${relock.differences.map(capitalised).join(". ")}.`;
  return [
    {
      detail: message,
      message,
      fix: "Review these settings as you would a new dependency: they can add, drop or replace any package.",
    },
  ];
}

export const recipeChanged: Rule = {
  id: "recipe-changed",
  level: "warning",
  summary: "The change alters how the lock is resolved",
  mending: "never",
  isStrict: true,
  needsJudgement: true,
  check,
};
