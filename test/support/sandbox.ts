import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import seeds from "@sigstore/tuf/seeds.json" with { type: "json" };
import { pathWith } from "../../scripts/python-tools.ts";
import { CLI, NODE_ENVIRONMENT } from "./entry-points.ts";
import { IndexServer } from "./index-server.ts";

/** A git repository, a loopback index, and an environment in which nothing else can be reached. */
export class Sandbox {
  servers = [];

  /** Creates the repository, servers and environment. `bin` is the folder of Python tools to put on PATH. */
  async open(bin) {
    this.root = realpathSync(mkdtempSync(join(tmpdir(), "sandbox-")));
    this.repo = join(this.root, "repo");
    this.temporary = join(this.root, "tmp");
    this.trustedRoot = join(this.root, "trusted_root.json");
    this.python = join(bin, "python");
    for (const folder of [this.repo, this.temporary]) mkdirSync(folder);
    writeFileSync(this.trustedRoot, Buffer.from(Object.values(seeds)[0].targets["trusted_root.json"], "base64"));
    this.index = await this.serve();
    // The proxy for every host but loopback. It forwards nothing, and records each attempt.
    this.outside = await this.serve();
    this.outside.intercept = () => 502;
    this.outside.server.on("connect", (request, socket) => {
      this.outside.requests.push({ path: request.url });
      socket.end("HTTP/1.1 502 Bad Gateway\r\n\r\n");
    });
    const proxies = {
      http_proxy: this.outside.origin,
      https_proxy: this.outside.origin,
      no_proxy: "127.0.0.1,localhost",
    };
    const folders = { HOME: this.root, USERPROFILE: this.root, TMPDIR: this.temporary, TEMP: this.temporary };
    this.env = {
      PATH: pathWith(bin),
      SystemRoot: process.env.SystemRoot,
      LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH,
      NO_COLOR: "1",
      ...NODE_ENVIRONMENT,
      ...folders,
      ...proxies,
    };
    if (process.platform !== "win32")
      for (const [name, value] of Object.entries(proxies)) this.env[name.toUpperCase()] = value;
    this.git("init", "--quiet", "--initial-branch", "main");
    return this;
  }

  async serve(...args) {
    this.servers.push(await IndexServer.start(...args));
    return this.servers.at(-1);
  }

  close() {
    for (const server of this.servers) server.close();
    rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }

  git(...args) {
    const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "core.autocrlf=false"];
    return execFileSync("git", [...identity, ...args], {
      cwd: this.repo,
      env: this.env,
      encoding: "utf8",
      maxBuffer: 1 << 28,
      stdio: "pipe",
    }).trim();
  }

  read(path) {
    return readFileSync(join(this.repo, path), "utf8");
  }

  /** Writes files by path. `null` deletes a file, and text that starts with `#!` is made executable. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.repo, name);
      rmSync(path, { force: true, recursive: true });
      if (content === null) continue;
      const bytes = Buffer.isBuffer(content) ? content : Buffer.from(String(content));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes, { mode: bytes.subarray(0, 2).toString() === "#!" ? 0o755 : 0o644 });
    }
  }

  commit(files = {}) {
    this.write(files);
    this.git("add", "--all", "--force");
    this.git("commit", "--quiet", "--allow-empty", "--message", "change");
    return this.git("rev-parse", "HEAD");
  }

  /** Commits to `main`, and starts the branch `change` from there. */
  base(files) {
    const commit = this.commit(files);
    this.git("switch", "--quiet", "--create", "change");
    return commit;
  }

  /**
   * Starts a program in the repository. It does not block, because the servers that the program talks to run in this
   * process.
   */
  start(program, args, { env = {}, cwd = "." } = {}) {
    const child = spawn(program, args, {
      cwd: join(this.repo, cwd),
      env: { ...this.env, ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => stream.setEncoding("utf8").toArray());
    const finished = once(child, "close").then(async ([status]) => ({
      status,
      stdout: (await stdout).join(""),
      stderr: (await stderr).join(""),
    }));
    return { child, finished };
  }

  /** Runs a real locker against the loopback index. With `inShell`, the command is read as if it were pasted. */
  async tool(command, options = {}) {
    const [program, ...args] = options.inShell ? ["sh", "-c", command] : command.split(" ");
    const { url } = this.index;
    const env = {
      UV_DEFAULT_INDEX: url,
      UV_PYTHON: this.python,
      UV_PYTHON_DOWNLOADS: "never",
      PIP_INDEX_URL: url,
      PIP_CONFIG_FILE: process.platform === "win32" ? "nul" : "/dev/null",
      PIP_DISABLE_PIP_VERSION_CHECK: "1",
      PDM_PYPI_URL: url,
      PDM_PYTHON: this.python,
      PDM_CHECK_UPDATE: "false",
      PDM_USE_VENV: "false",
      POETRY_VIRTUALENVS_CREATE: "false",
      POETRY_KEYRING_ENABLED: "false",
      ...options.env,
    };
    const { status, stdout, stderr } = await this.start(program, args, { ...options, env }).finished;
    if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
    return stdout;
  }

  /** The flags that keep the product on loopback. */
  get flags() {
    return ["--index-url", this.index.url, "--trusted-root", this.trustedRoot];
  }

  cli(args, options) {
    return this.start(process.execPath, [CLI, ...args], options).finished;
  }
}
