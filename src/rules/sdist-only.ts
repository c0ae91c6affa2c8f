import { type EntryChange, eachChange } from "../findings/entry-changes.ts";
import { quoteRelease } from "../findings/quote-release.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import type { Entry } from "../lock/model.ts";

function check({ entry, before }: EntryChange): Observation[] {
  const lacksWheels = (each: Entry): boolean =>
    each.files.length > 0 && each.files.every(({ role }) => role === "sdist");
  if (!lacksWheels(entry) || before.some((old) => lacksWheels(old) && old.version?.key === entry.version?.key))
    return [];
  return [
    {
      entry,
      message: `${quoteRelease(entry)} has no wheel in the lock, so installing it runs its build code.`,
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
