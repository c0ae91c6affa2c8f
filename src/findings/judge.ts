// Runs the rules, and turns what they observe into findings under the policy.

import { compareText, groupBy, unique } from "../collections.ts";
import type { KeyPath } from "../lock/model.ts";
import { LEVELS, type Level, type Policy } from "../policy/schema.ts";
import { levelOf } from "../policy/settings.ts";
import { count, quote, quoteSome } from "../text/phrase.ts";
import type { Evidence, RepositoryEvidence } from "./evidence.ts";
import { type Acceptance, type Finding, findingId, idFrom, packageOf, versionOf } from "./finding.ts";
import type { Observation, Raised, Rule } from "./rule.ts";
import { type Waivers, waiverText } from "./waivers.ts";

export interface JudgeContext {
  readonly rules: readonly Rule[];
  readonly policy: Policy;
  readonly waivers: Waivers;
  readonly acceptances: readonly Acceptance[];
  /** The base's faults count too. */
  readonly all: boolean;
}

/** A finding whose line has yet to be looked up. */
export type Placed = Finding & { readonly at?: KeyPath | undefined };

interface Weighed extends Raised {
  readonly level: Level;
  /** Why the level is only a note. */
  readonly excuse: string;
  /** The highest level of consequence that it accounts for. */
  readonly reach: Level;
}

const FEWEST_FOR_ONE_CAUSE = 3;
const MOST_WAIVERS_SHOWN = 10;

function weigh(observation: Raised, evidence: Evidence | undefined, { policy, waivers, all }: JudgeContext): Weighed[] {
  const { rule, isMild, isExemptFromPreset } = observation;
  const level = levelOf(policy, {
    ...rule,
    level: isMild ? "warning" : rule.level,
    isStrict: rule.isStrict && !isExemptFromPreset,
  });
  if (level === "off") return [];
  const waiver = waivers.covering(observation, evidence);
  const excuse = waiver
    ? ` Waived: ${quote(waiver.reason)}.`
    : observation.isInherited && !all
      ? " The base already had this."
      : "";
  // A printed waiver must be all that it takes, so it covers the consequences too.
  const reach = excuse && !(waiver && observation.rule.exception) ? "note" : level;
  return [{ ...observation, level: excuse ? "note" : level, excuse, reach }];
}

/** Drops what is only a consequence of a finding that is at least as severe. */
function withoutConsequences(observations: readonly Weighed[]): Weighed[] {
  const explained = ({ rule, explains }: Weighed): readonly string[] => explains ?? rule.explains ?? [];
  const causes = groupBy(
    observations.filter((each) => explained(each).length > 0),
    packageOf,
  );
  const explains = (cause: Weighed, effect: Weighed): boolean =>
    explained(cause).includes(effect.rule.id) &&
    LEVELS.indexOf(cause.reach) <= LEVELS.indexOf(effect.level) &&
    (!cause.file || cause.file === effect.file);
  return observations.filter((effect) => !causes.get(packageOf(effect))?.some((cause) => explains(cause, effect)));
}

function toFinding([first, ...rest]: readonly [Weighed, ...Weighed[]]): Placed & { cause: string | undefined } {
  const { rule, level, excuse, path, line, expected, found, fix } = first;
  const others = unique(rest.flatMap(({ file }) => file ?? [])).filter((file) => file !== first.file).length;
  const more = others > 0 ? ` The same goes for ${count(others, "more file")}.` : "";
  const extra = first.file
    ? []
    : unique(rest.filter(({ file }) => !file).map(({ message }) => message)).filter(
        (message) => message !== first.message,
      );
  return {
    id: findingId(first),
    rule: rule.id,
    level,
    package: packageOf(first),
    version: versionOf(first),
    path,
    line,
    at: first.at ?? first.file?.at ?? first.entry?.at,
    message: [first.message, ...extra].join(" ") + more + excuse,
    expected,
    found,
    fix,
    waiver: first.policyLines ?? (level !== "note" && rule.exception ? waiverText(first) : undefined),
    cause: first.cause && rest.every(({ cause }) => cause === first.cause) ? first.cause + excuse : undefined,
  };
}

function byCause(findings: readonly (Placed & { cause: string | undefined })[]): Placed[] {
  return [
    ...groupBy(findings, (finding) =>
      finding.cause ? `${finding.rule} ${finding.level} ${finding.cause}` : finding,
    ).values(),
  ].flatMap((group) => {
    const [{ cause, ...first }] = group;
    const packages = unique(group.flatMap((finding) => finding.package ?? [])).sort();
    if (packages.length < FEWEST_FOR_ONE_CAUSE) return group.map(({ cause: _, ...finding }) => finding);
    const message = `${count(packages.length, "package")}, ${quoteSome(packages)}: ${cause}`;
    return {
      ...first,
      id: idFrom(group.map(({ id }) => id).sort()),
      package: undefined,
      version: undefined,
      waiver:
        group.length <= MOST_WAIVERS_SHOWN
          ? group.flatMap(({ waiver }) => waiver ?? []).join("\n\n") || undefined
          : undefined,
      packages,
      message,
    };
  });
}

function withAcceptance(finding: Placed, { rules, policy, acceptances }: JudgeContext): Placed {
  const exception = rules.find(({ id }) => id === finding.rule)?.exception;
  if (finding.level === "note" || exception !== "comment" || !policy["accept-command"]) return finding;
  const acceptance = acceptances.find(({ id }) => id === finding.id);
  if (!acceptance) return { ...finding, acceptable: true };
  return { ...finding, level: "note", waiver: undefined, accepted: { by: acceptance.by, reason: acceptance.reason } };
}

/** Gives observations their levels, and makes one finding of each cause. */
function judge(observations: readonly Raised[], context: JudgeContext, evidence?: Evidence): Placed[] {
  // Sorted, so that the order of a lock's entries and files does not show in the report.
  const sortKey = (each: Observation): string =>
    [packageOf(each), versionOf(each), each.file?.name, each.detail].join("\0");
  const weighed = [...observations]
    .sort((a, b) => compareText(sortKey(a), sortKey(b)))
    .flatMap((each) => weigh(each, evidence, context));
  const kept = withoutConsequences(weighed);
  const findings = [
    ...groupBy(kept, (each) =>
      [each.rule.id, packageOf(each), versionOf(each), each.detail, each.path, each.excuse, each.level].join("\0"),
    ).values(),
  ].map(toFinding);
  const order = context.rules.map(({ id }) => id);
  const rank = ({ level, rule }: Finding): number => LEVELS.indexOf(level) * order.length + order.indexOf(rule);
  return byCause(findings)
    .map((finding) => withAcceptance(finding, context))
    .sort((a, b) => rank(a) - rank(b));
}

function raise(rules: readonly Rule[], run: (rule: Rule) => Observation[] | undefined): Raised[] {
  return rules.flatMap((rule) => (run(rule) ?? []).map((observation) => ({ ...observation, rule })));
}

export function judgeLock(evidence: Evidence, context: JudgeContext): Placed[] {
  return judge(
    raise(context.rules, (rule) => rule.check?.(evidence)),
    context,
    evidence,
  );
}

export function judgeRepository(evidence: RepositoryEvidence, context: JudgeContext): Finding[] {
  const observations = raise(context.rules, (rule) => rule.checkRepository?.(evidence));
  return judge(observations, context).map(({ at: _, ...finding }) => finding);
}
