import { writeFileSync } from "node:fs";
import { expect } from "vitest";
import { check, LOGIN_PAGE, lockOf, onHost, release, send, tables, WRONG } from "../registry/scenes.ts";
import { Sandbox } from "../support/sandbox.ts";
import { githubPublisher, Signer } from "../support/signer.ts";
import { outcomeOf, POLICY, test } from "../support/world.ts";

const signer = await Signer.create();
const [OLD_COMMIT, NEW_COMMIT] = ["a", "b"].map((digit) => digit.repeat(40));
const ACME = { kind: "GitHub", repository: "acme/engine", workflow: "release.yml" };

function gitlabPublisher(commit = OLD_COMMIT) {
  const url = "https://gitlab.com/acme/tools/engine";
  const config = `${url}//.gitlab-ci.yml@refs/tags/v1`;
  return {
    publisher: {
      kind: "GitLab",
      repository: "acme/tools/engine",
      workflow_filepath: ".gitlab-ci.yml",
      environment: "",
    },
    subject: config,
    claims: { 8: "https://gitlab.com", 12: url, 13: commit, 14: "refs/tags/v1", 15: "100", 18: config },
  };
}

function googlePublisher(email = "release@acme.example") {
  return { publisher: { kind: "Google", email }, subject: email, claims: { 8: "https://accounts.google.com" } };
}

function circleCiPublisher(project = "p-1") {
  const pipeline = `https://circleci.com/api/v2/projects/${project}/pipeline-definitions/d-1`;
  return {
    publisher: {
      kind: "CircleCI",
      project_id: project,
      pipeline_definition_id: "d-1",
      vcs_origin: "forge.example/acme/engine",
    },
    subject: pipeline,
    claims: { 8: "https://oidc.circleci.com", 9: pipeline, 12: "forge.example/acme/engine" },
  };
}

const claiming = (who, fields) => ({ ...who, publisher: { ...who.publisher, ...fields } });

/**
 * Returns the lock for an upgrade of `engine`. `before` and `after` are the publishers of its two versions, if they are
 * attested.
 */
async function upgrade(w, before, after, { statement, identities, files } = {}) {
  writeFileSync(w.trustedRoot, JSON.stringify(signer.root));
  w.stock();
  if (before) await signer.attest(w.index, "engine", "1.0", before);
  if (after) await signer.attest(w.index, "engine", "1.1", after, statement);
  return w.begin({
    "pylock.toml": w.lock().with(w.entry("engine", "1.0", { "attestation-identities": identities })),
    ...files,
  });
}

const PUBLISHERS = {
  GitHub: githubPublisher(),
  GitLab: gitlabPublisher(),
  Google: googlePublisher(),
  CircleCI: circleCiPublisher(),
  "a reusable workflow": githubPublisher("acme/engine", {
    claims: { 9: "https://github.com/shared/ci/.github/workflows/publish.yml@refs/tags/v2" },
  }),
  "a workflow that is pinned by commit": githubPublisher("acme/engine", {
    claims: { 14: undefined, 18: `https://github.com/acme/engine/.github/workflows/release.yml@${OLD_COMMIT}` },
  }),
};

test.for(Object.keys(PUBLISHERS))(
  "two releases through %s verify, with no identities in the lock",
  async (kind, { w }) => {
    const result = await check(w, await upgrade(w, PUBLISHERS[kind], PUBLISHERS[kind]));
    expect([result.alarms, result.lock.coverage.attested, result.trustRoot]).toEqual([[], 4, "file"]);
    expect(result.changes.engine.publisher.kind).toBe(PUBLISHERS[kind].publisher.kind);
  },
);

test("a SLSA predicate verifies, and a subject may spell the file's name another way", async ({ w }) => {
  const head = await upgrade(w, githubPublisher(), githubPublisher(), {
    statement: { predicateType: "https://slsa.dev/provenance/v1" },
  });
  const sdist = w.index.files("engine", "1.1").at(-1);
  w.index.attest(sdist, await signer.provenance({ ...sdist, filename: "Engine-1.1.0.tar.gz" }));
  const result = await check(w, head);
  expect([result.alarms, result.lock.coverage.attested]).toEqual([[], 4]);
});

test.for([
  ["GitHub", (commit) => githubPublisher("acme/engine", { commit }), "https://github.com/acme/engine/compare"],
  ["GitLab", gitlabPublisher, "https://gitlab.com/acme/tools/engine/-/compare"],
])("the two attested commits on %s are linked", async ([_, at, root], { w }) => {
  const { changes } = await check(w, await upgrade(w, at(OLD_COMMIT), at(NEW_COMMIT)));
  expect(changes.engine).toMatchObject({
    compare: `${root}/${OLD_COMMIT}...${NEW_COMMIT}`,
    publisher: { commit: NEW_COMMIT },
  });
});

const MOVED = "warning publisher-moved engine";
const CHANGED = "error publisher-changed engine";
const later = (repository, more) => githubPublisher(repository, { commit: NEW_COMMIT, ...more });

test.for([
  ["a rename", githubPublisher(), later("acme/motor"), MOVED],
  ["a transfer", githubPublisher(), later("foundation/engine", { ownerId: "8" }), MOVED],
  ["another workflow", githubPublisher(), later("acme/engine", { workflow: "debug.yml" }), MOVED],
  ["another repository", githubPublisher(), later("acrne/engine", { id: "666" }), CHANGED],
  ["a new repository under the old name", githubPublisher(), later("acme/engine", { id: "666" }), CHANGED],
  ["another forge with the same repository id", githubPublisher(), gitlabPublisher(NEW_COMMIT), CHANGED],
  ["another service account", googlePublisher(), googlePublisher("other@acme.example"), CHANGED],
  ["another CircleCI project", circleCiPublisher(), circleCiPublisher("p-2"), CHANGED],
])("%s is reported once, with both publishers", async ([_, before, after, alarm], { w }) => {
  const result = await check(w, await upgrade(w, before, after));
  expect(result.alarms).toEqual([alarm]);
  expect(result.findings[0].expected).toContain(before.publisher.kind);
  expect(result.findings[0].found).toContain(after.publisher.kind);
  expect(result.changes.engine.compare !== undefined).toBe(alarm === MOVED);
});

test("a new publisher with two workflows is one finding, and one file from it is enough", async ({ w }) => {
  const head = await upgrade(w, githubPublisher(), githubPublisher());
  for (const [at, record] of w.index.files("engine", "1.1").slice(1, 3).entries())
    w.index.attest(
      record,
      await signer.provenance(record, later("acrne/engine", { id: "666", workflow: `${at}.yml` })),
    );
  expect((await check(w, head)).alarms).toEqual([CHANGED]);
});

test("a project that has always published each file from its own workflow raises no finding", async ({ w }) => {
  const head = await upgrade(w);
  for (const version of ["1.0", "1.1"])
    for (const [at, record] of w.index.files("engine", version).entries())
      w.index.attest(
        record,
        await signer.provenance(record, githubPublisher("acme/engine", { workflow: `${at}.yml` })),
      );
  expect((await check(w, head)).alarms).toEqual([]);
  w.index.intercept = (path) => /^\/integrity.*1\.0.*win_amd64/.test(path) && 403;
  expect((await check(w, head)).alarms).toEqual(["unverified attestation engine"]);
});

test("a lost attestation names the old publisher, does not claim an attack, and can be waived for that version", async ({
  w,
}) => {
  const waiver = tables("waiver", {
    rule: "attestation-lost",
    package: "engine",
    version: "1.2",
    reason: "A token upload",
  });
  const result = await check(w, await upgrade(w, githubPublisher(), undefined, { files: { [POLICY]: waiver } }));
  expect(result.alarms).toEqual(["error attestation-lost engine"]);
  expect(result.finding("attestation-lost").message).toContain("acme/engine");
  expect(result.finding("attestation-lost").message).not.toMatch(/compromis|malicious|attack/);
  const waived = await check(w, w.lock({ engine: "1.2" }));
  expect([waived.alarms, waived.notes]).toEqual([[], ["note attestation-lost engine"]]);
});

test("a backport is compared with the version that it replaces, not with a later attested one", async ({ w }) => {
  const head = await upgrade(w);
  await signer.attest(w.index, "engine", "1.2");
  const result = await check(w, head);
  expect([result.alarms, result.trustRoot]).toEqual([[], undefined]);
});

test("a first attestation raises no finding, and is not called safe", async ({ w }) => {
  expect((await check(w, await upgrade(w, undefined, githubPublisher()))).alarms).toEqual([]);
  const { stdout } = await w.cli([...w.flags, "--base", "main", "--no-relock"]);
  expect(stdout).toContain("attested by acme/engine");
  expect(stdout).not.toMatch(/safe|secure/i);
});

test("a replaced version that is gone from the index is mentioned", async ({ w }) => {
  const head = await upgrade(w, githubPublisher());
  w.index.projects.get("engine").delete("1.0");
  const result = await check(w, head);
  expect([result.alarms, result.lock.notes]).toEqual([[], [expect.stringContaining("could not be compared")]]);
});

test("unattested files in an attested release are one warning, even if only they are locked", async ({ w }) => {
  const head = await upgrade(w, undefined, githubPublisher());
  for (const record of w.index.files("engine", "1.1").slice(0, 2)) record.provenance = undefined;
  expect((await check(w, head)).alarms).toEqual(["warning partly-attested engine"]);
  const alone = lockOf({ name: "engine", version: "1.1", wheels: head.get("engine").wheels.slice(0, 1) });
  expect((await check(w, alone, [], { base: null })).alarms).toEqual(["warning partly-attested engine"]);
});

test("a move to an index that serves no provenance is one finding", async ({ w }) => {
  const head = await upgrade(w, githubPublisher());
  const corp = await w.serve();
  corp.html = true;
  const change = head.with(release(corp, "engine", "1.1", {}, { index: corp.url }));
  expect((await check(w, change, ["--extra-index-url", corp.url])).alarms).toEqual(["error source-changed engine"]);
});

test("a mirror that drops provenance neither causes attestation-lost nor hides it", async ({ w }) => {
  const mirror = await w.serve();
  const files = { [POLICY]: tables("index", { url: mirror.url, "mirror-of": w.index.url }) };
  const head = await upgrade(w, githubPublisher(), undefined, { files });
  mirror.html = true;
  for (const version of ["1.0", "1.1"])
    mirror.publish("engine", version, [], {
      tags: ["py3-none-manylinux_2_17_x86_64", "py3-none-macosx_11_0_arm64", "py3-none-win_amd64"],
    });
  expect((await check(w, head)).alarms).toEqual(["error attestation-lost engine"]);
  expect((await check(w, head.with(onHost(head.get("engine"), mirror.origin)))).alarms).toEqual([
    "unverified attestation engine",
  ]);
});

const subjectOf = ({ filename, hashes }) => ({ name: filename, digest: hashes });

async function edited(record, edit) {
  const provenance = await signer.provenance(record);
  const [bundle] = provenance.attestation_bundles;
  await edit(bundle.attestations[0], bundle, provenance);
  return provenance;
}

const FORGERIES = {
  "another file's name": (record) => signer.provenance({ ...record, filename: "engine-1.0.tar.gz" }),
  "another digest": (record) => signer.provenance({ ...record, hashes: { sha256: WRONG } }),
  "several subjects": (record) =>
    signer.provenance(record, undefined, { subject: [subjectOf(record), subjectOf(record)] }),
  "no subject": (record) => signer.provenance(record, undefined, { subject: [] }),
  "another kind of statement": (record) =>
    signer.provenance(record, undefined, { _type: "https://in-toto.io/Statement/v0.1" }),
  "a predicate that is not about publishing": (record) =>
    signer.provenance(record, undefined, { predicateType: "https://scans.example/v1" }),
  "another trust root": async (record) => (await Signer.create()).provenance(record),
  "a repository that only begins like the certificate's": (record) =>
    signer.provenance(record, claiming(githubPublisher("acme/engine-fork"), { repository: "acme/engine" })),
  "the called workflow in place of the calling one": (record) =>
    signer.provenance(
      record,
      claiming(PUBLISHERS["a reusable workflow"], { repository: "shared/ci", workflow: "publish.yml" }),
    ),
  "another issuer": (record) =>
    signer.provenance(record, githubPublisher("acme/engine", { claims: { 8: "https://login.example" } })),
  "another GitLab pipeline file": (record) =>
    signer.provenance(record, claiming(gitlabPublisher(), { workflow_filepath: "x.yml" })),
  "another email address": (record) =>
    signer.provenance(record, claiming(googlePublisher(), { email: "x@acme.example" })),
  "another CircleCI origin": (record) =>
    signer.provenance(record, claiming(circleCiPublisher(), { vcs_origin: "forge.example/x" })),
  "another attestation's signature": (record) =>
    edited(record, ({ envelope }) => edited(record, (other) => Object.assign(envelope, other.envelope))),
  "no log entry": (record) =>
    edited(record, ({ verification_material }) => verification_material.transparency_entries.pop()),
  "an invalid certificate": (record) =>
    edited(record, ({ verification_material }) => Object.assign(verification_material, { certificate: "AAAA" })),
  "no attestation in its bundle": (record) => edited(record, (_, bundle) => bundle.attestations.pop()),
  "a bad attestation after a good one": (record) =>
    edited(record, (_, bundle) =>
      edited({ ...record, hashes: { sha256: WRONG } }, (bad) => bundle.attestations.push(bad)),
    ),
};

test.for(Object.keys(FORGERIES))("provenance with %s is invalid", async (forgery, { w }) => {
  const head = await upgrade(w, undefined, githubPublisher());
  const sdist = w.index.files("engine", "1.1").at(-1);
  w.index.attest(sdist, await FORGERIES[forgery](sdist));
  const result = await check(w, head);
  expect([result.alarms, result.lock.coverage.attested]).toEqual([["error attestation-invalid engine"], 3]);
});

test("an unknown kind of publisher is said to be unknown, and its file is not counted as attested", async ({ w }) => {
  const result = await check(w, await upgrade(w, undefined, claiming(githubPublisher(), { kind: "Buildkite" })));
  expect(result.lock.notes).toEqual([expect.stringContaining("unknown kind, `Buildkite`")]);
  expect([result.verdict, result.lock.coverage.attested, result.changes.engine.publisher]).toEqual([
    "pass",
    0,
    undefined,
  ]);
});

const OUTAGES = {
  "403": () => 403,
  "404": () => 404,
  "503": () => 503,
  "a login page": (response) => send(response, LOGIN_PAGE),
  "an error message in JSON": (response) => send(response, '{"message":"Temporarily disabled"}', "application/json"),
  "a later format": (response, body) => send(response, body.replace('"version":1', '"version":2'), "application/json"),
};

test.for(Object.keys(OUTAGES))("%s in place of either version's provenance is unverified", async (outage, { w }) => {
  const head = await upgrade(w, githubPublisher(), later("acrne/engine", { id: "666" }));
  // A later format is not an outage, and matters only if it would hide a change of publisher.
  for (const version of outage === "a later format" ? ["1.1"] : ["1.0", "1.1"]) {
    w.index.intercept = (path, response) =>
      path.startsWith("/integrity") &&
      path.includes(`engine-${version}`) &&
      OUTAGES[outage](response, String(w.index.bodies.get(path)));
    expect((await check(w, head)).alarms).toEqual(["unverified attestation engine"]);
  }
});

const withIdentities = (head, ...identities) =>
  head.with({ ...head.get("engine"), "attestation-identities": identities });
const MISMATCH = "error identity-mismatch engine";

test("one of the lock's attestation identities must match", async ({ w }) => {
  const head = await upgrade(w, undefined, claiming(githubPublisher(), { environment: "release" }));
  const other = { ...ACME, repository: "acme/other" };
  expect((await check(w, withIdentities(head, other, { ...ACME, environment: "release" }))).alarms).toEqual([]);
  for (const identity of [other, { ...ACME, environment: "staging" }, { kind: "GitLab" }])
    expect((await check(w, withIdentities(head, identity))).alarms).toEqual([MISMATCH]);
});

test("the change can neither drop nor rewrite the base's identities", async ({ w }) => {
  const head = await upgrade(w, undefined, githubPublisher("acrne/engine"), { identities: [ACME] });
  expect((await check(w, head)).alarms).toEqual([MISMATCH]);
  expect((await check(w, withIdentities(head, { ...ACME, repository: "acrne/engine" }))).alarms).toEqual([MISMATCH]);
});

test("identities mismatch if the index has no attestation, and are unverified if it serves no provenance", async ({
  w,
}) => {
  const head = withIdentities(await upgrade(w), ACME);
  expect((await check(w, head)).alarms).toEqual([MISMATCH]);
  w.index.html = true;
  expect((await check(w, head)).alarms).toEqual(["unverified attestation engine"]);
});

test("a mismatched identity and a bad attestation in the base are notes, except with --all", async ({ w }) => {
  await upgrade(w, githubPublisher(), undefined, { identities: [{ ...ACME, workflow: "typo.yml" }] });
  const [wheel, , , sdist] = w.index.files("engine", "1.0");
  w.index.attest(sdist, await FORGERIES["another digest"](sdist));
  wheel.provenance = undefined;
  const corrected = withIdentities(w.lock(), ACME);
  const result = await check(w, corrected);
  expect([result.alarms, result.notes.length]).toEqual([[], 3]);
  expect((await check(w, corrected, ["--all"])).alarms).toEqual([
    "error attestation-invalid engine",
    MISMATCH,
    "warning partly-attested engine",
  ]);
});

test("a workflow that outsiders can start is mentioned", async ({ w }) => {
  const result = await check(
    w,
    await upgrade(w, undefined, githubPublisher("acme/engine", { claims: { 20: "pull_request_target" } })),
  );
  expect([result.alarms, result.lock.notes]).toEqual([[], [expect.stringContaining("pull_request_target")]]);
});

test("when the proxy blocks TUF, the bundled root is used, and attestations that it cannot check are unverified", async ({
  w,
}) => {
  w.commit({ "pylock.toml": await upgrade(w, undefined, githubPublisher()) });
  // Call `Sandbox.cli` to skip the isolation check: this run is expected to try the proxy, which forwards nothing.
  const run = (format) =>
    Sandbox.prototype.cli.call(w, ["--index-url", w.index.url, "--base", "main", "--no-relock", "--format", format]);
  const result = outcomeOf(JSON.parse((await run("json")).stdout));
  expect([result.trustRoot, result.alarms]).toEqual(["bundled", ["unverified attestation engine"]]);
  expect(w.outside.paths.length).toBeGreaterThan(0);
  expect((await run("text")).stdout).toContain("bundled trust root");
});

test.for([
  "not JSON",
  "{}",
  '{"certificateAuthorities":[]}',
  '{"certificateAuthorities":[{"certChain":{"certificates":[{"rawBytes":"AAAA"}]}}]}',
])("the trust root %s is a usage error, not a bad attestation", async (text, { w }) => {
  w.commit({ "pylock.toml": await upgrade(w, undefined, githubPublisher()) });
  writeFileSync(w.trustedRoot, text);
  const { status, stderr } = await w.cli([...w.flags, "--base", "main", "--no-relock"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("trusted root")]);
});
