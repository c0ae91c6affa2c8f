import { uniqueBy } from "../collections.ts";
import { regenerateAdvice, THE_POLICY } from "../findings/advice.ts";
import type { Evidence } from "../findings/evidence.ts";
import { differenceIdText, lockSettingIdText } from "../findings/id-text/findings.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { releaseKey } from "../lock/entries.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import type { Drift } from "../relock/compare/drift.ts";
import type { Relock } from "../relock/relock.ts";
import { quote } from "../text/phrase.ts";
import { parseUrl } from "../text/url.ts";

const INTRO = "The lock's own record of how it was made has changed, and no input explains that.";
const FIX = `If the lock is meant to be made in this new way, accept the finding, or state that way under \`[[lock]]\` in ${THE_POLICY}. Otherwise its author should restore the record, and lock again.`;

const EFFECTS: Partial<Record<Drift["kind"], string>> = {
  extraneous: "is not needed",
  missing: "is needed, and missing",
  source: "comes from the wrong source",
  version: "has a version that the inputs do not allow",
  excess: "is installed where it is not needed",
};

function underBaseMetadata({ metadataChange, differences }: Relock): Observation[] {
  return uniqueBy(metadataChange.drifts, ({ name }) => name).map(({ kind, name, entry, where }) => ({
    entry,
    package: name,
    detail: `${kind} ${describeCondition(where)} ${differences.map(differenceIdText).join()}`,
    message: `${INTRO} By the base's record, this package ${EFFECTS[kind] ?? "is left out where it is needed"}.`,
    cause: `${INTRO} By the base's record, they would be locked differently.`,
    fix: FIX,
  }));
}

function unexpectedInput(path: string, { lock }: Evidence): Observation {
  return {
    detail: `${path} ${lock.entries.map(releaseKey)}`,
    message: `The lock names ${quote(path)} as one of its inputs, which nobody would review as a list of dependencies.`,
    fix: `Give the file a name such as \`requirements.in\`, or state it under \`[[lock]]\` in ${THE_POLICY}.`,
  };
}

const SETTING_NAMES = { "build-constraint": "build constraint", "default-group": "default group" } as const;

function unconfirmedSettings(evidence: Evidence): Observation[] {
  const { head, base } = evidence.recipes;
  return (head?.unconfirmed ?? []).map((setting) => ({
    detail: lockSettingIdText(setting),
    message: `The lock gives its installer the ${SETTING_NAMES[setting.kind]} ${quote(setting.value, 200)}, which the inputs do not have.`,
    fix: regenerateAdvice(evidence),
    isInherited: base?.unconfirmed.some(({ kind, value }) => kind === setting.kind && value === setting.value),
  }));
}

/** An index is judged by whether it is trusted. A new file may have what its own command asked for, or, if no locker wrote it, anything. */
function unconfirmedOptions({ lock, base, recipes }: Evidence): Observation[] {
  const hosts = lock.options.flatMap(({ index }) =>
    index?.url.startsWith("http:") ? `--trusted-host ${parseUrl(index.url)?.host}` : [],
  );
  const confirmed = [
    "--require-hashes",
    ...hosts,
    ...(recipes.head?.settings.options ?? []),
    ...(base?.options ?? []).map(({ text }) => text),
  ];
  const isOwnChoice = (text: string): boolean =>
    !base && (lock.createdBy === "" || lock.header.includes(text.split(" ")[0] ?? ""));
  return lock.options
    .filter(({ text, index }) => !index && !confirmed.includes(text) && !isOwnChoice(text))
    .map(({ text, at }) => ({
      at,
      detail: text,
      message: `The lock gives its installer ${quote(text)}, which the inputs do not have.`,
      fix: "Remove the line, or put it in the inputs, where a reviewer sees it.",
    }));
}

function check(evidence: Evidence): Observation[] {
  const { relock } = evidence;
  if (!relock) return unconfirmedOptions(evidence);
  return [
    ...unconfirmedOptions(evidence),
    ...underBaseMetadata(relock),
    ...relock.metadataChange.unexpectedInputs.map((path) => unexpectedInput(path, evidence)),
    ...unconfirmedSettings(evidence),
  ];
}

export const recordChanged: Rule = {
  id: "record-changed",
  level: "error",
  summary: "Only a change to the lock's own record of its making explains what it installs",
  fixing: "never",
  isAcceptable: true,
  check,
};
