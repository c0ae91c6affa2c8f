// Reads a small repository's loose objects and refs. Starting git for every request would double the tests' time.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { inflateSync } from "node:zlib";

const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
const TYPES = { "040000": "tree", 160000: "commit" };

export class GitObjects {
  constructor(repo) {
    this.folder = join(repo, ".git");
  }

  /** Maps the full name of each ref to its commit. */
  get refs() {
    const names = readdirSync(join(this.folder, "refs"), { recursive: true }).map((name) => join("refs", name));
    const files = names.filter((name) => statSync(join(this.folder, name)).isFile());
    return new Map(
      files.map((name) => [name.replaceAll(sep, "/"), readFileSync(join(this.folder, name), "utf8").trim()]),
    );
  }

  /**
   * Returns an object's content, or undefined if there is no such object of that type. The empty tree counts as
   * missing, because GitHub reportedly does not serve it.
   */
  read(type, id) {
    const path = join(this.folder, "objects", id.slice(0, 2), id.slice(2));
    const bytes = id !== EMPTY_TREE && existsSync(path) ? inflateSync(readFileSync(path)) : undefined;
    return bytes?.subarray(0, type.length).toString() === type ? bytes.subarray(bytes.indexOf(0) + 1) : undefined;
  }

  commit(sha) {
    const [header, ...message] = this.read("commit", sha)?.toString().split("\n\n") ?? [];
    const [tree, ...parents] = [...(header ?? "").matchAll(/^(?:tree|parent) (\w+)$/gm)].map(([, id]) => ({ sha: id }));
    return tree && { sha, tree, parents, message: message.join("\n\n") };
  }

  /** Yields a tree's entries. It is lazy, because a recursive listing can be practically endless. */
  *entries(id, isRecursive, prefix = "") {
    const bytes = this.read("tree", id);
    for (let start = 0; start < bytes.length; ) {
      const space = bytes.indexOf(" ", start);
      const end = bytes.indexOf(0, start);
      const mode = bytes.toString("utf8", start, space).padStart(6, "0");
      const path = prefix + bytes.toString("utf8", space + 1, end);
      const sha = bytes.toString("hex", end + 1, end + 21);
      const type = TYPES[mode] ?? "blob";
      yield { path, mode, type, sha, size: this.read("blob", sha)?.length };
      if (isRecursive && type === "tree") yield* this.entries(sha, true, `${path}/`);
      start = end + 21;
    }
  }
}
