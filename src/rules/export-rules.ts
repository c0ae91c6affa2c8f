import { posix } from "node:path";
import { unique } from "../collections.ts";
import { entriesByName, releaseKey, sourceText } from "../lock/diff.ts";
import { conflictingHashes, type Entry } from "../lock/model.ts";
import { and, type Condition, or } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { covers, overlaps, type Selector, underAnySelection, underSelection } from "../packaging/environments.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import type { ExportPair, Observation, Rule } from "./evidence.ts";

type Disagreement = Omit<Observation, "rule" | "fix">;

const label = (entry: Entry): string => sourceText(entry) || (entry.version?.text ?? "");

/** Undefined where the export's selection cannot be put in the native lock's terms; locking again covers that. */
function selectionOf({ exported, native, recipe }: ExportPair): Selector[] | undefined {
  if (!recipe || native.markers === "absent" || recipe.isGroupsOnly || recipe.settings.excludes.length > 0)
    return undefined;
  if (recipe.roots.length !== 1 || recipe.roots[0]?.folder !== posix.dirname(native.path)) return undefined;
  return exported.offer.kind === "listed"
    ? exported.offer.selectors.map(({ name }) => ({ kind: "dependency_groups", name }))
    : [...recipe.recorded];
}

function disagreements(pair: ExportPair): Disagreement[] {
  const { exported, native, recipe } = pair;
  const [inExport, inNative] = [entriesByName(exported), entriesByName(native)];
  const source = quote(native.path);
  const isLocal = (entry: Entry): boolean => entry.source?.kind === "directory";
  const differing = exported.entries
    .filter((entry) => !isLocal(entry))
    .flatMap((entry): Disagreement[] => {
      const namesakes = inNative.get(entry.name) ?? [];
      const twins = namesakes.filter((each) =>
        entry.source ? sourceText(each) === sourceText(entry) : releaseKey(each) === releaseKey(entry),
      );
      const about = { entry, detail: `${label(entry)} ${namesakes.map(label)}` };
      if (twins.length === 0)
        return [
          {
            ...about,
            message: `It has ${quote(label(entry))} here, and ${namesakes.length > 0 ? quoteSome(unique(namesakes.map(label))) : "no entry"} in ${source}.`,
          },
        ];
      // Locking again cannot check such a marker where the export leaves groups out.
      const machines = (each: Entry): Condition =>
        and(underAnySelection(each.condition), exported.pythons, exported.environments);
      if (
        exported.markers === "coarse" &&
        native.markers === "coarse" &&
        !covers(or(...twins.map(machines)), machines(entry))
      ) {
        return [
          {
            ...about,
            detail: describeCondition(entry.condition),
            message: `It is installed on more machines than in ${source}.`,
          },
        ];
      }
      const files = twins.flatMap((twin) => twin.files);
      // Two indexes can serve one version under the same file names.
      const file = entry.files.find((own) => {
        const others = files.filter((other) => other.name === own.name);
        return others.length > 0 && others.every((other) => conflictingHashes(own.hashes, other.hashes).length > 0);
      });
      return file
        ? [
            {
              ...about,
              file,
              detail: `${file.name} ${file.hashes.map(({ digest }) => digest)}`,
              message: `${quote(file.name)} has another hash in ${source}.`,
            },
          ]
        : [];
    });
  const selection = selectionOf(pair);
  const absent = (selection ? native.entries : []).filter(
    (entry) =>
      !inExport.has(entry.name) &&
      !isLocal(entry) &&
      !recipe?.isOmitted(entry.name) &&
      overlaps(underSelection(entry.condition, selection ?? []), exported.pythons, exported.environments),
  );
  return [
    ...differing,
    ...absent.map((entry) => ({
      package: entry.name,
      version: entry.version?.text,
      detail: "absent",
      message: `It is in ${source}, and missing from this export.`,
    })),
  ];
}

/** A pylock file against the lock that it was exported from. */
export const exportRules: Rule = ({ exports: { head, base }, relock }) => {
  if (!head) return [];
  const keyOf = (each: Disagreement): string => `${each.package ?? each.entry?.name} ${each.detail}`;
  const known = new Set(base ? disagreements(base).map(keyOf) : []);
  const command = relock?.recipe?.command ?? head.recipe?.command();
  const fix = command ? `Export again with \`${command}\`.` : "Export again.";
  const cause = `They disagree with ${quote(head.native.path)}, from which this file is exported.`;
  return disagreements(head).map((each) => ({
    ...each,
    rule: "stale-export",
    fix,
    cause,
    isInherited: known.has(keyOf(each)),
  }));
};
