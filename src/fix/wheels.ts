// Chooses which of a release's files a lock lists.

import { cached, compareText, unique, uniqueBy } from "../collections.ts";
import type { Entry, Lock } from "../lock/model.ts";
import { type Condition, or } from "../packaging/condition.ts";
import { overlaps, pythonsOf } from "../packaging/environments.ts";
import { type WheelTag, wheelTagsOf } from "../packaging/filename.ts";
import { parseCondition } from "../packaging/marker-conditions.ts";
import { platformsOfTag, platformVariables } from "../packaging/platform.ts";
import { canInstall } from "../packaging/wheel-tags.ts";
import type { ListedFile } from "../registry/page.ts";
import type { Scope } from "../relock/packages/scope.ts";
import { type FixJob, scopeOf } from "./job.ts";

/** The Pythons that a wheel supports. A wheel for the stable ABI, or for no ABI, also works on later versions. */
function pythonsOfTag({ python, abi }: WheelTag): Condition {
  const [, kind, major, minor] = /^([a-z]+)(\d)(\d*)$/.exec(python) ?? [];
  if (major !== "3") return major === undefined;
  if (!minor || abi.startsWith("abi3")) return true;
  return parseCondition(`python_version ${kind === "py" ? ">=" : "=="} '3.${minor}'`);
}

function platformsOf({ platform }: WheelTag): Condition {
  const machines = platformsOfTag(platform).map((each) => {
    const { sys_platform: system, platform_machine: machine = "" } = platformVariables(each);
    const spellings = unique([machine, each.arch]).map((spelling) => `platform_machine == '${spelling}'`);
    return parseCondition(`sys_platform == '${system}' and (${spellings.join(" or ")})`);
  });
  return machines.length === 0 || or(...machines);
}

const isForMusl = ({ platform }: WheelTag): boolean => platform.startsWith("musllinux");

/**
 * Whether the machine can install a wheel. `isMusl` is inferred from the lock's other wheels, since nothing else says
 * which C library the lock is for.
 */
function suitsMachine(tag: WheelTag, { platform, python }: Scope & { kind: "machine" }, isMusl: boolean): boolean {
  const interpreter = {
    implementation: "cp",
    minor: Number(python.split(".")[1]),
    isFreeThreaded: false,
    systemVersion: Infinity,
  };
  return canInstall(tag, { ...interpreter, platform, family: isMusl ? "musl" : "" });
}

function bestWheel(wheels: readonly ListedFile[], known: ReadonlySet<string>): ListedFile | undefined {
  const rank = (file: ListedFile): number =>
    4 * Number(known.has(file.name)) +
    2 * Number(wheelTagsOf([file]).some(({ platform }) => platform !== "any")) +
    Number(wheelTagsOf([file]).some(({ abi }) => abi.startsWith("cp")));
  return wheels.toSorted((a, b) => rank(b) - rank(a))[0];
}

/** The environments whose wheels the lock lists. */
const wheelScopeOf = (job: FixJob): Scope =>
  job.evidence.lock.inventsFiles ? { kind: "universal", domain: true } : scopeOf(job);

const locksForMusl = new WeakMap<Lock, boolean>();

/** Whether the file is a wheel that can be installed somewhere that the lock covers and `where` holds. */
function isUsableWheel(file: ListedFile, where: Condition, job: FixJob): boolean {
  const { lock, predecessor = lock } = job.evidence;
  const scope = wheelScopeOf(job);
  const isMusl = cached(locksForMusl, predecessor, () =>
    predecessor.entries.some((each) => wheelTagsOf(each.files).some(isForMusl)),
  );
  return wheelTagsOf([file]).some((tag) =>
    scope.kind === "machine"
      ? suitsMachine(tag, scope, isMusl)
      : overlaps(pythonsOfTag(tag), pythonsOf(scope.domain)) && overlaps(platformsOf(tag), where),
  );
}

/** Whether the file is an sdist, or a wheel that can be installed somewhere that the lock covers. */
export const isUsableOnTarget = (file: ListedFile, job: FixJob): boolean =>
  !file.name.endsWith(".whl") || isUsableWheel(file, true, job);

/** The files to lock: the sdist, then the wheels (sorted by name) that can be installed where the entry applies. */
export function chooseFiles(files: readonly ListedFile[], entry: Entry, job: FixJob): ListedFile[] {
  const { lock, predecessor } = job.evidence;
  const locked = [...lock.entries, ...(predecessor?.entries ?? [])].flatMap((each) => each.files);
  const sorted = uniqueBy(files, ({ name }) => name).sort((a, b) => compareText(a.name, b.name));
  if (["all", "allowed"].includes(job.style.takesFiles)) return sorted;
  const wheels = sorted.filter((file) => isUsableWheel(file, entry.condition, job));
  const sdists = sorted.filter(({ name }) => !name.endsWith(".whl"));
  const sdist = sdists.find(({ name }) => name.endsWith(".tar.gz")) ?? sdists[0];
  const isAlone = wheelScopeOf(job).kind === "machine" && job.style.takesFiles === "one";
  const chosen = isAlone ? [bestWheel(wheels, new Set(locked.map(({ name }) => name))) ?? sdist] : [sdist, ...wheels];
  return chosen.filter((file) => file !== undefined);
}
