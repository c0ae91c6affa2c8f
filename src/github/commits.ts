import * as v from "valibot";
import { cached } from "../collections.ts";
import { LIMITS } from "../limits.ts";
import { kindOfMode } from "../repo/git.ts";
import { hasObjectId, type Snapshot, type TreeEntry } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import { type GitHub, GitHubError, Sha } from "./api.ts";
import { Blobs } from "./blobs.ts";

const Tree = v.object({
  truncated: v.boolean(),
  tree: v.array(
    v.object({ path: v.string(), mode: v.string(), type: v.string(), sha: Sha, size: v.optional(v.number()) }),
  ),
});
const Commit = v.object({
  message: v.optional(v.string(), ""),
  tree: v.object({ sha: Sha }),
  parents: v.array(v.object({ sha: Sha })),
});

type Listed = [path: string, entry: TreeEntry];

/** Commits read by SHA through the trees and blobs API: no checkout, and no race with a push. */
export class Commits {
  private readonly github: GitHub;
  private readonly commits = new Map<string, Promise<v.InferOutput<typeof Commit>>>();
  private readonly snapshots = new Map<string, Promise<Snapshot>>();
  private readonly trees = new Map<string, Promise<Listed[]>>();
  private readonly blobs: Blobs;

  constructor(github: GitHub) {
    this.github = github;
    this.blobs = new Blobs(github);
  }

  /** The commit that a ref points to. `ref` has the form `heads/main`. */
  async tipOf(ref: string): Promise<string> {
    return (await this.github.get(v.object({ object: v.object({ sha: Sha }) }), "git/ref/{ref}", { ref })).object.sha;
  }

  async mergeBase(tip: string, head: string): Promise<string> {
    const schema = v.object({ merge_base_commit: v.object({ sha: Sha }) });
    return (await this.github.get(schema, "compare/{basehead}", { basehead: `${tip}...${head}`, per_page: 1 }))
      .merge_base_commit.sha;
  }

  read(commit: string): Promise<v.InferOutput<typeof Commit>> {
    return cached(this.commits, commit, () =>
      this.github.get(Commit, "git/commits/{commit_sha}", { commit_sha: commit }),
    );
  }

  async parentsOf(commit: string): Promise<string[]> {
    return (await this.read(commit)).parents.map(({ sha }) => sha);
  }

  snapshot(commit: string): Promise<Snapshot> {
    return cached(this.snapshots, commit, async () => {
      const { tree } = await this.read(commit);
      return {
        commit,
        entries: new Map(await this.entriesOf(tree.sha)),
        load: (path: string, entry: TreeEntry) => this.blobs.load(path, entry),
        prefetch: (entry: TreeEntry) => this.blobs.prefetch(entry),
      };
    });
  }

  /**
   * Lists every file in a tree. If GitHub truncates the recursive listing, lists one level and descends. Subtrees that
   * commits share are read once.
   */
  private entriesOf(id: string): Promise<Listed[]> {
    return cached(this.trees, id, async () => {
      if (hasObjectId("tree", new Uint8Array(), id)) return [];
      const deep = await this.github.get(Tree, "git/trees/{tree_sha}", { tree_sha: id, recursive: "1" });
      const { tree, truncated } = deep.truncated
        ? await this.github.get(Tree, "git/trees/{tree_sha}", { tree_sha: id })
        : deep;
      if (truncated || tree.length === 0)
        throw new GitHubError(`GitHub's listing of the tree ${quote(id)} is ${truncated ? "truncated" : "empty"}`);
      const folders = deep.truncated ? tree.filter(({ type }) => type === "tree") : [];
      const inner = await Promise.all(
        folders.map(async ({ path, sha }) => ({ path, files: await this.entriesOf(sha) })),
      );
      // A few trees that each include the next many times can expand to more paths than fit in memory.
      if (inner.reduce((total, { files }) => total + files.length, 0) > LIMITS.treeFiles)
        throw new GitHubError(`The tree ${quote(id)} holds more than the limit of ${LIMITS.treeFiles} files`);
      return [
        ...tree
          .filter(({ type }) => type !== "tree")
          .map(({ path, mode, sha, size }): Listed => [path, { kind: kindOfMode(mode), id: sha, size }]),
        ...inner.flatMap(({ path, files }) => files.map(([name, entry]): Listed => [`${path}/${name}`, entry])),
      ];
    });
  }
}
