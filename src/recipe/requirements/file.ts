import { posix } from "node:path";
import { InputError } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { isRemote, resolvePath } from "../../packaging/source.ts";
import { inFile, type TrackedFiles } from "../../repo/snapshot.ts";
import { rejectConflictMarkers } from "../../text/decode.ts";
import { quote } from "../../text/phrase.ts";
import { declaredIndex } from "../declared-index.ts";
import { parseDependency } from "../dependency.ts";
import type { Dependency, Settings } from "../model.ts";

const OPTION = /(?:^|\s)(?:(-[rcif])\s*|(--[a-z-]+)(?:=|\s+|$))(?:"([^"]*)"|'([^']*)'|(?!--)(\S+))?/g;

const LONG_NAMES: Readonly<Record<string, string>> = {
  "-r": "--requirement",
  "--requirements": "--requirement",
  "-c": "--constraint",
  "--constraints": "--constraint",
  "-i": "--index-url",
  "-f": "--find-links",
};

/**
 * The options that a line of a hashed requirements file may hold.
 *
 * A subset of pip 26.3.1, `SUPPORTED_OPTIONS` in `pip/_internal/req/req_file.py`.
 */
export const INSTALLER_OPTIONS =
  `--requirement --constraint --index-url --extra-index-url --find-links --no-index --trusted-host
  --no-binary --only-binary --prefer-binary --pre --require-hashes --use-feature`.split(/\s+/);

interface Option {
  readonly name: string;
  readonly value: string;
}

export function optionsIn(line: string): Option[] {
  return [...line.matchAll(OPTION)].map(([, short, long, ...values]) => {
    const written = short ?? long ?? "";
    return { name: LONG_NAMES[written] ?? written, value: values.find((each) => each !== undefined) ?? "" };
  });
}

export const optionText = ({ name, value }: Option): string => `${name} ${value}`.trim();

/**
 * Splits a file into lines as pip does, with continuations joined and comments removed.
 *
 * Source: pip 26.3.1, `preprocess` in `pip/_internal/req/req_file.py`.
 */
function logicalLines(text: string): string[] {
  rejectConflictMarkers(text);
  // pip splits at everything that Python calls a line boundary.
  const rows = text.split(/[\n\v\f\r\x85\u2028\u2029]/).map((row) => (/^\s*#/.test(row) ? " " : row));
  return rows
    .join("\n")
    .replace(/\\(\n|$)/g, "")
    .split("\n")
    .map((line) => line.replace(/(^|\s)#.*$/, "").trim())
    .filter(Boolean);
}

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
    for (const line of await files.require(file, logicalLines)) {
      if (!line.startsWith("-") || /^(-e|--editable)/.test(line)) {
        const withoutOptions = line.replace(/\s(--(hash|config-settings|global-option|install-option)|-C)\b.*$/, "");
        into.push(await inFile(file, () => parseDependency(withoutOptions, workingFolder)));
        continue;
      }
      for (const { name, value } of optionsIn(line)) {
        const folder = posix.dirname(file);
        if (name === "--requirement" || name === "--constraint") {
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
        settings.options.push(optionText({ name, value }));
        if (/index-url$|find-links$/.test(name))
          settings.indexes.push(...declaredIndex(value, folder, { flat: name === "--find-links" }));
      }
    }
  }

  await read(path, requirements, []);
  return requirements;
}
