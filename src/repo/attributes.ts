// Finds the git attributes that make a checked-out file differ from the committed one.
//
// Source: `gitattributes(5)`; a test compares the result with `git check-attr`. Versions of git differ on odd lines, so such
// a line can turn an attribute on here, but never off.

import { posix } from "node:path";
import { cached, groupBy, once } from "../collections.ts";
import { ancestorsOf, inFile, loadBounded, type Snapshot } from "./snapshot.ts";
import { matchesPattern } from "./wildmatch.ts";

export interface Rewrite {
  /** Such as `filter=lfs`. */
  readonly attribute: string;
  /** The `.gitattributes` file that sets it. */
  readonly path: string;
}

interface Line {
  readonly pattern: string;
  readonly attributes: readonly string[];
  /** Every version of git reads the line as it is read here. */
  readonly isPlain: boolean;
}

interface AttributeFile {
  readonly path: string;
  readonly lines: readonly Line[];
}

const FILE_NAME = ".gitattributes";
const LINE = /^[ \t\r]*("(?:\\.|[^"\\])*"|[^ \t\r]+)(.*)$/s;
const PLAIN_PATTERN = /^(?!.*\*\*)[\w.*/-]+$/;
const PLAIN_ATTRIBUTE = /^[-!]?(?!builtin_)\w[\w.-]*(=[\w.-]+)?$/;
/** git ignores a line of this length or more. */
const MAX_LINE_LENGTH = 2048;
const MACRO_PREFIX = "[attr]";
const ESCAPES: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Reads a pattern that may be quoted as in C. */
function unquoted(pattern: string): string {
  if (!/^".*"$/s.test(pattern)) return pattern;
  const unescaped = (_: string, code: string): string =>
    code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code);
  return pattern.slice(1, -1).replace(/\\([0-3][0-7]{2}|.)/gs, unescaped);
}

const untilNul = (text: string): string => text.split("\0", 1)[0] ?? "";

function parseLines(bytes: Uint8Array): Line[] {
  const text = Buffer.from(bytes).toString("latin1");
  const isPlainFile = !/^\xef\xbb\xbf|\0/.test(text);
  return text
    .replace(/^\xef\xbb\xbf/, "")
    .split("\n")
    .flatMap((row) => {
      const [, pattern = "#", rest = ""] = LINE.exec(untilNul(row)) ?? [];
      if (pattern.startsWith("#")) return [];
      const attributes = rest.split(/[ \t\r]+/).filter(Boolean);
      const hasPlainWords = PLAIN_PATTERN.test(pattern) && attributes.every((each) => PLAIN_ATTRIBUTE.test(each));
      const isPlain = isPlainFile && row.length < MAX_LINE_LENGTH && hasPlainWords;
      return { pattern: untilNul(unquoted(pattern)), attributes, isPlain };
    });
}

const nameOf = (attribute: string): string => attribute.replace(/^[-!]|=.*/gs, "");
const turnsOff = (attribute: string): boolean => /^[-!]/.test(attribute);

/** The attributes, followed by all that the macros among them turn on. */
function withMacros(attributes: readonly string[], macros: ReadonlyMap<string, readonly string[]>): string[] {
  const reached = new Set(attributes.filter((each) => !turnsOff(each)));
  const fromMacros = new Set<string>();
  for (const attribute of reached) {
    for (const inner of macros.get(nameOf(attribute)) ?? []) {
      reached.add(inner);
      fromMacros.add(inner);
    }
  }
  return [...attributes, ...fromMacros];
}

/** The attributes that change this content. Line endings do not count, since every installer reads both kinds. */
function rewritingNames(content: Buffer): string[] {
  const ident = content.includes("$Id") ? ["ident"] : [];
  const exportSubst = content.includes("$Format:") ? ["export-subst"] : [];
  return ["working-tree-encoding", "filter", ...ident, ...exportSubst];
}

/** Whether the attribute names an encoding that installers detect, so that they read the same text either way. */
const isHarmlessEncoding = (attribute: string): boolean =>
  /^working-tree-encoding=utf-?(8|16|16[bl]e-bom)$/i.test(attribute);

/** Each snapshot's `.gitattributes` files, by path. One is read when a lock first needs it. */
const attributeFiles = new WeakMap<Snapshot, Map<string, () => Promise<AttributeFile>>>();

/** The `.gitattributes` files that apply to `path`, from the root down. A file system may ignore the case of their names. */
function attributeFilesFor(snapshot: Snapshot, path: string): Promise<AttributeFile[]> {
  const all = cached(attributeFiles, snapshot, () => {
    const paths = [...snapshot.entries.keys()].filter((each) => /(^|\/)\.gitattributes$/i.test(each));
    return new Map(paths.map((each) => [each, once(() => readAttributeFile(snapshot, each))]));
  });
  const inFolder = (folder: string): Promise<AttributeFile>[] =>
    [...all].filter(([each]) => posix.dirname(each).toLowerCase() === folder.toLowerCase()).map(([, read]) => read());
  return Promise.all(ancestorsOf(posix.dirname(path)).reverse().flatMap(inFolder));
}

async function readAttributeFile(snapshot: Snapshot, path: string): Promise<AttributeFile> {
  const entry = snapshot.entries.get(path);
  const bytes =
    entry?.kind === "file" ? await inFile(path, () => loadBounded(snapshot, path, entry)) : new Uint8Array();
  return { path, lines: parseLines(bytes) };
}

/** The attributes that each macro turns on, in any of its definitions. */
function macrosIn(files: readonly AttributeFile[]): Map<string, string[]> {
  const definitions = files.flatMap(({ lines }) => lines).filter(({ pattern }) => pattern.startsWith(MACRO_PREFIX));
  const byName = groupBy(definitions, ({ pattern }) => pattern.slice(MACRO_PREFIX.length));
  return new Map(
    [...byName].map(([name, lines]) => [
      name,
      lines.flatMap(({ attributes }) => attributes.filter((each) => !turnsOff(each))),
    ]),
  );
}

/** The file's lines that match `path` on some file system. A line stays plain only if it matches on all of them. */
function linesMatching(file: AttributeFile, path: string): Line[] {
  const prefix = file.path.slice(0, -FILE_NAME.length);
  const relative = Buffer.from(path.slice(prefix.length)).toString("latin1");
  const isAlwaysRead = file.path.endsWith(FILE_NAME) && path.startsWith(prefix);
  return file.lines
    .filter(({ pattern }) => matchesPattern(pattern, relative, true))
    .map((line) => ({
      ...line,
      isPlain: line.isPlain && isAlwaysRead && matchesPattern(line.pattern, relative, false),
    }));
}

/** An attribute with which git would change `content` when it checks out or archives the file at `path`. */
export async function findRewrite(snapshot: Snapshot, path: string, content: Uint8Array): Promise<Rewrite | undefined> {
  const files = await attributeFilesFor(snapshot, path);
  if (files.length === 0) return undefined;
  const macros = macrosIn(files);
  const inForce = new Map<string, Rewrite>();
  for (const file of files) {
    for (const { attributes, isPlain } of linesMatching(file, path)) {
      for (const attribute of withMacros(attributes, macros)) {
        const isOn = !turnsOff(attribute) && !isHarmlessEncoding(attribute);
        if (isOn) inForce.set(nameOf(attribute), { attribute, path: file.path });
        else if (isPlain && attributes.includes(attribute)) inForce.delete(nameOf(attribute));
      }
    }
  }
  return rewritingNames(Buffer.from(content)).flatMap((name) => inForce.get(name) ?? [])[0];
}
