import { unique, uniqueBy } from "../collections.ts";
import { THE_POLICY } from "../findings/advice.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { extrasOnPin } from "../relock/packages/roots.ts";
import { capitalized, quote, quoteSome } from "../text/phrase.ts";

const MAX_ROOTS_SHOWN = 10;
const NAME_INPUTS = `list the files that the lock is generated from as \`inputs\` under \`[[lock]]\` in ${THE_POLICY} on the base branch`;

/** Reports a lock that could not even be checked against itself. */
function missingInputs({ relock }: Evidence): Observation[] {
  if (!relock || relock.certainty || relock.gaps.length > 0) return [];
  return [
    {
      message:
        "The files that this lock was generated from (its inputs) were not found, so an added or removed package would go unnoticed.",
      fix: `${capitalized(NAME_INPUTS)}, or set \`relock = false\` there to skip this check.`,
    },
  ];
}

function newRoots({ relock }: Evidence): Observation[] {
  const roots = relock?.newRoots ?? [];
  const names = unique(roots.map(({ name }) => name)).sort();
  if (names.length === 0) return [];
  const isOne = names.length === 1;
  const facts = roots.map((root) => [root.name, extrasOnPin(root), describeCondition(root.condition)].join(" "));
  return [
    {
      package: isOne ? names[0] : undefined,
      at: roots[0]?.at,
      detail: JSON.stringify(facts.sort()),
      message: `Nothing else in the lock requires ${quoteSome(names, MAX_ROOTS_SHOWN)} everywhere that ${isOne ? "it is" : "they are"} installed, and the files that the lock was generated from (its inputs) are unknown.`,
      fix: `Check that ${isOne ? "this package is" : "these packages are"} intended, or ${NAME_INPUTS}.`,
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
  summary: "Part of the lock could not be checked, because its inputs are unknown",
  isStrict: true,
  isAcceptable: true,
  requiresCheck: "relock",
  check: (evidence) => [...missingInputs(evidence), ...newRoots(evidence), ...unreadConstraints(evidence)],
};
