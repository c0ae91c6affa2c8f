import { eachDrift } from "../findings/drifts.ts";
import type { Rule } from "../findings/rule.ts";

export const extraneousPackage: Rule = {
  id: "extraneous-package",
  level: "error",
  summary: "A package is in the lock, but nothing needs it",
  fixing: "pins",
  isAcceptable: true,
  requiresCheck: "relock",
  check: eachDrift({ extraneous: () => ({ message: "It is in the lock, but nothing in the inputs needs it." }) }),
};
