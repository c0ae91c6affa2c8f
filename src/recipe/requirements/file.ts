// Reads a requirements file that is an input, along with the files that it includes.

import { posix } from "node:path";
import { asGap, InputError, isTransient } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { isRemote, resolvePath } from "../../packaging/source.ts";
import { inFile, type TrackedFiles } from "../../repo/snapshot.ts";
import { quote } from "../../text/phrase.ts";
import { declaredIndex } from "../declared-index.ts";
import { parseDependency } from "../dependency.ts";
import { fileLimitIn } from "../file-limits.ts";
import type { Dependency, Settings } from "../model.ts";
import { logicalLines } from "./lines.ts";
import { isInclude, isOptionLine, namesIndex, type Option, optionText, parseOptions } from "./options.ts";

/** The files that a lock's inputs are read from. The lock is among them, but is never read as its own input. */
export interface InputFiles {
  readonly files: TrackedFiles;
  readonly lockPath: string;
  /** What to take instead where an input lists the lock as a file of requirements. */
  inPlaceOfLock(): readonly Dependency[];
}

const REQUIREMENT_OPTIONS = /\s(--(hash|config-settings|global-option|install-option)|-C)\b.*$/;

/** Throws if `file` cannot be included by the files in `chain`. */
function checkChain(file: string, chain: readonly string[]): void {
  if (chain.includes(file))
    throw new InputError({ code: "include-cycle", values: [file], message: `${quote(file)} includes itself` });
  if (chain.length > LIMITS.includeDepth)
    throw new InputError({
      code: "includes-too-deep",
      message: `\`-r\` and \`-c\` includes are nested deeper than the limit of ${LIMITS.includeDepth}`,
    });
}

/** Runs `read`. If the file of constraints at `path` turns out to be unreadable, notes that in `settings`. */
export async function tryConstraints(path: string, settings: Settings, read: () => Promise<void>): Promise<void> {
  const why = await read().catch(asGap);
  if (!why) return;
  if (isTransient(why)) throw new InputError(why);
  settings.unreadConstraints.push({ path, why });
}

function includedPath({ value }: Option, file: string): string {
  if (isRemote(value) || value.includes("${"))
    throw new InputError({
      code: "remote-include",
      values: [file, value],
      message: `${quote(file)} includes ${quote(value)}, which is not in the repository and is never fetched`,
    });
  return resolvePath(posix.dirname(file), value);
}

function addOption(option: Option, file: string, settings: Settings): void {
  settings.options.push(optionText(option));
  settings.fileLimits.push(...fileLimitIn(option));
  if (namesIndex(option))
    settings.indexes.push(
      ...declaredIndex(option.value, posix.dirname(file), { flat: option.name === "--find-links" }),
    );
}

/**
 * The requirements in a file and in those that it includes; constraints and indexes go to `settings`.
 * Includes are relative to the file, and path requirements to `workingFolder`.
 */
export async function readRequirementsFile(
  { files, lockPath, inPlaceOfLock }: InputFiles,
  path: string,
  workingFolder: string,
  settings: Settings,
): Promise<Dependency[]> {
  const requirements: Dependency[] = [];
  const done = new Set<string>();

  async function read(file: string, into: Dependency[], chain: readonly string[]): Promise<void> {
    checkChain(file, chain);
    const visit = `${into === requirements} ${await files.keyOf(file)}`;
    if (done.has(visit)) return;
    done.add(visit);
    const statedIn = await files.resolve(file);
    if (statedIn === lockPath) {
      if (into === requirements) requirements.push(...inPlaceOfLock());
      return;
    }
    for (const { text } of await files.require(file, logicalLines)) {
      if (!isOptionLine(text)) {
        const dependency = await inFile(file, () =>
          parseDependency(text.replace(REQUIREMENT_OPTIONS, ""), workingFolder),
        );
        into.push({ ...dependency, statedIn });
        continue;
      }
      for (const option of await inFile(file, () => parseOptions(text))) {
        const include = async (target: Dependency[]): Promise<void> =>
          read(includedPath(option, file), target, [...chain, file]);
        if (option.name === "--requirement") await include(into);
        else if (isInclude(option)) await tryConstraints(option.value, settings, () => include(settings.constraints));
        else addOption(option, file, settings);
      }
    }
  }

  await read(path, requirements, []);
  return requirements;
}
