// The grammar of pdm.lock: its own keys, and those of a requirement, since PDM builds a requirement from all of an
// entry's keys.
import { MARKER } from "./markers.ts";
import { PDM_STRATEGY, PDM_TARGET, pylockEntry } from "./pylock.ts";
import { listOf, often, oneOf, seldom, table } from "./shapes.ts";
import * as pool from "./values.ts";

const fileFrom = ({ filename, sha256 }) => ({ file: filename, hash: `sha256:${sha256}` });

function addStaticUrls(draw) {
  const { lock, entry, random } = draw;
  const place = random.pick(["index", "elsewhere"]);
  lock.top.metadata.strategy.push("static_urls");
  entry.files = pool.filesOf(draw, place).map(({ url, sha256 }) => ({ url, hash: `sha256:${sha256}` }));
  return { kind: "give static URLs", detail: `(${place})` };
}

function addPylock(draw) {
  const releases = [draw, { ...draw, name: "stowaway" }];
  Object.assign(draw.lock.top, { "lock-version": "1.0", packages: releases.map((each) => pylockEntry(each, "index")) });
  return { kind: "add the keys of a pylock file", isAboutLock: true };
}

/**
 * Adds an edge and drops `inherit_metadata`. PDM then ignores the entries' groups and markers, and follows their edges.
 */
function followEdges(draw) {
  draw.lock.top.metadata.strategy = [];
  const name = pool.OUTSIDER.make(draw);
  PDM_LOCK.addEdge(draw.entry, { name });
  return { kind: "have PDM follow a new edge", detail: `to ${name}` };
}

export const PDM_LOCK = {
  entries: "package",
  entry: table({
    name: pool.NAME,
    version: pool.VERSION,
    requires_python: pool.PYTHONS,
    summary: seldom(pool.TEXT),
    groups: often(pool.GROUPS, 6),
    marker: often(MARKER, 6),
    extras: pool.EXTRAS,
    dependencies: listOf(pool.REQUIREMENT),
    files: often(
      listOf(
        table({ file: pool.FILENAME, url: pool.FILE_URL, hash: pool.PREFIXED_DIGEST }, (draw) =>
          fileFrom(pool.someFile(draw)),
        ),
      ),
      3,
    ),
    path: often(oneOf(pool.FOLDER.make, pool.FILE_PATH.make), 2),
    url: often(pool.FILE_URL, 2),
    subdirectory: often(pool.SUBDIRECTORY, 2),
    editable: pool.FLAG,
    git: pool.GIT_URL,
    hg: seldom(pool.GIT_URL),
    svn: seldom(pool.GIT_URL),
    bzr: seldom(pool.GIT_URL),
    ref: seldom(oneOf("main")),
    revision: seldom(pool.COMMIT),
    specifier: seldom(pool.SPECIFIER),
    prerelease: seldom(pool.FLAG),
    targets: seldom(listOf(PDM_TARGET)),
    _root: seldom(pool.FOLDER),
  }),
  top: table({
    metadata: often(
      table({
        groups: pool.GROUPS,
        strategy: often(PDM_STRATEGY),
        lock_version: oneOf("4.5.0", "4.4", "4.0", "4.6.0", "5.0", ""),
        content_hash: seldom(pool.PREFIXED_DIGEST),
        lock_inputs: seldom(oneOf({})),
        targets: often(listOf(PDM_TARGET), 2),
        cross_platform: pool.FLAG,
        static_urls: pool.FLAG,
        exclude_newer: seldom(oneOf("2020-01-01T00:00:00Z")),
      }),
      10,
    ),
    "lock-version": oneOf("1.0", ""),
    packages: listOf(oneOf((draw) => pylockEntry({ ...draw, name: "stowaway" }, "index"))),
    environments: seldom(listOf(MARKER)),
    tool: seldom(table({ pdm: table({ targets: listOf(PDM_TARGET) }) })),
  }),
  moves: [
    [0.5, addStaticUrls],
    [0.25, addPylock],
    [1, followEdges],
  ],
  sourceKeys: ["files", "path", "url", "editable"],
  release(draw, place) {
    const files = pool.filesOf(draw, place);
    const direct = place === "index" ? {} : { url: files[0].url, path: files[0].path };
    return { name: draw.name, version: draw.version, ...direct, files: files.map(fileFrom) };
  },
  blank: { requires_python: ">=3.9", summary: "", groups: ["default"] },
  addEdge(parent, { name }) {
    parent.dependencies = [...(parent.dependencies ?? []), name];
  },
  dropEdges(parent, name) {
    parent.dependencies = parent.dependencies?.filter((line) => !line.startsWith(name));
  },
};
