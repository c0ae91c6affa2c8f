import { uniqueBy } from "../collections.ts";
import { THE_POLICY } from "../findings/advice.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function missingInputs({ relock }: Evidence): Observation[] {
  if (!relock || relock.recipe || relock.gaps.length > 0) return [];
  return [
    {
      message:
        "The files that this lock was generated from (its inputs) were not found, so an added or removed package would go unnoticed.",
      fix: `List those files as \`inputs\` under \`[[lock]]\` in ${THE_POLICY} on the base branch, or set \`relock = false\` there to skip this check.`,
    },
  ];
}

function unreadConstraints({ relock }: Evidence): Observation[] {
  const unread = relock?.redo?.plan.catalog.recipe.settings.unreadConstraints ?? [];
  return uniqueBy(unread, ({ path }) => path).map(({ path, why }) => ({
    detail: `constraints ${path}`,
    message: `The locked versions were not checked against the constraints in ${quote(path)}: ${why.message}.`,
    fix: "Keep a readable copy of the constraints in the repository, and lock with that.",
  }));
}

export const noRecipe: Rule = {
  id: "no-recipe",
  level: "warning",
  summary: "The lock's inputs were not found, so it could not be re-locked",
  isStrict: true,
  check: (evidence) => [...missingInputs(evidence), ...unreadConstraints(evidence)],
};
