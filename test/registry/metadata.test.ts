import { gunzipSync, gzipSync } from "node:zlib";
import { expect } from "vitest";
import { LIMITS } from "../../src/limits.ts";
import { metadataText, sdistOf, wheelOf, zipOf } from "../support/distributions.ts";
import { LockText, project } from "../support/lock-text.ts";
import { test } from "../support/world.ts";
import { checkFully, LOGIN_PAGE, send } from "./scenes.ts";

const WHEEL = "plots-1.0-py3-none-any.whl";
const METADATA = metadataText("plots", "1.0", ["kit"]);

/** Audits a lock that the re-lock reproduces only if it reads from the given file that `plots` requires `kit`. */
function auditWith(w, filename, bytes, options) {
  w.index.publish("kit", "1.0");
  w.index.add("plots", "1.0", filename, bytes, options);
  w.base({});
  const lock = new LockText([w.entry("kit"), w.entry("plots")]);
  return checkFully(w, { "pyproject.toml": project(["plots"]), "pylock.toml": lock });
}

function expectDependenciesRead(result) {
  expect(result.lock.relock, result.output).toBe("reproduced");
  expect(result.changes.kit.via).toEqual(["plots"]);
}

function expectUnknownDependencies(result, cause) {
  expect([result.verdict, result.lock.relock]).toEqual(["incomplete", "unverified"]);
  expect(result.unverified.map(({ reason }) => reason).join()).toContain(cause);
}

test.for([400, 403, 404])("if a listed metadata file answers %i, the wheel is read instead", async (status, { w }) => {
  w.index.intercept = (path) => path.endsWith(`${WHEEL}.metadata`) && status;
  expectDependenciesRead(await auditWith(w, WHEEL, wheelOf("plots", "1.0", METADATA), { metadata: METADATA }));
});

test("a login page in place of a metadata file is not read as having no dependencies", async ({ w }) => {
  w.index.intercept = (path, response) => path.endsWith(`${WHEEL}.metadata`) && send(response, LOGIN_PAGE);
  expectUnknownDependencies(
    await auditWith(w, WHEEL, wheelOf("plots", "1.0", METADATA), { metadata: METADATA }),
    "hash that the index states",
  );
});

const OLD_INFO = metadataText("plots", "1.0", [], { spec: "1.1" });
const tarball = (members) => sdistOf("plots", "1.0", members);

const READABLE = {
  "a tarball's PKG-INFO": ["plots-1.0.tar.gz", () => tarball({ "PKG-INFO": METADATA, "vendor/PKG-INFO": OLD_INFO })],
  "a tarball's requires.txt": [
    "plots-1.0.tar.gz",
    () => tarball({ "PKG-INFO": OLD_INFO, "src/plots.egg-info/requires.txt": "kit\n" }),
  ],
  "an uncompressed tar": ["plots-1.0.tar", () => gunzipSync(tarball({ "PKG-INFO": METADATA }))],
  "a zip sdist": ["plots-1.0.zip", () => zipOf({ "plots-1.0/PKG-INFO": METADATA })],
  "a wheel that vendors another": [
    WHEEL,
    () => wheelOf("plots", "1.0", METADATA, undefined, { "plots/_vendor/x-1.dist-info/METADATA": OLD_INFO }),
  ],
};

test.for(Object.keys(READABLE))("dependencies are read from %s", async (kind, { w }) => {
  const [filename, make] = READABLE[kind];
  expectDependenciesRead(await auditWith(w, filename, make()));
});

function tarballWithTooManyMembers() {
  const member = gunzipSync(tarball({ empty: "" })).subarray(0, 512);
  return gzipSync(Buffer.concat([Buffer.alloc(512 * (LIMITS.archiveMembers + 1), member), Buffer.alloc(1024)]));
}

/** Returns only the ZIP64 end records, which is where a member count above 65,535 is stored. */
function zipWithTooManyMembers() {
  const bytes = Buffer.alloc(56 + 20 + 22);
  bytes.writeUInt32LE(0x06064b50, 0);
  bytes.writeBigUInt64LE(44n, 4);
  for (const at of [24, 32]) bytes.writeBigUInt64LE(BigInt(LIMITS.wheelMembers + 1), at);
  bytes.writeUInt32LE(0x07064b50, 56);
  bytes.writeUInt32LE(0x06054b50, 76);
  return bytes.fill(0xff, 84, 96);
}

const huge = () => METADATA + " ".repeat(LIMITS.metadataBytes);

const UNREADABLE = {
  "an sdist that declares nothing": [
    "plots-1.0.tar.gz",
    () => tarball({ "PKG-INFO": OLD_INFO }),
    "without building it",
  ],
  "a tarball past the member limit": ["plots-1.0.tar.gz", tarballWithTooManyMembers, "members"],
  "a wheel past the member limit": [WHEEL, zipWithTooManyMembers, "members"],
  "a tarball with huge metadata": ["plots-1.0.tar.gz", () => tarball({ "PKG-INFO": huge() }), "larger than the limit"],
  "a wheel with huge metadata": [WHEEL, () => wheelOf("plots", "1.0", huge()), "larger than the limit"],
  "a tarball that is compressed twice": [
    "plots-1.0.tar.gz",
    () => gzipSync(tarball({ "PKG-INFO": METADATA })),
    "compressed twice",
  ],
  "a tarball that ends early": ["plots-1.0.tar.gz", () => tarball({ "PKG-INFO": METADATA }).subarray(0, 80), "cut off"],
  "a tarball that is not one": ["plots-1.0.tar.gz", () => gzipSync("text ".repeat(400)), "tar archive"],
  "a wheel that is not a zip": [WHEEL, () => Buffer.from(LOGIN_PAGE), "could not be read"],
  "a wheel without metadata": [WHEEL, () => zipOf({ "plots.py": "" }), "exactly one METADATA"],
};

test.for(Object.keys(UNREADABLE))("%s leaves its dependencies unverified, not extraneous", async (kind, { w }) => {
  const [filename, make, cause] = UNREADABLE[kind];
  expectUnknownDependencies(await auditWith(w, filename, make()), cause);
});
