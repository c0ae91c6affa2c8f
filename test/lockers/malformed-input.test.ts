import fc from "fast-check";
import { stringify } from "smol-toml";
import { expect, test } from "vitest";
import { InputError } from "../../src/errors.ts";
import { findCandidates } from "../../src/lockers/all.ts";
import { parsePoetryConstraint } from "../../src/lockers/poetry/constraint.ts";
import { readLock } from "../../src/lockers/read.ts";
import { parseHeader } from "../../src/lockers/uv/header.ts";
import { parseFilename } from "../../src/packaging/filename.ts";
import { parseCondition } from "../../src/packaging/marker-conditions.ts";
import { parseMetadata, parseRequiresTxt } from "../../src/packaging/metadata.ts";
import { validatePolicy } from "../../src/policy/load.ts";
import { parseDependency } from "../../src/recipe/dependency.ts";
import { parseNetrc } from "../../src/registry/credentials.ts";
import { parseHtmlPage } from "../../src/registry/page.ts";
import { TrackedFiles } from "../../src/repo/snapshot.ts";
import { RULES } from "../../src/rules/all.ts";
import { parseToml } from "../../src/text/toml.ts";
import { requirement, SEED } from "../packaging/generators.ts";

const fragment = fc.constantFrom(
  ..."[]{}()'\"=,;#@\\\n\r\t\0 <>!~^*.-/%:$",
  "-e ",
  "-r ",
  "--",
  "and",
  "in",
  "extra",
  "python_version",
  "git+",
  "file:",
  "1.0",
  ".whl",
  "uv export",
  "<a href=",
);
const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc
    .array(fc.oneof(fragment, requirement, fc.string({ maxLength: 3 })), { maxLength: 12 })
    .map((parts) => parts.join("")),
);

async function expectNoCrash(work) {
  try {
    await work();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
  }
}

test("no parser crashes on arbitrary text", async () => {
  const parsers = [
    (input) => readLock("pylock.toml", Buffer.from(input)),
    (input) => parseHeader(`#    uv pip compile ${input}`),
    (input) => parseDependency(input, "."),
    (input) => parseMetadata(`Requires-Dist: ${input}`),
    (input) => parseHtmlPage(`<a href="${input}.whl">${input}`, "https://index.example/simple/a/"),
    (input) => validatePolicy(parseToml(input), RULES),
    ...[parseCondition, parseFilename, parseRequiresTxt, parsePoetryConstraint, parseNetrc],
  ];
  await fc.assert(
    fc.asyncProperty(
      text,
      async (input) => void (await Promise.all(parsers.map((parser) => expectNoCrash(() => parser(input))))),
    ),
    { seed: SEED, numRuns: 1500 },
  );
});

const FILE = {
  file: "a-1.tar.gz",
  url: "https://files.example/a-1.tar.gz",
  hash: "sha256:00",
  hashes: { sha256: "00" },
  size: 1,
  "upload-time": "2025-01-01T00:00:00Z",
};
const EDGE = {
  name: "a",
  version: "1",
  marker: "extra == 'extra-1-b-x'",
  extra: ["x"],
  source: { registry: "https://index.example/simple" },
};
const DOCUMENTS = {
  "pylock.toml": {
    "lock-version": "1.0",
    "created-by": "pdm",
    environments: ["os_name == 'nt'"],
    extras: ["x"],
    tool: { pdm: {} },
    packages: [
      {
        name: "a",
        version: "1",
        marker: "'x' in extras",
        sdist: FILE,
        wheels: [FILE],
        dependencies: [EDGE],
        "attestation-identities": [{ kind: "x" }],
      },
      { name: "b", vcs: { url: "u", "commit-id": "c" }, directory: { path: "." }, archive: FILE },
    ],
  },
  "uv.lock": {
    version: 1,
    conflicts: [[{ package: "b", extra: "x" }]],
    manifest: { members: ["b"], "dependency-groups": { dev: [EDGE] } },
    package: [
      { ...EDGE, sdist: FILE, "resolution-markers": ["os_name == 'nt'"] },
      {
        name: "b",
        source: { editable: "." },
        dependencies: [EDGE],
        "optional-dependencies": { x: [EDGE] },
        "dev-dependencies": { dev: [EDGE] },
      },
    ],
  },
  "poetry.lock": {
    metadata: { "lock-version": "2.1", "python-versions": "^3.9" },
    package: [
      {
        name: "a",
        version: "1",
        groups: ["main"],
        markers: { main: "os_name == 'nt'" },
        files: [FILE],
        dependencies: { b: "*" },
        source: { type: "git", url: "u" },
      },
    ],
  },
  "pdm.lock": {
    metadata: {
      lock_version: "4.5.0",
      strategy: ["inherit_metadata"],
      groups: ["default"],
      targets: [{ requires_python: ">=3.9", platform: "linux" }],
    },
    package: [{ name: "a", version: "1", groups: ["default"], files: [FILE], dependencies: ["b"], path: "./a" }],
  },
  "pyproject.toml": {
    project: {
      name: "a",
      dynamic: ["optional-dependencies"],
      dependencies: ["b"],
      "optional-dependencies": { x: ["a[x]"] },
    },
    "dependency-groups": { dev: ["c", { "include-group": "lint" }], lint: [] },
    tool: {
      setuptools: { dynamic: { "optional-dependencies": { y: { file: ["requirements.in"] } } } },
      uv: {
        workspace: { members: ["libs/*"] },
        sources: { b: [{ index: "i" }, { path: "." }] },
        index: [{ name: "i", url: "u" }],
        "override-dependencies": ["b"],
        environments: ["os_name == 'nt'"],
        "dependency-metadata": [{ name: "b" }],
        pip: { extra: ["x"] },
      },
      poetry: {
        source: [{ name: "s", url: "u" }],
        dependencies: { python: "^3.9", b: [{ version: "^1", python: "<4" }] },
        group: { g: { dependencies: { c: "*" } } },
        extras: { x: ["b"] },
      },
      pdm: { "dev-dependencies": { t: ["-e ./x"] }, resolution: { overrides: { b: "1" } } },
    },
  },
};

/** Returns the document as TOML, with the value at position `place` replaced. */
function damaged(document, place, value) {
  const copy = JSON.parse(JSON.stringify(document));
  const slots = (node) =>
    Object.keys(node).flatMap((key) => [[node, key], ...(typeof node[key] === "object" ? slots(node[key]) : [])]);
  const all = slots(copy);
  const [parent, key] = all[place % all.length];
  parent[key] = value;
  return stringify(copy);
}

test("no reader crashes on a value of the wrong type anywhere in a lock or its inputs", async () => {
  const value = fc.oneof(
    fc.constantFrom(true, -1, 1.5, "", [], {}, [[]], [{}], [1], { a: {} }, new Date(0)),
    text.filter((each) => each.isWellFormed()),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(DOCUMENTS)),
    fc.nat(),
    value,
    text,
    async (name, place, replacement, requirements) => {
      const contents = {
        "pyproject.toml": stringify(DOCUMENTS["pyproject.toml"]),
        "requirements.in": place % 3 ? "b" : requirements,
        [name]: damaged(DOCUMENTS[name], place, replacement),
      };
      const snapshot = {
        entries: new Map(Object.keys(contents).map((path) => [path, { kind: "file" }])),
        load: async (path) => Buffer.from(contents[path]),
      };
      const lockName = name === "pyproject.toml" ? ["uv.lock", "pdm.lock", "poetry.lock"][place % 3] : name;
      const lock = readLock(lockName, Buffer.from(contents[lockName] ?? stringify(DOCUMENTS[lockName])));
      await expect(findCandidates(new TrackedFiles(snapshot), lock, {})).resolves.toBeInstanceOf(Array);
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 2500 });
});
