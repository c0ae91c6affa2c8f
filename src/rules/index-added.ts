import { groupBy } from "../collections.ts";
import { THE_POLICY } from "../findings/advice.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { settingsOnlyIn } from "../lock/model.ts";
import { bindingText, type Setting } from "../recipe/compare.ts";
import type { Trust } from "../registry/added-trust.ts";
import { quote } from "../text/phrase.ts";
import { holdsSecret } from "../text/redact.ts";
import { indexKey } from "../text/url.ts";

const EFFECTS: Readonly<Record<Trust["kind"], (value: string) => string>> = {
  trusted: () => "accept packages from it",
  searched: () => "accept any package from it, not only those that are assigned to it",
  flat: () => "read it as a page of links",
  login: () => "log in to it with the password in its URL",
  name: (name) => `send it the credentials that are stored under the name ${quote(name)}`,
  binding: (name) => `take ${quote(name)} from it`,
  merged: () => "accept a release whose files come from it and from other indexes",
};

/** The values that `recipe-changed` reports as added to a setting. */
function addedTo(setting: Setting, { relock }: Evidence): string[] {
  return (relock?.differences ?? []).flatMap((each) =>
    each.kind === "setting" && each.setting === setting ? each.added : [],
  );
}

/** Whether `untrusted-index`, `credentials-in-lock` or `recipe-changed` already shows the reviewer this. */
function isReportedElsewhere({ kind, index, value }: Trust, evidence: Evidence): boolean {
  const { lock, base, entries, untrustedOptions } = evidence;
  const shown = [
    ...addedTo("indexes", evidence),
    ...untrustedOptions.map((option) => indexKey(option.value)),
    ...entries.flatMap(({ supply }) => (supply.kind === "untrusted" ? supply.index : [])),
  ];
  const outside = base?.readable && base.path === lock.path ? settingsOnlyIn(lock, base) : [];
  return (
    shown.includes(index) ||
    (kind === "login" &&
      lock.options.some((option) => holdsSecret(option.value) && indexKey(option.value) === index)) ||
    outside.some(({ text }) => text.split(/["\s]/).some((word) => indexKey(word) === index)) ||
    (kind === "binding" && addedTo("sources", evidence).includes(bindingText(value, index)))
  );
}

function check(evidence: Evidence): Observation[] {
  const unreported = evidence.addedTrust.filter((trust) => !isReportedElsewhere(trust, evidence));
  return [...groupBy(unreported, ({ index }) => index)].map(([index, added]) => {
    const isNew = added.some(({ kind }) => kind === "trusted");
    const shown = isNew ? added.filter(({ kind }) => kind === "trusted" || kind === "name") : added;
    const effects = shown.map(({ kind, value }) => EFFECTS[kind](value)).join(", and ");
    return {
      detail: JSON.stringify(added.map(({ kind, value }) => [kind, index, value]).sort()),
      message: `The lock or a project file names the index ${quote(index)}. Once the change is merged, audits of this lock will ${effects}.`,
      fix: `Check that you trust whoever runs that index. To declare that you do, add it as an \`[[index]]\` in ${THE_POLICY}.`,
    };
  });
}

export const indexAdded: Rule = {
  id: "index-added",
  level: "warning",
  summary: "The change makes later audits trust an index, or trust it further",
  fixing: "never",
  isStrict: true,
  isAcceptable: true,
  check,
};
