import { createHash } from "node:crypto";
import { posix } from "node:path";
import { filterAsync, unique } from "../collections.ts";
import { causedBy, InputError } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { isAbsolutePath } from "../packaging/source.ts";
import { decode, type Encoding } from "../text/decode.ts";
import { quote } from "../text/phrase.ts";

export interface TreeEntry {
  readonly kind: "file" | "symlink" | "submodule";
  /** The git object, where known. */
  readonly id?: string | undefined;
  readonly size?: number | undefined;
}

/** The files of a repository at one moment. Paths are relative to its root, with `/`. */
export interface Snapshot {
  /** Undefined for a working tree. */
  readonly commit: string | undefined;
  readonly entries: ReadonlyMap<string, TreeEntry>;
  /** A file's bytes, or a symlink's target. Rejects rather than give less than all of them. */
  load(path: string, entry: TreeEntry): Promise<Uint8Array>;
  /**
   * Where each read costs a request: fetches a file ahead of `load`, along with all others that are asked for at the same
   * time. Returns `binary` if the host says that the file is not text.
   */
  prefetch?(entry: TreeEntry): Promise<"binary" | undefined>;
}

/** Linux and macOS cannot open a longer path. */
export const MAX_PATH_LENGTH = 4096;

function objectId(type: "blob" | "tree", content: Uint8Array, algorithm: "sha1" | "sha256"): string {
  return createHash(algorithm).update(`${type} ${content.length}\0`).update(content).digest("hex");
}

/** Whether `id` is the id that git gives this object. */
export function hasObjectId(type: "blob" | "tree", content: Uint8Array, id: string): boolean {
  return objectId(type, content, id.length === 40 ? "sha1" : "sha256") === id;
}

export const escapesRepository = (path: string): boolean =>
  isAbsolutePath(path) || path === ".." || path.startsWith("../");

/** `folder`, then each folder above it, up to the root, which is `.`. */
export function ancestorsOf(folder: string): string[] {
  const ancestors: string[] = [];
  for (let each = folder; each !== "." && !escapesRepository(each); each = posix.dirname(each)) ancestors.push(each);
  return [...ancestors, "."];
}

export function isUnder(folder: string, path: string): boolean {
  return folder === "." || path === folder || path.startsWith(`${folder}/`);
}

/** The snapshot as it would be with these files written. */
export function withTexts(snapshot: Snapshot, texts: ReadonlyMap<string, string>): Snapshot {
  if (texts.size === 0) return snapshot;
  const written = new Map([...texts].map(([path, text]) => [path, Buffer.from(text)]));
  const entries = [...written].map(([path, { length }]): [string, TreeEntry] => [path, { kind: "file", size: length }]);
  return {
    ...snapshot,
    entries: new Map([...snapshot.entries, ...entries]),
    load: async (path, entry) => written.get(path) ?? snapshot.load(path, entry),
  };
}

export async function loadBounded(snapshot: Snapshot, path: string, entry: TreeEntry): Promise<Uint8Array> {
  const tooLarge = new InputError({
    code: "file-too-large",
    message: `the file is larger than the limit of ${mebibytes(LIMITS.fileBytes)}`,
  });
  if ((entry.size ?? 0) > LIMITS.fileBytes) throw tooLarge;
  const bytes = await snapshot.load(path, entry);
  if (bytes.length > LIMITS.fileBytes) throw tooLarge;
  return bytes;
}

/** Whether `path` is the same in both snapshots. Line endings are ignored, since a checkout may have converted them. */
export async function sameIn(a: Snapshot, b: Snapshot, path: string): Promise<boolean> {
  const left = a.entries.get(path);
  const right = b.entries.get(path);
  if (!left || !right || left.kind !== right.kind) return left === right;
  if ((left.id && right.id) || left.kind === "submodule") return left.id === right.id || !left.id || !right.id;
  try {
    if (left.id && left.size === right.size && hasObjectId("blob", await b.load(path, right), left.id)) return true;
    const contents = await Promise.all([loadBounded(a, path, left), loadBounded(b, path, right)]);
    const [first, second] = contents.map((bytes) => Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n"));
    return first === second;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function editedAmong(paths: readonly string[], a: Snapshot, b: Snapshot): Promise<string[]> {
  return filterAsync(unique(paths), async (path) => !(await sameIn(a, b, path)));
}

export async function differsIn(a: Snapshot, b: Snapshot, paths: readonly string[]): Promise<boolean> {
  return (await editedAmong(paths, a, b)).length > 0;
}

/** The paths at which two commits differ. */
export function changedPaths(base: Snapshot, head: Snapshot): string[] {
  return unique([...base.entries.keys(), ...head.entries.keys()]).filter((path) => {
    const before = base.entries.get(path);
    const after = head.entries.get(path);
    return before?.id !== after?.id || before?.kind !== after?.kind;
  });
}

type TextParser<T> = (text: string, encoding: Encoding) => T;

/** Reads text from a snapshot, never from outside it, and remembers every path that the answers depended on. */
export class TrackedFiles {
  readonly snapshot: Snapshot;
  readonly consulted = new Set<string>();

  constructor(snapshot: Snapshot) {
    this.snapshot = snapshot;
  }

  /** Where `path` leads once symlinks are followed, if a file is there. */
  async resolve(path: string, links = 0): Promise<string | undefined> {
    if (escapesRepository(path) || path.length > MAX_PATH_LENGTH) return undefined;
    const link = ancestorsOf(path).find((part) => this.snapshot.entries.has(part));
    this.consulted.add(path).add(link ?? path);
    const entry = link === undefined ? undefined : this.snapshot.entries.get(link);
    if (link === undefined || entry?.kind !== "symlink")
      return link === path && entry?.kind === "file" ? path : undefined;
    const target = Buffer.from(await loadBounded(this.snapshot, link, entry)).toString();
    if (links >= LIMITS.symlinks || isAbsolutePath(target)) return undefined;
    return this.resolve(posix.join(posix.dirname(link), target, path.slice(link.length)), links + 1);
  }

  /** The file that `path` leads to, if there is one. */
  private async fileAt(path: string): Promise<{ path: string; entry: TreeEntry } | undefined> {
    const real = await this.resolve(path);
    if (real === undefined) return undefined;
    const entry = this.snapshot.entries.get(real);
    return entry && { path: real, entry };
  }

  async bytes(path: string): Promise<Uint8Array | undefined> {
    const file = await this.fileAt(path);
    return file && loadBounded(this.snapshot, file.path, file.entry);
  }

  /** The id that git gives the file's content. */
  async blobAt(path: string): Promise<string | undefined> {
    const file = await this.fileAt(path);
    if (!file) return undefined;
    return file.entry.id ?? objectId("blob", await this.snapshot.load(file.path, file.entry), "sha1");
  }

  /**
   * A key that is the same for paths that reach one file through linked folders. A link to a file has a key of its own,
   * since the file's includes are then relative to the link.
   */
  async keyOf(path: string): Promise<string> {
    return this.snapshot.entries.has(path) ? path : ((await this.resolve(path)) ?? path);
  }

  async has(path: string): Promise<boolean> {
    return (await this.resolve(path)) !== undefined;
  }

  /**
   * Reads and parses a file. Undefined if it does not exist. An InputError from decoding or `parser` gets the file's
   * name.
   */
  async parse<T>(path: string, parser: TextParser<T>): Promise<T | undefined> {
    const file = await this.fileAt(path);
    if (!file) return undefined;
    return inFile(path, async () => {
      const { text, encoding } = decode(await loadBounded(this.snapshot, file.path, file.entry));
      return parser(text, encoding);
    });
  }

  async require<T>(path: string, parser: TextParser<T>): Promise<T> {
    const result = await this.parse(path, parser);
    if (result === undefined)
      throw new InputError({
        code: "file-not-found",
        values: [path],
        message: `${quote(path)} is not a file in the repository`,
      });
    return result;
  }
}

/** Runs `work`, and adds the file's path to any InputError that it throws. */
export async function inFile<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `in ${quote(path)}, ${error.message}`;
    throw new InputError(causedBy(error.gap, { code: "in-file", values: [path], message }), error.line);
  }
}
