// Finds the code in a wheel that Python runs whenever it starts, whether or not anything imports the package.

import { createHash } from "node:crypto";
import { posix } from "node:path";
import { ancestorsOf } from "../repo/snapshot.ts";
import type { ZipMember } from "./zip.ts";

export interface StartupFile {
  readonly path: string;
  /** A hash of only the code that runs, so that renaming the file or editing a `.pth` comment does not change it. */
  readonly digest: string;
}

/**
 * Limits on the start-up files to read. Normal wheels have one or two small ones. Any beyond the limits count as code.
 */
const MAX_FILES_READ = 16;
const MAX_FILE_BYTES = 1024 * 1024;

/** The folders of a wheel that end up as `site-packages`. On Windows, the environment's own folder is a site folder too. */
const SITE_FOLDER = /^[^/]+\.data\/(purelib|platlib|data(\/lib(64)?(\/[^/]+)?\/site-packages)?)\//i;
const CUSTOMIZE = /^(site|user)customize(\/__init__)?(\.[\w-]+)?\.(pyw?|pyc|so|pyd)$/;
/** Everything that Python's `splitlines` splits at. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: those are the separators
const LINE_END = /[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/;

const installedPath = (path: string): string =>
  posix.normalize(path.replaceAll("\\", "/")).replace(/^\//, "").replace(SITE_FOLDER, "");
const digestOf = (content: string | Buffer): string => createHash("sha256").update(content).digest("hex");
const isStatement = (line: string): boolean => !/^\s*(#|$)/.test(line);
const isImport = (line: string): boolean => /^import[ \t]/.test(line);

interface SuspectFile {
  readonly member: ZipMember;
  readonly path: string;
  /** Undefined if it was not read. */
  readonly bytes: Buffer | undefined;
}

const linesOf = (bytes: Buffer | undefined, separator: RegExp): string[] =>
  new TextDecoder().decode(bytes).split(separator);

function codeIn({ member, path, bytes }: SuspectFile): string | Buffer {
  if (!bytes) return `${member.size} ${member.crc32}`;
  if (path.endsWith(".pth")) return linesOf(bytes, LINE_END).filter(isImport).join("\n");
  if (path.endsWith(".start")) return linesOf(bytes, LINE_END).filter(isStatement).join("\n");
  // A comment that names an encoding can turn the rest of itself into code.
  const isEmpty = path.endsWith(".py") && !bytes.includes("coding") && !linesOf(bytes, /[\r\n]/).some(isStatement);
  return isEmpty ? "" : bytes;
}

export async function findStartupFiles(members: readonly ZipMember[]): Promise<StartupFile[]> {
  const suspects = members
    .filter(({ path }) => /\.(pth|start)\b|customize/.test(path))
    .map((member) => ({ member, path: installedPath(member.path) }));
  async function readWhere(isWanted: (path: string) => boolean): Promise<SuspectFile[]> {
    const read: SuspectFile[] = [];
    for (const { member, path } of suspects.filter((each) => isWanted(each.path)))
      read.push({
        member,
        path,
        bytes: read.length < MAX_FILES_READ && member.size <= MAX_FILE_BYTES ? await member.read() : undefined,
      });
    return read;
  }
  const pathFiles = await readWhere((path) => /^[^/]*\.(pth|start)$/.test(path));
  // A line of a `.pth` file puts a folder on the path, where a `sitecustomize` is then found as well.
  const lines = pathFiles
    .flatMap(({ bytes }) => linesOf(bytes, LINE_END))
    .filter((line) => isStatement(line) && !isImport(line));
  const folders = new Set([".", ...lines.map((line) => installedPath(line.trimEnd()).replace(/\/$/, ""))]);
  const modules = await readWhere((path) =>
    ancestorsOf(posix.dirname(path)).some(
      (folder) => folders.has(folder) && CUSTOMIZE.test(folder === "." ? path : path.slice(folder.length + 1)),
    ),
  );
  return [...pathFiles, ...modules].flatMap((candidate) => {
    const code = codeIn(candidate);
    return code.length > 0 ? { path: candidate.member.path, digest: digestOf(code) } : [];
  });
}
