import { type DriftWording, eachDrift } from "../findings/drifts.ts";
import type { Rule } from "../findings/rule.ts";
import { conditionInWords } from "../lock/condition-words.ts";
import type { Lock } from "../lock/model.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { covers, underSelection } from "../packaging/environments.ts";
import type { Drift } from "../relock/compare/drift.ts";
import type { Relock } from "../relock/relock.ts";
import { quote, quoteSome } from "../text/phrase.ts";

/** Whether a default install has the package in every environment that was compared. */
function isEverywhere({ where }: Drift, { domain }: Relock, { offer }: Lock): boolean {
  return covers(underSelection(where, offer.kind === "listed" ? offer.defaults : []), domain);
}

const extraneous: DriftWording = (drift, relock, lock) => {
  const inputs = quoteSome(relock.recipe?.inputs ?? []) || "the inputs";
  const place = isEverywhere(drift, relock, lock) ? undefined : describeCondition(drift.where);
  const limit =
    place === undefined || drift.where === false
      ? ""
      : ` It is installed only where ${quote(conditionInWords(drift.where), 200)}.`;
  return { place, message: `${quote(drift.name)} is locked, but nothing in ${inputs} requires it.${limit}` };
};

export const extraneousPackage: Rule = {
  id: "extraneous-package",
  level: "error",
  summary: "A package is locked, but nothing requires it",
  fixing: "pins",
  isAcceptable: true,
  requiresCheck: "relock",
  check: eachDrift({ extraneous }),
};
