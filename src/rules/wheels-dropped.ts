import { unique } from "../collections.ts";
import { regenerateAdvice } from "../findings/advice.ts";
import { type EntryChange, eachChange } from "../findings/entry-changes.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { comesFromIndex, type Entry } from "../lock/model.ts";
import { and, anywhere, or } from "../packaging/condition.ts";
import { overlaps } from "../packaging/environments.ts";
import { type WheelTag, wheelTagsOf } from "../packaging/filename.ts";
import { formatMarker } from "../packaging/marker.ts";
import { describePlatform, platformVariables } from "../packaging/platform.ts";
import { canInstall, type Interpreter, interpreterCondition, interpretersOf } from "../packaging/wheel-tags.ts";
import { allDependencies } from "../recipe/model.ts";
import { releaseFiles } from "../registry/file-check.ts";
import { listingsOf } from "../registry/supply.ts";
import { listSome, quote } from "../text/phrase.ts";

const servedBy = (tags: readonly WheelTag[], interpreter: Interpreter): boolean =>
  tags.some((tag) => canInstall(tag, interpreter));

/** The same interpreter on the newest OS or C library, because a new release may require a newer one. */
const onNewSystem = (interpreter: Interpreter): Interpreter => ({ ...interpreter, systemVersion: Infinity });

/** The platforms that a release is still expected to have wheels for when it drops its pure-Python wheel. */
const COMMON_PLATFORMS = wheelTagsOf([{ name: "a-1-py3-none-manylinux1_x86_64.macosx_11_0_arm64.win_amd64.whl" }]);

function platformLabel({ platform, family }: Interpreter): string {
  return platform
    ? describePlatform(platform) + (family ? ` (${family})` : "")
    : "platforms without a wheel of their own";
}

const labelsOf = (tags: readonly WheelTag[]): Set<string> => new Set(tags.flatMap(interpretersOf).map(platformLabel));

function describeLoss(interpreter: Interpreter, kept: readonly WheelTag[]): string {
  const { implementation, minor, isFreeThreaded, platform } = interpreter;
  const label = platformLabel(interpreter);
  if (!platform || !labelsOf(kept).has(label)) return label;
  if (servedBy(kept, onNewSystem(interpreter))) return `older systems of ${label}`;
  return `${label} on ${isFreeThreaded ? "free-threaded " : ""}${{ cp: "Python", pp: "PyPy" }[implementation] ?? implementation} 3.${minor}`;
}

/**
 * The interpreters that lose their wheel in a version change. Ending support for a Python version does not count.
 * Dropping a whole platform does, and so does leaving out a wheel that the index has.
 */
function lostByUpgrade(
  had: readonly WheelTag[],
  kept: readonly WheelTag[],
  offered: readonly WheelTag[],
): Interpreter[] {
  const wasPure = had.some(({ platform }) => platform === "any");
  const expected = [
    ...had.filter(({ platform }) => platform !== "any"),
    ...(wasPure && offered.length > 0 ? COMMON_PLATFORMS : []),
  ];
  const labels = labelsOf(kept);
  const keptPythons = new Set(kept.flatMap(interpretersOf).map(({ minor }) => minor));
  return expected
    .flatMap(interpretersOf)
    .map(onNewSystem)
    .filter((each) => !servedBy(kept, each))
    .filter((each) => {
      const isLeftOut = servedBy(offered, each) && keptPythons.has(each.minor);
      // A lock for one machine that had a pure wheel takes only that machine's.
      if (
        wasPure &&
        !servedBy(
          had.filter(({ platform }) => platform !== "any"),
          each,
        )
      )
        return (
          !labels.has(platformLabel(each)) &&
          !labelsOf(offered).has(platformLabel(each)) &&
          !kept.some(({ platform }) => platform === "any")
        );
      return isLeftOut || !labels.has(platformLabel(each));
    });
}

const USUAL_PLATFORMS = ["linux x86_64", "linux aarch64", "darwin aarch64", "darwin x86_64", "win32 x86_64"];

/** The markers, environments and target architecture in the inputs, as lowercase text for `isRare` to search. */
function machinesNamedIn({ recipes: { head } }: Evidence): string {
  if (!head) return "";
  const { environments, requiredEnvironments } = head.settings;
  const markers = allDependencies(head).flatMap(({ marker }) => (marker ? formatMarker(marker) : []));
  return [...markers, ...environments, ...requiredEnvironments, `== '${head.target.platform?.arch}'`]
    .join("\n")
    .replaceAll('"', "'")
    .toLowerCase();
}

/** Whether the interpreter is uncommon, and the inputs do not name its platform or implementation. */
function isRare({ platform, implementation, isFreeThreaded }: Interpreter, named: string): boolean {
  const isNamed = (value: string | undefined): boolean => named.includes(`== '${value?.toLowerCase()}'`);
  if (implementation !== "cp") return !isNamed({ pp: "pypy" }[implementation] ?? implementation);
  if (!platform || USUAL_PLATFORMS.includes(`${platform.system} ${platform.arch}`)) return isFreeThreaded;
  const isOwnSystem = !USUAL_PLATFORMS.some((each) => each.startsWith(platform.system));
  return ![platform.arch, platformVariables(platform).platform_machine, isOwnSystem ? platform.system : undefined].some(
    (value) => value && isNamed(value),
  );
}

function check({ evidence, entry, before, about }: EntryChange): Observation[] {
  const { lock, base, relock } = evidence;
  if (!base || !comesFromIndex(entry) || lock.inventsFiles || base.inventsFiles) return [];
  const isSameVersion = (each: Entry): boolean => each.name === entry.name && each.version?.key === entry.version?.key;
  const olds = before.filter(isSameVersion);
  const siblings = lock.entries.filter(isSameVersion);
  if (siblings[0] !== entry) return [];
  const kept = wheelTagsOf(siblings.flatMap(({ files }) => files));
  const had = wheelTagsOf(olds.length > 0 ? olds.flatMap(({ files }) => files) : (about?.replaced?.files ?? []));
  if (had.every((tag) => kept.includes(tag))) return [];
  const [listing] = listingsOf(about?.supply);
  const offered = listing ? wheelTagsOf(releaseFiles(listing, entry)) : [];
  const lost =
    olds.length > 0
      ? had.flatMap(interpretersOf).filter((each) => !servedBy(kept, each))
      : lostByUpgrade(had, kept, offered);
  // The project's range counts too, because not every installer enforces the lock's own.
  const range = or(and(lock.pythons, lock.environments), relock?.domain === true ? false : (relock?.domain ?? false));
  const relevant = lost.filter((each) => overlaps(anywhere(siblings), range, interpreterCondition(each)));
  if (relevant.length === 0) return [];
  const isByUpstream = (each: Interpreter): boolean =>
    olds.length === 0 && listing !== undefined && !servedBy(offered, each);
  const named = machinesNamedIn(evidence);
  const significant = relevant.filter((each) => !isByUpstream(each) || !isRare(each, named));
  const losses = unique([...significant, ...relevant].map((each) => describeLoss(each, kept)));
  const fix = relevant.every(isByUpstream)
    ? "If you install on those platforms, stay on the old version or expect a build from source. Otherwise no action is needed."
    : `If you install on those platforms, find out why the wheel is missing. ${regenerateAdvice(evidence)}`;
  return [
    {
      entry,
      message: `The lock no longer has a wheel of ${quote(entry.name)} for ${listSome(losses, 6)}.`,
      fix,
      level: significant.length === 0 ? "note" : undefined,
    },
  ];
}

export const wheelsDropped: Rule = {
  id: "wheels-dropped",
  level: "warning",
  summary: "A platform lost its wheel",
  fixing: "files",
  isAcceptable: true,
  check: eachChange(check),
};
