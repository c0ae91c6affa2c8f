// Runs the rules, and turns what they observe into findings under the policy.

import { compareText, groupBy, unique, uniqueBy } from "../collections.ts";
import { canBeFixed } from "../lockers/all.ts";
import { LEVELS, type Level, type Policy } from "../policy/schema.ts";
import { failsOnSeverity, levelOf } from "../policy/settings.ts";
import { count, quote } from "../text/phrase.ts";
import { THE_POLICY } from "./advice.ts";
import { byCause, type CausedFinding, type PlacedFinding } from "./causes.ts";
import type { Evidence, RepositoryEvidence } from "./evidence.ts";
import { type Acceptance, type Finding, findingId, idFrom, packageOf, versionOf } from "./finding.ts";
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
  /** Why the level is lower than the policy makes it. */
  readonly excuse: string;
  readonly isWaived: boolean;
  readonly isFixable: boolean;
  /** The observations that it hides, because they only follow from it. */
  readonly consequences: readonly WeighedObservation[];
}

const INHERITED = " The base branch already had this problem.";

/** The observation's level under the policy, before any waiver. */
function levelUnder(policy: Policy, observation: RuleObservation): Level | "off" {
  const { rule, isExemptFromPreset, severity } = observation;
  const level = levelOf(policy, {
    ...rule,
    level: observation.level ?? rule.level,
    isStrict: rule.isStrict && !isExemptFromPreset,
  });
  return level !== "off" && failsOnSeverity(policy, severity) ? "error" : level;
}

/** Whether `fix` deals with the rule's findings in this lock. It chooses no pins if the inputs are unknown. */
function isForFix({ fixing }: Rule, { lock, relock, origin }: Evidence): boolean {
  if (origin === "wheel" || !canBeFixed(lock)) return false;
  return fixing === "files" || (fixing === "pins" && relock?.certainty !== "unknown");
}

/** Gives an observation its level under the policy and the waivers. Returns nothing if its rule is off. */
function weigh(
  observation: RuleObservation,
  evidence: Evidence | undefined,
  { policy, waivers, all }: JudgeContext,
): WeighedObservation[] {
  const { rule } = observation;
  const level = levelUnder(policy, observation);
  if (level === "off") return [];
  const waiver = waivers.covering(observation, evidence);
  const excuse = waiver ? ` Waived: ${quote(waiver.reason)}.` : observation.isInherited && !all ? INHERITED : "";
  const stillWarns = excuse === INHERITED && rule.warnsIfInherited && level !== "note";
  const excusedLevel = stillWarns ? "warning" : "note";
  const isFixable = !excuse && !observation.isLeftByFix && evidence !== undefined && isForFix(rule, evidence);
  return [
    {
      ...observation,
      level: excuse ? excusedLevel : level,
      excuse,
      isWaived: waiver !== undefined,
      isFixable,
      consequences: [],
    },
  ];
}

const explainedBy = ({ rule, explains }: WeighedObservation): readonly string[] => explains ?? rule.explains ?? [];

/** Whether `effect` only follows from `cause`. A waived finding hides nothing, since its waiver names only that one. */
function hides(cause: WeighedObservation, effect: WeighedObservation): boolean {
  if (cause.isWaived || !explainedBy(cause).includes(effect.rule.id)) return false;
  const isAsSevere = LEVELS.indexOf(cause.level) <= LEVELS.indexOf(effect.level);
  const isSameFile = !cause.file || cause.file === effect.file;
  // An acceptance names one entry, and must not cover the package's other entries.
  const isSameEntry = !cause.rule.isAcceptable || cause.entry === effect.entry;
  return isAsSevere && isSameFile && isSameEntry;
}

/** Moves each observation that only follows from another into that one's `consequences`. */
function withoutConsequences(observations: readonly WeighedObservation[]): WeighedObservation[] {
  const byPackage = groupBy(observations, packageOf);
  const all = observations.map((cause) => {
    const candidates = explainedBy(cause).length > 0 ? (byPackage.get(packageOf(cause)) ?? []) : [];
    return { cause, consequences: candidates.filter((effect) => hides(cause, effect)) };
  });
  const hidden = new Set(all.flatMap(({ consequences }) => consequences));
  return all.filter(({ cause }) => !hidden.has(cause)).map(({ cause, consequences }) => ({ ...cause, consequences }));
}

/** The waivers to paste so that the observations pass, along with the consequences that then show. */
function waiversFor(group: readonly WeighedObservation[]): string | undefined {
  const open = group
    .flatMap((each) => [each, ...(each.rule.isAcceptable ? each.consequences : [])])
    .filter(({ level, rule }) => level !== "note" && rule.isAcceptable);
  return unique(open.flatMap((each) => waiverText(each) ?? [])).join("\n\n") || undefined;
}

/** The id of a group of observations. One that can be accepted depends on every entry in the group. */
function idOf([first, ...rest]: readonly [WeighedObservation, ...WeighedObservation[]]): string {
  const others = first.rule.isAcceptable ? uniqueBy(rest, ({ entry, detail }) => entry ?? detail) : [];
  const ids = unique([first, ...others].map(findingId));
  return ids.length > 1 ? idFrom(ids.sort()) : findingId(first);
}

/** Fills in the policy file's name. For a `pyproject.toml`, also prefixes table names with `tool.pylock-audit.`. */
export function forPolicyFile(text: string, policyFile: string): string {
  const prefix = policyFile.endsWith("pyproject.toml") ? "tool.pylock-audit." : "";
  return text
    .replace(/(?<=^|`)\[\[(waiver|lock|index)\]\]/gm, `[[${prefix}$1]]`)
    .replaceAll(THE_POLICY, () => quote(policyFile));
}

/** Turns a group of observations into one finding. The first supplies most of its text. */
function toFinding(group: readonly [WeighedObservation, ...WeighedObservation[]], policyFile: string): CausedFinding {
  const [first, ...rest] = group;
  const { rule, level, excuse, path, line, expected, found, url, fix } = first;
  const others = unique(rest.flatMap(({ file }) => file ?? [])).filter((file) => file !== first.file).length;
  const more = others > 0 ? ` The same goes for ${count(others, "more file")}.` : "";
  const extra = first.file
    ? []
    : unique(rest.filter(({ file }) => !file).map(({ message }) => message)).filter(
        (message) => message !== first.message,
      );
  const waiver = first.policyLines ?? waiversFor(group);
  const finding = {
    id: idOf(group),
    rule: rule.id,
    level,
    package: packageOf(first),
    version: versionOf(first),
    path,
    line,
    at: first.at ?? first.file?.at ?? first.entry?.at,
    message: [first.message, ...extra].join(" ") + more + excuse,
    advisory: first.advisories?.[0],
    severity: first.severity,
    expected,
    found,
    url,
    fix: forPolicyFile(fix, policyFile),
    inherited: first.excuse === INHERITED || undefined,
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
        each.place,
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
