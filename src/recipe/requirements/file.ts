import { posix } from "node:path";
import { InputError } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { isRemote, resolvePath } from "../../packaging/source.ts";
import { inFile, type TrackedFiles } from "../../repo/snapshot.ts";

import { quote } from "../../text/phrase.ts";
import { declaredIndex } from "../declared-index.ts";
import { parseDependency } from "../dependency.ts";
import type { Dependency, Settings } from "../model.ts";
import { logicalLines } from "./lines.ts";
import { isInclude, isOptionLine, namesIndex, optionText, parseOptions } from "./options.ts";

/**
 * The requirements in a file and in those that it includes; constraints and indexes go to `settings`.
 * Includes are relative to the file, and path requirements to `workingFolder`.
 */
export async function readRequirementsFile(
  files: TrackedFiles,
  path: string,
  workingFolder: string,
  settings: Settings,
): Promise<Dependency[]> {
  const requirements: Dependency[] = [];
  const done = new Set<string>();

  async function read(file: string, into: Dependency[], chain: readonly string[]): Promise<void> {
    if (chain.includes(file))
      throw new InputError({ code: "include-cycle", values: [file], message: `${quote(file)} includes itself` });
    if (chain.length > LIMITS.includeDepth)
      throw new InputError({
        code: "includes-too-deep",
        message: `\`-r\` and \`-c\` includes are nested deeper than the limit of ${LIMITS.includeDepth}`,
      });
    const visit = `${into === requirements} ${await files.keyOf(file)}`;
    if (done.has(visit)) return;
    done.add(visit);
    for (const { text: line } of await files.require(file, logicalLines)) {
      if (!isOptionLine(line)) {
        const withoutOptions = line.replace(/\s(--(hash|config-settings|global-option|install-option)|-C)\b.*$/, "");
        into.push(await inFile(file, () => parseDependency(withoutOptions, workingFolder)));
        continue;
      }
      for (const option of await inFile(file, () => parseOptions(line))) {
        const { name, value } = option;
        const folder = posix.dirname(file);
        if (isInclude(option)) {
          if (isRemote(value) || value.includes("${"))
            throw new InputError({
              code: "remote-include",
              values: [file, value],
              message: `${quote(file)} includes ${quote(value)}, which is not in the repository and is never fetched`,
            });
          await read(resolvePath(folder, value), name === "--requirement" ? into : settings.constraints, [
            ...chain,
            file,
          ]);
          continue;
        }
        settings.options.push(optionText(option));
        if (namesIndex(option))
          settings.indexes.push(...declaredIndex(value, folder, { flat: name === "--find-links" }));
      }
    }
  }

  await read(path, requirements, []);
  return requirements;
}
