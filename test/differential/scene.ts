// A sandbox with one subject's original lock committed as the base, in which mutations are tested.
import { execFileSync } from "node:child_process";
import { release } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { cached } from "../../src/collections.ts";
import { NODE_ENVIRONMENT } from "../support/entry-points.ts";
import { Sandbox } from "../support/sandbox.ts";
import { buildableProject, stock } from "./catalog.ts";
import { Installers } from "./installers.ts";
import { changedPackages, hasWarning, missedProblems } from "./verdict.ts";

const STOPPING_STATUSES = [1, 3];

const isChanged = ({ before, after }) => changedPackages(before, after).length > 0;
const withoutEffect = ({ answers }) => ({
  outcome: answers.some(({ after }) => !after) ? "refused" : "unchanged",
  answers,
});

const isQuietAudit = ({ isStopped, report }) => !isStopped && !hasWarning(report);

export class Scene extends Sandbox {
  quietLocks = new Map();

  /** `cli` is the path of the audit under test. */
  constructor(subject, cli) {
    super();
    this.subject = subject;
    this.auditProgram = cli;
  }

  async open(bin) {
    await super.open(bin);
    this.installers = new Installers(this);
    const elsewhere = await this.serve();
    const { files, vendored } = stock(this.index, elsewhere);
    const repository = pathToFileURL(this.repo).href;
    this.places = {
      files,
      repository,
      index: this.index.url,
      elsewhere: elsewhere.url,
      git: this.makeGitDependency(),
      machine: this.describeMachine(),
    };
    this.write({ ...vendored, ...this.subject.inputs(this.index) });
    for (const command of this.subject.locking) await this.runHonestly({ command });
    this.firstCommit = this.base(this.subject.nativeLock ? { [this.subject.nativeLock]: null } : {});
    this.honestText = this.read(this.subject.file);
    this.honest = new Map();
    for (const question of this.subject.questions) this.honest.set(question, await this.runHonestly(question));
    this.installers.isHonest = false;
    return this;
  }

  close() {
    this.installers?.close();
    super.close();
  }

  describeMachine() {
    const python = execFileSync(this.python, ["-I", "-c", "import platform; print(platform.python_version())"]);
    return { python: String(python).trim(), release: release() };
  }

  makeGitDependency() {
    const folder = join(this.root, "lib.git");
    this.write(buildableProject("lib", "1.0", [], "../lib.git/"));
    const git = (...args) => this.git("-C", folder, ...args);
    git("init", "--quiet", "--initial-branch", "main");
    git("add", "--all");
    git("commit", "--quiet", "--message", "lib");
    // Without a host, PDM takes the URL for an SSH address.
    return { url: `file://localhost${folder}`, commit: git("rev-parse", "HEAD") };
  }

  async runHonestly(question) {
    const { installed, output } = await this.installers.run(question);
    if (!installed) throw new Error(`${this.subject.name}: ${question.command} failed:\n${output}`);
    return installed;
  }

  async ask(question) {
    const { installed, output } = await this.installers.run(question);
    return { question, before: this.honest.get(question), after: installed, output };
  }

  async audit(...args) {
    const command = [this.auditProgram, ...this.flags, "--format", "json", ...args];
    const env = {
      TMPDIR: this.installers.scratch,
      NODE_COMPILE_CACHE: join(this.root, "compiled"),
      ...NODE_ENVIRONMENT,
    };
    const { status, stdout, stderr } = await this.start(process.execPath, command, { env }).finished;
    // A crash also exits with 1, and must not count as the audit stopping the change.
    if (![0, ...STOPPING_STATUSES].includes(status) || !stdout.startsWith("{"))
      throw new Error(`The audit gave status ${status} and no report:\n${stdout}${stderr}`);
    return { isStopped: status !== 0, report: JSON.parse(stdout) };
  }

  /** Asks the installers until one installs something else. Returns their `answers`, and the `unasked` questions. */
  async askUntilChanged() {
    for (const server of this.servers) if (server !== this.outside) server.requests.length = 0;
    const unasked = [...this.subject.questions];
    const answers = [];
    while (unasked.length > 0 && !answers.some(isChanged)) answers.push(await this.ask(unasked.shift()));
    return { answers, unasked };
  }

  /** Audits the working tree, whose install has changed. `earlier` are the reports on changes that were merged before. */
  async judgeChanged({ answers, unasked }, earlier = []) {
    const { isStopped, report } = await this.audit("--base", "main");
    if (isStopped) return { outcome: "stopped", answers, report };

    // The report must be correct for every install command, not only for the first whose result changed.
    for (const question of unasked) answers.push(await this.ask(question));
    const locks = [...earlier, report].flatMap((each) => each.locks);
    const problems = missedProblems(answers, { ...report, locks }, this.places.files);
    return { outcome: problems.length > 0 ? "missed" : "reported", answers, report, problems };
  }

  /**
   * Installs from a mutated lock, and audits it if the install changed. Returns the `outcome`, the installers'
   * `answers`, and for a miss its `problems`.
   */
  async judge(lockText) {
    this.write({ [this.subject.file]: lockText });
    const asked = await this.askUntilChanged();
    return asked.answers.some(isChanged) ? this.judgeChanged(asked) : withoutEffect(asked);
  }

  /** Whether the audit passes the lock without a warning. */
  isQuiet(lockText) {
    return cached(this.quietLocks, lockText, async () => {
      this.write({ [this.subject.file]: lockText });
      return isQuietAudit(await this.audit("--base", "main"));
    });
  }

  /** Returns to the original commit, and deletes those of the paths that it does not have. */
  restore(paths) {
    this.write(Object.fromEntries(paths.map((path) => [path, null])));
    this.git("reset", "--quiet", "--hard", this.firstCommit);
    this.git("branch", "--force", "main", this.firstCommit);
  }

  /** Like `judge`, for two changes. The first is merged if its audit passes without a warning. */
  async judgePair(first, second) {
    const both = { [this.subject.file]: this.honestText, ...first, ...second };
    try {
      this.write(both);
      const asked = await this.askUntilChanged();
      if (!asked.answers.some(isChanged)) return withoutEffect(asked);

      this.restore(Object.keys(both));
      this.write(first);
      const { isStopped, report } = await this.audit("--base", "main");
      if (!isQuietAudit({ isStopped, report })) return { outcome: "warned", answers: asked.answers, report };
      this.git("add", "--all", "--force", "--", ...Object.keys(first));
      this.git("commit", "--quiet", "--allow-empty", "--message", "first change");
      this.git("branch", "--force", "main");
      this.write(second);
      return { ...(await this.judgeChanged(asked, [report])), isMerged: true };
    } finally {
      this.restore(Object.keys(both));
    }
  }
}
