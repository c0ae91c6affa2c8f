import { type DriftWording, eachDrift, judgedPlace } from "../findings/drifts.ts";
import type { Rule } from "../findings/rule.ts";
import { conditionInWords } from "../lock/condition-words.ts";
import { quote, quoteSome } from "../text/phrase.ts";

const extraneous: DriftWording = (drift, relock, lock) => {
  const inputs = quoteSome(relock.recipe?.inputs ?? []) || "the inputs";
  const place = judgedPlace(drift, relock, lock);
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
