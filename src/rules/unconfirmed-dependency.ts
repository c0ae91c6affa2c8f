import { unique } from "../collections.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { formatRequirement } from "../packaging/requirement.ts";
import { isSurplus } from "../relock/compare/drift.ts";
import type { Unconfirmed } from "../relock/unconfirmed/model.ts";
import { quote, quoteSome } from "../text/phrase.ts";

const MAX_SHOWN = 10;

type Of<Kind> = Extract<Unconfirmed, { kind: Kind }>;

function listed({ parent, dependencies, whyUnknown }: Of<"listed">): Observation {
  const requirements = unique(dependencies.map(formatRequirement)).sort();
  return {
    entry: parent,
    detail: JSON.stringify(requirements),
    message: `The lock now says that ${quote(parent.name)} requires ${quoteSome(requirements, MAX_SHOWN)}. That cannot be checked, because ${quote(parent.name)} ${whyUnknown.message}. Once the change is merged, later audits will believe it.`,
    fix: "Read that package's own requirements, and check that the lock matches them.",
  };
}

function fromUnlockedWheel({ drift, wheels, isInherited }: Of<"unlocked-wheel">): Observation {
  const { entry, name, kind, where } = drift;
  const source = `the metadata of ${quoteSome(wheels)}, which the lock does not have. The locked files`;
  const reason = isSurplus(drift) ? `required only by ${source} do not require` : `left out only by ${source} require`;
  return {
    entry,
    package: name,
    isInherited,
    detail: JSON.stringify([kind, describeCondition(where), wheels]),
    message: `${quote(name)} is ${reason} it.`,
    cause: `They are ${reason} them.`,
    fix: "Check on the index that the project's maintainers uploaded that wheel along with the release. No rule checks a file that is not locked.",
  };
}

function fromOtherLock({ entry, paths }: Of<"other-lock">): Observation {
  const reason = `required only by ${quoteSome(paths)}. The change edits that lock too, and the audit does not check it against other inputs.`;
  return {
    entry,
    detail: JSON.stringify([paths, describeCondition(entry.condition)]),
    message: `${quote(entry.name)} is ${reason}`,
    cause: `They are ${reason}`,
    fix: "Check that the new packages are intended, as you would for a new dependency.",
  };
}

function observationOf(unconfirmed: Unconfirmed): Observation {
  switch (unconfirmed.kind) {
    case "listed":
      return listed(unconfirmed);
    case "unlocked-wheel":
      return fromUnlockedWheel(unconfirmed);
    case "other-lock":
      return fromOtherLock(unconfirmed);
  }
}

export const unconfirmedDependency: Rule = {
  id: "unconfirmed-dependency",
  level: "warning",
  summary: "A dependency rests on a lock or a wheel that nothing has checked",
  fixing: "never",
  isStrict: true,
  isAcceptable: true,
  requiresCheck: "relock",
  check: ({ relock }) => (relock?.unconfirmed ?? []).map(observationOf),
};
