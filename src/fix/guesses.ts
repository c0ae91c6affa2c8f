// Keeps `fix` from acting on a guess. Where the result would depend on one, it refuses, and gives the `[[lock]]` table
// that would settle the question.

import { cached, unique } from "../collections.ts";
import { THE_POLICY } from "../findings/advice.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Entry } from "../lock/model.ts";
import { platformFlag } from "../packaging/platform.ts";
import { chosenNames } from "../recipe/shell.ts";
import type { Catalog } from "../relock/packages/catalog.ts";
import { PinnedGraph } from "../relock/packages/pinned-graph.ts";
import { minorOf } from "../relock/packages/scope.ts";
import { describePlan } from "../relock/plan/describe.ts";
import { misfitOf } from "../relock/plan/guess.ts";
import { chosenSelectors, holdsOneSelection, type Plan, requirementsIn } from "../relock/plan/plan.ts";
import { asRequirement } from "../relock/plan/stand-ins.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import { type FixJob, NotFixable } from "./job.ts";

/** The inputs for the table. They are marked as incomplete if the lock has packages that they do not explain. */
function inputsToState({ certainty, catalog, standIns }: Plan): string[] {
  const isIncomplete = certainty === "unknown" || standIns.length > 0 || catalog.recipe.hasOtherRequirements;
  return [...catalog.recipe.inputs, ...(isIncomplete ? ["FILL IN"] : [])];
}

/** The policy's table for the lock, filled in with the best guess. */
function lockTable(plan: Plan): string {
  const { catalog, scope, certainty } = plan;
  const selectors = chosenSelectors(plan);
  const hasParts = holdsOneSelection(catalog.lock) && catalog.recipe.optional.length > 0;
  const fields = {
    path: catalog.lock.path,
    inputs: certainty !== "stated" && inputsToState(plan),
    extras: hasParts && chosenNames({ selectors }, "extras"),
    groups: hasParts && chosenNames({ selectors }, "dependency_groups"),
    "python-version": scope.kind === "machine" && minorOf(scope.python),
    "python-platform": scope.kind === "machine" && platformFlag(scope.platform),
  };
  const rows = Object.entries(fields).flatMap(([key, value]) => (value ? `${key} = ${JSON.stringify(value)}` : []));
  return ["[[lock]]", ...rows].join("\n");
}

function refusal(why: string, plan: Plan): NotFixable {
  return new NotFixable(
    `${why}; regenerate the lock with the tool that wrote it, or correct this table and add it to ${THE_POLICY} on the base branch`,
    lockTable(plan),
  );
}

/** Refuses to choose pins if the lock's inputs are unknown. */
export function checkInputsAreKnown({ relock }: Evidence): void {
  if (relock?.redo?.plan.certainty === "unknown")
    throw refusal("the files that the lock was generated from (its inputs) are unknown", relock.redo.plan);
}

/** The packages that the plan's inputs and stand-ins lead to, through its own lock's pins. */
async function explainedBy(plan: Plan): Promise<ReadonlySet<string>> {
  const requirements = [...requirementsIn(plan), ...plan.standIns.map(asRequirement)];
  const parts = holdsOneSelection(plan.catalog.lock) ? [] : plan.catalog.recipe.optional;
  const graph = await PinnedGraph.of(plan.catalog);
  return graph.reach(plan.scope, [...requirements, ...parts.flatMap((part) => part.requirements)]).names;
}

/**
 * Refuses to remove a package that the inferred inputs never explained, since it may come from an input that was not
 * found. An export has no such inputs: its packages are those of the native lock.
 */
async function checkNothingIsLost({ evidence, native, otherSide }: FixJob, entries: readonly Entry[]): Promise<void> {
  const { plan, basePlan } = evidence.relock?.redo ?? {};
  if (plan?.certainty !== "inferred" || native) return;
  const kept = new Set(entries.map(({ name }) => name));
  const removed = unique([...evidence.lock.entries, ...(otherSide?.entries ?? [])].map(({ name }) => name)).filter(
    (name) => !kept.has(name),
  );
  if (removed.length === 0) return;
  const explained = await Promise.all([plan, ...(basePlan ? [{ ...basePlan, standIns: [] }] : [])].map(explainedBy));
  const lost = removed.filter((name) => explained.every((names) => !names.has(name)));
  if (lost.length > 0)
    throw refusal(
      `${quoteSome(lost)} would be removed, but it is only a guess that the lock comes from ${quoteSome(plan.catalog.recipe.inputs)} alone`,
      plan,
    );
}

/**
 * Whether the rival is for another platform, while the plan is for this machine's system. The locker would lock the
 * stated inputs for this machine too, so that settles it.
 */
function isForOtherMachine(rival: Plan, { certainty, scope }: Plan): boolean {
  if (certainty !== "stated" || scope.kind !== "machine" || rival.scope.kind !== "machine") return false;
  const isOtherPlatform = platformFlag(rival.scope.platform) !== platformFlag(scope.platform);
  return isOtherPlatform && scope.platform.system === process.platform;
}

/** Refuses if another guess that fitted the lock just as well does not fit the fixed entries. */
async function checkRivalsAgree({ evidence: { relock } }: FixJob, entries: readonly Entry[]): Promise<void> {
  const { plan, rivals = [] } = relock?.redo ?? {};
  if (!plan || rivals.length === 0) return;
  const graphs = new Map<Catalog, Promise<PinnedGraph>>();
  const misfit = async (each: Plan): Promise<number> =>
    misfitOf(each, await cached(graphs, each.catalog, () => PinnedGraph.of(each.catalog.withEntries(entries))));
  const own = await misfit(plan);
  for (const rival of rivals) {
    if (isForOtherMachine(rival, plan) || (await misfit(rival)) <= own) continue;
    throw refusal(
      `the lock could be for ${quote(describePlan(plan))} or for ${quote(describePlan(rival))}, and those give different results`,
      plan,
    );
  }
}

/** Throws unless the fixed entries are right whichever guess is. */
export async function checkGuesses(job: FixJob, entries: readonly Entry[]): Promise<void> {
  await checkNothingIsLost(job, entries);
  await checkRivalsAgree(job, entries);
}
