import { groupBy, unique } from "../collections.ts";
import type { EntryEvidence, FoundStartup, StartupEvidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import type { Entry } from "../lock/model.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import { urlLocation } from "../text/url.ts";

const MAX_EXCERPTS = 3;
const MAX_EXCERPT_LENGTH = 200;

function historyOf(before: StartupEvidence["before"], replaced: Entry | undefined): string {
  const old = replaced?.version ? quote(replaced.version.text) : "the replaced release";
  if (before === undefined) return "The package is new to this lock.";
  if (before === "unreadable") return `The wheels of ${old} could not be read for comparison.`;
  return before.length === 0 ? `The wheels of ${old} had no such code.` : `That code has changed since ${old}.`;
}

/** Sentences that quote the start of the code, where it is text. */
function excerptsOf(found: readonly FoundStartup[]): string {
  return found
    .flatMap(({ path, excerpt }) => (excerpt ? ` ${quote(path)} has ${quote(excerpt, MAX_EXCERPT_LENGTH)}.` : []))
    .slice(0, MAX_EXCERPTS)
    .join("");
}

function check({ entry, replaced, startup }: EntryEvidence): Observation[] {
  if (!startup) return [];
  const { found, before } = startup;
  const wasThere = ({ digest }: FoundStartup): boolean =>
    digest !== undefined && Array.isArray(before) && before.includes(digest);
  const fresh = found.filter((each) => !wasThere(each));
  const pathsOf = (some: readonly FoundStartup[]): string => quoteSome(unique(some.map(({ path }) => path)));
  const byWheel = [...groupBy(fresh, ({ file }) => file)];
  // Harmless code in one platform's wheel must not stand for other code in another's.
  const codeOf = (inWheel: readonly FoundStartup[]): string =>
    inWheel.map(({ excerpt, digest }) => excerpt && digest).join();
  const isSameEverywhere = unique(byWheel.map(([, inWheel]) => codeOf(inWheel))).length === 1;
  return byWheel.map(([file, inWheel]) => ({
    entry,
    file,
    level: !Array.isArray(before) || before.length > 0 ? "warning" : undefined,
    message: `${quote(file.name)} has code that runs whenever Python starts, in ${pathsOf(inWheel)}. ${historyOf(before, replaced)}${excerptsOf(inWheel)}`,
    detail: isSameEverywhere ? undefined : codeOf(inWheel),
    url: urlLocation(inWheel[0].match.listed.url),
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
