// Condenses a report to what a person reads, for every renderer.

import { isDeepStrictEqual } from "node:util";
import {
  allFindings,
  type Coverage,
  type FixOutcome,
  type LockReport,
  type Report,
  type Unverified,
} from "../audit/result.ts";
import { groupBy, unique } from "../collections.ts";
import type { Finding } from "../findings/finding.ts";
import type { Level } from "../policy/schema.ts";
import { SEVERITIES } from "../policy/schema.ts";
import { count, quote, quoteSome } from "../text/phrase.ts";
import { whyDriftPasses } from "./drift.ts";
import { type Row, rowsOf, stepOf, tally } from "./rows.ts";

/** A finding, with every place where it occurs. One that several locks share is shown once. */
export interface ShownFinding extends Finding {
  readonly places: readonly { readonly path: string; readonly line: number | undefined }[];
  /** The advice, once for each group of locks that share it. Each lock has its own command. */
  readonly advice: readonly Advice[];
}

export interface Advice {
  /** Which locks it is for, as " for `uv.lock`". Empty if it is for all that have the finding. */
  readonly scope: string;
  readonly text: string;
}

/** What could not be verified for one reason. */
export interface ShownGap {
  /** Which packages, locks and checks it is about. */
  readonly subject: string;
  /** The subject and the reason, as one sentence. */
  readonly text: string;
  readonly fix: string;
  /** The ids by which a maintainer can accept it. */
  readonly ids: readonly string[];
  readonly waivers: readonly string[];
  /** Its cause may be an outage. */
  readonly isTransient: boolean;
  readonly accepted?: Finding["accepted"];
}

/** The content that the text and Markdown reports share. In its sentences, backticks enclose values. */
export interface Digest {
  readonly headline: string;
  readonly findings: Readonly<Record<Level, readonly ShownFinding[]>>;
  readonly unverified: readonly ShownGap[];
  readonly acceptedGaps: readonly ShownGap[];
  readonly rows: readonly Row[];
  readonly coverage: string;
  readonly notes: readonly string[];
}

const MAX_SEPARATE_ADVISORIES = 2;

/** One item for a release's many advisories, which names the most severe first. */
function collapsed(group: readonly [ShownFinding, ...ShownFinding[]]): ShownFinding {
  const rank = ({ severity }: ShownFinding): number => (severity ? SEVERITIES.indexOf(severity) : -1);
  const sorted = group.toSorted((a, b) => rank(b) - rank(a));
  const names = sorted.map(({ advisory = "", severity }) => (severity ? `${advisory} (${severity})` : advisory));
  return {
    ...group[0],
    message: `${quote(subjectOf(group[0]))} is affected by ${group.length} advisories: ${quoteSome(names, 5)}.`,
    advice: [
      { scope: "", text: "Upgrade the package. The JSON report has each advisory's summary and fixed versions." },
    ],
  };
}

function adviceIn(copies: readonly Finding[]): Advice[] {
  const byText = [...groupBy(copies, ({ fix }) => fix)];
  return byText.map(([text, group]) => ({
    scope: byText.length > 1 ? ` for ${quoteSome(unique(group.flatMap(({ path }) => path ?? [])))}` : "",
    text,
  }));
}

/** Merges copies of a finding across locks, and collapses a release's many advisories into one item. */
function shownFindings(report: Report): ShownFinding[] {
  const once = [...groupBy(allFindings(report), ({ id, level, message }) => `${id} ${level} ${message}`).values()].map(
    (copies) => ({
      ...copies[0],
      places: copies.flatMap(({ path, line }) => (path === undefined ? [] : { path, line })),
      advice: adviceIn(copies),
    }),
  );
  // An acceptable error is never collapsed, because a maintainer needs its id.
  const groups = groupBy(once, (finding) =>
    finding.rule === "known-vulnerability" && !(finding.level === "error" && finding.acceptable)
      ? `${finding.package} ${finding.version} ${finding.level}`
      : finding,
  );
  return [...groups.values()].flatMap((group) => (group.length <= MAX_SEPARATE_ADVISORIES ? group : collapsed(group)));
}

const CHECK_NAMES: Readonly<Record<Unverified["check"], string>> = {
  lock: "every check",
  index: "index check",
  attestation: "attestation check",
  relock: "re-lock",
  commit: "commit check",
};

/** Such as "`six` in `uv.lock` (index check)". */
function subjectOfGaps(gaps: readonly (Unverified & { readonly path: string })[]): string {
  const packages = unique(gaps.flatMap((gap) => gap.package ?? []));
  const locks = quoteSome(unique(gaps.map(({ path }) => path)));
  const checks = unique(gaps.map(({ check }) => CHECK_NAMES[check])).join(", ");
  return `${packages.length > 0 ? `${quoteSome(packages)} in ` : ""}${locks} (${checks})`;
}

/** Groups the unverified items by cause. One server's outage gives each package its own URL, but is shown once. */
function shownGaps(report: Report): ShownGap[] {
  const gaps = report.locks.flatMap(({ path, unverified }) => unverified.map((gap) => ({ ...gap, path })));
  const groups = groupBy(gaps, ({ origin, code, retry, reason, fix, accepted }) =>
    JSON.stringify([origin === undefined ? reason : [origin, code, retry], fix, accepted]),
  );
  return [...groups.values()].map((group) => {
    const [{ reason, fix, accepted, retry }] = group;
    const subject = subjectOfGaps(group);
    const ids = unique(group.flatMap(({ id }) => id ?? []));
    const waivers = unique(group.flatMap(({ waiver }) => waiver ?? []));
    return { subject, text: `${subject}: ${reason}.`, fix, ids, waivers, isTransient: retry === "later", accepted };
  });
}

/** An audit that could not run at all is shown as one unverified item. */
function gapOfProblem(problem: string): ShownGap {
  const fix = "Correct the problem, or wait if it is an outage, then run the audit again.";
  return { subject: "the audit", text: `${problem}.`, fix, ids: [], waivers: [], isTransient: true };
}

/** What re-locking showed for some locks with the same result. */
function relockText(locks: readonly [LockReport, ...LockReport[]]): string {
  const [first] = locks;
  const { path, relock } = first;
  const isOne = locks.length === 1;
  const results = {
    reproduced: "reproduced by re-locking",
    drifted: `${isOne ? "differs" : "differ"} when re-locked${whyDriftPasses(first)}`,
    skipped: "not re-locked",
    unverified: "could not be fully re-locked",
  };
  return `${isOne ? quote(path) : count(locks.length, "lock")} ${results[relock]}`;
}

function coverageLine(report: Report): string {
  const notChecked = report.notChecked ? [`Not checked: ${quoteSome(report.notChecked, 10)}`] : [];
  if (report.mode === "diff" || report.locks.length === 0) return notChecked.join();
  const sum = (key: keyof Coverage): number => report.locks.reduce((total, { coverage }) => total + coverage[key], 0);
  const stateOf = (lock: LockReport): string => (lock.relock === "drifted" ? whyDriftPasses(lock) : lock.relock);
  const states = [...groupBy(report.locks, stateOf).values()].map(relockText);
  const root = {
    tuf: " (trust root from TUF)",
    bundled: " (bundled trust root; TUF was not reached)",
    file: " (custom trust root)",
  };
  const inferred = report.locks.length === 1 ? report.locks[0]?.recipe?.inferred : undefined;
  const withoutData = sum("releases") - sum("advisories");
  const files = [
    `${sum("matched")} of ${count(sum("files"), "file")} matched against the index`,
    ...(sum("downloaded") > 0 ? [`${sum("downloaded")} downloaded and hashed`] : []),
    `${sum("attested")} attested${report.trustRoot ? root[report.trustRoot] : ""}`,
    ...(sum("wheels") > 0
      ? [`${sum("wheelsRead")} of ${count(sum("wheels"), "new wheel")} checked for start-up code`]
      : []),
  ];
  return [
    ...(sum("files") > 0 ? files : ["No new file to check"]),
    ...states,
    ...(inferred?.length ? [`inferred ${quote(inferred.join("; "))}`] : []),
    ...(withoutData > 0 ? [`no vulnerability data for ${count(withoutData, "release")}`] : []),
    ...notChecked,
  ].join(" · ");
}

function majorsAmong(rows: readonly Row[]): string {
  const majors = rows.filter((row) => stepOf(row) === "major").length;
  return majors > 0 ? ` (${majors} major)` : "";
}

function headlineOf(report: Report, findings: Digest["findings"], rows: readonly Row[]): string {
  const changes =
    tally(rows, ({ kind }) => kind, majorsAmong) ||
    (report.locks.length > 0 ? "no package changed" : !report.notChecked && "no audited lock is affected");
  if (report.mode === "diff") return changes || "";
  if (report.problem) return "could not run";
  const counts = (["error", "warning"] as const).flatMap((level) =>
    findings[level].length > 0 ? count(findings[level].length, level) : [],
  );
  const verdict = { pass: "passed", fail: "failed", incomplete: "could not verify everything" }[report.verdict];
  return [
    verdict + (counts.length > 0 ? `${report.verdict === "incomplete" ? ";" : " with"} ${counts.join(" and ")}` : ""),
    report.mode === "whole" ? `full audit of ${count(report.locks.length, "lock")}` : changes,
    report.notChecked && `${count(report.notChecked.length, "file")} not checked`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function digestOf(report: Report): Digest {
  const shown = shownFindings(report);
  const of = (level: Level): ShownFinding[] => shown.filter((finding) => finding.level === level);
  const findings = { error: of("error"), warning: of("warning"), note: of("note") };
  const rows = rowsOf(report);
  const gaps = shownGaps(report);
  const notes = report.locks.flatMap(({ path, replaces, recipe, notes: own }) => [
    ...(replaces ? [`${quote(path)} was compared with ${quote(replaces)}, which it replaces.`] : []),
    ...(recipe?.inferred.length && report.locks.length > 1
      ? [`Inferred for ${quote(path)}: ${quote(recipe.inferred.join("; "))}.`]
      : []),
    ...own.map((note) => (report.locks.length > 1 ? `${quote(path)}: ${note}` : note)),
  ]);
  return {
    headline: headlineOf(report, findings, rows),
    findings,
    unverified: report.problem ? [gapOfProblem(report.problem)] : gaps.filter(({ accepted }) => !accepted),
    acceptedGaps: gaps.filter(({ accepted }) => accepted),
    rows,
    coverage: coverageLine(report),
    notes,
  };
}

export function fixOutcomeText({ path, outcome, reason }: FixOutcome): string {
  return outcome === "mended" ? `Fixed ${quote(path)}.` : `Left ${quote(path)} unchanged: ${reason}.`;
}

/** The finding's package and version, such as "six 1.16.0". Empty if it has neither. */
export const subjectOf = (finding: Finding): string => [finding.package, finding.version].filter(Boolean).join(" ");

/** Groups findings by rule, so that each rule gets one heading. */
export const byRule = (findings: readonly ShownFinding[]): [ShownFinding, ...ShownFinding[]][] => [
  ...groupBy(findings, ({ rule }) => rule).values(),
];

/** The findings' advice, if it is the same for all of them. Otherwise empty. */
export const sharedAdvice = ([first, ...rest]: readonly [ShownFinding, ...ShownFinding[]]): readonly Advice[] =>
  rest.every(({ advice }) => isDeepStrictEqual(advice, first.advice)) ? first.advice : [];
