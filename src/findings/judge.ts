// Runs the rules, and turns what they observe into findings under the policy.

import { compareText, groupBy, unique } from "../collections.ts";
import { canBeFixed } from "../lockers/all.ts";
import { LEVELS, type Level, type Policy } from "../policy/schema.ts";
import { levelOf } from "../policy/settings.ts";
import { count, quote } from "../text/phrase.ts";
import { THE_POLICY } from "./advice.ts";
import { byCause, type CausedFinding, type PlacedFinding } from "./causes.ts";
import type { Evidence, RepositoryEvidence } from "./evidence.ts";
import { type Acceptance, type Finding, findingId, packageOf, versionOf } from "./finding.ts";
import type { Observation, Rule, RuleObservation } from "./rule.ts";
import { type Waivers, waiverText } from "./waivers.ts";

/** Everything besides the evidence that decides which findings are reported, and at what level. */
export interface JudgeContext {
  readonly rules: readonly Rule[];
  readonly policy: Policy;
  /** The path of the policy file, or where to create one. */
  readonly policyFile: string;
  readonly waivers: Waivers;
  readonly acceptances: readonly Acceptance[];
  /** Problems that the base already had get their full level too. */
  readonly all: boolean;
}

interface WeighedObservation extends RuleObservation {
  readonly level: Level;
  /** Why the level is only a note. */
  readonly excuse: string;
  readonly isWaived: boolean;
  readonly isFixable: boolean;
  /** The most severe level at which it hides the findings that it explains. */
  readonly reach: Level;
}

/** Gives an observation its level under the policy and the waivers. Returns nothing if its rule is off. */
function weigh(
  observation: RuleObservation,
  evidence: Evidence | undefined,
  { policy, waivers, all }: JudgeContext,
): WeighedObservation[] {
  const { rule, isExemptFromPreset } = observation;
  const level = levelOf(policy, {
    ...rule,
    level: observation.level ?? rule.level,
    isStrict: rule.isStrict && !isExemptFromPreset,
  });
  if (level === "off") return [];
  const waiver = waivers.covering(observation, evidence);
  const excuse = waiver
    ? ` Waived: ${quote(waiver.reason)}.`
    : observation.isInherited && !all
      ? " The base branch already had this problem."
      : "";
  // Pasting the printed waiver must be enough to pass, so a waived finding still hides its consequences.
  const reach = excuse && !(waiver && observation.rule.isAcceptable) ? "note" : level;
  const isFixable =
    !excuse &&
    evidence !== undefined &&
    evidence.origin !== "wheel" &&
    canBeFixed(evidence.lock) &&
    rule.fixing !== undefined &&
    rule.fixing !== "never";
  return [{ ...observation, level: excuse ? "note" : level, excuse, reach, isWaived: waiver !== undefined, isFixable }];
}

/** Drops what is only a consequence of a finding that is at least as severe. */
function withoutConsequences(observations: readonly WeighedObservation[]): WeighedObservation[] {
  const explained = ({ rule, explains }: WeighedObservation): readonly string[] => explains ?? rule.explains ?? [];
  const causes = groupBy(
    observations.filter((each) => explained(each).length > 0),
    packageOf,
  );
  const explains = (cause: WeighedObservation, effect: WeighedObservation): boolean =>
    explained(cause).includes(effect.rule.id) &&
    LEVELS.indexOf(cause.reach) <= LEVELS.indexOf(effect.level) &&
    (!cause.file || cause.file === effect.file);
  return observations.filter((effect) => !causes.get(packageOf(effect))?.some((cause) => explains(cause, effect)));
}

/** Fills in the policy file's name. For a `pyproject.toml`, also prefixes table names with `tool.pylock-audit.`. */
function forPolicyFile(text: string, policyFile: string): string {
  const prefix = policyFile.endsWith("pyproject.toml") ? "tool.pylock-audit." : "";
  return text
    .replace(/(?<=^|`)\[\[(waiver|lock|index)\]\]/gm, `[[${prefix}$1]]`)
    .replaceAll(THE_POLICY, () => quote(policyFile));
}

/** Turns a group of observations into one finding. The first supplies its id and most of its text. */
function toFinding(
  [first, ...rest]: readonly [WeighedObservation, ...WeighedObservation[]],
  policyFile: string,
): CausedFinding {
  const { rule, level, excuse, path, line, expected, found, url, fix } = first;
  const others = unique(rest.flatMap(({ file }) => file ?? [])).filter((file) => file !== first.file).length;
  const more = others > 0 ? ` The same goes for ${count(others, "more file")}.` : "";
  const extra = first.file
    ? []
    : unique(rest.filter(({ file }) => !file).map(({ message }) => message)).filter(
        (message) => message !== first.message,
      );
  const waiver = first.policyLines ?? (level !== "note" && rule.isAcceptable ? waiverText(first) : undefined);
  const finding = {
    id: findingId(first),
    rule: rule.id,
    level,
    package: packageOf(first),
    version: versionOf(first),
    path,
    line,
    at: first.at ?? first.file?.at ?? first.entry?.at,
    message: [first.message, ...extra].join(" ") + more + excuse,
    advisory: first.advisories?.[0],
    expected,
    found,
    url,
    fix: forPolicyFile(fix, policyFile),
    waived: first.isWaived || undefined,
    mendable: first.isFixable || undefined,
    waiver: waiver && forPolicyFile(waiver, policyFile),
  };
  const cause = first.cause && rest.every((each) => each.cause === first.cause) ? first.cause + excuse : undefined;
  return { finding, cause, follows: rest.every((each) => each.follows === first.follows) ? first.follows : undefined };
}

/** Who accepted this id and why, if anyone did. */
export function acceptanceOf(
  id: string | undefined,
  { acceptances }: Pick<JudgeContext, "acceptances">,
): Finding["accepted"] {
  const acceptance = acceptances.find((each) => each.id === id);
  return acceptance && { by: acceptance.by, reason: acceptance.reason };
}

function withAcceptance(finding: PlacedFinding, context: JudgeContext): PlacedFinding {
  const isAcceptable = context.rules.find(({ id }) => id === finding.rule)?.isAcceptable;
  if (finding.level === "note" || !isAcceptable || !context.policy["accept-command"]) return finding;
  const accepted = acceptanceOf(finding.id, context);
  return accepted
    ? { ...finding, level: "note", waiver: undefined, mendable: undefined, accepted }
    : { ...finding, acceptable: true };
}

/** Gives observations their levels, and merges them into one finding for each cause. */
function judge(observations: readonly RuleObservation[], context: JudgeContext, evidence?: Evidence): PlacedFinding[] {
  // Sorted, so that the order of a lock's entries and files does not show in the report.
  const sortKey = (each: Observation): string =>
    [packageOf(each), versionOf(each), each.file?.name, each.detail].join("\0");
  const weighed = [...observations]
    .sort((a, b) => compareText(sortKey(a), sortKey(b)))
    .flatMap((each) => weigh(each, evidence, context));
  const kept = withoutConsequences(weighed);
  const findings = [
    ...groupBy(kept, (each) =>
      [
        each.rule.id,
        packageOf(each),
        versionOf(each),
        each.groupKey ?? each.detail,
        each.path,
        each.excuse,
        each.level,
      ].join("\0"),
    ).values(),
  ].map((group) => toFinding(group, context.policyFile));
  const order = context.rules.map(({ id }) => id);
  const rank = ({ level, rule }: Finding): number => LEVELS.indexOf(level) * order.length + order.indexOf(rule);
  return byCause(findings)
    .map((finding) => withAcceptance(finding, context))
    .sort((a, b) => rank(a) - rank(b));
}

function observe(rules: readonly Rule[], run: (rule: Rule) => Observation[] | undefined): RuleObservation[] {
  return rules.flatMap((rule) => (run(rule) ?? []).map((observation) => ({ ...observation, rule })));
}

/** Runs every rule on one lock, and returns the findings, most severe first. */
export function judgeLock(evidence: Evidence, context: JudgeContext): PlacedFinding[] {
  return judge(
    observe(context.rules, (rule) => rule.check?.(evidence)),
    context,
    evidence,
  );
}

/** Runs the checks that belong to no single lock, such as `policy-changed`. */
export function judgeRepository(evidence: RepositoryEvidence, context: JudgeContext): Finding[] {
  const observations = observe(context.rules, (rule) => rule.checkRepository?.(evidence));
  return judge(observations, context).map(({ at: _, ...finding }) => finding);
}
