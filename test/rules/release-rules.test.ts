import { readdirSync } from "node:fs";
import { describe, expect } from "vitest";
import { downloadWheels } from "../../scripts/python-tools.ts";
import { digest, metadataText, wheelOf } from "../support/distributions.ts";
import { PLATFORM_TAGS } from "../support/index-server.ts";
import { LockText, project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";

const RUNS = "import sys\n";
const STRICT = 'preset = "strict"\n';
const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();

function release(
  w,
  name,
  version,
  { members = {}, tags = ["py3-none-any"], only, header = "", repack = (bytes) => bytes, ...options } = {},
) {
  const metadata = metadataText(name, version) + header;
  for (const tag of tags) {
    const bytes = repack(wheelOf(name, version, metadata, tag, only && only !== tag ? {} : members));
    w.index.add(name, version, `${name.replaceAll("-", "_")}-${version}-${tag}.whl`, bytes, { metadata, ...options });
  }
}

function upgrade(w, old, current, policy = "") {
  release(w, "gadget", "1.0", old);
  release(w, "gadget", "1.1", current);
  w.base({ "pyproject.toml": project(["gadget"]), "pylock.toml": new LockText([w.entry("gadget")]), [POLICY]: policy });
  return w.audit(new LockText([w.entry("gadget", "1.1")]));
}

function add(w, name, options, policy = "") {
  w.begin({ [POLICY]: policy });
  release(w, name, "1.0", options);
  return w.audit({ "pyproject.toml": project(["site", "engine", name]), "pylock.toml": w.lock().with(w.entry(name)) });
}

describe("malware", () => {
  const details =
    "\n---\n_-= Per source details. Do not edit below this line.=-_\n\n## Source: scanner (ab)\nIt sends keys away.\n";
  const RECORD = { id: "PYSEC-2098-7", aliases: ["MAL-2098-7"], details };

  test("fails and quotes the advisory, even if the old version had it and known-vulnerability is off", async ({
    w,
  }) => {
    for (const version of ["1.0", "1.1"]) w.index.advisories.set(`gadget ${version}`, [RECORD]);
    const result = await upgrade(w, {}, {}, '[rules]\nknown-vulnerability = "off"');
    expect(result.alarms).toEqual(["error malware gadget", "warning malware gadget"]);
    expect(result.finding("malware").message).toBe(
      "`gadget 1.1` is listed as malware in `MAL-2098-7`, `PYSEC-2098-7`: `It sends keys away.`.",
    );
  });

  test("is waived for one advisory only", async ({ w }) => {
    w.index.advisories.set("gadget 1.1", [RECORD]);
    w.write({ "../policy.toml": (await upgrade(w)).finding("malware").waiver });
    const options = { args: ["--config", "../policy.toml"] };
    expect((await w.audit({}, options)).alarms).toEqual([]);
    w.index.advisories.get("gadget 1.1").push({ id: "MAL-2098-8" });
    expect((await w.audit({}, options)).alarms).toEqual(["error malware gadget"]);
  });

  test.for([
    ["Compromised token, do not install", "error malware engine"],
    ["Crashes on malicious input", "warning yanked engine"],
    ["Broken build; this is not malware", "warning yanked engine"],
  ])("is distinguished from other reasons to yank: %s", async ([reason, alarm], { w }) => {
    const lock = w.begin();
    for (const record of w.index.files("engine", "1.1")) record.yanked = reason;
    expect((await w.audit(lock)).alarms).toEqual([alarm]);
  });
});

describe("startup code", () => {
  test.for([
    ["an import in a .pth file", { "a.pth": `\ufeffimport\tos` }],
    ["an import after another kind of line break", { "a.pth": "lib\fimport os" }],
    ["an entry point", { "gadget.start": "gadget:main" }],
    ["a usercustomize package", { "usercustomize/__init__.py": RUNS }],
    [
      "a module in a folder that a .pth file adds",
      { "a.pth": "gadget/hooks\n", "gadget/hooks/sitecustomize.py": RUNS },
    ],
    ["a data folder", { "gadget-1.1.data/data/lib/python3.12/site-packages/a.pth": RUNS }],
  ])("is an error when a release gains %s", async ([, members], { w }) => {
    expect((await upgrade(w, {}, { members })).alarms).toEqual(["error startup-code gadget"]);
  });

  test("is found in one platform's wheel", async ({ w }) => {
    const result = await upgrade(
      w,
      { tags: PLATFORM_TAGS },
      { tags: PLATFORM_TAGS, only: PLATFORM_TAGS[2], members: { "a.pth": RUNS } },
    );
    expect(result.finding("startup-code").message).toContain("win_amd64");
    expect(result.lock.coverage).toMatchObject({ wheels: 3, wheelsRead: 3 });
  });

  test.for([
    ["is renamed and gains a comment", { "a-1.0.pth": RUNS }, { "a-1.1.pth": `# why\n${RUNS}` }, []],
    [
      "is only paths, model weights or nested files",
      {},
      {
        "a.pth": "lib",

        "gadget/b.pth": RUNS,
        "gadget/sitecustomize.py": RUNS,
        "sitecustomize.py": "# empty",
      },
      [],
    ],
    ["is too large to compare", { "a.pth": "#".repeat(2 ** 21) }, { "a.pth": RUNS }, ["warning startup-code gadget"]],
    ["changes", { "a.pth": RUNS }, { "a.pth": "import os\n" }, ["warning startup-code gadget"]],
  ])("is classified by its content when it %s", async ([, old, members, alarms], { w }) => {
    expect((await upgrade(w, { members: old }, { members })).alarms).toEqual(alarms);
  });

  test("warns in a new package, and fails there under the strict preset", async ({ w }) => {
    expect((await add(w, "gadget", { members: { "a.pth": RUNS } })).alarms).toEqual(["warning startup-code gadget"]);
    w.write({ "../policy.toml": STRICT });
    expect((await w.audit({}, { args: ["--config", "../policy.toml"] })).alarms).toEqual(["error startup-code gadget"]);
  });

  test.for([503, 404, 403])("is unverified, and can be accepted, in a wheel that answers %i", async (status, { w }) => {
    w.index.intercept = (path) => path.endsWith("1.1-py3-none-any.whl") && status;
    const result = await upgrade(w);
    expect([result.alarms, result.lock.coverage.wheelsRead]).toEqual([["unverified index gadget"], 0]);
    expect(result.unverified[0]).toMatchObject({ code: "startup-code-unchecked", id: expect.any(String) });
  });

  test("is unverified for good in a wheel with a trailing byte", async ({ w }) => {
    const repack = (bytes) => Buffer.concat([bytes, Buffer.alloc(1)]);
    const result = await upgrade(w, {}, { members: { "a.pth": RUNS }, repack });
    expect(result.unverified).toMatchObject([{ package: "gadget", retry: "never", id: expect.any(String) }]);
  });

  test("is quoted as text, with a link to the wheel", async ({ w }) => {
    const result = await upgrade(w, {}, { members: { "a.pth": "# Hook\nimport hook; x = '<b>@me`'\n" } });
    const [{ url }] = w.index.files("gadget", "1.1");
    expect(result.finding("startup-code").url).toBe(url);
    const { stdout } = await w.cli([...w.flags, "--base", "main", "--format", "markdown"]);
    expect(stdout).toContain(`\`a.pth\` has \`import hook; x = '<b>@me''\`.<br>[Download the file](${url})`);
  });

  test("is shown for each wheel that has other code", async ({ w }) => {
    release(w, "gadget", "1.1", { tags: [PLATFORM_TAGS[2]], members: { "a.pth": "import evil" } });
    const { findings } = await upgrade(w, {}, { members: { "a.pth": RUNS } });
    expect(findings.map(({ message }) => /import \w+/.exec(message)[0])).toEqual(["import sys", "import evil"]);
    expect(findings[0].id).not.toBe(findings[1].id);
  });

  test("is an error twice in a wheel that also has an odd path", async ({ w }) => {
    const { alarms } = await upgrade(w, {}, { members: { "gadget/../a.pth": RUNS } });
    expect(alarms).toEqual(["error startup-code gadget", "error ambiguous-wheel gadget"]);
  });

  test("costs one small request for a large wheel, and none for the wheel that it replaces", async ({ w }) => {
    const sent = [];
    w.index.intercept = (path, response, { headers }) => {
      const [, from, to] = (/^bytes=(\d+)-(\d+)$/.exec(headers.range) ?? []).map(Number);
      if (from === undefined) return false;
      const body = w.index.bodies.get(path);
      sent.push(to + 1 - from);
      return Boolean(
        response
          .writeHead(206, { "content-range": `bytes ${from}-${to}/${body.length}` })
          .end(body.subarray(from, to + 1)),
      );
    };
    const members = { "gadget/data": Array.from({ length: 8000 }, (_, at) => digest(`${at}`)).join("") };
    expect((await upgrade(w, { members }, { members })).alarms).toEqual([]);
    expect([sent, w.index.paths.filter((path) => path.endsWith(".whl")).length]).toEqual([[16_384], 1]);
  });

  test.for([
    ["setuptools", "75.8.0", "80.9.0"],
    ["coverage", "7.15.1", "7.15.2"],
    ["pywin32", "310", "311", ["--platform", "win_amd64", "--python-version", "3.12"]],
  ])("in the real %s is not an error in an upgrade", async ([name, old, current, flags], { w }) => {
    const folder = downloadWheels(`startup-${name}`, [`${name}==${old}`, `${name}==${current}`], flags);
    expect(readdirSync(folder)).toHaveLength(2);
    w.index.publishFolder(folder);
    const options = { args: ["--no-relock"] };
    w.base({});
    expect((await w.audit(new LockText([w.entry(name, old)]), options)).alarms).toEqual([
      `warning startup-code ${name}`,
    ]);
    w.git("branch", "--force", "main");
    expect((await w.audit(new LockText([w.entry(name, current)]), options)).verdict).toBe("pass");
  });
});

describe("the typosquat check", () => {
  test("also compares a new name with those in the base's lock", async ({ w }) => {
    const result = await add(w, "enigne");
    expect([result.alarms, result.finding("look-alike").message]).toEqual([
      ["warning look-alike enigne"],
      expect.stringContaining("`engine`"),
    ]);
  });
});

test.for([
  [7 * 24, ["warning new-project gadget"]],
  [31 * 24, []],
])("a project that is %i hours old", async ([hours, alarms], { w }) => {
  expect((await add(w, "gadget", { uploaded: hoursAgo(hours) })).alarms).toEqual(alarms);
});

describe("a license", () => {
  test.for([
    ["License-Expression: BUSL-1.1\n", ["warning license-changed gadget"]],
    ["License: see the file\n", []],
  ])("that becomes %s", async ([header, alarms], { w }) => {
    expect((await upgrade(w, { header: "License: MIT\n" }, { header })).alarms).toEqual(alarms);
  });

  test("of an added package is in the report", async ({ w }) => {
    expect((await add(w, "gadget", { header: "License-Expression: MIT\n" })).changes.gadget.license).toBe("MIT");
  });
});

test.for([
  ["blocks a fresh release", STRICT, [], "error"],
  ["lets a security fix through", STRICT, [{ id: "GHSA-1" }], "warning"],
  ["is overridden by a rule's own level", `${STRICT}[rules]\nfresh-release = "warning"`, [], "warning"],
])("the strict preset %s", async ([, policy, advisories, level], { w }) => {
  w.index.advisories.set("gadget 1.0", advisories);
  expect((await upgrade(w, {}, { uploaded: hoursAgo(2) }, policy)).alarms).toEqual([`${level} fresh-release gadget`]);
});

test.for([
  ["py2-none-any", true],
  ["cp38-cp38-win_amd64", true],
  ["py3-none-toaster", true],
  ["xx3-none-any", true],
  ["cp312-cp312-win_amd64", false],
  ["py2.py3-none-any", false],
])("with an sdist and a wheel for %s, sdist-only is %s", async ([tag, isBuilt], { w }) => {
  w.begin();
  w.index.publish("gadget", "1.0", [], { tags: [tag] });
  const { alarms } = await w.audit({
    "pyproject.toml": project(["site", "engine", "gadget"]),
    "pylock.toml": w.lock().with(w.entry("gadget")),
  });
  expect(alarms).toEqual(isBuilt ? ["warning sdist-only gadget"] : []);
});
