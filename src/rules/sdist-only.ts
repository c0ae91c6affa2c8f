import { type EntryChange, eachChange } from "../findings/entry-changes.ts";
import { quoteRelease } from "../findings/quote-release.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import type { Entry } from "../lock/model.ts";
import { and, type Condition } from "../packaging/condition.ts";
import { overlaps } from "../packaging/environments.ts";
import { wheelTagsOf } from "../packaging/filename.ts";
import { whereEqual } from "../packaging/marker-conditions.ts";
import { type Interpreter, interpretersOf, KNOWN_PYTHONS } from "../packaging/wheel-tags.ts";

/** The implementations that wheels are published for, as tags name them. */
const IMPLEMENTATIONS = ["cp", "pp", "graalpy"];

/** Whether a Python in `range` can install one of the entry's wheels, by its version and operating system. */
function hasUsableWheel({ files }: Entry, range: Condition): boolean {
  // Tags are only understood for current Pythons.
  if (!overlaps(range, KNOWN_PYTHONS)) return files.some(({ role }) => role === "wheel");
  const isInRange = ({ implementation, minor, platform }: Interpreter): boolean =>
    IMPLEMENTATIONS.includes(implementation) &&
    overlaps(
      range,
      whereEqual("python_version", `3.${minor}`),
      platform ? whereEqual("sys_platform", platform.system) : true,
    );
  return wheelTagsOf(files).some((tag) => interpretersOf(tag).some(isInRange));
}

/** Whether the installer has to build the entry's sdist, everywhere in `range`. */
function isBuilt(entry: Entry, range: Condition): boolean {
  const { files } = entry;
  const areKnown = files.every(({ role }) => role === "sdist" || role === "wheel");
  return areKnown && files.some(({ role }) => role === "sdist") && !hasUsableWheel(entry, range);
}

function check({ evidence: { lock, relock }, entry, before }: EntryChange): Observation[] {
  const range = and(entry.condition, lock.pythons, lock.environments, relock?.domain ?? true);
  if (!isBuilt(entry, range) || before.some((old) => old.version?.key === entry.version?.key && isBuilt(old, range)))
    return [];
  const which = entry.files.some(({ role }) => role === "wheel") ? " that a supported Python can install" : "";
  return [
    {
      entry,
      message: `${quoteRelease(entry)} has no wheel in the lock${which}, so installing it runs its build code.`,
      fix: "Review the sdist, or use a release that has wheels.",
    },
  ];
}

export const sdistOnly: Rule = {
  id: "sdist-only",
  level: "warning",
  summary: "A package has no wheel, so installing it runs its build code",
  isAcceptable: true,
  explains: ["wheels-dropped"],
  check: eachChange(check),
};
