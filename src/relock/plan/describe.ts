// Describes a plan for the report: its inputs, the command that regenerates the lock, and what had to be guessed.

import { unique } from "../../collections.ts";
import { isGap } from "../../errors.ts";
import { describeSelector } from "../../recipe/compare.ts";
import { count, quote, quoteSome } from "../../text/phrase.ts";
import { minorOf } from "../packages/scope.ts";
import { fewestErrors, type Guess } from "./guess.ts";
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

function inferredIn(plan: Plan): string[] {
  const { recipe, lock } = plan.catalog;
  const { universal, python, platform } = recipe.target;
  const selection = [
    ...(plan.includesRequired ? [] : ["without the project's own dependencies"]),
    ...chosenSelectors(plan).map(describeSelector),
  ];
  return [
    ...(plan.certainty === "inferred" ? [`inputs ${recipe.inputs.join(", ")}`] : []),
    ...(holdsOneSelection(lock) && recipe.optional.length > 0 ? [selection.join(", ") || "no extras or groups"] : []),
    ...(universal || (python && platform) ? [] : [describeScope(plan.scope)]),
  ];
}

/** Undefined if the inputs are unknown. */
export function summarizePlan(plan: Plan): RecipeSummary | undefined {
  if (plan.certainty === "unknown") return undefined;
  return { inputs: plan.catalog.recipe.inputs, command: commandOf(plan), inferred: inferredIn(plan) };
}

/** What the report says about a plan that does not rest on inputs alone. */
export function notesOnPlan({ certainty, standIns, scope, catalog }: Plan): string[] {
  if (certainty === "unknown")
    return [`The lock's inputs are unknown, so it was only checked against itself, for ${describeScope(scope)}.`];
  if (standIns.length === 0) return [];
  const names = quoteSome(unique(standIns.map(({ name }) => name)));
  return [
    `Nothing in ${quoteSome(catalog.recipe.inputs)} requires ${names}. That was already so on the base branch, so the audit assumes that the lock has a further input.`,
  ];
}

/** The plan's inputs, extras, groups and target. */
export function describePlan(plan: Plan): string {
  return [
    ...plan.catalog.recipe.inputs,
    ...chosenSelectors(plan).map(describeSelector),
    describeScope(plan.scope),
  ].join(", ");
}

const MAX_NAMES_EXPLAINED = 20;

/** For `--verbose`: how well each candidate fits, at its best. */
export function describeGuesses(whose: string, { candidates }: LockWithInputs, guesses: readonly Guess[]): string {
  const lines = candidates.map(({ inputs, recipe }) => {
    const [best] = fewestErrors(guesses.filter(({ catalog }) => catalog.recipe === recipe));
    const subject = `  ${quoteSome(inputs, MAX_NAMES_EXPLAINED)}`;
    if (isGap(recipe) || !best)
      return `${subject}: cannot be used${isGap(recipe) ? `, because ${recipe.message}` : ""}`;
    const rest =
      best.unexplained.length > 0 ? `; does not explain ${quoteSome(best.unexplained, MAX_NAMES_EXPLAINED)}` : "";
    return `${subject}: gets ${count(best.errors, "package")} wrong${rest}`;
  });
  return [`Inputs considered for ${whose}:${lines.length > 0 ? "" : " none"}`, ...lines].join("\n");
}

/** For `--verbose`: the plan, and a clause on why its inputs won. */
export function describeChoice(plan: Plan, reason: string): string {
  if (plan.certainty === "unknown")
    return `Checking the lock against itself, for ${describeScope(plan.scope)}, because ${reason}.`;
  const why =
    plan.certainty === "stated" ? "the policy, the project's settings or the lock names these inputs" : reason;
  return `Taking ${quote(describePlan(plan), 2000)}, because ${why}.`;
}
