// Condenses a report to what a person reads, for every renderer.

import { allFindings, type ChangeRow, type Coverage, type Report } from "../audit/result.ts";
import { compareText, groupBy, unique } from "../collections.ts";
import type { Finding } from "../findings/finding.ts";
import type { Level } from "../policy/schema.ts";
import { durationText } from "../text/duration.ts";
import { count, listSome, quote, quoteSome } from "../text/phrase.ts";

/** A finding, once, with every lock that has it. */
export interface Shown extends Finding {
  readonly places: readonly { readonly path: string; readonly line: number | undefined }[];
}

export interface Row extends ChangeRow {
  readonly paths: readonly string[];
  /** The worst finding about the package. */
  readonly trouble: "error" | "warning" | undefined;
}

/** What a person reads, whatever the medium. Backticks in its sentences enclose values. */
export interface Digest {
  readonly headline: string;
  readonly findings: Readonly<Record<Level, readonly Shown[]>>;
  readonly unverified: readonly string[];
  readonly rows: readonly Row[];
  readonly coverage: string;
  readonly notes: readonly string[];
}

const MOST_ADVISORIES_APART = 2;
/** What deserves a look first, so that a long table folds the routine away. */
const STEP_ORDER = ["added", "downgraded", "modified", "major", "minor", "patch", "upgraded", "removed"];

function shownFindings(report: Report): Shown[] {
  const once = [...groupBy(allFindings(report), ({ id, level, message }) => `${id} ${level} ${message}`).values()].map(
    (copies) => ({
      ...copies[0],
      places: copies.flatMap(({ path, line }) => (path === undefined ? [] : { path, line })),
    }),
  );
  const groups = groupBy(once, (finding) =>
    finding.rule === "known-vulnerability" ? `${finding.package} ${finding.version} ${finding.level}` : finding,
  );
  return [...groups.values()].flatMap((group) => {
    const ids = group.map(({ message }) => message.split("`")[1] ?? "");
    return group.length <= MOST_ADVISORIES_APART
      ? group
      : {
          ...group[0],
          message: `It is affected by ${group.length} advisories: ${quoteSome(ids, 5)}.`,
          fix: "Upgrade it; the JSON report gives each advisory's fixed versions.",
        };
  });
}

/** An outage gives every package the same reason but for its URL, and is said once. */
function unverifiedLines(report: Report): string[] {
  const gaps = report.locks.flatMap(({ path, unverified }) => unverified.map((gap) => ({ ...gap, path })));
  const groups = groupBy(gaps, ({ reason }) =>
    reason.replace(/`[^`]*` keeps failing: /, "").replace(/`(https?:\/\/[^/`]*)[^`]*`|`[^`]*\.(whl|gz|zip)`/g, "$1"),
  );
  return [...groups.values()].map((group) => {
    const names = unique(group.map((gap) => gap.package ?? gap.path));
    const checks = unique(
      group.map(
        ({ check }) => ({ lock: "lock", index: "index", attestation: "attestation", relock: "locking again" })[check],
      ),
    );
    return `${quoteSome(names)} (${checks.join(", ")}): ${group[0].reason}.`;
  });
}

function rowsOf(report: Report, findings: Digest["findings"]): Row[] {
  const troubles = new Map(
    (["warning", "error"] as const).flatMap((level) =>
      findings[level].flatMap((finding) =>
        (finding.packages ?? [finding.package]).map((name) => [name, level] as const),
      ),
    ),
  );
  const changes = report.locks.flatMap(({ path, changes: own }) => own.map((change) => ({ ...change, path })));
  // Details differ between a lock and its export, which spell markers differently; a version change is the same change.
  const groups = groupBy(changes, (change) =>
    JSON.stringify([change.package, change.kind, change.from, change.to, change.kind === "modified" && change.details]),
  );
  const rows = [...groups.values()].map((group) => ({
    ...(group.find(({ direct }) => direct) ?? group[0]),
    paths: group.map(({ path }) => path),
    trouble: troubles.get(group[0].package),
    details: unique(group.flatMap(({ details }) => details)),
  }));
  const rank = (row: Row): number => (row.direct ? 0 : 100) + (row.trouble ? 0 : 10) + STEP_ORDER.indexOf(stepOf(row));
  return rows.sort((a, b) => rank(a) - rank(b) || compareText(a.package, b.package));
}

function coverageLine(report: Report): string {
  if (report.mode === "diff" || report.locks.length === 0) return "";
  const sum = (key: keyof Coverage): number => report.locks.reduce((total, { coverage }) => total + coverage[key], 0);
  const words = {
    reproduced: "reproduced by locking again",
    drifted: "differs when locked again",
    skipped: "not locked again",
    unverified: "could not be fully locked again",
  };
  const states = [...groupBy(report.locks, ({ relock }) => relock)].map(
    ([state, locks]) =>
      `${locks.length === 1 ? quote(locks[0].path) : count(locks.length, "lock")} ${locks.length > 1 ? words[state].replace("differs", "differ") : words[state]}`,
  );
  const root = {
    tuf: " (trust root through TUF)",
    bundled: " (bundled trust root; TUF was not reached)",
    file: " (given trust root)",
  };
  const inferred = report.locks.length === 1 ? report.locks[0]?.recipe?.inferred : undefined;
  const unasked = sum("releases") - sum("advisories");
  const files = [
    `${sum("matched")} of ${count(sum("files"), "file")} matched against the index`,
    ...(sum("downloaded") > 0 ? [`${sum("downloaded")} downloaded and hashed`] : []),
    `${sum("attested")} attested${report.trustRoot ? root[report.trustRoot] : ""}`,
    ...(sum("wheels") > 0
      ? [`${sum("wheelsRead")} of ${count(sum("wheels"), "new wheel")} read for start-up code`]
      : []),
  ];
  return [
    ...(sum("files") > 0 ? files : ["No new file to check"]),
    ...states,
    ...(inferred?.length ? [`inferred ${quote(inferred.join("; "))}`] : []),
    ...(unasked > 0 ? [`no vulnerability data for ${count(unasked, "release")}`] : []),
  ].join(" · ");
}

/** Such as "1 added, 2 upgraded". */
export function tally(rows: readonly Row[], labelOf: (row: Row) => string): string {
  const groups = [...groupBy(rows, labelOf)].sort(([a], [b]) => STEP_ORDER.indexOf(a) - STEP_ORDER.indexOf(b));
  return groups.map(([label, group]) => `${group.length} ${label}`).join(", ");
}

function headlineOf(report: Report, findings: Digest["findings"], rows: readonly Row[]): string {
  const changes =
    tally(rows, ({ kind }) => kind) || (report.locks.length > 0 ? "no package changed" : "no lock or input changed");
  if (report.mode === "diff") return changes;
  if (report.problem) return "could not run";
  const counts = (["error", "warning"] as const).flatMap((level) =>
    findings[level].length > 0 ? count(findings[level].length, level) : [],
  );
  const verdict = { pass: "passed", fail: "failed", incomplete: "could not verify everything" }[report.verdict];
  return [
    verdict + (counts.length > 0 ? `${report.verdict === "incomplete" ? ";" : " with"} ${counts.join(" and ")}` : ""),
    report.mode === "whole" ? count(report.locks.length, "whole lock") : changes,
  ].join(" · ");
}

export function digestOf(report: Report): Digest {
  const shown = shownFindings(report);
  const of = (level: Level): Shown[] => shown.filter((finding) => finding.level === level);
  const findings = { error: of("error"), warning: of("warning"), note: of("note") };
  const rows = rowsOf(report, findings);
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
    unverified: report.problem ? [`${report.problem}.`] : unverifiedLines(report),
    rows,
    coverage: coverageLine(report),
    notes,
  };
}

export const subjectOf = (finding: Finding): string => [finding.package, finding.version].filter(Boolean).join(" ");

/** Empty where no new version has come in. */
export function ageOf({ released, to, kind }: Row, report: Report): string {
  if (released) return durationText((Date.parse(report.time) - Date.parse(released)) / 1000);
  return to.length > 0 && kind !== "modified" && report.mode !== "diff" ? "unknown" : "";
}

export function stepOf({ kind, step }: Row): string {
  return kind === "upgraded" ? (step ?? kind) : kind;
}

export function viaOf({ direct, via = [] }: Row): string {
  return direct
    ? "direct"
    : listSome(
        via.map((name) => quote(name)),
        2,
      );
}
