// Reads the files of commits through GitHub's API, many in one request where possible.

import DataLoader from "dataloader";
import * as v from "valibot";
import { batchesOf, cached } from "../collections.ts";
import { hasObjectId, type TreeEntry } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";

/** GraphQL cuts off a longer text. GitHub does not document this limit, so every text is checked against its id. */
const MAX_TEXT_BYTES = 512_000;
/** Limits on one query, which GitHub stops after ten seconds. */
const MAX_QUERY_BLOBS = 300;
const MAX_QUERY_BYTES = 12 * 1024 * 1024;

const Blob = v.object({ text: v.nullish(v.string()), isBinary: v.nullish(v.boolean()) });
const Answer = v.object({ repository: v.record(v.string(), v.nullable(Blob)) });

/** What a query showed about a blob: its verified bytes, that it is not text, or nothing. */
type Preview = Uint8Array | "binary" | undefined;

const fitsInQuery = ({ size = 0 }: TreeEntry): boolean => size <= MAX_TEXT_BYTES;
const bytesInQuery = (entry: TreeEntry): number => (fitsInQuery(entry) ? (entry.size ?? 0) : 0);

function queryFor(entries: readonly TreeEntry[]): string {
  const fields = entries.map(
    (entry, at) =>
      `b${at}: object(oid: "${entry.id}") { ... on Blob { isBinary${fitsInQuery(entry) ? " text" : ""} } }`,
  );
  return `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(" ")} } }`;
}

/** GitHub converts a text's encoding, and may cut it off. Only one that still has the blob's id is used. */
function previewOf({ id = "" }: TreeEntry, blob: v.InferOutput<typeof Blob> | null | undefined): Preview {
  if (blob?.isBinary) return "binary";
  const bytes = Buffer.from(blob?.text ?? "");
  return hasObjectId("blob", bytes, id) ? bytes : undefined;
}

/** One repository's blobs. Those that are asked for at the same time share a GraphQL query, and REST serves the rest. */
export class Blobs {
  private readonly github: GitHub;
  private readonly downloads = new Map<string, Promise<Uint8Array>>();
  private readonly previews = new DataLoader((entries: readonly TreeEntry[]) => this.previewAll(entries), {
    maxBatchSize: MAX_QUERY_BLOBS,
    cacheKeyFn: ({ id }) => id,
  });

  constructor(github: GitHub) {
    this.github = github;
  }

  private async query(entries: readonly TreeEntry[]): Promise<Preview[]> {
    const { github } = this;
    // A single blob costs one request either way, and REST never needs a second.
    const answer =
      entries.length > 1
        ? await github.query(Answer, queryFor(entries), github.context.repository).catch(asRefusal)
        : undefined;
    const blobs = answer instanceof GitHubError ? undefined : answer?.repository;
    return entries.map((entry, at) => previewOf(entry, blobs?.[`b${at}`]));
  }

  private async previewAll(entries: readonly TreeEntry[]): Promise<Preview[]> {
    const batches = batchesOf(entries, MAX_QUERY_BYTES, bytesInQuery);
    return (await Promise.all(batches.map((batch) => this.query(batch)))).flat();
  }

  private download(path: string, id: string): Promise<Uint8Array> {
    return cached(this.downloads, id, async () => {
      // As base64: the raw form loses byte-order marks and invalid UTF-8.
      const { content } = await this.github.get(v.object({ content: v.string() }), "git/blobs/{file_sha}", {
        file_sha: id,
      });
      const bytes = Buffer.from(content, "base64");
      if (!hasObjectId("blob", bytes, id))
        throw new GitHubError(`GitHub's copy of ${quote(path)} is empty, cut off or altered`);
      return bytes;
    });
  }

  async prefetch(entry: TreeEntry): Promise<"binary" | undefined> {
    // A file that `fix` has rewritten is not on GitHub.
    if (entry.id === undefined) return undefined;
    return (await this.previews.load(entry)) === "binary" ? "binary" : undefined;
  }

  async load(path: string, entry: TreeEntry): Promise<Uint8Array> {
    const preview = fitsInQuery(entry) ? await this.previews.load(entry) : undefined;
    return preview instanceof Uint8Array ? preview : this.download(path, entry.id ?? "");
  }
}
