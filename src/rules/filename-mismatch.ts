import { posix } from "node:path";
import { aboutFile, fileProblems, judgeLockProblems, type LockProblem } from "../findings/lock-problems.ts";
import { quoteRelease } from "../findings/quote-release.ts";
import type { Rule } from "../findings/rule.ts";
import type { Entry, Lock, LockFile } from "../lock/model.ts";
import { parseFilename } from "../packaging/filename.ts";
import { normalizeName } from "../packaging/name.ts";
import { parseVersion } from "../packaging/version.ts";
import { quote } from "../text/phrase.ts";
import { urlFilename } from "../text/url.ts";

/**
 * Whether a file name that cannot be parsed contains a different version than the entry's. Eggs and old sdists follow
 * no naming standard, but their names do contain the version.
 */
function namesOtherRelease({ name, version }: Entry, filename: string): boolean {
  const rest = normalizeName(filename).startsWith(`${name}-`) ? filename.slice(name.length) : filename;
  const found = parseVersion(/[-_]v?(\d+(\.\d+)*)/.exec(rest)?.[1] ?? "");
  return found !== undefined && version !== undefined && found.key !== parseVersion(version.release.join("."))?.key;
}

/** A clause that says how the file's name contradicts its entry, if it does. */
function nameDisagreement(entry: Entry, file: LockFile): string | undefined {
  const located = file.url === undefined ? posix.basename(file.path ?? file.name) : urlFilename(file.url);
  if (located !== file.name && located.replaceAll(" ", "+") !== file.name)
    return `its URL or path ends in ${quote(located)}`;
  const parsed = parseFilename(file.name, entry.name);
  if (!parsed && (file.role === "wheel" || file.name.endsWith(".whl"))) return "that is not a valid wheel name";
  if (!parsed) return namesOtherRelease(entry, file.name) ? "that file belongs to another version" : undefined;
  if (parsed.kind !== file.role)
    return file.role === "wheel"
      ? "that file is an sdist, listed as a wheel"
      : "that file is a wheel, listed as the sdist";
  if (parsed.name !== entry.name) return `that file belongs to ${quote(parsed.name)}`;
  // uv lists PyTorch's `2.1` wheels under `2.1+cpu`, and the reverse.
  const [own, stated] = [parsed.version, entry.version].map((version) => version?.key.split("+")[0]);
  const localsDiffer = parsed.version.local && entry.version?.local && parsed.version.local !== entry.version.local;
  return own !== stated || localsDiffer ? `that file belongs to version ${quote(parsed.version.text)}` : undefined;
}

function misnamed(entry: Entry, file: LockFile, lock: Lock): LockProblem[] {
  const isMadeUp = lock.inventsFiles && file.url?.includes(`/${file.name}`) && file.name.endsWith("-py3-none-any.whl");
  const disagreement =
    file.role === "archive" || file.role === "unnamed" || isMadeUp ? undefined : nameDisagreement(entry, file);
  if (!disagreement) return [];
  const message = `The entry for ${quoteRelease(entry)} lists ${quote(file.name)}, but ${disagreement}.`;
  return [{ ...aboutFile(entry, file), message }];
}

export const filenameMismatch: Rule = {
  id: "filename-mismatch",
  level: "error",
  summary: "A file's name does not match its URL, package or version",
  fixing: "files",
  explains: ["unlisted-file", "url-mismatch", "hash-mismatch"],
  check: (evidence) => judgeLockProblems(evidence, (lock) => fileProblems(lock, misnamed)),
};
