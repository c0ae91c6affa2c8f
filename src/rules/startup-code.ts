import { unique, uniqueBy } from "../collections.ts";
import type { EntryEvidence, StartupEvidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import type { Entry } from "../lock/model.ts";
import { quote, quoteSome } from "../text/phrase.ts";

function historyOf(before: StartupEvidence["before"], replaced: Entry | undefined): string {
  const old = replaced?.version ? quote(replaced.version.text) : "the replaced release";
  if (before === undefined) return "The package is new to this lock.";
  if (before === "unreadable") return `The wheels of ${old} could not be read for comparison.`;
  return before.length === 0 ? `The wheels of ${old} had no such code.` : `That code has changed since ${old}.`;
}

function check({ entry, replaced, startup }: EntryEvidence): Observation[] {
  if (!startup) return [];
  const { found, before } = startup;
  const fresh = found.filter(({ digest }) => !Array.isArray(before) || !before.includes(digest));
  const paths = quoteSome(unique(fresh.map(({ path }) => path)));
  return uniqueBy(fresh, ({ file }) => file).map(({ file }) => ({
    entry,
    file,
    level: !Array.isArray(before) || before.length > 0 ? "warning" : undefined,
    message: `${quote(file.name)} has code that runs whenever Python starts, in ${paths}. ${historyOf(before, replaced)}`,
    fix: "Read that code before anyone installs the release. Several attacks on PyPI came as a new `.pth` file.",
  }));
}

export const startupCode: Rule = {
  id: "startup-code",
  level: "error",
  summary: "A wheel has new code that runs whenever Python starts",
  fixing: "never",
  isAcceptable: true,
  isAboutContent: true,
  isStrict: true,
  requiresCheck: "index",
  check: eachEntry(check),
};
