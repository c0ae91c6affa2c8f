import { describe, expect } from "vitest";
import { commandsIn } from "../fix/scenes.ts";
import { expectCleanFullAudit, expectReproduced, lockWith, PARTS, pyproject, stock } from "../relock/fixtures.ts";
import { digest, metadataText, wheelOf } from "../support/distributions.ts";
import { hashesOf, pin } from "../support/lock-text.ts";
import { poetrySource } from "../support/locker-commands.ts";
import { POLICY, test } from "../support/world.ts";

const FILE = "requirements.txt";
const UV = `uv pip compile requirements.in --universal --python-version 3.11 --generate-hashes -o ${FILE}`;
const source = (_w, engine) => ({ "requirements.in": `site\n${engine}\n` });
const project = (w, engine) => ({ "pyproject.toml": pyproject("app", ["site", engine], PARTS + poetrySource(w)) });
const without = (text, name) => text.replace(new RegExp(`^${name}==.*\\n( .*\\n)*`, "m"), "");
const errors = ({ alarms }) => alarms.filter((alarm) => !alarm.startsWith("warning")).toSorted();

/** Commits a base, and returns the text of a valid upgrade. */
async function upgraded(w, inputs = source, commands = [UV]) {
  stock(w);
  await lockWith(w, inputs(w, "engine==1.0"), ...commands);
  w.base({});
  await lockWith(w, inputs(w, "engine==1.1"), ...commands);
  return w.read(FILE);
}

test.for([
  ["pip-compile", source, ["pip-compile --generate-hashes"]],
  [
    "pip-compile without a header",
    source,
    ["pip-compile --generate-hashes --no-header --no-emit-index-url --no-emit-trusted-host"],
  ],
  ["uv pip compile", source, [UV]],
  ["uv pip compile for this machine", source, [`uv pip compile requirements.in --generate-hashes -o ${FILE}`]],
  ["uv export", project, ["uv lock", `uv export --extra charts -o ${FILE}`], true],
  ["poetry export", project, ["poetry lock", `poetry export --with dev -o ${FILE}`], true],
  ["pdm export", project, ["pdm lock -G :all", `pdm export -o ${FILE}`], true],
])(
  "from %s, an upgrade passes, a tampered file fails, and the suggested command fixes it",
  async ([, inputs, commands, isExport], { w }) => {
    const text = await upgraded(w, inputs, commands);
    const honest = await w.audit();
    expectReproduced(honest);
    expect(honest.locks.find(({ path }) => path === FILE)).toMatchObject({
      changes: [{ package: "engine", to: ["1.1"] }],
      coverage: { files: 5, matched: 5 },
    });

    const swapped = text.replace(hashesOf(w, "engine", "1.1")[0], hashesOf(w, "engine", "1.0")[0]);
    for (const [forged, alarms] of [
      [swapped, ["error unlisted-file engine"]],
      [without(text, "kit") + pin(w, "renegade"), ["error extraneous-package renegade", "error missing-package kit"]],
    ]) {
      const result = await w.audit({ [FILE]: forged });
      expect(
        errors(result).filter((alarm) => !(isExport && alarm.includes("stale-export"))),
        result.output,
      ).toEqual(alarms);
      await w.tool(commandsIn(result.findings[0])[0], { inShell: true });
      expect(errors(await w.audit())).toEqual([]);
    }
  },
);

test("pip-compile may leave out pip and setuptools, unless it was told not to", async ({ w }) => {
  stock(w);
  w.index.publish("setuptools", "1.0");
  w.index.publish("builder", "1.0", ["setuptools"]);
  await lockWith(
    w,
    { "in/all.in": "builder\nkit\n", "limits.txt": "kit<1.5\n" },
    `pip-compile --generate-hashes -c limits.txt -o ${FILE} in/all.in`,
  );
  expect(w.read(FILE)).not.toMatch(/^setuptools==/m);
  const omitted = await w.audit({}, { base: null });
  expect([omitted.lock.relock, omitted.alarms]).toEqual(["reproduced", ["warning missing-package setuptools"]]);
  await w.tool(`pip-compile --generate-hashes --allow-unsafe -o ${FILE} in/all.in`);
  w.base({});
  expect((await w.audit({ [FILE]: without(w.read(FILE), "setuptools") })).alarms).toEqual([
    "error missing-package setuptools",
  ]);
});

test("a universal file's oldest Python is inferred, and a change cannot raise it", async ({ w }) => {
  stock(w);
  w.index.publish("old", "1.0", [
    "renegade; python_version < '3.10'",
    "backport; python_version < '3.99'",
    "kit; python_version >= '3.10'",
    "manual; python_version < '3.15'",
  ]);
  await lockWith(w, { "requirements.in": "old\n" }, UV.replace("--python-version 3.11 ", ""));
  await expectCleanFullAudit(w);
  w.base({});
  expect((await w.audit({ [FILE]: without(w.read(FILE), "manual") })).alarms).toEqual(["error missing-package manual"]);
});

test("an export may list the workspace's own projects by path", async ({ w }) => {
  stock(w);
  const root = pyproject(
    "app",
    ["site", "part-one"],
    '[tool.uv]\npackage = true\n[tool.uv.workspace]\nmembers = ["one"]\n[tool.uv.sources]\npart-one = { workspace = true }',
  );
  await lockWith(
    w,
    { "pyproject.toml": root, "one/pyproject.toml": pyproject("part-one", ["plots"]), "requirements/.keep": "" },
    "uv export -o requirements/all.txt",
  );
  expect((await expectCleanFullAudit(w)).locks).toHaveLength(2);
});

describe("tampering with a requirements file is detected", () => {
  test("each line that an installer would act on", async ({ w }) => {
    const text = await upgraded(w);
    const other = await w.serve();
    const injected = pin(w, "renegade");
    const lines = {
      [`--extra-index-url ${other.url}`]: "untrusted-index",
      [`-f${other.url}`]: "untrusted-index",
      [`--extra-ind ${other.url}`]: "invalid-lock",
      "--find-links wheels": "record-changed",
      "--no-binary :all:": "record-changed",
      "--trusted-host files.example": "record-changed",
      "-r more.list": "record-changed",
      [`--find-links ${w.index.url}?page=2`]: "record-changed",
      [`--require-hashes -r ${other.url}`]: "invalid-lock",
      "-e ./plugin": "extraneous-package",
      [`${other.url}/renegade-1.0-py3-none-any.whl --hash=sha256:${"a".repeat(64)}`]: "extraneous-package",
      "kit @ git+https://git.example/kit@main": "invalid-lock",
      [pin(w, "kit", "1.0")]: "ambiguous-entry",
      [injected.replace("==", ">=")]: "invalid-lock",
      [injected.replace(" ", " --config-settings=x=y ")]: "invalid-lock",
      [injected.replace(" ", " ; os_name > 'a' ")]: "invalid-lock",
      [`# a comment\f${injected}`]: "invalid-lock",
      [`# a comment \\\n${injected}`]: "extraneous-package",
      [`rene\\\n${injected.slice(4)}`]: "invalid-lock",
    };
    for (const [line, rule] of Object.entries(lines))
      expect((await w.audit({ [FILE]: `${text}${line}\n`, "more.list": injected })).finding(rule)?.level, line).toBe(
        "error",
      );
    expect(errors(await w.audit({ [FILE]: `# coding: utf-7\n${text}` }))).toContain("error invalid-lock");
    expect(other.requests).toEqual([]);
  });

  test.for([
    [
      "a requirement in a comment",
      "engine==1.1 # see\u2028renegade",
      /`requirements.in`, line 2 has the character U\+2028/,
    ],
    ["a second include on a line", "engine==1.1\n-c empty.txt -r more.list", /together with another option/],
  ])("%s of an input, which the locker never saw", async ([, lines, cause], { w }) => {
    const text = await upgraded(w);
    const inputs = { ...source(w, lines), "empty.txt": "", "more.list": "renegade\n" };
    const result = await w.audit({ ...inputs, [FILE]: text + pin(w, "renegade") });
    expect([result.verdict, result.unverified.length]).toEqual(["incomplete", 1]);
    expect(result.unverified[0].reason).toMatch(cause);
  });

  test("but not several or abbreviated options on one line of an input", async ({ w }) => {
    const text = await upgraded(w);
    const inputs = source(w, "engine \\\n  ==1.1\n--pre --only-bin \\\n  :all:");
    expectReproduced(await w.audit({ ...inputs, [FILE]: text }));
  });

  test("but not an option that the inputs also have", async ({ w }) => {
    const text = await upgraded(w);
    expectReproduced(
      await w.audit({
        [FILE]: `${text}--only-binary :all:\n`,
        "requirements.in": `--only-binary=:all:\n${w.read("requirements.in")}`,
      }),
    );
  });

  test("removed hashes, either all of them or just the wheels'", async ({ w }) => {
    const text = await upgraded(w);
    expect(errors(await w.audit({ [FILE]: text.replace(/ \\\n +--hash\S+/g, "") }))).toEqual(["error missing-hash"]);
    expect(
      (await w.audit({ [FILE]: `${without(text, "kit")}kit==1.5 ${hashesOf(w, "kit", "1.5").at(-1)}\n` })).alarms,
    ).toEqual(["warning sdist-only kit"]);
  });

  test("an extra on a pin, unless all that it requires is pinned", async ({ w }) => {
    const text = await upgraded(w);
    const result = await w.audit({ [FILE]: text.replace("site==", "site[fast]==") });
    expect(result.alarms).toEqual(["error version-drift site"]);
    expect(result.findings[0].message).toMatch(/`fast`.*`turbo` without a pin/);
    expect(result.changes.site.aspects).toEqual(["extras"]);
    const withPin = await w.audit({ [FILE]: text.replace("site==", "site[fast]==") + pin(w, "turbo") });
    expect(withPin.alarms).toEqual(["error extraneous-package turbo"]);

    await lockWith(w, { "requirements.in": "site[fast]\nengine\n", [FILE]: text }, `${UV} --no-strip-extras`);
    expect(w.read(FILE)).toContain("site[fast]==");
    expectReproduced(await w.audit());
  });

  test("an extra on a second line, for another patch release or platform", async ({ w }) => {
    const text = await upgraded(w, source, ["pip-compile --generate-hashes"]);
    for (const marker of [
      `python_full_version == '${/with Python (3\.\d+)/.exec(text)[1]}.7'`,
      "sys_platform == 'aix'",
    ]) {
      const line = pin(w, "site", "1.1").replace("==1.1", `[fast]==1.1 ; ${marker}`);
      expect((await w.audit({ [FILE]: text + line })).alarms, marker).toEqual(["error version-drift site"]);
    }
  });

  test("an extra on the pin of a package whose dependencies are unknown", async ({ w }) => {
    stock(w);
    const line = (extras) => `relic${extras} @ git+https://git.example/relic@${"a".repeat(40)}\n`;
    w.base({ "requirements.in": `kit\n${line("")}`, [FILE]: pin(w, "kit") + line("") });
    const change = { [FILE]: pin(w, "kit") + line("[more]") };
    expect((await w.audit(change)).alarms).toEqual(["error version-drift relic"]);
    expectReproduced(await w.audit({ "requirements.in": `kit\n${line("[more]")}` }));
  });

  test("a marker that drops a pin on machines like the one that the file is for", async ({ w }) => {
    const text = await upgraded(w, source, ["pip-compile --generate-hashes"]);
    for (const marker of [
      `python_full_version != '${/with Python (3\.\d+)/.exec(text)[1]}.7'`,
      "platform_release != '6.1.0'",
      "implementation_name != 'pypy'",
    ]) {
      const marked = text.replace("kit==1.5", `kit==1.5 ; ${marker}`);
      expect((await w.audit({ [FILE]: marked })).alarms, marker).toEqual(["error marker-drift kit"]);
    }
  });

  test.for([
    "pip-compile --generate-hashes",
    `uv pip compile requirements.in --generate-hashes --no-strip-markers -o ${FILE}`,
  ])("but not a marker that %s takes from the inputs", async (command, { w }) => {
    const marked = (_w, engine) => ({
      "requirements.in": `${engine}\nchecker ; implementation_name != 'pypy'\nplugin ; python_full_version != '3.11.0'\n`,
    });
    expect(await upgraded(w, marked, [command])).toMatch(/^checker==1.0 ; implementation_name/m);
    expectReproduced(await w.audit());
  });

  test("an abbreviated include in a file of constraints", async ({ w }) => {
    stock(w);
    w.base({
      "requirements.in": "kit\n",
      [FILE]: `-c limits.txt\n${pin(w, "kit")}`,
      "limits.txt": "",
      "more.list": pin(w, "renegade"),
    });
    expect(errors(await w.audit({ "limits.txt": "--requirem more.list\n" }))).toEqual(["error record-changed"]);
  });

  test("a password in an option, which the report hides", async ({ w }) => {
    const text = await upgraded(w);
    const withLogin = (login) => ({ [FILE]: `${text}--index-url ${w.index.url.replace("//", `//${login}@`)}\n` });
    const result = await w.audit(withLogin("ci:made-up-value"));
    expect(result.alarms).toEqual(["error credentials-in-lock"]);
    expect(result.output).not.toContain("made-up-value");
    expectReproduced(await w.audit(withLogin(`ci:\${TOKEN}`)));
  });

  test("a header that names the file as its own input", async ({ w }) => {
    const text = await upgraded(w);
    expect(errors(await w.audit({ [FILE]: text.replace("requirements.in", FILE) + pin(w, "renegade") }))).toEqual([
      "error extraneous-package renegade",
    ]);
  });

  test("malware and startup code, in the files that the hashes identify", async ({ w }) => {
    const text = await upgraded(w);
    const metadata = metadataText("kit", "2.0");
    w.index.add(
      "kit",
      "2.0",
      "kit-2.0-py3-none-any.whl",
      wheelOf("kit", "2.0", metadata, undefined, { "boot.pth": "import os" }),
      { metadata },
    );
    w.index.advisories.set("engine 1.1", [{ id: "MAL-2099-1" }]);
    expect(errors(await w.audit({ [FILE]: without(text, "kit") + pin(w, "kit", "2.0") }))).toEqual([
      "error malware engine",
      "error startup-code kit",
    ]);
  });
});

test.for(["\r", "\f"])("a new file cannot hide its pins in a comment that ends with %j", async (end, { w }) => {
  stock(w);
  w.base({ "README.md": "Hello" });
  const result = await w.audit({ [FILE]: `# Empty${end}${pin(w, "renegade")}` });
  expect(errors(result)).toEqual(["error invalid-lock"]);
});

test("a new file cannot hide its pins by being too large to read", async ({ w }) => {
  stock(w);
  w.base({ "README.md": "Hello" });
  const result = await w.audit({ [FILE]: pin(w, "renegade") + "\n".repeat(17_000_000) });
  expect(errors(result)).toEqual(["error invalid-lock"]);
});

test("a hash that the index does not list is checked by downloading the file", async ({ w }) => {
  const text = await upgraded(w);
  const [{ url }] = w.index.files("kit", "1.0");
  const line = (bytes) => `${without(text, "kit")}kit==1.0 --hash=sha512:${digest(bytes, "sha512")}\n`;
  expect(errors(await w.audit({ [FILE]: line(w.index.bodies.get(new URL(url).pathname)) }))).toEqual([]);
  expect(errors(await w.audit({ [FILE]: line("other") }))).toEqual(["error unlisted-file kit"]);
});

describe("a repository with a bad requirements file that passed before", () => {
  const pinWithWrongHash = (w) => pin(w, "kit").replace(/:\w{8}/, ":00000000");

  test("passes a change that leaves the file alone, or edits unhashed requirements or documentation", async ({ w }) => {
    w.stock();
    w.begin({ [FILE]: pinWithWrongHash(w), "requirements.in": "kit\n" });
    const change = {
      "requirements.in": "site\n",
      "docs/requirements.txt": "site==1.0\n",
      "docs/install.txt": `Write this:\n\n    ${pinWithWrongHash(w)}`,
    };
    const result = await w.audit(change, { args: ["--all"] });
    expect([result.verdict, result.locks.map(({ path }) => path)]).toEqual(["pass", ["pylock.toml", FILE]]);
  });

  test("passes a full audit, unless a path argument or the policy names the file", async ({ w }) => {
    w.stock();
    w.begin({ "ci/requirements.txt": pinWithWrongHash(w), "ci/requirements.in": "kit\n" });
    const alarms = async (change, args = []) => (await w.audit(change, { base: null, args })).alarms;
    expect(await alarms({ [POLICY]: '[[lock]]\npath = "**"\n' }, ["ci"])).toEqual(["warning unlisted-file kit"]);
    expect(await alarms({}, ["ci/requirements.txt"])).toEqual(["error unlisted-file kit"]);
    expect(await alarms({ [POLICY]: '[[lock]]\npath = "ci/*.txt"\n' })).toEqual(["error unlisted-file kit"]);
  });
});

test("diff reads requirements files, and an unsupported kind of lock is listed as not checked", async ({ w }) => {
  w.stock();
  w.base({ "old.txt": pin(w, "kit"), new: pin(w, "kit", "1.5"), "Pipfile.lock": "{}", "pixi.lock": "" });
  expect((await w.cli(["diff", "old.txt", "new"])).stdout).toMatch(/kit +1\.0 -> 1\.5/);
  const result = await w.audit({ "Pipfile.lock": "{ }", "env/conda-lock.yml": "" });
  expect([result.verdict, result.notChecked]).toEqual(["pass", ["Pipfile.lock", "env/conda-lock.yml"]]);
  expect((await w.cli([...w.flags, "--base", "main"])).stdout).toMatch(/passed · 2 files not checked.*`Pipfile.lock`/s);
});

test("diff does not show what it cannot read as removed", async ({ w }) => {
  w.stock();
  const old = `# Pins\n${pin(w, "kit")}${pin(w, "site")}`;
  const diff = (text) => {
    w.write({ "old.txt": old, "new.txt": text });
    return w.cli(["diff", "old.txt", "new.txt"]);
  };
  expect(await diff(old.replaceAll("\n", "\r"))).toMatchObject({ status: 2, stdout: "" });
  expect(await diff(old.replace("kit==", "kit?"))).toMatchObject({ status: 2, stdout: "" });
  const { status, stdout } = await diff(old.replace("kit==", "kit>="));
  expect([status, stdout]).toEqual([0, expect.stringMatching(/kit +1\.0 +unreadable/)]);
  expect(stdout).not.toContain("removed");
  expect((await diff("-r other.txt\n")).stdout).toContain("adds `--requirement other.txt`");
});

test("diff does not take any `.lock` file for requirements", async ({ w }) => {
  w.write({ "old.lock": "not a lock", "new.lock": "not a lock" });
  expect(await w.cli(["diff", "old.lock", "new.lock"])).toMatchObject({ status: 2, stdout: "" });
});
