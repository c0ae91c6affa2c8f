import { uniqueBy } from "../collections.ts";
import { regenerateAdvice, THE_POLICY } from "../findings/advice.ts";
import type { Evidence } from "../findings/evidence.ts";
import { differenceIdText, lockSettingIdText } from "../findings/id-text/findings.ts";
import { describeDifferences } from "../findings/plan-differences.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { releaseKey } from "../lock/entries.ts";
import type { InstallerOption } from "../lock/model.ts";
import { includeOf } from "../lockers/requirements/includes.ts";
import { sourceBeside } from "../lockers/requirements/lock-file.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import type { Drift } from "../relock/compare/drift.ts";
import type { Relock } from "../relock/relock.ts";
import { quote } from "../text/phrase.ts";
import { parseUrl } from "../text/url.ts";

const INTRO = "The lock's header or metadata changed, and nothing in the inputs explains that.";
const FIX = `If the change is intended, accept the finding, or state the new settings under \`[[lock]]\` in ${THE_POLICY} on the base branch. Otherwise the author should regenerate the lock with the base branch's settings.`;

const EFFECTS: Partial<Record<Drift["kind"], string>> = {
  extraneous: "would not be installed",
  missing: "would be in the lock",
  source: "would come from a different source",
  version: "would have a different version",
  excess: "would be installed in fewer environments",
  lack: "would be installed in more environments",
};

/** Reports the packages that would be locked differently under the base's header and lock metadata. */
function underBaseMetadata({ metadataChange, differences }: Relock): Observation[] {
  const whatChanged = differences.length > 0 ? `${INTRO} ${describeDifferences(differences)}` : INTRO;
  return uniqueBy(metadataChange.drifts, ({ name }) => name).map(({ kind, name, entry, where }) => ({
    entry,
    package: name,
    detail: `${kind} ${describeCondition(where)} ${differences.map(differenceIdText).join()}`,
    message: `${whatChanged} Without that change, ${quote(name)} ${EFFECTS[kind] ?? "would be locked differently"}.`,
    cause: `${INTRO} Without that change, they would be locked differently.`,
    fix: FIX,
  }));
}

function unexpectedInput(path: string, { lock }: Evidence): Observation {
  return {
    detail: `${path} ${lock.entries.map(releaseKey)}`,
    message: `The lock says that it was generated from ${quote(path)}. That name does not look like a requirements file, so a reviewer could overlook it.`,
    fix: `Give the file a name such as \`requirements.in\`, or list it in \`inputs\` under \`[[lock]]\` in ${THE_POLICY} on the base branch.`,
  };
}

const SETTING_NAMES = { "build-constraint": "build constraint", "default-group": "default group" } as const;

function unconfirmedSettings(evidence: Evidence): Observation[] {
  const { head, base } = evidence.recipes;
  return (head?.unconfirmed ?? []).map((setting) => ({
    detail: lockSettingIdText(setting),
    message: `The lock sets the ${SETTING_NAMES[setting.kind]} ${quote(setting.value, 200)}, which is not in its inputs.`,
    fix: regenerateAdvice(evidence),
    isInherited: base?.unconfirmed.some(({ kind, value }) => kind === setting.kind && value === setting.value),
  }));
}

/**
 * Reports installer options that neither the inputs nor the base's lock have. Index options are left to
 * `untrusted-index`, unless a query could select another page there. A new file may have the options in its header's
 * command, `-r base.txt` if its inputs include `base.in`, or any option if no locker wrote it.
 */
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
  const inputFiles = new Set(recipes.head?.required.map(({ statedIn }) => statedIn));
  const isLowerLayer = ({ name, value }: InstallerOption): boolean =>
    name === "--requirement" && inputFiles.has(sourceBeside(includeOf(value, true, lock.path)));
  const isOwnChoice = (option: InstallerOption): boolean =>
    !base && (isLowerLayer(option) || lock.createdBy === "" || lock.header.includes(option.name));
  return lock.options
    .filter(({ text, index }) => (!index || index.url.includes("?")) && !confirmed.includes(text))
    .filter((option) => !isOwnChoice(option))
    .map(({ text, at, includedContents = [] }) => ({
      at,
      detail: [text, ...includedContents].join(" "),
      message: `The lock passes the option ${quote(text)} to the installer, but that option is not in its inputs.`,
      fix: "Remove the line from the lock, or add it to the inputs, where a reviewer will see it.",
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
  summary: "A change to the lock's header or metadata alters what it installs",
  fixing: "never",
  isAcceptable: true,
  check,
};
