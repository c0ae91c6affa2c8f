// Ids hash these texts, and maintainers' `accept` comments hold ids. See `src/findings/id-text/README.md`.
// Each text below is the one that version 0.1.0 hashes. If a test fails, fix the code: never update the text.

import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { asGap } from "../../src/errors.ts";
import { differenceIdText, lockSettingIdText, recipeChangeIdText } from "../../src/findings/id-text/findings.ts";
import { problemIdText, RELEASED_TEXTS } from "../../src/findings/id-text/problems.ts";
import { GitHubError } from "../../src/github/api.ts";
import { commitHostOn } from "../../src/github/commit-host.ts";
import { LIMITS } from "../../src/limits.ts";
import { findCandidates } from "../../src/lockers/all.ts";
import { parsePoetryConstraint, poetryPlatforms } from "../../src/lockers/poetry/constraint.ts";
import { readLock } from "../../src/lockers/read.ts";
import { tooComplex } from "../../src/packaging/condition.ts";
import { parseMarker } from "../../src/packaging/marker.ts";
import { parseName } from "../../src/packaging/name.ts";
import { parsePlatform } from "../../src/packaging/platform.ts";
import { parseRequirement } from "../../src/packaging/requirement.ts";
import { parseSpecifier } from "../../src/packaging/specifier.ts";
import { verifyProvenance } from "../../src/provenance/verify.ts";
import { recipeDifferences } from "../../src/recipe/compare.ts";
import { expandGroups, expandSelfReferences } from "../../src/recipe/project/groups.ts";
import { parseScript } from "../../src/recipe/project/script.ts";
import { checkMemberCount, checkMemberSize, checkMetadataCount } from "../../src/registry/archive-limits.ts";
import { Registry } from "../../src/registry/client.ts";
import { checkFile } from "../../src/registry/file-check.ts";
import { Http } from "../../src/registry/http.ts";
import { readWheelMetadata } from "../../src/registry/metadata.ts";
import { RemoteFile } from "../../src/registry/remote-file.ts";
import { readTarMembers } from "../../src/registry/tar.ts";
import { listZipInMemory } from "../../src/registry/zip.ts";
import * as whyUnknown from "../../src/relock/packages/why-unknown.ts";
import { planDifferences } from "../../src/relock/plan/differences.ts";
import { makePlans } from "../../src/relock/plan/infer.ts";
import { loadBounded, TrackedFiles, withTexts } from "../../src/repo/snapshot.ts";
import { decode } from "../../src/text/decode.ts";
import * as toml from "../../src/text/toml.ts";
import { zipOf } from "../support/distributions.ts";
import { IndexServer } from "../support/index-server.ts";
import { LockText, project, UNIVERSAL } from "../support/lock-text.ts";

const MIB = 2 ** 20;
/** Longer than any value may be in an id, so that a row also pins where the value is cut. */
const LONG = "x".repeat(1100);
/** What is left of `LONG` once it is cut to this many letters. */
const cut = (length) => `${"x".repeat(length)}…`;
const numbered = (length, write = (at) => `p${at}`) => Array.from({ length }, (_, at) => write(at));

// A lock's inputs

const pylock = (command = UNIVERSAL, top = {}) => ({ "pylock.toml": String(new LockText([], command, top)) });
const inputs = (more, dependencies = []) => ({ "pyproject.toml": project(dependencies, more) });
const uvSettings = (lines) => inputs(`[tool.uv]\n${lines}\n`);
const FROM_REQUIREMENTS = pylock(UNIVERSAL.replace("pyproject.toml", "requirements.in"));

function filesOf(texts) {
  return new TrackedFiles(withTexts({ entries: new Map() }, new Map(Object.entries(texts))));
}

/** Reads the lock at `path` and its recipe. Files that `texts` lacks are those of an empty project. */
async function read(texts, path = "pylock.toml") {
  const all = { ...pylock(), ...inputs(), ...texts };
  const lock = readLock(path, Buffer.from(all[path]));
  const candidates = await findCandidates(filesOf(all), lock, {});
  return { lock, candidates, recipe: candidates[0].recipe };
}

const recipeOf = async (texts, path) => (await read(texts, path)).recipe;

// Indexes

const server = await IndexServer.start();
const http = new Http({ http_proxy: server.origin }, new AbortController().signal);
const registry = new Registry(http);
const INDEX = { url: "http://index.example/simple", key: "http://index.example/simple" };

server.intercept = (path, response) => {
  if (path === "/simple/private/") return 401;
  if (!path.includes("/huge-")) return undefined;
  response.writeHead(200, { "content-length": 129 * MIB }).write("PK");
  return true;
};

afterAll(async () => {
  await http.close();
  server.close();
});

/** Serves a file, and reads its metadata. With `sidecar`, the index also serves the metadata as a file of its own. */
function metadataOf(filename, bytes, sidecar) {
  server.bodies.set(`/files/${filename}`, bytes);
  server.bodies.set(`/files/${filename}.metadata`, sidecar);
  const file = { name: filename, url: `http://index.example/files/${filename}`, metadata: sidecar && [] };
  return registry.metadata(INDEX, "kit", file);
}

/** The end records of a ZIP64 archive that claims to have this many members. */
function zipClaiming(members) {
  const bytes = Buffer.alloc(98);
  bytes.writeUInt32LE(0x06064b50, 0);
  bytes.writeUInt32LE(members, 32);
  bytes.writeUInt32LE(0x07064b50, 56);
  bytes.writeUInt32LE(0x06054b50, 76);
  return bytes.fill(0xff, 84, 96);
}

async function checkHash(algorithm) {
  const match = { listing: {}, listed: { name: "kit", hashes: [] } };
  return (await checkFile(registry, { name: "kit" }, { hashes: [{ algorithm, digest: "a" }] }, match, false))
    .unconfirmed;
}

// Provenance and commits

const SUBJECT = { project: "kit", filename: "kit-1.0.tar.gz", sha256: "aa" };

function provenance({ kind = "Forge", ...fields } = {}) {
  const statement = {
    _type: "https://in-toto.io/Statement/v1",
    subject: [{ name: SUBJECT.filename, digest: { sha256: SUBJECT.sha256 } }],
    predicateType: "https://slsa.dev/provenance/v1",
    ...fields,
  };
  const attestation = {
    version: 1,
    verification_material: { certificate: "", transparency_entries: [] },
    envelope: { statement: btoa(JSON.stringify(statement)), signature: "" },
  };
  return { version: 1, attestation_bundles: [{ publisher: { kind }, attestations: [attestation] }] };
}

function verify(document, checkSignature = () => ({ extensions: new Map() })) {
  const result = verifyProvenance(checkSignature, document, SUBJECT);
  return result.gap ?? result.problem;
}

const throwing = (error) => () => {
  throw error;
};

/** Asks about a commit of `acme/tool`. `get` answers for GitHub's API. */
async function checkCommit(get) {
  const locked = { repository: "https://github.example/acme/tool", commit: "c".repeat(40) };
  return (await commitHostOn({ get }, "https://github.example")(locked)).isContained;
}

const BRANCHES = numbered(31, (at) => ({ ref: `refs/heads/b${at}`, object: { sha: "a".repeat(40) } }));

/** For a problem that only a full run reports. `test/audit/released-ids.test.ts` pins the code that creates it. */
const byHand = (code, values, cause) => () => ({ code, values, cause, message: "" });

/** A code, a function that returns or throws a problem with that code among its causes, and the text in the id. */
const PROBLEMS = [
  ["file-not-found", () => filesOf({}).require("a/b.in", String), "`a/b.in` is not a file in the repository"],
  ["file-too-large", () => loadBounded({}, "a.in", { size: 17 * MIB }), "it is larger than the limit of 16 MiB"],
  [
    "in-file",
    () => recipeOf(inputs("", ["kit >>> 1"])),
    "in `pyproject.toml`, `>>> 1` is not a valid version specifier",
  ],
  [
    "invalid-encoding",
    () => decode(Buffer.from("ab\n\xff", "latin1")),
    "line 2 is not valid UTF-8; save the file as UTF-8",
  ],
  [
    "invalid-encoding",
    () => decode(Buffer.from([0xff, 0xfe, 0x00, 0xdc])),
    "line 1 is not valid UTF-16LE; save the file as UTF-8",
  ],
  [
    "binary-file",
    () => decode(Buffer.from("ab\0")),
    "it holds NUL bytes, so it is binary or UTF-32; save the file as UTF-8",
  ],
  [
    "lfs-pointer",
    () => decode(Buffer.from("version https://git-lfs.example/spec/v1")),
    "it is a Git LFS pointer, not the file itself",
  ],
  ["conflict-marker", () => toml.parseToml("a = 1\n<<<<<<< HEAD\n"), "line 2 is an unresolved merge conflict marker"],

  [
    "invalid-toml",
    () => toml.parseToml("a = 1\na = 2\n"),
    "line 2 is not valid TOML (trying to redefine an already defined table or value)",
  ],
  [
    "too-many-tables",
    () => toml.parseToml("[".repeat(500_001)),
    "it has more than the limit of 500000 tables and arrays",
  ],
  ["too-many-keys", () => toml.parseToml("a.".repeat(600_001)), "it has more than the limit of 600000 keys"],
  ["toml-too-deep", () => toml.parseToml(`${"a.".repeat(40)}a = 1`), "it is nested deeper than the limit of 32"],
  ["missing-key", () => toml.requiredString({}, "url"), "`url` is missing"],
  ["wrong-type", () => toml.stringAt({ key: 1 }, "key"), "`key` must be a string"],
  ["wrong-type", () => toml.booleanAt({ key: 1 }, "key"), "`key` must be true or false"],
  ["wrong-type", () => toml.naturalAt({ key: "" }, "key"), "`key` must be a whole number"],
  ["wrong-type", () => toml.tableAt({ key: 1 }, "key"), "`key` must be a table"],
  ["wrong-type", () => toml.listAt({ key: 1 }, "key"), "`key` must be an array"],
  ["wrong-type", () => toml.stringsAt({ key: 1 }, "key"), "`key` must be an array of strings"],
  ["wrong-type", () => toml.tablesAt({ key: 1 }, "key"), "`key` must be an array of tables"],
  [
    "not-a-string",
    () => toml.asString({ b: LONG, a: [2n, 1n] }),
    `\`{a = [1, 2], b = "${cut(61)}\` stands where a string is needed`,
  ],

  ["invalid-name", () => parseName(`-${LONG}`), `\`-${cut(398)}\` is not a valid name`],
  [
    "invalid-name",
    () => parseName("a`b\n\u200bc https://user:secret@files.example/"),
    "`a'b c https://***@files.example/` is not a valid name",
  ],
  ["invalid-name", () => parseName(""), "` ` is not a valid name"],
  ["invalid-specifier", () => parseSpecifier(`>=1,${LONG}`), `\`>=1,${cut(395)}\` is not a valid version specifier`],
  ["invalid-requirement", () => parseRequirement(`-${LONG}`), `\`-${cut(118)}\` is not a valid requirement`],
  ["invalid-marker", () => parseMarker(LONG), `the marker \`${cut(119)}\` is not valid`],
  [
    "marker-too-long",
    () => parseMarker("x".repeat(65_537)),
    `the marker \`${cut(119)}\` is longer than the limit of 65536 characters`,
  ],
  [
    "marker-too-deep",
    () => parseMarker(`${"(".repeat(65)}os_name == '${LONG}'`),
    `the marker \`${"(".repeat(65)}os_name == '${cut(42)}\` is nested deeper than the limit of 64`,
  ],
  [
    "invalid-selector-test",
    () => parseMarker(`extras == '${LONG}'`),
    `the marker \`extras == '${cut(108)}\` must test extras as '<name>' in extras`,
  ],
  [
    "markers-too-complex",
    throwing(tooComplex()),
    "the markers are too complex to compare within the limit of 200000 steps",
  ],

  [
    "inputs-removed",
    async () => {
      const base = await read({});
      const unreadable = { inputs: numbered(5), isStated: true, recipe: await recipeOf(inputs("[")) };
      return makePlans({ ...base, candidates: [] }, { ...base, candidates: [unreadable] }, {}, () => {});
    },
    "the base's lock was made from `p0`, `p1`, `p2` and 2 more, which the change removes or no longer uses",
  ],
  [
    "url-has-variable",
    () => recipeOf(inputs("", [`kit @ https://files.example/\${NAME}.whl`])),
    `in \`pyproject.toml\`, \`https://files.example/\${NAME}.whl\` depends on an environment variable`,
  ],
  [
    "include-cycle",
    () => recipeOf({ ...FROM_REQUIREMENTS, "requirements.in": "-r requirements.in" }),
    "`requirements.in` includes itself",
  ],
  [
    "includes-too-deep",
    () => {
      const chain = Object.fromEntries(numbered(40, (at) => [`${at}.in`, `-r ${at + 1}.in`]));
      return recipeOf({ ...FROM_REQUIREMENTS, ...chain, "requirements.in": "-r 0.in" });
    },
    "includes are nested deeper than the limit of 32",
  ],
  [
    "remote-include",
    () => recipeOf({ ...FROM_REQUIREMENTS, "requirements.in": "-r https://files.example/a.in" }),
    "`requirements.in` includes `https://files.example/a.in`, which is not in the repository and is never fetched",
  ],
  [
    "duplicate-group",
    () => recipeOf(inputs("[dependency-groups]\nA_b = []\na-b = []")),
    "in `pyproject.toml`, two dependency groups are both named `a-b` once normalised",
  ],
  [
    "group-cycle",
    () => expandGroups(Object.entries({ a: ["b"], b: ["a"] }), new Map()),
    "dependency groups include each other in a cycle: `a → b → a`",
  ],
  [
    "groups-too-deep",
    () =>
      expandGroups(
        numbered(40, (at) => [`g${at}`, [`g${at + 1}`]]),
        new Map(),
      ),
    "dependency groups are nested deeper than the limit of 32",
  ],
  [
    "unknown-included-group",
    () => expandGroups([["a", ["b"]]], new Map()),
    "the included dependency group `b` does not exist",
  ],
  [
    "groups-too-large",
    () => expandGroups([["a", numbered(20_001, () => ({}))]], new Map()),
    "includes expand to more than the limit of 20000 requirements",
  ],
  [
    "extras-too-large",
    () =>
      expandSelfReferences(
        { name: "" },
        numbered(20_001, () => ({})),
      ),
    "extras expand to more than the limit of 20000 requirements",
  ],
  [
    "too-many-selectors",
    () => {
      const groups = numbered(501, (at) => `g${at} = []\n`).join("");
      return recipeOf({ ...inputs(`[dependency-groups]\n${groups}`), "uv.lock": "version = 1" }, "uv.lock");
    },
    "there are more than the limit of 500 extras and groups",
  ],
  ["no-script-block", () => parseScript("pass"), "there is no complete `# /// script` block"],
  [
    "has-build-dependencies",
    () => {
      const header =
        "#\n# This file is autogenerated by pip-compile with Python 3.11\n# by the following command:\n#\n#    pip-compile --all-build-deps pyproject.toml\n#\n";
      return recipeOf({ "requirements.txt": `${header}kit==1.0\n` }, "requirements.txt");
    },
    "it holds build dependencies, which only a build could tell",
  ],
  [
    "invalid-poetry-dependency",
    () =>
      recipeOf(
        { "pyproject.toml": "[tool.poetry.dependencies]\nkit = 1", "poetry.lock": '[metadata]\nlock-version = "2.1"' },
        "poetry.lock",
      ),
    "in `pyproject.toml`, the Poetry dependency `kit` is neither a string nor a table",
  ],
  ["invalid-poetry-constraint", () => parsePoetryConstraint(">=1,^one"), "`^one` is not a valid Poetry constraint"],
  ["invalid-poetry-platform", () => poetryPlatforms("linux || ?"), "`linux || ?` is not a valid Poetry platform"],
  [
    "unknown-platform",
    () => recipeOf(pylock(`${UNIVERSAL} --python-platform abacus`)),
    "the platform `abacus` is not known",
  ],
  [
    "workspace-pattern-too-complex",
    () => recipeOf(uvSettings(`workspace.members = ["${LONG}"]`)),
    `the workspace pattern \`${cut(79)}\` is too complex`,
  ],
  [
    "unknown-member",
    () => recipeOf(pylock("uv export --package ghost -o pylock.toml")),
    "the workspace has no member `ghost`",
  ],
  [
    "unknown-group",
    () => recipeOf(pylock(`${UNIVERSAL} --group ghost`)),
    "`pyproject.toml` has no dependency group `ghost`",
  ],

  [
    "http-status",
    () => http.request({ url: "http://index.example/absent?token=secret", maxBytes: MIB }),
    "`http://index.example/absent` answered 404",
  ],
  [
    "login-missing",
    () => registry.listing(INDEX, "private"),
    "`http://index.example/simple/private/` answered 401 (no credentials are set for this index)",
  ],
  [
    "request-failed",
    () => {
      server.bodies.set("/large", Buffer.alloc(2 * MIB));
      return http.request({
        url: "http://index.example/large?token=secret",
        maxBytes: MIB,
        read: ({ whole }) => whole(),
      });
    },
    "`http://index.example/large` could not be read: it is larger than the limit of 1 MiB",
  ],
  [
    "response-too-large",
    () => metadataOf("kit-1-py3-none-any.whl", "", Buffer.alloc(9 * MIB)),
    "the metadata of `kit-1-py3-none-any.whl` could not be read: `http://index.example/files/kit-1-py3-none-any.whl.metadata` could not be read: it is larger than the limit of 8 MiB",
  ],
  [
    "ranges-ignored",
    () => metadataOf("huge-1-py3-none-any.whl", ""),
    "the metadata of `huge-1-py3-none-any.whl` could not be read: `http://index.example/files/huge-1-py3-none-any.whl` could not be read: it is larger than the limit of 128 MiB, and the server ignores ranges",
  ],
  [
    "unknown-hash-algorithm",
    () => checkHash("blake3"),
    "the index does not state a `blake3` hash, and this release cannot compute one",
  ],

  [
    "metadata-unreadable",
    () => metadataOf("kit-2-py3-none-any.whl", "", "Name: kit\nRequires-Dist: -\n"),
    "the metadata of `kit-2-py3-none-any.whl` could not be read: `-` is not a valid requirement",
  ],
  ["metadata-too-large", () => checkMemberSize(9 * MIB), "its metadata is larger than the limit of 8 MiB"],
  [
    "not-one-metadata-file",
    () => readWheelMetadata("kit", zipOf({ "kit.py": "" })),
    "the wheel does not have exactly one METADATA file",
  ],
  ["too-many-metadata-files", () => checkMetadataCount(17), "the archive has more than 16 metadata files"],
  [
    "too-many-members",
    () => checkMemberCount(100_001, LIMITS.archiveMembers),
    "the archive has more than the limit of 100000 members",
  ],
  [
    "too-many-members",
    () => listZipInMemory(zipClaiming(500_001)),
    "the archive has more than the limit of 500000 members",
  ],
  [
    "directory-too-large",
    async () => {
      server.bodies.set("/small", "PK");
      const file = await RemoteFile.open({ http, url: "http://index.example/small" });
      return file.read(0, 129 * MIB);
    },
    "the archive's directory is too large",
  ],
  [
    "compressed-twice",
    () => metadataOf("kit-3.tar.gz", gzipSync(gzipSync("a"))),
    "the metadata of `kit-3.tar.gz` could not be read: `http://index.example/files/kit-3.tar.gz` could not be read: it is compressed twice",
  ],
  [
    "unpacks-too-large",
    () => {
      // Nothing writes to this buffer, so it takes up no memory.
      const request = ({ read }) => read({ stream: () => [Buffer.alloc(1025 * MIB)] });
      return readTarMembers({ http: { request }, url: "http://index.example/kit-4.tar" });
    },
    "it unpacks to more than the limit of 1024 MiB",
  ],

  [
    "newer-provenance-version",
    () => verify({ version: 2, attestation_bundles: [] }),
    "the provenance has format version `2`, and this release reads version 1",
  ],
  [
    "no-certificate",
    () => verify({ version: 1, attestation_bundles: [{ publisher: { kind: "Key" }, attestations: [{ version: 1 }] }] }),
    "it is signed without a certificate, by a publisher of the kind `Key`",
  ],
  ["unknown-publisher-kind", () => verify(provenance()), "the publisher is of an unknown kind, `Forge`"],
  [
    "malformed-provenance",
    () => verify({ version: 1, attestation_bundles: [] }),
    "the provenance is malformed or empty at `attestation_bundles`",
  ],
  [
    "malformed-statement",
    () => verify(provenance({ subject: [{}] })),
    "the statement is malformed or empty at `subject.0.name`",
  ],
  [
    "malformed-statement",
    () => {
      const document = provenance();
      document.attestation_bundles[0].attestations[0].envelope.statement = btoa("1");
      return verify(document);
    },
    "the statement is malformed or empty at `the top`",
  ],
  [
    "attests-other-file",
    () => verify(provenance({ subject: [{ name: "kit-2.0.tar.gz", digest: { sha256: "aa" } }] })),
    "it was made for the file `kit-2.0.tar.gz`",
  ],
  [
    "attests-other-hash",
    () => verify(provenance({ subject: [{ name: SUBJECT.filename, digest: { sha256: "BB" } }] })),
    "it was made for the SHA-256 `BB`, not `aa`",
  ],
  [
    "publisher-mismatch",
    () => verify(provenance({ kind: "GitHub" })),
    "the certificate names another issuer than the index does",
  ],
  [
    "invalid-signature",
    () => verify(provenance(), throwing(new Error(LONG))),
    `its signature or log entry fails (\`${cut(159)}\`)`,
  ],
  [
    "unknown-predicate",
    () => verify(provenance({ predicateType: "https://predicate.example/v1" })),
    "its predicate type `https://predicate.example/v1` says nothing about publishing",
  ],

  [
    "repository-not-visible",
    () => checkCommit(throwing(new GitHubError("Not Found", 404))),
    "the token cannot see the repository `acme/tool`",
  ],
  [
    "too-many-refs",
    () => checkCommit(async (_schema, _route, { ref }) => ({ heads: BRANCHES, tags: [] })[ref] ?? {}),
    "the commit is on none of the first 30 of the repository's 31 branches and tags",
  ],

  [
    "old-publisher-unknown",
    byHand("old-publisher-unknown", [], { code: "publisher-mismatch", values: ["issuer"] }),
    "the replaced version's publisher is unknown: the certificate names another issuer than the index does",
  ],
  [
    "mirror-drops-provenance",
    byHand("mirror-drops-provenance", ["http://mirror.example/simple"]),
    "the mirror `http://mirror.example/simple` does not pass provenance on",
  ],
  [
    "index-serves-no-provenance",
    byHand("index-serves-no-provenance"),
    "the lock records attestation identities, but the index serves no provenance",
  ],
  ["no-solution", byHand("no-solution", [LONG]), `uv could not lock the inputs: \`${cut(999)}\``],
  [
    "base-not-resolved",
    byHand("base-not-resolved", [], { code: "no-solution", values: ["No solution found"] }),
    "whether the removed packages are still needed is unknown: on the base, uv could not lock the inputs: `No solution found`",
  ],
  [
    "maybe-required",
    byHand("maybe-required", ["tool", "kit"], whyUnknown.NOT_ON_INDEX),
    "whether `kit` is needed is unknown: `tool` is not on a trusted index",
  ],
  [
    "maybe-required",
    byHand("maybe-required", ["tool", ...numbered(7)], whyUnknown.NOT_ON_INDEX),
    "whether `p0`, `p1`, `p2`, `p3`, `p4` and 2 more are needed is unknown: `tool` is not on a trusted index",
  ],
  [
    "unconfirmed-dependency",
    byHand("unconfirmed-dependency", ["tool", ...numbered(6)], whyUnknown.NOT_ON_INDEX),
    "the lock claims that `tool` needs `p0`, `p1`, `p2`, `p3`, `p4` and 1 more, which the base's lock does not record; `tool` is not on a trusted index",
  ],

  ["direct-source", () => whyUnknown.DIRECT_SOURCE, "comes from a direct source, which is never fetched or built"],
  [
    "dynamic-dependencies",
    () => whyUnknown.DYNAMIC_DEPENDENCIES,
    "has dynamic dependencies, which only its build would tell",
  ],
  [
    "sdist-needs-build",
    () => whyUnknown.needsBuild("old-1.0.tar.gz"),
    "has only `old-1.0.tar.gz`, which declares no dependencies without a build",
  ],
  [
    "sdist-may-require-more",
    () => whyUnknown.SDIST_MAY_REQUIRE_MORE,
    "has only an sdist, whose build may need more than it lists",
  ],
  [
    "metadata-beyond-limits",
    () => whyUnknown.beyondLimits({ code: "compressed-twice" }),
    "is beyond this program's limits: it is compressed twice",
  ],
  ["not-on-index", () => whyUnknown.NOT_ON_INDEX, "is not on a trusted index"],
  [
    "project-not-in-inputs",
    () => whyUnknown.PROJECT_NOT_IN_INPUTS,
    "is the project itself, whose dependencies are not among the inputs",
  ],
  [
    "versions-without-markers",
    () => whyUnknown.VERSIONS_WITHOUT_MARKERS,
    "has several versions, and this lock format does not say where each applies",
  ],
];

const codesIn = (problem) => (problem ? [problem.code, ...codesIn(problem.cause)] : []);
const reworded = (problem) => problem && { ...problem, message: "other words", cause: reworded(problem.cause) };

describe("the text of a problem in an id", () => {
  test.for(PROBLEMS)("is the released one for %s, whatever the message says", async ([code, provoke, text]) => {
    const problem = await Promise.resolve().then(provoke).catch(asGap);
    expect(codesIn(problem)).toContain(code);
    expect(problemIdText(problem)).toBe(text);
    expect(problemIdText(reworded(problem))).toBe(text);
  });

  test("is pinned for every released code", () => {
    expect(new Set(PROBLEMS.map(([code]) => code))).toEqual(new Set(Object.keys(RELEASED_TEXTS)));
  });

  test("is the code, the values and the cause as JSON, for a code that was added later", () => {
    const problem = { code: "added-later", values: ["kit", 2], cause: whyUnknown.NOT_ON_INDEX, message: "any words" };
    expect(problemIdText(problem)).toBe('["added-later",["kit",2],"is not on a trusted index"]');
  });
});

const PARTS = inputs("[project.optional-dependencies]\nfast = []\n[dependency-groups]\ndev = []\n");
const offering = (top) => pylock("", { "created-by": "pdm", ...top });
const poetryLock = (version, more) => ({
  "poetry.lock": `[[package]]\nname = "kit"\nversion = "1.0"\nfiles = []\n${more}\n[metadata]\nlock-version = "${version}"`,
});

/** What differs, the base's files, the changed files, the texts in the id, and the lock's path if it is unusual. */
const RECIPE_CHANGES = [
  ["locker", pylock(""), pylock("", { "created-by": "pip" }), ["locker: added `pip`, removed `uv`"]],
  [
    "inputs",
    {},
    { ...FROM_REQUIREMENTS, "requirements.in": "" },
    ["inputs: added `requirements.in`, removed `pyproject.toml`"],
  ],
  [
    "flags",
    {},
    pylock(`${UNIVERSAL} --no-deps --no-emit-package kit`),
    ["recorded command: added `--no-deps`, `--no-emit-package kit`"],
  ],
  [
    "extras and groups",
    PARTS,
    { ...PARTS, ...pylock(`${UNIVERSAL} --extra fast --group dev`) },
    [
      "recorded command: added `--extra fast`, `--group dev`",
      "locked extras and groups: added `extra fast`, `group dev`",
    ],
  ],
  [
    "default groups",
    offering({ "default-groups": ["default"] }),
    offering({ "default-groups": ["default", "dev"] }),
    ["default groups: added `dev`"],
  ],
  [
    "constraints",
    uvSettings(`constraint-dependencies = ${JSON.stringify(numbered(5))}`),
    uvSettings(`constraint-dependencies = ["Kit[fast] >= 1, < 2; os_name=='nt'"]`),
    ["constraints: added `kit[fast]>=1,<2 ; os_name == 'nt'`, removed `p0`, `p1`, `p2`, `p3`, `p4`"],
  ],
  [
    "overrides",
    {},
    uvSettings(
      'override-dependencies = ["kit<2", { package = { name = "site", version = "1.0" }, dependencies = ["kit"] }]',
    ),
    ["overrides: added `kit<2`, `kit (of site 1.0)`"],
  ],
  [
    "excludes",
    uvSettings('exclude-dependencies = ["kit", { package = { name = "site" }, dependencies = ["kit"] }]'),
    {},
    ["excludes: removed `kit`, `kit (of site)`"],
  ],
  [
    "stated metadata",
    {},
    uvSettings(
      'dependency-metadata = [{ name = "kit" }, { name = "site", version = "1.0", requires-dist = ["a", "b>1"] }]',
    ),
    ["dependency-metadata: added `kit * requires nothing`, `site 1.0 requires a, b>1`"],
  ],
  ["environments", {}, uvSettings(`environments = ["os_name == 'nt'"]`), ["environments: added `os_name == 'nt'`"]],
  [
    "conflicts",
    {},
    uvSettings('conflicts = [[{ group = "dev" }, { extra = "fast" }]]'),
    ['conflicts: added `[{extra = "fast"}, {group = "dev"}]`'],
  ],
  [
    "dynamic fields",
    {},
    inputs('dynamic = ["optional-dependencies"]'),
    ["what only a build would tell: added `optional-dependencies`"],
  ],
  [
    "build constraints",
    {},
    uvSettings('build-constraint-dependencies = ["kit<2", "site @ https://files.example/site-1.0.tar.gz"]'),
    ["build constraints: added `kit<2`, `site`, `site from https://files.example/site-1.0.tar.gz`"],
  ],
  [
    "indexes",
    {},
    uvSettings('extra-index-url = ["https://index.example/simple/"]'),
    ["indexes: added `https://index.example/simple`"],
  ],
  [
    "sources",
    {},
    inputs("", ["tool @ git+https://git.example/tool@v1"]),
    ["sources: added `tool from https://git.example/tool`"],
  ],
  [
    "offered extras and groups",
    offering({ extras: ["fast", "slow"], "dependency-groups": ["dev"] }),
    offering({}),
    ["the lock no longer offers `extra fast`, `extra slow`, `group dev`"],
  ],
  [
    "recorded markers",
    poetryLock("2.1", 'groups = ["main"]'),
    poetryLock("2.0", ""),
    ["the lock no longer records groups and markers, so they go unchecked"],
    "poetry.lock",
  ],
  [
    "the range of environments",
    offering({}),
    offering({ "requires-python": ">=3.12", environments: ["sys_platform == 'linux'"] }),
    ["the lock now covers only `python_full_version >= '3.12' and sys_platform == 'linux'`"],
  ],
];

const machine = (python, platform) => ({ kind: "machine", python, platform: parsePlatform(platform) });

describe("the text of a recipe change in an id", () => {
  test.for(RECIPE_CHANGES)("is the released one for a change of %s", async ([, before, after, texts, path]) => {
    const base = await read(before, path);
    const head = await read(after, path);
    expect(recipeDifferences(base.recipe, base.lock, head.recipe, head.lock).map(differenceIdText)).toEqual(texts);
  });

  test.for([
    [
      "a universal lock",
      { kind: "universal" },
      machine("3.12.4", "linux"),
      ["target: Python 3.12 on Linux x86_64 in place of every platform"],
    ],
    [
      "a lock for one machine",
      machine("3.11", "windows"),
      machine("3.11", "aarch64-apple-darwin"),
      ["target: Python 3.11 on macOS aarch64 in place of Python 3.11 on Windows x86_64"],
    ],
  ])("is the released one for another target of %s", async ([, before, after, texts]) => {
    const catalog = await read({});
    const plans = { base: { catalog, scope: before }, head: { catalog, scope: after } };
    expect(planDifferences(plans).map(differenceIdText)).toEqual(texts);
  });

  test.for([
    ["inputs", "inputs: added `p0`, `p1`, `p2`, `p3`, `p4` to those of `uv.lock`"],
    ["selectors", "locked extras and groups: added `p0`, `p1`, `p2`, `p3`, `p4` to those of `uv.lock`"],
  ])("is the released one for %s that another lock lacks", ([setting, text]) => {
    expect(differenceIdText({ kind: "beyond-other-lock", setting, added: numbered(5), otherPath: "uv.lock" })).toBe(
      text,
    );
  });

  test("is the released one for several differences, and for a workspace's members", () => {
    const selectors = ["lib:", "lib:dev"].map((name) => ({ kind: "dependency_groups", name }));
    expect(recipeChangeIdText([{ kind: "selectors-dropped", selectors }, { kind: "markers-dropped" }])).toBe(
      "The change alters how the lock is resolved. The lock no longer offers `member lib`, `group dev of lib`. The lock no longer records groups and markers, so they go unchecked.",
    );
  });
});

test.for([
  ["build-constraint", "the build constraint `kit`"],
  ["default-group", "the default group `kit`"],
])("the text of a lock's %s in an id is the released one, and depends on all of a long value", ([kind, text]) => {
  expect(lockSettingIdText({ kind, value: "kit" })).toBe(text);
  expect(lockSettingIdText({ kind, value: `${LONG}a` })).not.toBe(lockSettingIdText({ kind, value: `${LONG}b` }));
});
