// Reads one record in the OSV format (ossf/osv-schema, `docs/schema.md`).

import * as v from "valibot";
import { unique } from "../collections.ts";
import { normalizeName } from "../packaging/name.ts";
import type { Severity } from "../policy/schema.ts";
import { type Advisory, summaryOf } from "./advisory.ts";
import { highestSeverity, severityOfLabel, severityOfVector } from "./severity.ts";

export const ECOSYSTEM = "PyPI";

const listOf = <T extends v.GenericSchema>(item: T) => v.nullish(v.array(item), []);

const Vectors = listOf(v.object({ score: v.string() }));

const Affected = v.object({
  package: v.nullish(v.object({ ecosystem: v.string(), name: v.string() })),
  severity: Vectors,
  ranges: listOf(v.object({ type: v.string(), events: listOf(v.object({ fixed: v.optional(v.string()) })) })),
});

export const OsvRecord = v.object({
  id: v.string(),
  aliases: listOf(v.string()),
  summary: v.nullish(v.string()),
  details: v.nullish(v.string()),
  withdrawn: v.nullish(v.string()),
  severity: Vectors,
  affected: listOf(Affected),
  // Each database decides what this holds.
  database_specific: v.fallback(v.object({ severity: v.optional(v.string()) }), {}),
});

export type OsvRecord = v.InferOutput<typeof OsvRecord>;

/** The database's own label, which is what its web page shows, or else the highest score. */
async function severityOf(record: OsvRecord, affected: OsvRecord["affected"]): Promise<Severity | undefined> {
  const label = severityOfLabel(record.database_specific.severity);
  if (label) return label;
  const vectors = [record, ...affected].flatMap(({ severity }) => severity);
  return highestSeverity(await Promise.all(vectors.map(({ score }) => severityOfVector(score))));
}

/** What the record says about one project. */
export async function advisoryIn(record: OsvRecord, project: string): Promise<Advisory> {
  const affected = record.affected.filter(
    (each) => each.package?.ecosystem === ECOSYSTEM && normalizeName(each.package.name) === project,
  );
  // A range of type `GIT` names commits instead of versions.
  const ranges = affected.flatMap((each) => each.ranges).filter(({ type }) => type !== "GIT");
  return {
    ids: [record.id, ...record.aliases],
    summary: summaryOf(record),
    fixedIn: unique(ranges.flatMap(({ events }) => events.flatMap(({ fixed }) => fixed ?? []))),
    severity: await severityOf(record, affected),
  };
}
