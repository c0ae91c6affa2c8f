import { existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ACTION } from "./entry-points.ts";
import { ACTIONS_BOT, FORK, Repository } from "./github-repository.ts";
import { webhookPayload } from "./github-schema.ts";
import { GitHubServer } from "./github-server.ts";
import { INPUT_DEFAULTS, readShipped } from "./shipped-files.ts";
import { Signer } from "./signer.ts";
import { outcomeOf, test as withWorld } from "./world.ts";

export const MARKER = "<!-- pylock-audit -->";
export const WRONG_HASH = "0".repeat(64);
/**
 * Reads the permissions that an example workflow grants. Test tokens get only those, which proves that they are enough.
 */
const permissionsOf = (path) =>
  Object.fromEntries([...readShipped(path).matchAll(/^ {6}([\w-]+): (read|write)\b/gm)].map(([, ...pair]) => pair));
const REQUIRED_CHECK_PERMISSIONS = permissionsOf("examples/pylock-audit.yml");
const BOT_PERMISSIONS = permissionsOf("examples/pylock-audit-bot.yml");

const SCHEDULED_AUDIT_PERMISSIONS = permissionsOf("examples/pylock-audit-scheduled.yml");

/** Files that add the bot's workflow to the base, so that the summary offers the bot's commands. */
export const WITH_BOT = { ".github/workflows/bot.yml": readShipped("examples/pylock-audit-bot.yml") };

/** Parses every workflow command in the log that the Actions runner would act on. */
function commandsIn(log) {
  return [...log.matchAll(/^\s*::([\w-]+) ?(.*?)::(.*)$/gm)].map(([, level, properties, message]) => ({
    level,
    message: decodeURIComponent(message),
    ...Object.fromEntries(
      properties.split(",").flatMap((pair) => (pair ? [pair.split("=").map(decodeURIComponent)] : [])),
    ),
  }));
}

export function tampered(lock, name = "engine") {
  lock.get(name).wheels[0].hashes.sha256 = WRONG_HASH;
  return lock;
}

/** A repository on the mock GitHub server, and the part of the Actions runner that starts a step. */
class Runner extends Repository {
  /**
   * The action's inputs for every run. Re-locking is slow and has its own tests, so it is off unless a test turns it
   * on.
   */
  inputs = { relock: "false" };

  get summaries() {
    return this.comments.filter(({ body }) => body.startsWith("<!-- pylock-audit"));
  }

  get replies() {
    return this.comments
      .filter((comment) => comment.login === ACTIONS_BOT && !this.summaries.includes(comment))
      .map(({ body }) => body);
  }

  /** Commits a lock, or files by path, to the current branch. */
  push(change) {
    return this.w.commit(change.constructor === Object ? change : { "pylock.toml": change });
  }

  pushTo(branch, change) {
    const current = this.w.git("branch", "--show-current");
    this.w.git("switch", "--quiet", branch);
    const commit = this.push(change);
    this.w.git("switch", "--quiet", current);
    return commit;
  }

  propose(change, options) {
    this.push(change);
    return this.open(options);
  }

  /** Attests the base's `engine`, so that an upgrade gets `attestation-lost`. */
  async attestBase() {
    this.signer = await Signer.create();
    writeFileSync(this.w.trustedRoot, JSON.stringify(this.signer.root));
    await this.signer.attest(this.w.index, "engine", "1.0");
  }

  pullPayload(pull = this.pulls[0]) {
    return webhookPayload("pull-request-synchronize", { pull_request: this.showPull(pull) });
  }

  requiredCheck({ pull = this.pulls[0], event = "pull_request", payload = this.pullPayload(pull), ...options } = {}) {
    const isReadOnly = event === "pull_request" && (pull.repo === FORK || pull.author === "dependabot[bot]");
    const readOnly = isReadOnly && { permissions: { contents: "read", "pull-requests": "read" } };
    return this.step(event, payload, { ...options, ...readOnly });
  }

  queue(group = this.enqueue(), options = {}) {
    return this.step("merge_group", webhookPayload("merge-group-checks-requested", { merge_group: group }), options);
  }

  followUp(run = this.addRun(), options = {}) {
    return this.step("workflow_run", webhookPayload("workflow-run-completed", { workflow_run: run }), options);
  }

  /**
   * Runs the action for a comment. `comment` is the text of a new maintainer comment, or a comment that `say` returned.
   */
  command(comment, { action = "created", isPull = true, ...options } = {}) {
    const said = typeof comment === "string" ? this.say("maintainer", comment) : comment;
    const issue = { number: said.pull, user: {}, pull_request: isPull ? {} : undefined };
    const payload = webhookPayload(`issue-comment-${action}`, { issue, comment: this.showComment(said) });
    return this.step("issue_comment", payload, options);
  }

  async step(event, payload, { inputs = {}, env = {}, permissions = {}, login = ACTIONS_BOT } = {}) {
    const { w, api } = this;
    const granted =
      { workflow_run: BOT_PERMISSIONS, issue_comment: BOT_PERMISSIONS, schedule: SCHEDULED_AUDIT_PERMISSIONS }[event] ??
      REQUIRED_CHECK_PERMISSIONS;
    const token = api.issueToken(login, { ...granted, ...permissions });
    const loopback = { "index-url": w.index.url, "trusted-root": w.trustedRoot };
    const values = { ...INPUT_DEFAULTS, token, ...loopback, ...this.inputs, ...inputs };
    expect(Object.keys(values), "an input is not in action.yml").toEqual(Object.keys(INPUT_DEFAULTS));
    const folder = mkdtempSync(join(w.root, "step-"));
    const file = (name, text = "") => {
      writeFileSync(join(folder, name), text);
      return join(folder, name);
    };
    const workspace = mkdtempSync(join(w.root, "workspace-"));
    const variables = {
      ...Object.fromEntries(Object.entries(values).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      GITHUB_ACTIONS: "true",
      GITHUB_API_URL: api.url,
      GITHUB_SERVER_URL: "https://github.example",
      GITHUB_REPOSITORY: "acme/app",
      GITHUB_RUN_ID: "77",
      GITHUB_SHA: this.tip("main"),
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: file("event.json", JSON.stringify(payload)),
      GITHUB_OUTPUT: file("output"),
      GITHUB_STEP_SUMMARY: file("summary"),
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: folder,
      ...env,
    };
    api.calls.length = 0;
    w.index.requests.length = 0;
    const cwd = join("..", workspace.slice(w.root.length));
    const { status, stdout, stderr } = await w.start(process.execPath, [ACTION], { env: variables, cwd }).finished;

    const read = (path) => (path && existsSync(path) ? readFileSync(path, "utf8") : "");
    const outputs = Object.fromEntries(
      [...read(variables.GITHUB_OUTPUT).matchAll(/^(.+)<<(.+)\r?\n(.*)\r?\n\2/gm)].map(([, name, , text]) => [
        name,
        text,
      ]),
    );
    const [summary, report, sarif] = [join(folder, "summary"), outputs.report, outputs.sarif].map(read);
    const commands = commandsIn(stdout);
    const published = [stdout, summary, report, sarif, JSON.stringify([this.comments, this.statuses])].join("\n");
    w.expectIsolated();
    expect(api.violations).toEqual([]);
    expect(stderr).toBe("");
    expect(stdout).not.toMatch(/^\s+at .*:\d+|##\[/m);
    const expectedLevels = ["error", "warning", ...(env.RUNNER_DEBUG ? ["debug"] : [])];
    expect(commands.filter(({ level }) => !expectedLevels.includes(level))).toEqual([]);
    expect(published.includes(token), "the token was shown").toBe(false);
    expect(JSON.stringify(w.index.requests).includes(token), "the index was sent the token").toBe(false);
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
    const messages = (wanted) => commands.flatMap(({ level, message }) => (level === wanted ? message : [])).join("\n");
    return {
      ...(report && outcomeOf(JSON.parse(report))),
      status,
      verdict: outputs.verdict,
      /** The step's exit status and its verdict, such as "1 fail". */
      ending: `${status} ${outputs.verdict ?? "idle"}`,
      log: stdout,
      published,
      summary,
      sarif: sarif && JSON.parse(sarif),
      annotations: commands,
      errors: messages("error"),
      warnings: messages("warning"),
    };
  }
}

/**
 * `test` with the `gh` fixture. Tests run concurrently, because a run spends most of its time in the pauses that GitHub
 * asks for between writes.
 */
export const test = withWorld.extend({
  gh: async ({ w }, use) => {
    const gh = new Runner(w);
    gh.api = await GitHubServer.start(gh);
    await use(gh);
    gh.api.close();
  },
}).concurrent;
