import { unique } from "../collections.ts";
import { anywhere } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { covers, withoutBounds } from "../packaging/environments.ts";
import type { Drift } from "../relock/drift.ts";
import type { Relock } from "../relock/relock.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import { type Evidence, lockAgain, type Observation, type Rule } from "./evidence.ts";

function describeDrift(
  drift: Drift,
  relock: Relock,
): Pick<Observation, "rule" | "message" | "expected" | "found" | "version" | "detail" | "at"> {
  const { kind, name, entry, where, expected, cause } = drift;
  const spell = (condition: Drift["where"]): string =>
    // A workspace's members are selectors only inside this program.
    describeCondition(withoutBounds(condition, relock.domain)).replace(
      /'([^']+):' (in|not in) dependency_groups/g,
      "'$1' $2 members",
    );
  const place = covers(where, relock.domain) ? "" : ` where ${quote(spell(where), 200)}`;
  const versions = unique(expected.map(({ version }) => version.text)).filter((text) => !text.endsWith("+direct"));
  const markers = {
    expected: spell(anywhere(expected)),
    found: spell(entry?.condition ?? false),
    at: entry && [...entry.at, "marker"],
  };
  switch (kind) {
    case "extraneous":
      return { rule: "extraneous-package", message: "It is in the lock, but nothing in the inputs needs it." };
    case "missing": {
      const { via = [], isDirect = true } = relock.parents.get(name) ?? {};
      const who =
        isDirect || via.length === 0 ? "The project needs" : `${quoteSome(via)} ${via.length > 1 ? "need" : "needs"}`;
      return {
        rule: "missing-package",
        version: versions[0],
        message: `${who} it${place}, but it is not in the lock.`,
      };
    }
    case "version": {
      const values = {
        expected: versions.join(", "),
        found: entry?.version?.text,
        at: entry && [...entry.at, "version"],
      };
      return {
        rule: "version-drift",
        message: `The pin does not satisfy the inputs${place}${cause ? `: ${cause}` : ""}.`,
        ...values,
      };
    }
    case "source":
      return {
        rule: "version-drift",
        detail: kind,
        message: `The source is not the one that the inputs name: ${cause}.`,
      };
    case "excess":
      return {
        rule: "marker-drift",
        message: `It is installed${place}, but not needed${place ? " there" : ""}.`,
        ...markers,
      };
    case "lack":
      return {
        rule: "marker-drift",
        message: `It is needed${place}, but not installed${place ? " there" : ""}.`,
        ...markers,
      };
    case "edge":
      return {
        rule: "marker-drift",
        detail: cause,
        message: `The lock installs it with ${quote(cause ?? "")}, which does not depend on it.`,
      };
  }
}

/** What locking again shows. */
export const relockRules: Rule = (evidence: Evidence) => {
  const { relock } = evidence;
  if (!relock) return [];
  const found: Observation[] = relock.drifts.map((drift) => ({
    entry: drift.entry,
    package: drift.name,
    isInherited: drift.isInherited,
    fix: `${lockAgain(evidence)}.${relock.recipe?.inferred.length && drift.kind !== "version" ? ` If the inferred recipe (${quote(relock.recipe.inferred.join("; "))}) is wrong, state it under \`[[lock]]\` in the policy.` : ""}`,
    ...describeDrift(drift, relock),
  }));
  if (relock.differences.length > 0) {
    const message = `The change alters how the lock is resolved. ${relock.differences.map((text) => text.replace(/^./, (first) => first.toUpperCase())).join(". ")}.`;
    found.push({
      rule: "recipe-changed",
      detail: message,
      message,
      fix: "Review these settings as you would a new dependency: they can add, drop or replace any package.",
    });
  }
  if (!relock.recipe && relock.gaps.length === 0) {
    const fix = "Name its `inputs` under `[[lock]]` in the policy, or set `relock = false` there.";
    found.push({
      rule: "no-recipe",
      message: "No inputs were found for this lock, so an added or removed package would go unnoticed.",
      fix,
    });
  }
  return found;
};
