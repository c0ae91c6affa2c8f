// Describes a plan for the report: its inputs, the command that regenerates the lock, and what had to be guessed.

import { describeSelector } from "../../recipe/compare.ts";
import { minorOf } from "../packages/scope.ts";
import { chosenSelectors, holdsOneSelection, type LockWithInputs, type Plan } from "./plan.ts";
import { describeScope } from "./targets.ts";
export interface RecipeSummary {
  readonly inputs: readonly string[];
  readonly command: string;
  readonly inferred: readonly string[];
}

function commandOf(plan: Plan): string {
  const { scope, includesRequired, catalog } = plan;
  const target =
    scope.kind === "universal" ? { universal: true } : { platform: scope.platform, python: minorOf(scope.python) };
  return catalog.recipe.command({ selectors: chosenSelectors(plan), includesRequired, target });
}

function inferredIn(plan: Plan, { candidates }: LockWithInputs): string[] {
  const { recipe, lock } = plan.catalog;
  const { universal, python, platform } = recipe.target;
  const selection = [
    ...(plan.includesRequired ? [] : ["without the project's own dependencies"]),
    ...chosenSelectors(plan).map(describeSelector),
  ];
  return [
    ...(candidates.length > 1 ? [`inputs ${recipe.inputs.join(", ")}`] : []),
    ...(holdsOneSelection(lock) && recipe.optional.length > 0 ? [selection.join(", ") || "no extras or groups"] : []),
    ...(universal || (python && platform) ? [] : [describeScope(plan.scope)]),
  ];
}

export function summarizePlan(plan: Plan, locked: LockWithInputs): RecipeSummary {
  return { inputs: plan.catalog.recipe.inputs, command: commandOf(plan), inferred: inferredIn(plan, locked) };
}
