// Audits the pylock files inside wheels. The publisher controls everything in a wheel, so nothing in it is trusted.

import { realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { AuditOptions } from "../audit/options.ts";
import type { Revisions } from "../audit/subjects.ts";
import { unique, uniqueBy } from "../collections.ts";
import { asGap, InputError, UsageError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { lockPaths } from "../lockers/load.ts";
import { primaryFormatOf } from "../lockers/names.ts";
import { PYLOCK } from "../lockers/pylock/lock-file.ts";
import { whyAmbiguous } from "../registry/ambiguous-zip.ts";
import type { ZipMember } from "../registry/zip.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import type { Flags } from "./arguments.ts";
import type { Checkout } from "./checkout.ts";

const LOCK_MEMBER = /^([^/]+\.dist-info)\/pylock\/.+$/;

export const isWheelPath = (path: string): boolean =>
  path.endsWith(".whl") && statSync(path, { throwIfNoEntry: false })?.isDirectory() !== true;

/** The wheel's locks and metadata, by their paths under its name. */
async function readWheel(path: string): Promise<[path: string, bytes: Buffer][]> {
  const { listZipFile } = await import("../registry/zip.ts");
  try {
    const zip = await listZipFile(path);
    const { members } = zip;
    const locks = members.filter((member) => LOCK_MEMBER.test(member.path) && primaryFormatOf(member.path) === PYLOCK);
    const metadata = members.filter((member) => /^[^/]+\.dist-info\/METADATA$/.test(member.path));
    const wanted = [...locks, ...metadata];
    if (locks.length === 0) throw new InputError("it has no pylock file under `*.dist-info/pylock/`");
    if (
      metadata.length !== 1 ||
      locks.some((lock) => metadata[0]?.path !== `${LOCK_MEMBER.exec(lock.path)?.[1]}/METADATA`)
    )
      throw new InputError("it does not have exactly one `.dist-info` folder with a METADATA file");
    if (
      uniqueBy(wanted, (member) => member.path.toLowerCase()).length < wanted.length ||
      wanted.some((member) => /(^|\/)\.\.?\/|\\/.test(member.path))
    )
      throw new InputError("it contains the same lock twice, or a lock whose path leads outside its folder");
    const ambiguity = whyAmbiguous(zip);
    if (ambiguity) throw new InputError(`installers could unpack other files from it, because ${ambiguity}`);
    if (locks.length > LIMITS.locksPerWheel)
      throw new InputError(`it has more than the limit of ${LIMITS.locksPerWheel} locks`);
    const read = async (member: ZipMember): Promise<[string, Buffer]> => [
      `${basename(path)}/${member.path}`,
      await member.read(),
    ];
    return await Promise.all(wanted.map(read));
  } catch (error) {
    throw new UsageError(`The wheel ${quote(path)} cannot be audited: ${asGap(error).message}`);
  }
}

function snapshotOf(files: ReadonlyMap<string, Buffer>): Snapshot {
  return {
    commit: undefined,
    entries: new Map([...files].map(([path, { length }]) => [path, { kind: "file", size: length }])),
    load: async (path) => files.get(path) ?? new Uint8Array(),
  };
}

/** Presents the wheels' locks and metadata as a checkout, so that they are audited like a repository. */
export async function openWheels(paths: readonly string[], flags: Flags): Promise<Checkout> {
  if (
    !paths.every(isWheelPath) ||
    flags.base !== undefined ||
    flags.head !== undefined ||
    unique(paths.map((path) => basename(path))).length < paths.length
  )
    throw new UsageError(
      "Wheels cannot be audited together with other paths, `--base` or `--head`, and their file names must differ",
    );
  const head = snapshotOf(new Map((await Promise.all(paths.map(readWheel))).flat()));
  return {
    root: realpathSync("."),
    revisions: { head, base: undefined, trusted: snapshotOf(new Map()) },
    paths: ["."],
  };
}

/**
 * Adjusts the options for wheels: each lock's input is its wheel's metadata, and `direct-source` defaults to an error.
 */
export function forWheels(options: AuditOptions, { head }: Revisions): AuditOptions {
  const { policy } = options;
  const stated = lockPaths(head).map((path) => ({
    path,
    inputs: [path.replace(/(\.dist-info)\/pylock\/.*/, "$1/METADATA")],
  }));
  const rules = { ...policy.rules, "direct-source": policy.rules["direct-source"] ?? "error" };
  return {
    ...options,
    paths: lockPaths(head),
    origin: "wheel",
    policy: { ...policy, rules, lock: [...policy.lock, ...stated] },
  };
}
