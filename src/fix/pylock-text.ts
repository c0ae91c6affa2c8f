// Writes the fixed text of a pylock file. An entry that needs no change keeps its bytes.

import { posix } from "node:path";
import { compareText } from "../collections.ts";
import { releaseKey } from "../lock/entries.ts";
import type { Entry } from "../lock/model.ts";
import { entryText } from "../lockers/pylock/entry-text.ts";
import { joinSections, sectionsOf } from "../lockers/pylock/sections.ts";
import type { LockOrigins, PylockStyle } from "../lockers/pylock/style.ts";
import { sameWithin } from "../packaging/environments.ts";
import { compareVersions } from "../packaging/version.ts";
import { gatingExtras } from "../recipe/dependency.ts";
import type { PinnedGraph } from "../relock/packages/pinned-graph.ts";
import { pinnedVersion } from "../relock/packages/release.ts";
import { TrackedFiles } from "../repo/snapshot.ts";
import { listAt, parseToml, pickKeys, type Table } from "../text/toml.ts";
import type { FixedEntries } from "./entries.ts";
import type { FixJob } from "./job.ts";
import { markerTexts, rangeOf } from "./markers.ts";

type PylockJob = FixJob<PylockStyle>;

/** The lock's own tables, by entry. */
type TableOf = (entry: Entry | undefined) => Table;

/** The other keys of a new entry, which are copied from its metadata or from the entry that it replaces. */
async function carriedKeys(
  entry: Entry,
  job: PylockJob,
  tableOf: TableOf,
  graph: PinnedGraph | undefined,
): Promise<Table> {
  const sameName = job.evidence.lock.entries.filter(({ name }) => name === entry.name);
  const same = sameName.find((own) => releaseKey(own) === releaseKey(entry));
  const release = graph && (await graph.catalog.release(entry.name, pinnedVersion(entry)));
  const requirements = release?.requires.filter((each) => gatingExtras(each).length === 0) ?? [];
  return {
    "requires-python": release?.requiresPython,
    tool: job.style.toolTable?.(requirements),
    ...pickKeys(tableOf(same), ["dependencies", "tool"]),
    // The required publisher applies to the package's next version too.
    ...pickKeys(tableOf(same ?? sameName[0]), ["attestation-identities"]),
  };
}

async function newTexts(
  entries: readonly Entry[],
  job: PylockJob,
  tableOf: TableOf,
  graph: PinnedGraph | undefined,
): Promise<Map<Entry, string>> {
  const { lock } = job.evidence;
  const spell = await markerTexts(entries, job, graph);
  const markerFor = (entry: Entry): unknown => {
    const { name, condition } = entry;
    const same = lock.entries.find(
      (own) => own.name === name && own.condition !== true && sameWithin(rangeOf(job), own.condition, condition),
    );
    const isSound = lock.problems.every((problem) => problem.package !== name);
    return same && isSound ? tableOf(same).marker : spell(entry);
  };
  const texts = entries.map(async (entry) => {
    const more = { ...(await carriedKeys(entry, job, tableOf, graph)), marker: markerFor(entry) };
    return [entry, entryText(entry, more, job.style, posix.dirname(lock.path))] as const;
  });
  return new Map(await Promise.all(texts));
}

const inLockOrder = (a: Entry, b: Entry): number =>
  compareText(a.name, b.name) || (a.version && b.version ? compareVersions(a.version, b.version) : 0);

/** Where to insert a new entry: beside the package's other entries, or else before the first that sorts after it. */
function placeAmong(placed: readonly { readonly entry: Entry | undefined }[], entry: Entry, formerly: number): number {
  const isLater = ({ entry: other }: (typeof placed)[number]): boolean =>
    other !== undefined && inLockOrder(other, entry) > 0;
  const lastOfName = placed.findLastIndex((each) => each.entry?.name === entry.name && !isLater(each));
  if (lastOfName >= 0 || formerly >= 0) return lastOfName >= 0 ? lastOfName + 1 : formerly;
  const later = placed.findIndex(isLater);
  return later >= 0 ? later : Math.max(1, placed.findLastIndex((each) => each.entry) + 1);
}

async function originsOfLock({ evidence, native }: PylockJob, graph: PinnedGraph | undefined): Promise<LockOrigins> {
  const path = evidence.relock?.recipe?.inputs.find((each) => each.endsWith("pyproject.toml"));
  return {
    native,
    project: graph && path ? await new TrackedFiles(graph.catalog.snapshot).parse(path, parseToml) : undefined,
  };
}

export async function pylockText(job: PylockJob, { entries, graph }: FixedEntries): Promise<string> {
  const { lock } = job.evidence;
  const document = parseToml(lock.text);
  const tableOf: TableOf = (entry) => Object(listAt(document, "packages")[Number(entry?.at[1])]);
  const fresh = entries.filter((entry) => !lock.entries.includes(entry)).sort(inLockOrder);
  const [texts, origins] = await Promise.all([newTexts(fresh, job, tableOf, graph), originsOfLock(job, graph)]);

  const placed = sectionsOf(lock, document).map((section) => {
    const { position, text } = section;
    if (position === undefined)
      return { ...section, entry: undefined, text: job.style.updateMetadata?.(text, lock, origins) ?? text };
    return { ...section, entry: lock.entries.find(({ at }) => at[1] === position) };
  });
  for (const [entry, text] of texts) {
    const formerly = placed.findIndex((each) => each.entry?.name === entry.name);
    placed.splice(placeAmong(placed, entry, formerly), 0, { entry, text, position: -1, gap: "" });
  }
  return joinSections(
    placed.filter(({ position, entry }) => position === undefined || (entry && entries.includes(entry))),
    lock.text,
  );
}
