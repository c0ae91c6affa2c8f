// The state of one mock GitHub repository, and the REST operations on it. Commits come from the sandbox's real git.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { GitObjects } from "./github-objects.ts";

export const ACTIONS_BOT = "github-actions[bot]";
export const REQUIRED_CHECK_WORKFLOW = ".github/workflows/pylock-audit.yml";
const HOME = { id: 1, owner: { login: "acme" } };
export const FORK = { id: 2, owner: { login: "stranger" } };
const DAY = 86_400_000;

export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

const user = (login) => ({ login, type: login.endsWith("[bot]") ? "Bot" : "User" });
export const daysAgo = (days) => new Date(Date.now() - days * DAY).toISOString().replace(/\.\d+/, "");

function found(value) {
  if (value === undefined) throw new Refusal(404, "Not Found");
  return value;
}

function checkComment(body) {
  if (body.length > 65_536) throw new Refusal(422, "Body is too long (maximum is 65536 characters)");
}

export class Repository {
  pulls = [];
  comments = [];
  reactions = [];
  statuses = [];
  runs = [];
  issues = [];
  /** The other repositories that the token can see. Maps each name to the refs of this repository that it also has. */
  others = {};
  /** The ids of the runs that were re-run. */
  reruns = [];
  roles = { owner: "admin", maintainer: "maintain", writer: "write", triager: "triage" };
  /** A recursive listing with more entries than this is truncated. */
  treeLimit = 100_000;
  /** Whether asking for a pull request brings its test merge up to date. */
  mergesOnRequest = true;
  lastId = 100;

  constructor(w) {
    this.w = w;
    this.objects = new GitObjects(w.repo);
  }

  tip(branch) {
    return this.objects.refs.get(`refs/heads/${branch}`);
  }

  open({ branch = "change", base = "main", repo = HOME, author = "writer" } = {}) {
    this.pulls.push({ number: this.pulls.length + 1, state: "open", branch, base, repo, author });
    return this.pulls.at(-1);
  }

  say(login, body, pull = this.pulls[0]) {
    const now = daysAgo(0);
    this.comments.push({ id: ++this.lastId, pull: pull.number, login, body, created_at: now, updated_at: now });
    return this.comments.at(-1);
  }

  edit(comment, body = comment.body) {
    return Object.assign(comment, { body, updated_at: daysAgo(-1), lastEditedAt: daysAgo(-1) });
  }

  /** Adds a finished run of the required check for the pull request's current head. */
  addRun(fields = {}, pull = this.pulls[0]) {
    this.runs.push({
      id: ++this.lastId,
      path: REQUIRED_CHECK_WORKFLOW,
      event: "pull_request",
      status: "completed",
      conclusion: "failure",
      created_at: daysAgo(1),
      head_sha: this.tip(pull.branch),
      head_branch: pull.branch,
      head_repository: pull.repo,
      ...fields,
    });
    return this.runs.at(-1);
  }

  /** Returns the merge commit of the two, or undefined if they conflict. */
  merge(first, second) {
    try {
      const tree = this.w.git("merge-tree", "--write-tree", first, second);
      return this.w.git("commit-tree", tree, "-p", first, "-p", second, "-m", "merge");
    } catch {
      return undefined;
    }
  }

  makeTestMerge(pull = this.pulls[0]) {
    const commit = this.merge(pull.base, pull.branch);
    if (commit) this.w.git("update-ref", `refs/pull/${pull.number}/merge`, commit);
    return commit !== undefined;
  }

  /**
   * Returns a pull request's `mergeable`. The first request after either branch moves only starts the merge, and gets
   * null.
   */
  mergeability(pull) {
    const pair = this.tip(pull.base) + this.tip(pull.branch);
    if (pull.merging?.pair !== pair) pull.merging = { pair, outcome: null };
    else pull.merging.outcome ??= !this.mergesOnRequest || this.makeTestMerge(pull);
    return pull.merging.outcome;
  }

  /** Puts a pull request in the merge queue, behind the entry `ahead` if there is one. */
  enqueue(pull = this.pulls[0], ahead = undefined) {
    const base_sha = ahead?.head_sha ?? this.tip(pull.base);
    const head_ref = `refs/heads/gh-readonly-queue/${pull.base}/pr-${pull.number}-${base_sha}`;
    const head_sha = this.merge(base_sha, pull.branch);
    this.w.git("update-ref", head_ref, head_sha);
    return { head_sha, head_ref, base_sha, base_ref: `refs/heads/${pull.base}` };
  }

  showPull({ number, state, branch, base, repo, author }) {
    const head = this.tip(branch);
    const tip = this.tip(base);
    return {
      number,
      state,
      user: user(author),
      head: { sha: head, ref: branch, repo },
      base: { sha: tip, ref: base, repo: HOME },
    };
  }

  showComment({ id, login, body, created_at, updated_at }) {
    return { id, node_id: `IC_${id}`, user: user(login), body, created_at, updated_at };
  }

  showIssue({ number, state, title, body, login }) {
    return { number, state, title, body, user: user(login) };
  }

  plumbing(args, input) {
    const env = { ...this.w.env, GIT_INDEX_FILE: join(this.w.root, "index") };
    return execFileSync("git", args, { cwd: this.w.repo, env, input, encoding: "utf8" }).trim();
  }

  writeTree({ base_tree, tree }) {
    this.plumbing(["read-tree", base_tree]);
    this.plumbing(
      ["update-index", "--index-info"],
      tree.map(({ mode, sha, path }) => `${mode} ${sha}\t${path}\n`).join(""),
    );
    return { sha: this.plumbing(["write-tree"]) };
  }

  updateRef(ref, { sha, force }) {
    const old = found(this.objects.refs.get(`refs/${ref}`));
    if (!force && this.w.git("merge-base", old, sha) !== old) throw new Refusal(422, "Update is not a fast forward");
    this.w.git("update-ref", `refs/${ref}`, sha);
    this.w.git("reset", "--quiet", "--hard");
    return { ref: `refs/${ref}`, object: { type: "commit", sha } };
  }

  compare(basehead) {
    const [base, head] = basehead.split("...");
    found(this.objects.commit(head));
    const sha = this.w.git("merge-base", base, head);
    const tip = this.w.git("rev-parse", base);
    const status = tip === head ? "identical" : sha === head ? "behind" : sha === tip ? "ahead" : "diverged";
    return { merge_base_commit: { sha }, status };
  }

  refs(prefix, repo) {
    return [...this.objects.refs]
      .filter(([ref]) => this.others[repo]?.includes(ref) ?? true)
      .filter(([ref]) => ref.startsWith(`refs/${prefix}`))
      .map(([ref, sha]) => ({ ref, object: { type: "commit", sha } }));
  }

  tree(sha, isRecursive) {
    found(this.objects.read("tree", sha));
    const tree = [];
    for (const entry of this.objects.entries(sha, isRecursive)) {
      if (isRecursive && tree.length === this.treeLimit) return { sha, tree, truncated: true };
      tree.push(entry);
    }
    return { sha, tree, truncated: false };
  }

  rerun(id) {
    const run = found(this.runs.find((each) => each.id === id));
    if (run.status !== "completed") throw new Refusal(403, "This workflow is already running");
    if (run.created_at < daysAgo(30)) throw new Refusal(403, "This workflow run was created over a month ago");
    this.reruns.push(id);
  }

  /** A blob as GraphQL gives it: without text if it is binary, and otherwise as UTF-8 of at most 512,000 bytes. */
  showBlob(id, wantsText) {
    const bytes = this.objects.read("blob", id);
    if (!bytes) return null;
    const isBinary = bytes.includes(0);
    return { isBinary, ...(wantsText && { text: isBinary ? null : bytes.subarray(0, 512_000).toString() }) };
  }

  /** Answers the GraphQL queries that the action makes. GitHub's OpenAPI description does not cover GraphQL. */
  graphql({ query, variables }) {
    const blobs = [...query.matchAll(/(\w+): object\(oid: "(\w+)"\) \{ \.\.\. on Blob \{ isBinary( text)? \} \}/g)];
    if (blobs.length > 0 && variables.owner === "acme" && variables.repo === "app")
      return {
        data: { repository: Object.fromEntries(blobs.map(([, alias, id, text]) => [alias, this.showBlob(id, text)])) },
      };
    if (!/node\(id: \$id\) \{ \.\.\. on IssueComment \{ lastEditedAt \} \}/.test(query))
      throw new Error(`Unknown query ${query}`);
    const comment = this.comments.find(({ id }) => `IC_${id}` === variables.id);
    return { data: { node: comment ? { lastEditedAt: comment.lastEditedAt ?? null } : null } };
  }

  /** Each route, its required permission, and its handler, which takes the parameters, the body and the token. */
  get operations() {
    const pull = (number) => found(this.pulls.find((each) => each.number === number));
    const issue = (number) => found([...this.issues, ...this.pulls].find((each) => each.number === number));
    const comment = (id) => found(this.comments.find((each) => each.id === id));
    return [
      ["GET git/ref/{ref}", "contents", ({ ref }) => found(this.refs(ref).find((each) => each.ref === `refs/${ref}`))],
      ["GET git/matching-refs/{ref}", "contents", ({ ref, repo }) => this.refs(ref, repo)],
      ["GET /repos/{owner}/{repo}", "contents", () => ({ default_branch: "main" })],
      [
        "POST git/blobs",
        "contents",
        (_, { content, encoding }) => ({
          sha: this.plumbing(["hash-object", "-w", "--stdin"], Buffer.from(content, encoding)),
        }),
      ],
      ["POST git/trees", "contents", (_, body) => this.writeTree(body)],
      [
        "POST git/commits",
        "contents",
        (_, { tree, parents, message }) => ({
          sha: this.w.git("commit-tree", tree, ...parents.flatMap((sha) => ["-p", sha]), "-m", message),
        }),
      ],
      ["PATCH git/refs/{ref}", "contents", ({ ref }, body) => this.updateRef(ref, body)],
      [
        "GET issues",
        "issues",
        ({ state, creator }) =>
          this.issues
            .filter((each) => each.state === state && each.login === creator)
            .map((each) => this.showIssue(each))
            .reverse(),
      ],
      [
        "POST issues",
        "issues",
        (_, body, { login }) => {
          this.issues.push({ number: ++this.lastId, state: "open", login, ...body });
          return this.showIssue(this.issues.at(-1));
        },
      ],
      [
        "PATCH issues/{issue_number}",
        "issues",
        ({ issue_number: number }, body) => this.showIssue(Object.assign(issue(number), body)),
      ],
      ["GET git/commits/{commit_sha}", "contents", ({ commit_sha }) => found(this.objects.commit(commit_sha))],
      [
        "GET git/trees/{tree_sha}",
        "contents",
        ({ tree_sha, recursive }) => this.tree(tree_sha, recursive !== undefined),
      ],
      [
        "GET git/blobs/{file_sha}",
        "contents",
        ({ file_sha: sha }) => {
          const bytes = found(this.objects.read("blob", sha));
          const content = bytes.toString("base64").replace(/.{1,60}/g, "$&\n");
          return { sha, size: bytes.length, encoding: "base64", content };
        },
      ],
      ["GET compare/{basehead}", "contents", ({ basehead }) => this.compare(basehead)],
      [
        "GET pulls",
        "pull-requests",
        ({ state = "open", head }) =>
          this.pulls
            .filter((each) => each.state === state && (!head || head === `${each.repo?.owner.login}:${each.branch}`))
            .map((each) => this.showPull(each)),
      ],
      [
        "GET pulls/{pull_number}",
        "pull-requests",
        ({ pull_number: number }) => ({ ...this.showPull(pull(number)), mergeable: this.mergeability(pull(number)) }),
      ],
      [
        "GET issues/{issue_number}/comments",
        "pull-requests",
        ({ issue_number: number }) =>
          this.comments.filter((each) => each.pull === number).map((each) => this.showComment(each)),
      ],
      [
        "POST issues/{issue_number}/comments",
        ({ issue_number: number }) => (this.pulls.includes(issue(number)) ? "pull-requests" : "issues"),
        ({ issue_number: number }, { body }, { login }) => {
          checkComment(body);
          return this.showComment(this.say(login, body, issue(number)));
        },
      ],
      [
        "PATCH issues/comments/{comment_id}",
        "pull-requests",
        ({ comment_id: id }, { body }) => {
          checkComment(body);
          return this.showComment(this.edit(comment(id), body));
        },
      ],
      [
        "DELETE issues/comments/{comment_id}",
        "pull-requests",
        ({ comment_id: id }) => void this.comments.splice(this.comments.indexOf(comment(id)), 1),
      ],
      [
        "POST issues/comments/{comment_id}/reactions",
        "pull-requests",
        ({ comment_id: id }, { content }) => {
          this.reactions.push({ id: comment(id).id, content });
          return { content };
        },
      ],
      [
        "GET collaborators/{username}/permission",
        undefined,
        ({ username }) => {
          const role = this.roles[username] ?? "read";
          return { role_name: role, permission: { maintain: "write", triage: "read" }[role] ?? role };
        },
      ],
      [
        "GET actions/runs",
        "actions",
        ({ head_sha }) => {
          const runs = this.runs.filter((run) => run.head_sha === head_sha).reverse();
          return { total_count: runs.length, workflow_runs: runs };
        },
      ],
      ["GET actions/runs/{run_id}", "actions", ({ run_id }) => found(this.runs.find(({ id }) => id === run_id))],
      ["POST actions/runs/{run_id}/rerun", "actions", ({ run_id }) => this.rerun(run_id)],
      [
        "POST statuses/{sha}",
        "statuses",
        ({ sha }, status) => {
          if (status.description?.length > 140) throw new Refusal(422, "description is too long");
          if (/[\u{10000}-\u{10ffff}]/u.test(status.description)) throw new Refusal(422, "no 4-byte Unicode");
          if (this.statuses.filter((each) => each.sha === sha && each.context === status.context).length >= 1000)
            throw new Refusal(422, "This SHA and context has reached the maximum number of statuses");
          this.statuses.push({ sha, ...status });
          return status;
        },
      ],
      [
        "GET /user",
        undefined,
        (_parameters, _body, { login }) => {
          if (login.endsWith("[bot]")) throw new Refusal(403, "Resource not accessible by integration");
          return { login };
        },
      ],
    ];
  }
}
