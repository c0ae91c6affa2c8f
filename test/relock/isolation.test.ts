// After every run, the fixture checks that no tripwire ran, no outside host was contacted and no folder was left
// behind.
import { readFileSync } from "node:fs";
import { describe, expect } from "vitest";
import { metadataText, sdistOf } from "../support/distributions.ts";
import { LockText, project, UNIVERSAL } from "../support/lock-text.ts";
import { test } from "../support/world.ts";
import { COMPILE, EXPORT, expectReproduced, IN_TREE_BACKEND } from "./fixtures.ts";

const DEPENDENCIES = ["site", "engine"];
const variable = (name) => `\${${name}}`;

/** Returns locks by path, with the same pins, each labeled as written by a different locker. */
function locksOfEveryLocker(w, command) {
  const { packages } = w.lock({ engine: "1.1" });
  const by = (locker, entries = packages) => new LockText(entries, null, { "created-by": locker });
  return {
    "pylock.toml": new LockText(packages, command),
    "pylock.export.toml": new LockText(packages, "uv export -o pylock.export.toml"),
    "pylock.pip.toml": by(
      "pip",
      packages.filter(({ marker }) => !marker),
    ),
    "pylock.pdm.toml": by("pdm"),
    "pylock.poetry.toml": by("poetry-plugin-export"),
  };
}

function sdistWithTripwires(w, name) {
  const members = { "pyproject.toml": IN_TREE_BACKEND, "backend.py": w.pythonTripwire, "setup.py": w.pythonTripwire };
  return sdistOf(name, "1.0", { ...members, "PKG-INFO": metadataText(name, "1.0") });
}

describe("nothing that a change supplies is run or contacted", () => {
  test("interpreters, plugins, hooks, caches, indexes and proxies that project files name", async ({ w }) => {
    w.begin();
    const host = await w.serve();
    const { url, origin } = host;
    const plugin = `import os; open(${JSON.stringify(w.tripwire)}, "w")\n`;
    const uv = `cache-dir = ${JSON.stringify(w.tripwire)}
no-binary-package = ["site"]
find-links = ["${origin}/links"]
extra-index-url = ["${url}"]
http-proxy = "${origin}"
allow-insecure-host = ["127.0.0.1"]
keyring-provider = "subprocess"
python-install-mirror = "${origin}"
pip = { python = "./run.sh", no-binary = [":all:"], torch-backend = "auto", index-url = "${url}" }
index = [{ name = "first", url = "${url}" }]`;
    const tables = `${IN_TREE_BACKEND}
[tool.uv]
${uv}
[tool.pdm]
scripts = { pre_lock = "./run.sh", post_lock = "./run.sh" }
options.lock = ["--config", "pdm.toml"]
resolution.no-binary = ":all:"
source = [{ name = "pypi", url = "${url}" }]
[tool.poetry]
requires-plugins = { renegade = "*" }
source = [{ name = "first", url = "${url}" }]`;
    const programs = [
      "run.sh",
      ".venv/bin/python",
      ".venv/bin/python3",
      ".venv/bin/uv",
      "uv",
      "python3",
      "keyring",
      "git",
    ];
    const modules = ["backend.py", "setup.py", "pip/__init__.py", "pip/__main__.py", "sitecustomize.py"];
    const locks = locksOfEveryLocker(
      w,
      `${UNIVERSAL} --python ./run.sh --cache-dir ${w.tripwire} --index ${url} -f ${origin}`,
    );
    locks["pylock.poetry.toml"].top.tool = { "poetry-plugin-export": { groups: ["main"] } };
    const result = await w.audit(
      {
        ...Object.fromEntries(programs.map((path) => [path, w.shellTripwire])),
        ...Object.fromEntries(modules.map((path) => [path, w.pythonTripwire])),
        ...locks,
        "pyproject.toml": project(DEPENDENCIES, tables).replace('version = "1"', 'dynamic = ["version"]'),
        "uv.toml": uv,
        ".python-version": "./run.sh\n",
        ".pdm-python": `${w.repo}/run.sh`,
        ".venv/pyvenv.cfg": "home = .\n",
        ".env": `UV_INDEX=${url}\n`,
        "pdm.toml": `cache_dir = "cache"\n[pypi]\nurl = "${url}"\n`,
        "cache/plugins/hook.pth": plugin,
        ".pdm-plugins/hook.pth": plugin,
        ".poetry/plugins/hook.pth": plugin,
      },
      { env: { PATH: `${w.repo}/.venv/bin:.:${w.env.PATH}`, VIRTUAL_ENV: `${w.repo}/.venv`, PYTHONPATH: w.repo } },
    );
    expect(
      result.locks.map(({ relock }) => relock),
      result.output,
    ).toEqual(Array(5).fill("reproduced"));
    expect(new Set(result.alarms)).toEqual(new Set(["warning recipe-changed", "warning index-added"]));
    expect(host.paths).toEqual([]);
  });

  test("options and sources in a requirements file", async ({ w }) => {
    w.begin();
    const host = await w.serve();
    host.bodies.set("/remote-1.0.tar.gz", sdistWithTripwires(w, "remote"));
    const lines = [
      ...DEPENDENCIES,
      ...["--no-binary site", "--only-binary :none:", `-i ${host.url}`, `--extra-index-url ${host.url}`],
      ...[`-f ${host.origin}/links`, "--trusted-host 127.0.0.1", "-e ./editable", "./plain", "local-1.0.tar.gz"],
      ...[`remote @ ${host.origin}/remote-1.0.tar.gz`, `cloned @ git+${host.origin}/cloned.git`],
    ];
    const result = await w.audit({
      "requirements.in": lines.join("\n"),
      "pylock.toml": new LockText(w.lock().packages, COMPILE),
      "editable/setup.py": w.pythonTripwire,
      "plain/pyproject.toml": project([], IN_TREE_BACKEND).replace('"app"', '"plain"'),
      "plain/backend.py": w.pythonTripwire,
      "local-1.0.tar.gz": sdistWithTripwires(w, "local"),
    });
    const missing = result.findings
      .filter(({ rule }) => rule === "missing-package")
      .flatMap((finding) => finding.packages);
    expect(missing).toEqual(["cloned", "editable", "local-1-0-tar-gz", "plain", "remote"]);
    expect(host.paths).toEqual([]);
  });

  test("variables, remote includes and includes outside the repository", async ({ w }) => {
    w.begin();
    const host = await w.serve();
    w.write({ "../outside.txt": "private-name\n" });
    for (const line of [
      `-r ${host.origin}/more.txt`,
      `-c ${host.origin}/${variable("SECRET")}.txt`,
      `tool @ ${host.origin}/${variable("SECRET")}/tool-1.0.tar.gz`,
      "-r ../outside.txt",
      `-r ${w.root}/outside.txt`,
    ]) {
      const files = {
        "requirements.in": `site\nengine\n${line}\n`,
        "pylock.toml": new LockText(w.lock().packages, COMPILE),
      };
      const result = await w.audit(files, { env: { SECRET: "private-value" } });
      // Constraints can add no package, so the lock and its new header are checked without them.
      const areConstraints = line.startsWith("-c");
      expect(result.alarms).toEqual(
        areConstraints ? ["warning recipe-changed", "warning no-recipe"] : ["unverified relock"],
      );
      expect(result.output).not.toMatch(/private-(name|value)/);
    }
    expect(host.paths).toEqual([]);
  });

  test("a member's or an editable source's backend, and the index of a source or a script", async ({ w }) => {
    w.begin();
    const host = await w.serve();
    const dynamic = (name) => `[project]\nname = "${name}"\ndynamic = ["version"]\n${IN_TREE_BACKEND}`;
    const index = `index = [{ name = "own", url = "${host.url}" }]`;
    const uv = `[tool.uv]\n${index}\nworkspace.members = ["member"]
[tool.uv.sources]\nmember = { workspace = true }\nlib = { path = "lib", editable = true }\nchecker = { index = "own" }`;
    const folders = ["member", "lib"].map((name) => ({ name, directory: { path: name } }));
    const result = await w.audit({
      "pyproject.toml": project([...DEPENDENCIES, "member", "lib", "checker"], uv),
      "pylock.toml": new LockText([...w.lock().packages, ...folders], EXPORT),
      "job.py": `# /// script\n# dependencies = ["renegade"]\n# [tool.uv]\n# ${index}\n# ///\n${w.pythonTripwire}`,
      "pylock.job.toml": new LockText([w.entry("renegade")], "uv export --script job.py -o pylock.job.toml"),
      "member/pyproject.toml": dynamic("member"),
      "member/backend.py": w.pythonTripwire,
      "lib/pyproject.toml": dynamic("lib"),
      "lib/backend.py": w.pythonTripwire,
    });
    expect(result.locks.map(({ relock }) => relock)).toEqual(["reproduced", "drifted"]);
    expect(result.alarms).toContain("error missing-package checker");
    expect(host.paths).toEqual([]);
  });

  test("an index's sdist, and a URL that a wheel's metadata requires", async ({ w }) => {
    const lock = w.begin();
    const host = await w.serve();
    host.bodies.set("/remote-1.0.tar.gz", sdistWithTripwires(w, "remote"));
    w.index.add("legacy", "1.0", "legacy-1.0.tar.gz", sdistWithTripwires(w, "legacy"));
    w.index.publish("carrier", "1.0", [`remote @ ${host.origin}/remote-1.0.tar.gz`, "legacy"]);
    const result = await w.audit({
      "pyproject.toml": project([...DEPENDENCIES, "carrier"]),
      "pylock.toml": lock.with(w.entry("carrier"), w.entry("legacy")),
    });
    expect(result.alarms).toEqual(["error missing-package remote", "warning sdist-only legacy"]);
    expect(host.paths).toEqual([]);
  });
});

test("the runner's own uv configuration does not change the verdict", async ({ w }) => {
  const lock = w.begin();
  const host = await w.serve();
  const settings = `index = [{ url = "${host.url}" }]\noverride-dependencies = ["kit==0.9"]\nexclude-newer = "2001-01-01"\n`;
  w.write({ "../uv.toml": settings, "../tmp/uv.toml": settings, "../.config/uv/uv.toml": settings });
  const env = { UV_CONFIG_FILE: `${w.root}/uv.toml`, UV_RESOLUTION: "lowest", UV_OFFLINE: "1" };
  expectReproduced(await w.audit(lock, { env }));
  expect(host.paths).toEqual([]);
});

test("uv sees no token, no credentials and no index but the gateway", async ({ w }) => {
  const lock = w.begin();
  w.index.login = "reader:index-password";
  const log = `${w.root}/uv.log`;
  const record = `[ "$1" = --version ] || { echo "$@"; /usr/bin/env; /bin/ls -A "$HOME"; /bin/cat ./*.in ./*.txt; } >> '${log}'`;
  w.write({
    "../bin/uv": `#!/bin/sh\n${record}\nexec '${w.python.replace(/python$/, "uv")}' "$@"\n`,
    "../.netrc": "machine packages.example login reader password netrc-password\n",
  });
  const env = {
    PATH: `${w.root}/bin:${w.env.PATH}`,
    GITHUB_TOKEN: "github-secret",
    UV_INDEX_CORP_PASSWORD: "corp-password",
  };
  const args = ["--index-url", w.index.url.replace("//", `//${w.index.login}@`)];
  expectReproduced(await w.audit(lock, { env, args }));
  const seen = readFileSync(log, "utf8");
  expect(seen).toContain("pip compile");
  for (const hidden of ["-password", "github-secret", ".netrc", w.index.origin, w.repo])
    expect(seen).not.toContain(hidden);
});
