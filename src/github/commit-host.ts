// Checks that a locked git commit is on a branch or tag of the repository that the lock names. GitHub also serves a
// fork's commits under the parent's URL, so the URL alone proves nothing.

import * as v from "valibot";
import type { CommitHost, LockedCommit } from "../audit/commits.ts";
import { cached } from "../collections.ts";
import type { Gap } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { quote } from "../text/phrase.ts";
import { parseUrl, percentDecode } from "../text/url.ts";
import { asRefusal, type GitHub, GitHubError, Sha } from "./api.ts";

const Refs = v.array(v.object({ ref: v.string(), object: v.object({ sha: Sha }) }));
type Ref = v.InferOutput<typeof Refs>[number];

interface Repository {
  readonly owner: string;
  readonly repo: string;
}

/** The repository that a git URL names. Undefined unless it is on the runner's own GitHub server. */
function repositoryAt(location: string, server: string): Repository | undefined {
  const url = parseUrl(location.replace(/^git\+/, "").replace(/^(\w+@[\w.-]+):/, "ssh://$1/"));
  const isOwnHost = url?.hostname.toLowerCase().replace(/^www\.|\.$/g, "") === parseUrl(server)?.hostname;
  const [, owner, repo] = /^\/+([\w-]+)\/+([\w.-]+?)(?:\.git)?\/*$/.exec(percentDecode(url?.pathname ?? "")) ?? [];
  return isOwnHost && owner && repo ? { owner, repo } : undefined;
}

/** A repository's branches and tags. The default branch comes first, as the likeliest to contain a commit. */
async function listRefs(github: GitHub, repository: Repository): Promise<Ref[]> {
  const { default_branch: main } = await github.get(v.object({ default_branch: v.string() }), "/repos/{owner}/{repo}", {
    ...repository,
  });
  const [branches = [], tags = []] = await Promise.all(
    ["heads", "tags"].map((ref) =>
      github.get(Refs, "/repos/{owner}/{repo}/git/matching-refs/{ref}", { ...repository, ref }),
    ),
  );
  const isMain = ({ ref }: Ref): number => Number(ref === `refs/heads/${main}`);
  return [...branches, ...tags.reverse()].sort((a, b) => isMain(b) - isMain(a));
}

/** Whether the ref contains the commit. GitHub's error is returned if the two are too far apart for it to compare. */
async function contains(
  github: GitHub,
  repository: Repository,
  { ref }: Ref,
  commit: string,
): Promise<boolean | GitHubError> {
  const answer = await github
    .get(v.object({ status: v.string() }), "/repos/{owner}/{repo}/compare/{basehead}", {
      ...repository,
      basehead: `${ref}...${commit}`,
      per_page: 1,
    })
    .catch(asRefusal);
  if (!(answer instanceof GitHubError)) return answer.status === "behind" || answer.status === "identical";
  // The two share no history, or there is no such commit.
  if (answer.status === 404) return false;
  if (answer.status === 422) return answer;
  throw answer;
}

async function anyContains(
  github: GitHub,
  repository: Repository,
  refs: readonly Ref[],
  commit: string,
): Promise<boolean | Gap> {
  if (refs.some(({ object }) => object.sha === commit.toLowerCase())) return true;
  let refusal: GitHubError | undefined;
  for (const ref of refs.slice(0, LIMITS.comparedRefs)) {
    const answer = await contains(github, repository, ref, commit);
    if (answer === true) return true;
    if (answer) refusal = answer;
  }
  if (refusal) throw refusal;
  if (refs.length <= LIMITS.comparedRefs) return false;
  return {
    code: "too-many-refs",
    values: [refs.length],
    retry: "never",
    message: `the commit is on none of the first ${LIMITS.comparedRefs} of the repository's ${refs.length} branches and tags`,
  };
}

function gapForError({ status, lacksPermission, isPermanent, message }: GitHubError, repository: string): Gap {
  if (status === 404 || lacksPermission)
    return {
      code: "repository-not-visible",
      values: [repository],
      retry: "never",
      message: `the token cannot see the repository ${quote(repository)}`,
    };
  if (isPermanent) return { code: "github-refusal", values: [repository, status ?? 0], retry: "never", message };
  return { code: "github-error", retry: "later", message };
}

export function commitHostOn(github: GitHub, server: string): CommitHost {
  const listings = new Map<string, Promise<Ref[]>>();
  const answers = new Map<string, ReturnType<CommitHost>>();
  async function ask(repository: Repository, { commit, revision }: LockedCommit): ReturnType<CommitHost> {
    const name = `${repository.owner}/${repository.repo}`;
    try {
      const refs = await cached(listings, name, () => listRefs(github, repository));
      const named = refs.filter(({ ref }) =>
        ["refs/heads/", "refs/tags/", ""].some((prefix) => ref === prefix + revision),
      );
      return {
        ref: named.length > 0 ? revision : undefined,
        isContained: await anyContains(github, repository, named.length > 0 ? named : refs, commit),
      };
    } catch (error) {
      return { ref: undefined, isContained: gapForError(asRefusal(error), name) };
    }
  }
  return async (locked) => {
    const repository = repositoryAt(locked.repository, server);
    return (
      repository &&
      cached(answers, JSON.stringify([repository, locked.commit, locked.revision]), () => ask(repository, locked))
    );
  };
}
