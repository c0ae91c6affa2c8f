// Runs the real lockers and installers in a sandbox, and reports what each installs in a common format.
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

const listing = (folder, options = {}) => (existsSync(folder) ? readdirSync(folder, options) : []);
const remove = (path) => rmSync(path, { recursive: true, force: true });

/** An in-memory folder to install into, because a tiny install spends most of its time on disk access. */
const MEMORY = "/dev/shm";

export class Installers {
  /**
   * True until the mutations start. While it is true, pip, PDM and Poetry keep what they load and compute between
   * commands.
   */
  isHonest = true;

  constructor(sandbox) {
    const { index, python, root } = sandbox;
    this.sandbox = sandbox;
    this.scratch = mkdtempSync(join(existsSync(MEMORY) ? MEMORY : root, "installers-"));
    this.destination = join(this.scratch, "destination");
    this.cache = join(this.scratch, "uv-cache");
    this.emptyEnvironment = join(root, "empty");
    this.env = {
      TMPDIR: this.scratch,
      UV_DEFAULT_INDEX: index.url,
      UV_PYTHON: python,
      UV_PYTHON_DOWNLOADS: "never",
      UV_PROJECT_ENVIRONMENT: this.destination,
      UV_CACHE_DIR: this.cache,
      UV_HTTP_RETRIES: "0",
      // Git over SSH would bypass the sandbox's proxy.
      GIT_ALLOW_PROTOCOL: "file",
      GIT_SSH_COMMAND: "false",
      PIP_INDEX_URL: index.url,
      PIP_CONFIG_FILE: "/dev/null",
      PIP_DISABLE_PIP_VERSION_CHECK: "1",
      PDM_PYPI_URL: index.url,
      PDM_PYTHON: join(this.emptyEnvironment, "bin", "python"),
      PDM_CHECK_UPDATE: "false",
      POETRY_KEYRING_ENABLED: "false",
    };
  }

  /**
   * Runs a command. The result's `installed` is a sorted list of name, version, source and editable, or null if the
   * tool failed.
   */
  async run(question) {
    if (question.command.startsWith("pip-compile "))
      return { installed: [], output: await this.sandbox.tool(question.command) };
    const { installed, output } = await (question.command.startsWith("uv ")
      ? this.uv(question)
      : this.python(question));
    const tidy = installed?.map((item) => this.tidy(item));
    return { installed: tidy?.sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1)) ?? null, output };
  }

  tidy({ name, version, url, subdirectory, editable = false }) {
    const repository = pathToFileURL(this.sandbox.repo).href;
    const place = decodeURIComponent(url.replace(/#.*/, ""));
    const source = place.startsWith(repository)
      ? posix.join(".", place.slice(repository.length), subdirectory ?? "").replace(/\/$/, "")
      : place + (subdirectory ? `#${subdirectory}` : "");
    return { name: name.toLowerCase(), version, source, editable };
  }

  /**
   * Runs uv with a real install, because its dry run names no files. The servers' logs show where each file came from.
   */
  async uv({ command, target = {} }) {
    const { servers } = this.sandbox;
    remove(this.destination);
    for (const bucket of listing(this.cache)) if (!bucket.startsWith("interpreter")) remove(join(this.cache, bucket));
    const seen = servers.map(({ requests }) => requests.length);
    const args = [
      ...command.split(" ").slice(1),
      ...(command.startsWith("uv pip install") ? ["--target", this.destination] : []),
      ...(target.platform ? ["--python-platform", target.platform] : []),
      ...(target.python ? ["--python-version", target.python] : []),
    ];
    const { status, stderr } = await this.sandbox.start("uv", args, { env: this.env }).finished;
    const fetched = servers.flatMap(({ origin, requests }, at) =>
      requests.splice(seen[at]).map(({ path }) => origin + path),
    );
    return { installed: status === 0 ? this.readDestination(fetched) : null, output: stderr };
  }

  readDestination(fetched) {
    // `lib64` is a link to `lib`.
    const folders = listing(this.destination, { recursive: true }).filter((path) =>
      /^(?!lib64).*\.dist-info$/.test(path),
    );
    return folders.map((folder) => {
      const [, name, version] = /([^/-]+)-([^/]+)\.dist-info$/.exec(folder);
      const record = join(this.destination, folder, "direct_url.json");
      const direct = existsSync(record) ? JSON.parse(readFileSync(record, "utf8")) : {};
      const download = fetched.findLast((url) => url.includes(`/${name}-${version}`) && !url.endsWith(".metadata"));
      const url = direct.url ?? download ?? "a local file";
      return { name, version, url, subdirectory: direct.subdirectory, editable: direct.dir_info?.editable };
    });
  }

  async python(question) {
    if (!this.server) {
      const { python, repo, env } = this.sandbox;
      await this.sandbox.tool(`uv venv ${this.emptyEnvironment}`);
      this.server = spawn(python, [join(import.meta.dirname, "python", "serve.py")], {
        cwd: repo,
        env: { ...env, ...this.env },
        stdio: ["pipe", "pipe", "inherit"],
      });
      this.answers = createInterface({ input: this.server.stdout })[Symbol.asyncIterator]();
    }
    this.server.stdin.write(`${JSON.stringify({ ...question, isHonest: this.isHonest })}\n`);
    const { done, value } = await this.answers.next();
    if (done || value === "null") throw new Error(`${question.command} gave no answer`);
    return JSON.parse(value);
  }

  close() {
    this.server?.stdin.end();
    remove(this.scratch);
  }
}
