import { groupBy } from "../collections.ts";
import type { Evidence } from "../findings/evidence.ts";
import { recipeChangeIdText } from "../findings/id-text/findings.ts";
import { describeDifferences } from "../findings/plan-differences.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { settingsToReview } from "../findings/settings-to-review.ts";
import { type Lock, type OutsideSetting, settingsOnlyIn } from "../lock/model.ts";
import { quote, quoteSome } from "../text/phrase.ts";

const MAX_SETTINGS_SHOWN = 5;
const FIX = "Review these settings as you would a new dependency: they can add, drop or replace any package.";

function changedRecipe(evidence: Evidence): Observation[] {
  const differences = evidence.relock?.differences ?? [];
  const shown = settingsToReview(differences, evidence);
  if (shown.length === 0) return [];
  return [
    {
      // Stored acceptances hold an id that depends on every difference.
      detail: recipeChangeIdText(differences),
      message: `The change alters how the lock is resolved. ${describeDifferences(shown)}`,
      fix: FIX,
    },
  ];
}

/** Reports the settings in other files that the installer now obeys, or no longer does. */
function changedOutsideSettings({ lock, base, relock, recipes }: Evidence): Observation[] {
  if (!base?.readable || !lock.readable || base.path !== lock.path) return [];
  const readByLocker = relock?.recipe ? [recipes.head?.configurationPath, recipes.base?.configurationPath] : [];
  const isInRecipe = ({ path, steersLocking }: OutsideSetting): boolean =>
    steersLocking === true && readByLocker.includes(path);
  const onlyIn = (own: Lock, other: Lock): OutsideSetting[] =>
    settingsOnlyIn(own, other).filter((each) => !isInRecipe(each));
  const added = onlyIn(lock, base);
  const removed = onlyIn(base, lock);
  if (added.length + removed.length === 0) return [];
  const sentence = (verb: string, settings: readonly OutsideSetting[]): string[] =>
    [...groupBy(settings, ({ path }) => path)].map(
      ([path, own]) =>
        `${quote(path)} ${verb} ${quoteSome(
          own.map(({ text }) => text),
          MAX_SETTINGS_SHOWN,
        )}.`,
    );
  const edits = [...sentence("gains", added), ...sentence("loses", removed)];
  return [
    {
      detail: JSON.stringify([added, removed].map((settings) => settings.map(({ path, text }) => [path, text]))),
      message: `The change alters settings that the installer obeys when it installs this lock. ${edits.join(" ")}`,
      fix: FIX,
    },
  ];
}

export const recipeChanged: Rule = {
  id: "recipe-changed",
  level: "warning",
  summary: "The change alters how the lock is resolved",
  fixing: "never",
  isStrict: true,
  isAcceptable: true,
  check: (evidence) => [...changedRecipe(evidence), ...changedOutsideSettings(evidence)],
};
