// Fixes a pull request's locks with one commit, or replies with the patch.

import { setTimeout as sleep } from "node:timers/promises";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Report } from "../audit/result.ts";
import type { FixResult } from "../fix/fix.ts";
import { fixCommand } from "../fix/offers.ts";
import type { Block } from "../report/blocks.ts";
import { fixOutcomeText } from "../report/digest.ts";
import { codeBlock } from "../report/escape.ts";
import { listSome, quote, shorten } from "../text/phrase.ts";
import { redact } from "../text/redact.ts";
import type { Table } from "../text/toml.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";
import type { Audited } from "./audit-task.ts";
import { MAX_BYTES } from "./comment.ts";
import type { Commits } from "./commits.ts";
import { hasMovedOn, isFromFork, type Pull } from "./events.ts";

const SUBJECT = "Fix the lock with pylock-audit";
/** By this trailer a later run recognizes the commit, and does not add another on top of it unasked. */
const TRAILER = "Fixed-by: pylock-audit";
/** Earlier releases wrote this subject and no trailer. Open pull requests may still have such a commit. */
const RELEASED_SUBJECT = "Mend the lock with pylock-audit";
const PAUSE_SECONDS = [1, 2, 4];

export async function isFixCommit(commits: Commits, commit: string): Promise<boolean> {
  const { message } = await commits.read(commit);
  return message.split("\n").includes(TRAILER) || message.startsWith(RELEASED_SUBJECT);
}

/** The pull request to fix, and the clients to do that with. */
export interface FixTarget {
  readonly pull: Pull;
  readonly github: GitHub;
  /** Writes the commit. It is `github` itself unless there is a `push-token`. */
  readonly pusher: GitHub;
  readonly commits: Commits;
}

/**
 * Commits the fixed locks to the pull request's branch, and returns the commit's SHA. No author or committer is sent,
 * so that GitHub signs the commit if a bot or App makes it.
 */
async function push({ pull, github, pusher, commits }: FixTarget, texts: FixResult["texts"]): Promise<string> {
  const files: Table[] = [];
  for (const [path, { after }] of texts) {
    const sha = await pusher.store("git/blobs", { content: Buffer.from(after).toString("base64"), encoding: "base64" });
    files.push({ path, mode: "100644", type: "blob", sha });
  }
  const tree = await pusher.store("git/trees", {
    base_tree: (await commits.read(pull.head.sha)).tree.sha,
    tree: files,
  });
  // Without this, Dependabot would stop rebasing its pull request.
  const skip = pull.user?.login === "dependabot[bot]" ? ["[dependabot skip]"] : [];
  const message = [SUBJECT, ...skip, TRAILER].join("\n\n");
  const sha = await pusher.store("git/commits", { message, tree, parents: [pull.head.sha] });
  // GitHub refuses the update if the branch has moved ahead, but not if it was set back.
  if (await hasMovedOn(github, pull))
    throw new GitHubError("The pull request changed while the fix was being prepared", 409);
  await pusher.write("PATCH", "git/refs/{ref}", { ref: `heads/${pull.head.ref}`, sha, force: false });
  return sha;
}

/** Waits a few seconds for the pull request to show the pushed commit, since its head lags behind its branch. */
async function waitForHead(github: GitHub, pull: Pull): Promise<void> {
  for (const pause of PAUSE_SECONDS) {
    if ((await hasMovedOn(github, pull).catch(asRefusal)) === false) return;
    await sleep(pause * 1000);
  }
}

/** The fix as a `diff` code block. Undefined if a comment cannot hold it byte for byte. */
function patchBlock(texts: FixResult["texts"]): Block | undefined {
  const options = { context: 2, headerOptions: FILE_HEADERS_ONLY };
  const patch = [...texts]
    .map(([path, { before, after }]) =>
      createTwoFilesPatch(`a/${path}`, `b/${path}`, before.toString(), after, undefined, undefined, options),
    )
    .join("");
  const block = codeBlock("diff", redact(patch));
  const isIntact = block.slice(1, -1).join("\n") === patch.trimEnd();
  return isIntact && Buffer.byteLength(patch) < MAX_BYTES ? ["```diff", patch.slice(0, -1), "```"] : undefined;
}

function changesText({ mended = [] }: Report): string {
  const lines = mended.map((lock) => {
    const changes = lock.changes.map(({ package: name, kind, to }) => `${quote([name, ...to].join(" "))} ${kind}`);
    return lock.outcome === "mended"
      ? `In ${quote(lock.path)}: ${listSome(changes, 10) || "only details changed"}.`
      : fixOutcomeText(lock);
  });
  return shorten(lines.join(" "), 3000);
}

/** The `[[lock]]` tables that would let `fix` go on, as a code block. */
function tablesBlock({ mended = [] }: Report): Block | undefined {
  const tables = mended.flatMap(({ table }) => table ?? []);
  return tables.length > 0 ? codeBlock("toml", shorten(tables.join("\n\n"), 3000)) : undefined;
}

export interface Fixed {
  /** The pull request with its new head, if a commit was added. */
  readonly pushed?: Pull | undefined;
  /** The reply is worth posting even if nobody asked for the fix. */
  readonly isNews: boolean;
  readonly text: string;
  /** The patch, or the tables to add to the policy. */
  readonly code?: Block | undefined;
}

/** Whether the branch has left the audited commit. The branch is asked too, since the pull request lags behind it. */
async function hasBranchMoved({ pull, github, commits }: FixTarget): Promise<boolean> {
  const tip = isFromFork(pull) ? undefined : await commits.tipOf(`heads/${pull.head.ref}`).catch(asRefusal);
  if (typeof tip === "string" && tip !== pull.head.sha) return true;
  return (await hasMovedOn(github, pull).catch(asRefusal)) === true;
}

function whyNotPushed({ lacksPermission, message }: GitHubError, { github, pusher }: FixTarget): string {
  if (!lacksPermission) return message;
  return `${pusher === github ? "The bot's workflow" : "The `push-token`"} lacks \`contents: write\``;
}

export async function fixPull(target: FixTarget, { revisions, options }: Audited): Promise<Fixed> {
  const { pull, github } = target;
  const command = quote(fixCommand(options, `origin/${pull.base.ref}`));
  if (revisions.head.commit !== pull.head.sha)
    return { isNews: false, text: `The change is too large for the bot to fix. Run ${command} on the branch.` };
  const { fixLocks } = await import("../fix/fix.ts");
  const { report, texts } = await fixLocks(revisions, options);
  if (texts.size === 0)
    return { isNews: false, text: changesText(report) || "There is nothing to fix.", code: tablesBlock(report) };

  const commit = isFromFork(pull)
    ? new GitHubError("The bot cannot push to a fork")
    : await push(target, texts).catch(asRefusal);
  if (!(commit instanceof GitHubError)) {
    const pushed = { ...pull, head: { ...pull.head, sha: commit } };
    await waitForHead(github, pushed);
    const text = `Added the commit ${quote(commit.slice(0, 7))}. ${changesText(report)}`;
    return { isNews: true, pushed, text, code: tablesBlock(report) };
  }
  // Another run of the bot may have pushed this very fix. A patch would contradict its reply.
  if (await hasBranchMoved(target))
    return {
      isNews: false,
      text: "The branch changed while the fix was being prepared, so nothing was pushed. Comment `/pylock-audit fix` if the new commit needs it.",
    };
  const patch = patchBlock(texts);
  const way = patch
    ? `Apply this patch to ${quote(pull.head.sha.slice(0, 7))} with \`git apply\`, or run`
    : "The patch does not fit in a comment, so run";
  return {
    isNews: true,
    code: patch,
    text: `${whyNotPushed(commit, target)}, so nothing was pushed. ${way} ${command} on the branch. That command runs none of the branch's code. ${changesText(report)}`,
  };
}
