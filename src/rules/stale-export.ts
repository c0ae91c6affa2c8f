import { posix } from "node:path";
import { unique } from "../collections.ts";
import { regenerateAdvice } from "../findings/advice.ts";
import type { Evidence, ExportPair } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { entriesByName, releaseKey, sourceText } from "../lock/entries.ts";
import { conflictingHashes, type Entry, type LockFile } from "../lock/model.ts";
import { and, type Condition, or } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { covers, overlaps, underAnySelection, underSelection } from "../packaging/environments.ts";
import type { Selector } from "../packaging/marker-conditions.ts";
import { quote, quoteSome } from "../text/phrase.ts";

type Disagreement = Omit<Observation, "fix">;

const label = (entry: Entry): string => sourceText(entry) || (entry.version?.text ?? "");

/**
 * The extras and groups that the export selects, in the native lock's terms. Undefined if they cannot be translated;
 * re-locking covers that case.
 */
function selectionOf({ exported, native, recipe }: ExportPair): Selector[] | undefined {
  if (!recipe || native.markers === "absent" || recipe.isGroupsOnly || recipe.settings.excludes.length > 0)
    return undefined;
  if (recipe.roots.length !== 1 || recipe.roots[0]?.folder !== posix.dirname(native.path)) return undefined;
  return exported.offer.kind === "listed"
    ? exported.offer.selectors.map(({ name }) => ({ kind: "dependency_groups", name }))
    : [...recipe.recorded];
}

/**
 * Whether the export installs the entry in more environments than the native lock does. Re-locking cannot check such a
 * marker if the export leaves groups out.
 */
function isWider({ exported, native }: ExportPair, entry: Entry, originals: readonly Entry[]): boolean {
  const machines = (each: Entry): Condition =>
    and(underAnySelection(each.condition), exported.pythons, exported.environments);
  return (
    exported.markers === "coarse" &&
    native.markers === "coarse" &&
    !covers(or(...originals.map(machines)), machines(entry))
  );
}

/**
 * Finds a file whose hash conflicts with every file of that name in the native lock. One match is enough, because two
 * indexes can serve one version under the same file names.
 */
function fileWithOtherHash(entry: Entry, originals: readonly Entry[]): LockFile | undefined {
  const files = originals.flatMap((original) => original.files);
  return entry.files.find((own) => {
    const others = files.filter((other) => other.name === own.name);
    return others.length > 0 && others.every((other) => conflictingHashes(own.hashes, other.hashes).length > 0);
  });
}

function compareEntry(pair: ExportPair, entry: Entry, nativeEntries: readonly Entry[]): Disagreement[] {
  const source = quote(pair.native.path);
  const originals = nativeEntries.filter((each) =>
    entry.source ? sourceText(each) === sourceText(entry) : releaseKey(each) === releaseKey(entry),
  );
  if (originals.length === 0) {
    const there = nativeEntries.length > 0 ? quoteSome(unique(nativeEntries.map(label))) : "no entry";
    return [
      {
        entry,
        detail: `${label(entry)} ${nativeEntries.map(label)}`,
        message: `${quote(entry.name)} has ${quote(label(entry))} in this export, but ${there} in ${source}.`,
      },
    ];
  }
  if (isWider(pair, entry, originals))
    return [
      {
        entry,
        detail: describeCondition(entry.condition),
        message: `This export installs ${quote(entry.name)} in more environments than ${source} does.`,
      },
    ];
  const file = fileWithOtherHash(entry, originals);
  if (!file) return [];
  return [
    {
      entry,
      file,
      detail: `${file.name} ${file.hashes.map(({ digest }) => digest)}`,
      message: `${quote(file.name)} has a different hash in ${source}.`,
    },
  ];
}

const isLocal = (entry: Entry): boolean => entry.source?.kind === "directory";

function leftOut(pair: ExportPair): Disagreement[] {
  const { exported, native, recipe } = pair;
  const selection = selectionOf(pair);
  const inExport = entriesByName(exported);
  if (!selection) return [];
  const belongs = (entry: Entry): boolean =>
    !isLocal(entry) &&
    !recipe?.isOmitted(entry.name) &&
    overlaps(underSelection(entry.condition, selection), exported.pythons, exported.environments);
  return native.entries
    .filter((entry) => !inExport.has(entry.name) && belongs(entry))
    .map((entry) => ({
      package: entry.name,
      version: entry.version?.text,
      detail: "absent",
      message: `${quote(entry.name)} is in ${quote(native.path)}, but missing from this export.`,
    }));
}

function disagreements(pair: ExportPair): Disagreement[] {
  const inNative = entriesByName(pair.native);
  const compared = pair.exported.entries.filter((entry) => !isLocal(entry));
  return [...compared.flatMap((entry) => compareEntry(pair, entry, inNative.get(entry.name) ?? [])), ...leftOut(pair)];
}

const DRIFT = ["extraneous-package", "missing-package", "version-drift", "marker-drift"];

function check(evidence: Evidence): Observation[] {
  const {
    exports: { head, base },
    isEdited,
  } = evidence;
  if (!head) return [];
  const keyOf = (each: Disagreement): string => `${each.package ?? each.entry?.name} ${each.detail}`;
  const known = new Set(base ? disagreements(base).map(keyOf) : []);
  const fix = regenerateAdvice(evidence);
  const cause = `They disagree with ${quote(head.native.path)}, from which this file is exported.`;
  return disagreements(head).map((each) => ({
    ...each,
    fix,
    cause,
    // If the export was not edited, being out of date explains all its drift.
    explains: isEdited ? [] : DRIFT,
    isInherited: known.has(keyOf(each)),
  }));
}

export const staleExport: Rule = {
  id: "stale-export",
  level: "error",
  summary: "An exported file disagrees with the lock that it was exported from",
  fixing: "pins",
  isAcceptable: true,
  check,
};
