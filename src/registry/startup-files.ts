// Finds the code in a wheel that Python runs whenever it starts, whether or not anything imports the package.

import { createHash } from "node:crypto";
import { posix } from "node:path";
import { unique, uniqueBy } from "../collections.ts";
import { LIMITS } from "../limits.ts";
import { ancestorsOf } from "../repo/snapshot.ts";
import { entryPointLines, importLines, type PathLine, pathLines } from "./pth-file.ts";
import type { ZipMember } from "./zip.ts";

export interface StartupFile {
  readonly path: string;
  /**
   * A hash of only the code that runs, so that renaming the file or editing a `.pth` comment does not change it.
   * Undefined if the file was not read, so that it never counts as unchanged.
   */
  readonly digest: string | undefined;
  /** The start of the code. Undefined if it is not text, or was not read. */
  readonly excerpt: string | undefined;
}

interface InstalledFile {
  readonly member: ZipMember;
  /** In lower case, and relative to `site-packages` if the file lands there. */
  readonly path: string;
}

interface ReadFile extends InstalledFile {
  /** Undefined if it was not read. */
  readonly bytes: Buffer | undefined;
}

const EXCERPT_LENGTH = 1000;

/**
 * The folders of a wheel that end up as a site folder. On Windows, the environment's own folder is one too. pip takes
 * any folder whose name ends in `.data` for the wheel's data folder.
 *
 * Source: pip 26.3.1, `is_data_scheme_path` in `pip/_internal/operations/install/wheel.py`.
 */
const SITE_FOLDER = /^[^/]*\.data\/(purelib|platlib|data(\/(local\/)?lib(64)?(\/[^/]+)?\/(site|dist)-packages)?)\//;
/** Files outside `site-packages` that replace the interpreter, its configuration or its standard library. */
const INTERPRETER_FILES = [
  /^[^/]*\.data\/(scripts|data\/bin|data\/scripts)\/python[\d.]*w?(\.exe|\._pth)?$/,
  /^[^/]*\.data\/data\/(bin\/)?pyvenv\.cfg$/,
  /^[^/]*\.data\/data\/lib(64)?\/python\d+\.zip/,
  /^[^/]*\.data\/data\/lib(64)?\/python3\.\d+t?\/(?!(site|dist)-packages\/)/,
];
const PATH_FILE = /^[^/]*\.(pth|start)$/;
/**
 * A module that is imported at start-up, as source, bytecode or an extension. The `.pth` file in every environment that
 * uv or virtualenv creates imports `_virtualenv`.
 */
const STARTUP_MODULE =
  /^(__pycache__\/)?(sitecustomize|usercustomize|_virtualenv)(\/(__pycache__\/)?__init__)?(\.[\w-]+)*\.(pyw?|pyc|so|pyd)$/;

/** The paths under which file systems store a member. Some ignore case, and Windows drops stream names and trailing dots. */
function storedPaths({ path }: ZipMember): string[] {
  const asWritten = posix.normalize(path.replaceAll("\\", "/")).replace(/^\//, "").toLowerCase();
  const onWindows = asWritten.split("/").map((name) => name.replace(/:.*/s, "").replace(/(?<=[^. ])[. ]+$/, ""));
  return unique([asWritten, onWindows.join("/")]);
}

const textOf = (bytes: Buffer | undefined): string => new TextDecoder().decode(bytes);

async function readSome(files: readonly InstalledFile[]): Promise<ReadFile[]> {
  const read: ReadFile[] = [];
  for (const file of uniqueBy(files, ({ member }) => member)) {
    const isWithinLimits = read.length < LIMITS.startupFiles && file.member.size <= LIMITS.startupFileBytes;
    read.push({ ...file, bytes: isWithinLimits ? await file.member.read() : undefined });
  }
  return read;
}

/** The lines of a `.pth` or `.start` file that run. */
function codeInPathFile({ path, bytes }: ReadFile): string | undefined {
  const linesThatRun = path.endsWith(".pth") ? importLines : entryPointLines;
  return bytes && linesThatRun(textOf(bytes)).join("\n");
}

/** The whole file, unless it is a module with only comments. A comment that names an encoding can turn into code. */
function codeInImportedFile({ path, bytes }: ReadFile): Buffer | "" | undefined {
  if (!bytes || !path.endsWith(".py") || bytes.includes("coding") || bytes.includes(0)) return bytes;
  const lines = textOf(bytes).split(/[\r\n]/);
  return lines.every((line) => /^\s*(#|$)/.test(line)) ? "" : bytes;
}

function startupFile({ member }: InstalledFile, code: string | Buffer | undefined): StartupFile[] {
  if (code === undefined) return [{ path: member.path, digest: undefined, excerpt: undefined }];
  if (code.length === 0) return [];
  const isText = typeof code === "string" || !code.includes(0);
  return [
    {
      path: member.path,
      digest: createHash("sha256").update(code).digest("hex"),
      excerpt: isText ? code.toString().trim().slice(0, EXCERPT_LENGTH) : undefined,
    },
  ];
}

/**
 * The files that Python imports at start-up from `site-packages` and from the places that `lines` add. A line that
 * leads to a file counts that file as code, since Python imports from zip files under any name.
 */
function importedFiles(
  files: readonly InstalledFile[],
  lines: readonly PathLine[],
  areAllKnown: boolean,
): InstalledFile[] {
  const folders = new Set([".", ...lines.flatMap(({ target }) => target ?? [])]);
  const possibleZips = new Set([...folders].flatMap(ancestorsOf));
  // Where a line's target is unknown, any folder may be on the path, and any file whose name the line has.
  const unknown = lines.filter(({ target }) => target === undefined);
  const namesInUnknown = new Set(unknown.flatMap(({ text }) => text.trim().toLowerCase().split(/[/\\]/)));
  const isOnPath = (folder: string): boolean => !areAllKnown || unknown.length > 0 || folders.has(folder);
  const isStartupModule = (path: string): boolean => {
    const names = path.split("/");
    // The deepest form is `sitecustomize/__pycache__/__init__.pyc`.
    return [1, 2, 3].some(
      (depth) =>
        STARTUP_MODULE.test(names.slice(-depth).join("/")) && isOnPath(names.slice(0, -depth).join("/") || "."),
    );
  };
  return files.filter(
    ({ path }) =>
      possibleZips.has(path) ||
      namesInUnknown.has(posix.basename(path)) ||
      (/customize|_virtualenv/.test(path) && isStartupModule(path)),
  );
}

export async function findStartupFiles(members: readonly ZipMember[]): Promise<StartupFile[]> {
  const stored = members
    .filter(({ path }) => !path.endsWith("/"))
    .flatMap((member) => storedPaths(member).map((path) => ({ member, path })));
  const files = stored.map(({ member, path }) => ({ member, path: path.replace(SITE_FOLDER, "") }));
  const pathFiles = await readSome(files.filter(({ path }) => PATH_FILE.test(path)));
  const withLines = pathFiles.map((file) => ({
    file,
    lines: file.path.endsWith(".pth") ? pathLines(textOf(file.bytes)) : [],
  }));
  const lines = withLines.flatMap((each) => each.lines);
  const areFew = lines.length <= LIMITS.pathLines;
  const areAllKnown = areFew && pathFiles.every(({ bytes }) => bytes);
  const imported = await readSome([
    ...importedFiles(files, areFew ? lines : [], areAllKnown),
    ...stored.filter(({ path }) => INTERPRETER_FILES.some((pattern) => pattern.test(path))),
  ]);
  // A line whose target is unknown can lead to any code on the machine, so the line itself counts as code.
  const outwardLines = withLines.flatMap(({ file, lines: own }) => {
    if (!areFew) return startupFile(file, undefined);
    const outward = own.filter(({ target }) => target === undefined);
    return startupFile(file, outward.map(({ text }) => text).join("\n"));
  });
  return [
    ...pathFiles.flatMap((file) => startupFile(file, codeInPathFile(file))),
    ...outwardLines,
    ...imported.flatMap((file) => startupFile(file, codeInImportedFile(file))),
  ];
}
