// Gathers the warning signs of a new release: start-up code, a look-alike name and a changed license.

import { causedBy, type Gap, isGap, isTransient } from "../errors.ts";
import type {
  AmbiguousWheel,
  EntryEvidence,
  FileEvidence,
  FoundStartup,
  StartupEvidence,
} from "../findings/evidence.ts";
import { entriesByName } from "../lock/entries.ts";
import type { Entry, Lock } from "../lock/model.ts";
import type { Registry } from "../registry/client.ts";
import type { Match } from "../registry/file-check.ts";
import { listingsOf, type Supply } from "../registry/supply.ts";
import type { WheelContents } from "../registry/wheel.ts";
import { type License, licenseOf } from "../releases/license.ts";
import { findLookAlike, type LookAlike, loadPopularNames } from "../releases/look-alike.ts";
import { byPreference } from "../relock/packages/index-releases.ts";
import { count, quote } from "../text/phrase.ts";

export interface NewRelease {
  readonly entry: Entry;
  readonly files: readonly FileEvidence[];
  /** The replaced entry's files, as far as an index still lists them. Undefined for a package that the change adds. */
  readonly oldFiles: readonly Match[] | Gap | undefined;
}

interface UnreadWheel {
  readonly name: string;
  readonly gap: Gap;
}

/** Stands for old start-up code that was too large to read. It equals no digest, but shows that there was some. */
const UNREAD_CODE = "unread";

const isWheel = ({ listed }: Match): boolean => listed.name.endsWith(".whl");
const tagsText = ({ listed }: Match): string => listed.name.split("-").slice(-3).join();

/**
 * The digests of the start-up code in the replaced release's wheels. Reads one wheel for the same platform first, and
 * the rest only if that one lacks some of the code that was found.
 */
async function oldStartupDigests(
  registry: Registry,
  name: string,
  olds: NewRelease["oldFiles"],
  found: readonly FoundStartup[],
): Promise<StartupEvidence["before"] | Gap> {
  if (olds === undefined || isGap(olds)) return olds;
  const wheels = olds.filter(isWheel);
  const counterparts = wheels.filter((old) => found.some(({ match }) => tagsText(match) === tagsText(old))).slice(0, 1);
  let results: (WheelContents | Gap)[] = [];
  const digests = (): string[] =>
    results.flatMap((each) => (isGap(each) ? [] : each.startupFiles.map(({ digest }) => digest ?? UNREAD_CODE)));
  for (const some of [counterparts, wheels]) {
    results = await Promise.all(some.map(({ listing, listed }) => registry.wheel(listing.index, name, listed)));
    if (found.every(({ digest }) => digest !== undefined && digests().includes(digest))) return digests();
  }
  const failures = results.filter(isGap);
  const isUnknown = wheels.length === 0 || (failures.length > 0 && digests().length === 0);
  return failures.find(isTransient) ?? (isUnknown ? "unreadable" : digests());
}

/**
 * The gap for wheels that could not be read. An outage is named first, since waiting may close the gap. A malformed
 * archive is permanent: the lock pins its bytes.
 */
function unreadWheelsGap(unread: readonly UnreadWheel[]): Gap | undefined {
  const { name, gap } = unread.find((each) => isTransient(each.gap)) ?? unread[0] ?? {};
  if (name === undefined || !gap) return undefined;
  const others = unread.length > 1 ? ` and ${count(unread.length - 1, "more wheel")}` : "";
  return causedBy(gap.code === "malformed-data" ? { ...gap, retry: "never" } : gap, {
    code: "startup-code-unchecked",
    values: unread.map((each) => each.name).sort(),
    message: `${quote(name)}${others} could not be checked for start-up code: ${gap.message}`,
  });
}

const oldWheelsGap = (cause: Gap): Gap =>
  causedBy(cause, {
    code: "old-startup-code-unknown",
    message: `the start-up code could not be compared with that of the replaced release: ${cause.message}`,
  });

/** Looks in each new wheel for code that runs when Python starts. If there is any, also reads the replaced wheels. */
export async function gatherStartup(
  registry: Registry,
  { entry, files, oldFiles }: NewRelease,
): Promise<StartupEvidence> {
  // The index's copy is read instead of the locked file, so the two must be the same file.
  const wheels = files.flatMap(({ file, match, isNew, wrongHash }) =>
    isNew && match?.isAtUrl && !wrongHash && isWheel(match) ? { file, match } : [],
  );
  const found: FoundStartup[] = [];
  const ambiguous: AmbiguousWheel[] = [];
  const unread: UnreadWheel[] = [];
  const inspected = wheels.map(async (wheel) => ({
    ...wheel,
    contents: await registry.wheel(wheel.match.listing.index, entry.name, wheel.match.listed),
  }));
  for (const { file, match, contents } of await Promise.all(inspected)) {
    if (isGap(contents)) {
      unread.push({ name: file.name, gap: contents });
      continue;
    }
    found.push(...contents.startupFiles.map((each) => ({ file, match, ...each })));
    if (contents.ambiguity) ambiguous.push({ file, reason: contents.ambiguity });
  }
  const before = found.length > 0 ? await oldStartupDigests(registry, entry.name, oldFiles, found) : undefined;
  return {
    wheels: wheels.length,
    read: wheels.length - unread.length,
    found,
    ambiguous,
    before: isGap(before) ? "unreadable" : before,
    gaps: [unreadWheelsGap(unread), isGap(before) ? oldWheelsGap(before) : undefined].filter(isGap),
  };
}

/** The license in a wheel's metadata. Undefined if it cannot be read, which never causes a finding. */
async function licenseIn(registry: Registry, name: string, matches: readonly Match[]): Promise<License | undefined> {
  const [preferred] = byPreference(
    matches.filter(isWheel).map(({ listed }) => listed),
    [],
  );
  const match = matches.find(({ listed }) => listed === preferred);
  const metadata = match && (await registry.metadata(match.listing.index, name, match.listed));
  return metadata && !isGap(metadata) && metadata.license ? licenseOf(metadata.license) : undefined;
}

export async function gatherLicenses(
  registry: Registry,
  { entry, files, oldFiles }: NewRelease,
): Promise<EntryEvidence["licenses"]> {
  const now = await licenseIn(
    registry,
    entry.name,
    files.flatMap(({ match }) => match ?? []),
  );
  return {
    now,
    before: now && oldFiles && !isGap(oldFiles) ? await licenseIn(registry, entry.name, oldFiles) : undefined,
  };
}

/**
 * Finds a popular or already locked package whose name the entry's resembles. A package from a private index is
 * compared only with popular ones, because an organization's own packages often have similar names.
 */
export async function gatherLookAlike(
  entry: Entry,
  supply: Supply,
  base: Lock | undefined,
): Promise<LookAlike | undefined> {
  const isInHouse = listingsOf(supply)[0]?.index.isPrivate;
  return findLookAlike(entry.name, await loadPopularNames(), isInHouse ? [] : entriesByName(base).keys());
}
