// The changes of all locks as rows, the riskiest first.

import { allFindings, type ChangeRow, type Report } from "../audit/result.ts";
import { compareText, groupBy, unique } from "../collections.ts";
import { packagesOf } from "../findings/causes.ts";
import type { Change } from "../lock/diff.ts";
import { ageText } from "../text/duration.ts";
import { quoteSome } from "../text/phrase.ts";
export interface Row extends ChangeRow {
  readonly paths: readonly string[];
  /** The level of the most severe finding about the package. */
  readonly worstLevel: "error" | "warning" | undefined;
}

/** The sort order for a tally, and for rows of equal risk. */
const STEPS = ["added", "downgraded", "modified", "major", "minor", "patch", "upgraded", "removed", "marker only"];

/** The kind of change, or for an upgrade its size (major, minor or patch) if that is known. */
export function stepOf({ kind, step }: Change): string {
  return kind === "upgraded" ? (step ?? kind) : kind;
}

/** Tests for a risky row, most serious first. */
const RISKS: readonly ((row: Row) => boolean)[] = [
  ({ worstLevel }) => worstLevel === "error",
  ({ worstLevel }) => worstLevel === "warning",
  ({ kind }) => kind === "added",
  ({ aspects }) => aspects.includes("source") || aspects.includes("hashes"),
  ({ kind }) => kind === "downgraded",
];

/** Whether the row is never folded away. */
export const isRisky = (row: Row): boolean => stepOf(row) === "major" || RISKS.some((test) => test(row));

/** Whether the package is only installed in other environments or groups, and no finding is about it. */
export const isOnlyMarker = ({ kind, aspects, worstLevel }: Row): boolean =>
  kind === "modified" &&
  !worstLevel &&
  aspects.length > 0 &&
  aspects.every((aspect) => aspect === "marker" || aspect === "groups");

/** A major upgrade gets no rank of its own, so that every direct upgrade comes before the transitive ones. */
function rankOf(row: Row): number {
  if (isOnlyMarker(row)) return RISKS.length + 1;
  const risk = RISKS.findIndex((test) => test(row));
  return risk >= 0 ? risk : RISKS.length;
}

function byRisk(a: Row, b: Row): number {
  return (
    rankOf(a) - rankOf(b) ||
    Number(!a.direct) - Number(!b.direct) ||
    STEPS.indexOf(stepOf(a)) - STEPS.indexOf(stepOf(b)) ||
    compareText(a.package, b.package)
  );
}

export function rowsOf(report: Report): Row[] {
  const findings = allFindings(report);
  const worstLevels = new Map(
    (["warning", "error"] as const).flatMap((level) =>
      findings
        .filter((finding) => finding.level === level)
        .flatMap(packagesOf)
        .map((name) => [name, level] as const),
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
    worstLevel: worstLevels.get(group[0].package),
    hosts: group.some(({ hosts }) => hosts) ? unique(group.flatMap(({ hosts = [] }) => hosts)) : undefined,
    details: unique(group.flatMap(({ details }) => details)),
    aspects: unique(group.flatMap(({ aspects }) => aspects)),
  }));
  return rows.sort(byRisk);
}

/** Counts the rows by label, such as "1 added, 2 upgraded". */
export function tally(
  rows: readonly Row[],
  labelOf: (row: Row) => string,
  remark?: (group: readonly Row[]) => string,
): string {
  const groups = [...groupBy(rows, labelOf)].sort(([a], [b]) => STEPS.indexOf(a) - STEPS.indexOf(b));
  return groups.map(([label, group]) => `${group.length} ${label}${remark?.(group) ?? ""}`).join(", ");
}

/** The text of the Change column, such as "minor, marker". For an unchanged version, only the aspects that changed. */
export function whatChanged(row: Row): string {
  return [
    ...(row.kind === "modified" && row.aspects.length > 0 ? [] : [stepOf(row)]),
    ...(row.kind === "added" ? [] : row.aspects),
  ].join(", ");
}

/** The age of the new version, as text. Empty if the row brings in no new version. */
export function ageOf({ released, to, kind }: Row, report: Report): string {
  if (released) return ageText((Date.parse(report.time) - Date.parse(released)) / 1000);
  return to.length > 0 && kind !== "modified" && report.mode !== "diff" ? "unknown" : "";
}

/** "direct" for a direct dependency, and otherwise the packages that require it. */
export function viaOf({ direct, via = [] }: Row): string {
  return direct ? "direct" : quoteSome(via, 2);
}
