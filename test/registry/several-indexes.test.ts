import { expect } from "vitest";
import { digest } from "../support/distributions.ts";
import { project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";
import {
  check,
  checkFully,
  filesOf,
  lockOf,
  moved,
  onHost,
  poetryLock,
  redirect,
  release,
  send,
  tables,
  WRONG,
} from "./scenes.ts";

const extra = (index) => ["--extra-index-url", index.url];
const declaring = (index) => ({ "pyproject.toml": project([], tables("tool.uv.index", { url: index.url })) });
const mirroring = (mirror, upstream) => ({ [POLICY]: tables("index", { url: mirror.url, "mirror-of": upstream.url }) });
const asksAbout = (index, name) => index.paths.some((path) => path.includes(`/${name}/`));

/** Makes an index behave like PyTorch's bucket: 403 for anything missing, and a root page that lists its projects. */
function makeStatic(index) {
  Object.assign(index, { html: true, hasReleaseApi: false });
  index.intercept = (path, response) => {
    if (path === "/simple/")
      return send(response, [...index.projects.keys()].map((name) => `<a href="${name}/">${name}</a>`).join(""));
    return index.content(path, "").length === 0 && 403;
  };
}

test("the default index is never asked about a package that a private index supplies", async ({ w }) => {
  const corp = await w.serve();
  const head = w.begin().with(release(corp, "inhouse", "1.0"));
  const result = await checkFully(
    w,
    { "pylock.toml": head, "pyproject.toml": project(["site", "engine", "inhouse"]) },
    extra(corp),
  );
  expect([result.alarms, result.lock.relock, asksAbout(w.index, "inhouse")]).toEqual([[], "reproduced", false]);
});

test.for([
  [401, "unverified index inhouse"],
  [403, "unverified index inhouse"],
  [503, "unverified index inhouse"],
  [404, "error unlisted-file inhouse"],
])(
  "a private name stays private when its index answers %i, and the rest is still checked",
  async ([status, alarm], { w }) => {
    const corp = await w.serve();
    const head = w.begin().with(release(corp, "inhouse", "1.0"));
    corp.intercept = () => status;
    const result = await check(w, head, extra(corp));
    expect([result.alarms, result.lock.coverage.matched, asksAbout(w.index, "inhouse")]).toEqual([[alarm], 4, false]);
  },
);

test("a private name stays private when a refusing index keeps its files on another host", async ({ w }) => {
  const corp = await w.serve();
  const host = await w.serve();
  const head = w.begin().with(release(corp, "inhouse", "1.0", { host }));
  corp.intercept = () => 403;
  const result = await check(w, head, extra(corp));
  expect([result.alarms, asksAbout(w.index, "inhouse")]).toEqual([["unverified index inhouse"], false]);
});

test.for([
  ["with URLs", (entry) => ({ "pylock.toml": lockOf(entry) })],
  ["without URLs", poetryLock],
])(
  "a private name stays private when its index has deleted the old release of a lock %s",
  async ([_, write], { w }) => {
    const corp = await w.serve();
    w.base(write(release(corp, "inhouse", "1.0")));
    corp.projects.clear();
    const result = await check(w, write(release(corp, "inhouse", "1.1")), extra(corp));
    expect([result.alarms, w.index.paths]).toEqual([[], []]);
  },
);

test("a private name reaches no other index or mirror, though they are listed first", async ({ w }) => {
  const corp = await w.serve();
  const mirror = await w.serve();
  const bucket = await w.serve();
  w.base({
    [POLICY]: tables("index", { url: mirror.url, "mirror-of": w.index.url }, { url: bucket.url }, { url: corp.url }),
  });
  expect((await check(w, lockOf(release(corp, "inhouse", "1.0")))).alarms).toEqual([]);
  expect([mirror.paths, bucket.paths, w.index.paths]).toEqual([[], [], []]);
});

test("a public package with a private project's name fails", async ({ w }) => {
  const corp = await w.serve();
  w.base({});
  release(corp, "inhouse", "1.0");
  const result = await check(w, lockOf(release(w.index, "inhouse", "99")), extra(corp));
  expect([result.alarms, w.index.paths]).toEqual([["error unlisted-file inhouse"], []]);
  expect(result.finding("unlisted-file").message).toContain("private index");
});

test("a public package fails even with the same file names as the private release", async ({ w }) => {
  const corp = await w.serve();
  w.base({});
  release(corp, "inhouse", "1.0");
  expect((await check(w, lockOf(release(w.index, "inhouse", "1.0", { python: ">=3" })), extra(corp))).alarms).toEqual([
    "error url-mismatch inhouse",
  ]);
});

test("a public package fails in a lock without URLs, even if the private index has deleted the old release", async ({
  w,
}) => {
  const corp = await w.serve();
  w.base(poetryLock(release(corp, "inhouse", "1.0")));
  corp.projects.clear();
  release(corp, "inhouse", "1.1");
  expect((await check(w, poetryLock(release(w.index, "inhouse", "99")), extra(corp))).alarms).toEqual([
    "error unlisted-file inhouse",
  ]);
});

test("a move to the default index is detected even if the old host is not trusted", async ({ w }) => {
  const corp = await w.serve();
  w.base({ "pylock.toml": lockOf(release(corp, "inhouse", "1.0")) });
  const result = await check(w, lockOf(release(w.index, "inhouse", "99")));
  expect([result.alarms, corp.paths]).toEqual([["error source-changed inhouse"], []]);
  expect(result.finding("source-changed").message).toContain(corp.origin);
});

test("a move is detected in a lock without URLs, even if the public package copies the old file names", async ({
  w,
}) => {
  const corp = await w.serve();
  w.base({ ...declaring(corp), ...poetryLock(release(corp, "inhouse", "1.0")) });
  release(w.index, "inhouse", "1.0", { python: ">=3" });
  expect((await check(w, poetryLock(release(w.index, "inhouse", "99")))).alarms).toEqual([
    "error source-changed inhouse",
  ]);
});

test("going back from a third-party mirror to the index is not a source change", async ({ w }) => {
  w.stock();
  w.base({ "pylock.toml": lockOf(onHost(w.entry("engine"), "https://mirror.example")) });
  expect((await check(w, lockOf(w.entry("engine", "1.1")))).alarms).toEqual([]);
});

test("a private index that proxies public projects does not make them private", async ({ w }) => {
  const head = w.begin();
  const corp = await w.serve();
  release(corp, "checker", "1.0");
  expect((await check(w, head.with(w.entry("checker")), extra(corp))).alarms).toEqual([]);
});

test("an index that answers every name with an empty page makes nothing private", async ({ w }) => {
  const head = w.begin();
  const corp = await w.serve();
  corp.intercept = (_path, response) => send(response, "<html><body><h1>Links for it</h1></body></html>");
  expect((await check(w, head.with(w.entry("checker")), extra(corp))).alarms).toEqual([]);
});

test.for([
  ["with URLs", (entry) => ({ "pylock.toml": lockOf(entry) })],
  ["without URLs", poetryLock],
])("a package that the base took from the default index stays there, in a lock %s", async ([_, write], { w }) => {
  const other = await w.serve();
  w.stock();
  release(other, "kit", "0.1");
  w.base(write(w.entry("kit")));
  expect((await check(w, write(w.entry("kit", "1.5")), extra(other))).alarms).toEqual([]);
});

test("if two indexes have the same file name, a lock without URLs is matched to the one with its hash", async ({
  w,
}) => {
  const rebuilds = await w.serve();
  w.base({ ...declaring(rebuilds), ...poetryLock(release(w.index, "kit", "0.9")) });
  release(rebuilds, "kit", "1.0", { python: ">=3" });
  expect((await check(w, poetryLock(release(w.index, "kit", "1.0")))).alarms).toEqual([]);
});

test("a static index's 403 means a missing project, so tampering with the others still fails", async ({ w }) => {
  const bucket = await w.serve();
  const host = await w.serve();
  const tensor = release(bucket, "tensor", "2.0+cpu", { host, sdist: false });
  makeStatic(bucket);
  const head = w.begin(declaring(bucket)).with(tensor);
  expect((await check(w, head)).alarms).toEqual([]);
  const tampered = await check(w, head.with(onHost(head.get("engine"), "https://elsewhere.example")));
  expect(tampered.alarms).toEqual(["error url-mismatch engine"]);
  expect(bucket.paths.filter((path) => path === "/simple/")).toHaveLength(1);
});

test("a static index's 403 for a project that its root page lists means access denied", async ({ w }) => {
  const bucket = await w.serve();
  const tensor = release(bucket, "tensor", "2.0");
  bucket.intercept = (path, response) =>
    path === "/simple/" ? send(response, '<a href="/simple/Tensor/">Tensor</a>') : 403;
  w.base(declaring(bucket));
  expect((await check(w, lockOf(tensor))).alarms).toEqual(["warning index-added", "unverified index tensor"]);
});

test("a 403 means access denied if the root page redirects to a portal", async ({ w }) => {
  const corp = await w.serve();
  corp.intercept = (path, response) =>
    path === "/portal/"
      ? send(response, '<a href="help/">Help</a>')
      : path === "/simple/"
        ? redirect(response, "/portal/")
        : 403;
  w.base(declaring(corp));
  expect((await check(w, lockOf(release(corp, "inhouse", "1.0")))).alarms).toEqual([
    "warning index-added",
    "unverified index inhouse",
  ]);
});

test("a file is not called unlisted while the index that may list it is down", async ({ w }) => {
  const corp = await w.serve();
  const archive = await w.serve();
  w.base({});
  release(archive, "inhouse", "0.1");
  corp.intercept = () => 503;
  const result = await check(w, lockOf(release(corp, "inhouse", "1.0")), [...extra(archive), ...extra(corp)]);
  expect([result.alarms, w.index.paths]).toEqual([["unverified index inhouse"], []]);
});

test("two indexes on one host are distinguished by their full URLs", async ({ w }) => {
  w.base({});
  const own = release(w.index, "inhouse", "1.0");
  const foreign = moved(own, (url) => url.replace("/files/", "/team-b/files/"));
  expect((await check(w, lockOf(foreign))).alarms).toEqual(["error url-mismatch inhouse"]);
  const named = await check(w, lockOf({ ...foreign, index: `${w.index.origin}/team-b/simple` }));
  expect([named.alarms, w.index.paths]).toEqual([["error untrusted-index inhouse"], []]);
  expect((await check(w, lockOf({ ...own, index: `${w.index.url}/` }))).alarms).toEqual([]);
});

test("an index is trusted while the base's tip names it, whatever the merge base or the change says", async ({ w }) => {
  const corp = await w.serve();
  const trust = { [POLICY]: tables("index", { url: corp.url }) };
  const onMain = (files) => [w.git("switch", "--quiet", "main"), w.commit(files), w.git("switch", "--quiet", "change")];
  w.base(trust);
  const change = {
    ...declaring(corp),
    "pylock.toml": lockOf(release(corp, "inhouse", "1.0", {}, { index: corp.url })),
  };
  expect((await check(w, change)).alarms).toEqual([]);
  onMain({ [POLICY]: null });
  expect([(await check(w, {})).alarms, corp.paths]).toEqual([["error untrusted-index inhouse"], []]);
  onMain(declaring(corp));
  // The base has no lock, so this is the first audit that relies on the index.
  expect((await check(w, {})).alarms).toEqual(["warning index-added"]);
});

test("plain http is not trusted just because the base's lock names it", async ({ w }) => {
  w.stock();
  const index = "http://packages.example/simple";
  w.base({ "pylock.toml": lockOf(w.entry("kit", "1.0", { index })) });
  expect((await check(w, lockOf(w.entry("kit", "1.5", { index })))).alarms).toEqual(["error untrusted-index kit"]);
});

test.for([[true], [false]])(
  "a mirror can verify files for an unreachable upstream (index recorded: %s)",
  async ([isRecorded], { w }) => {
    const upstream = { url: "https://upstream.example/simple" };
    const more = isRecorded ? { index: upstream.url } : {};
    const host = await w.serve();
    w.stock({ host, uploaded: "2025-06-01T00:00:00Z" });
    const entry = (version) => onHost(w.entry("kit", version, more), "https://upstream.example");
    w.base({ ...mirroring(w.index, upstream), "pylock.toml": lockOf(entry("1.0")) });
    const head = entry("1.5");
    head.sdist["upload-time"] = new Date("2025-01-01T00:00:00Z");
    expect((await check(w, lockOf(head))).alarms).toEqual([]);
    head.sdist.hashes.sha256 = WRONG;
    expect((await check(w, lockOf(head))).alarms).toEqual(["error hash-mismatch kit"]);
  },
);

test("an upstream can verify the files that it keeps on a separate host", async ({ w }) => {
  const upstream = await w.serve();
  w.base(mirroring(w.index, upstream));
  release(w.index, "kit", "1.0");
  const entry = release(upstream, "kit", "1.0");
  const storage = await w.serve();
  const relocate = (url) =>
    url.replace(/^.*\//, `${storage.origin}/packages/${digest(url).replace(/^(..)(..)/, "$1/$2/")}/`);
  for (const record of upstream.files("kit", "1.0")) upstream.move(record, relocate(record.url), storage);
  expect((await check(w, lockOf(moved(entry, relocate)))).alarms).toEqual([]);
});

test("a move between an index and its mirror raises no finding, and neither does a mirror that lags", async ({ w }) => {
  const mirror = await w.serve();
  const head = w.begin(mirroring(mirror, w.index));
  release(mirror, "engine", "1.0");
  expect((await check(w, head.with(release(mirror, "kit", "1.5")))).alarms).toEqual([]);
});

test("a file that the mirror should list but does not fails, without asking the upstream", async ({ w }) => {
  w.stock();
  w.base(mirroring(w.index, { url: "https://upstream.example/simple" }));
  const entry = w.entry("kit", "1.5", { index: w.index.url });
  for (const file of filesOf(entry)) file.url = file.url.replace("/files/", "/uploads/");
  expect((await check(w, lockOf(entry))).alarms).toEqual(["error url-mismatch kit"]);
});
