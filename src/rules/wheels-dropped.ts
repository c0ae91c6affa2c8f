import { unique } from "../collections.ts";
import { lockAgain } from "../findings/advice.ts";
import { type EntryChange, eachChange } from "../findings/entry-changes.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { comesFromIndex } from "../lock/model.ts";
import { and } from "../packaging/condition.ts";
import { conditionOf, overlaps, parseCondition } from "../packaging/environments.ts";
import { parseFilename } from "../packaging/filename.ts";
import { describePlatform, type Platform, platformsOfTag, platformVariables } from "../packaging/platform.ts";
import { releaseFiles } from "../registry/file-check.ts";
import { listingsOf } from "../registry/supply.ts";
import { listSome } from "../text/phrase.ts";

interface Slot {
  readonly label: string;
  readonly platform: Platform | undefined;
  readonly python: string;
}

/** The platform and Python pairs that wheels of these names serve. */
function slotsOf(names: readonly string[]): Slot[] {
  return names
    .flatMap((name) => parseFilename(name)?.tags ?? [])
    .flatMap(({ python, abi, platform: tag }): Slot[] => {
      const only = /^cp3\d+$/.test(python) && abi.startsWith("cp") ? `3.${python.slice(3)}` : "";
      if (tag === "any") return [{ label: "every platform", platform: undefined, python: only }];
      return platformsOfTag(tag).map((platform) => ({
        label: describePlatform(platform) + (tag.startsWith("musl") ? " (musl)" : ""),
        platform,
        python: only,
      }));
    });
}

/** What a release that gives up its pure wheel is expected to still serve. */
const COMMON_PLATFORMS = slotsOf(["a-1-py3-none-manylinux1_x86_64.macosx_11_0_arm64.win_amd64.whl"]);

function check({ evidence, entry, before, about }: EntryChange): Observation[] {
  const sameVersion = before.filter((old) => old.version?.key === entry.version?.key);
  const olds = sameVersion.length > 0 ? sameVersion : about?.replaced ? [about.replaced] : [];
  if (!comesFromIndex(entry) || evidence.lock.inventsFiles || evidence.base?.inventsFiles) return [];
  const siblings = evidence.lock.entries.filter(
    (each) => each.name === entry.name && each.version?.key === entry.version?.key,
  );
  const [had = [], has = []] = [olds, siblings].map((entries) =>
    slotsOf(entries.flatMap(({ files }) => files.map(({ name }) => name))),
  );
  const [listing] = listingsOf(about?.supply);
  const offered =
    sameVersion.length > 0 ? had : slotsOf(listing ? releaseFiles(listing, entry).map(({ name }) => name) : []);
  const serves = (slots: readonly Slot[], { label, python }: Slot): boolean =>
    slots.some((slot) => (slot.label === label || !slot.platform) && [python, ""].includes(slot.python));
  const { lock } = evidence;
  const matters = ({ platform, python }: Slot): boolean => {
    const tests = Object.entries(platform ? platformVariables(platform) : {}).map(([variable, value]) =>
      conditionOf({ variable, operator: "==", value, reversed: false }),
    );
    return overlaps(
      entry.condition,
      lock.pythons,
      lock.environments,
      and(...tests),
      !python || parseCondition(`python_version == '${python}'`),
    );
  };
  const lost = had
    .filter((slot) => !serves(has, slot) && matters(slot))
    .flatMap((slot) => {
      if (!slot.platform && sameVersion.length > 0) return "platforms without a wheel of their own";
      if (!slot.platform) {
        const isLost = (common: Slot): boolean =>
          [...has, ...offered].every(({ label, platform }) => platform && label !== common.label) && matters(common);
        return offered.length > 0 ? COMMON_PLATFORMS.filter(isLost).map(({ label }) => label) : [];
      }
      if (has.every(({ label }) => label !== slot.label)) return slot.label;
      // A release may end support for a Python; a lock should not leave out a wheel that exists.
      return slot.python && serves(offered, slot) && has.some(({ python }) => python === slot.python)
        ? `${slot.label} on Python ${slot.python}`
        : [];
    });
  const fix = `If you install there, check why; otherwise nothing needs doing. If the index has the wheel: ${lockAgain(evidence).replace("L", "l")}.`;
  return lost.length === 0 || siblings[0] !== entry
    ? []
    : [{ entry, message: `There is no longer a wheel for ${listSome(unique(lost), 6)}.`, fix }];
}

export const wheelsDropped: Rule = {
  id: "wheels-dropped",
  level: "warning",
  summary: "A platform lost its wheel",
  exception: "waiver",
  check: eachChange(check),
};
