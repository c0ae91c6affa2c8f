import { type DriftWording, eachDrift } from "../findings/drifts.ts";
import type { Rule } from "../findings/rule.ts";
import { quote, quoteSome } from "../text/phrase.ts";

const extraneous: DriftWording = ({ name }, { recipe }) => {
  const inputs = quoteSome(recipe?.inputs ?? []) || "the inputs";
  return { message: `${quote(name)} is locked, but nothing in ${inputs} requires it.` };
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
