import DataLoader from "dataloader";
import pLimit from "p-limit";
import { cached } from "../collections.ts";
import { UsageError } from "../errors.ts";
import { type Finished, run } from "../system/programs.ts";
import { quote } from "../text/phrase.ts";
import type { Snapshot, TreeEntry } from "./snapshot.ts";

const GIT_SECONDS = 120;
const BLOBS_PER_PROCESS = 100;

export function kindOfMode(mode: string): TreeEntry["kind"] {
  return mode === "120000" ? "symlink" : mode === "160000" ? "submodule" : "file";
}

/** A local repository, read through plumbing commands only: they run no hook, filter or diff driver. */
export class Git {
  readonly root: string;
  private readonly program: string;
  /** Blobs that are asked for at the same time are read by one git process. */
  private readonly blobs = new DataLoader((ids: readonly string[]) => this.readBlobs(ids), {
    maxBatchSize: BLOBS_PER_PROCESS,
  });
  private readonly commits = new Map<string, Promise<Snapshot>>();
  private readonly limit = pLimit(8);

  constructor(program: string, root: string) {
    this.program = program;
    this.root = root;
  }

  /** Opens the repository that contains `folder`. Undefined if there is none. */
  static async open(program: string, folder: string): Promise<Git | undefined> {
    const { status, stdout, stderr } = await new Git(program, folder).attempt(["rev-parse", "--show-toplevel"]);
    if (status === 0) return new Git(program, stdout.toString().replace(/\r?\n$/, ""));
    if (/not a git repository/.test(stderr)) return undefined;
    throw new UsageError(`git cannot open the repository: ${stderr.trim()}`);
  }

  private attempt(args: readonly string[], input?: string): Promise<Finished> {
    const options = { cwd: this.root, env: { ...process.env, LC_ALL: "C" }, seconds: GIT_SECONDS, input };
    return this.limit(() =>
      run(this.program, ["--no-replace-objects", "-c", "core.fsmonitor=false", ...args], options),
    );
  }

  private async output(args: readonly string[], input?: string): Promise<Buffer> {
    const { status, stdout, stderr } = await this.attempt(args, input);
    if (status !== 0) throw new UsageError(`git ${args[0]} failed: ${stderr.trim()}`);
    return stdout;
  }

  /** Reads blobs with `git cat-file --batch`, which writes a line `<id> blob <size>` before each, and a newline after it. */
  private async readBlobs(ids: readonly string[]): Promise<Uint8Array[]> {
    const output = await this.output(["cat-file", "--batch"], `${ids.join("\n")}\n`);
    let position = 0;
    return ids.map((id) => {
      const start = output.indexOf("\n", position) + 1;
      const [, type, size] = output.toString("latin1", position, start).trim().split(" ");
      if (type !== "blob")
        throw new UsageError(`git cannot read the file with the id ${quote(id)}; fetch it, or repair the repository`);
      position = start + Number(size) + 1;
      return output.subarray(start, position - 1);
    });
  }

  async resolve(ref: string): Promise<string> {
    const { status, stdout } = await this.attempt([
      "rev-parse",
      "--verify",
      "--quiet",
      "--end-of-options",
      `${ref}^{commit}`,
    ]);
    if (status !== 0)
      throw new UsageError(`${quote(ref)} is not a commit in this repository; fetch it, or check the spelling`);
    return stdout.toString().trim();
  }

  async mergeBase(a: string, b: string): Promise<string> {
    if (a === b) return a;
    const { status, stdout } = await this.attempt(["merge-base", a, b]);
    if (status !== 0)
      throw new UsageError("the base and the change share no history; in a shallow clone, run `git fetch --unshallow`");
    return stdout.toString().trim();
  }

  /** Tracked files and untracked ones that are not ignored; and the commit that is staged for each submodule. */
  async workingPaths(): Promise<{ paths: string[]; submodules: Map<string, string> }> {
    const listing = await this.output(["ls-files", "-z", "-t", "--stage", "--others", "--exclude-standard"]);
    const rows = listing
      .toString()
      .split("\0")
      .map((row) => /^(?:\? |. (\d+) (\w+) \d\t)(.*)$/s.exec(row))
      .filter((match) => match !== null);
    return {
      paths: rows.map(([, , , path = ""]) => path),
      submodules: new Map(rows.filter(([, mode]) => mode === "160000").map(([, , id = "", path = ""]) => [path, id])),
    };
  }

  snapshot(commit: string): Promise<Snapshot> {
    return cached(this.commits, commit, async () => {
      const entries = new Map<string, TreeEntry>();
      for (const row of (await this.output(["ls-tree", "-r", "-z", "--long", "--full-tree", commit]))
        .toString()
        .split("\0")) {
        const [, mode, id, size, path] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(row) ?? [];
        if (mode && path) entries.set(path, { kind: kindOfMode(mode), id, size: Number(size) || 0 });
      }
      return {
        commit,
        entries,
        load: (_path: string, { id = "" }: TreeEntry) => this.blobs.load(id),
      };
    });
  }
}
