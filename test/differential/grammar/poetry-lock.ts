// The grammar of poetry.lock: the keys that Poetry reads, in this format version and the older ones that it still
// accepts.
import { inline } from "../../support/lock-text.ts";
import { NAMES } from "../catalog.ts";
import { MARKER } from "./markers.ts";
import { either, listOf, mapOf, often, oneOf, seldom, table } from "./shapes.ts";
import * as pool from "./values.ts";

const fileFrom = ({ filename, sha256 }) => ({ file: filename, hash: `sha256:${sha256}` });
const FILES = listOf(
  table(
    { file: pool.FILENAME, hash: pool.PREFIXED_DIGEST, url: seldom(pool.FILE_URL), path: seldom(pool.FILE_PATH) },
    (draw) => fileFrom(pool.someFile(draw)),
  ),
);

const SOURCE = table(
  {
    type: often(oneOf("legacy", "directory", "Directory", "file", "url", "git", "PyPI", ""), 2),
    url: often(either(pool.INDEX, pool.FOLDER, pool.FILE_URL, pool.FILE_PATH), 2),
    reference: oneOf("local", "LOCAL", "other", "main"),
    resolved_reference: seldom(pool.COMMIT),
    subdirectory: often(pool.SUBDIRECTORY),
  },
  (draw) =>
    draw.random.pick([
      { type: draw.random.pick(["legacy", "other"]), url: pool.INDEX.make(draw), reference: "local" },
      { type: "directory", url: pool.FOLDER.make(draw) },
      { type: "file", url: pool.FILE_PATH.make(draw) },
      { type: "url", url: pool.FILE_URL.make(draw) },
      { type: "git", url: draw.places.git.url, reference: "main", resolved_reference: draw.places.git.commit },
    ]),
);

const CONSTRAINT = table(
  {
    version: pool.SPECIFIER,
    markers: often(MARKER),
    python: pool.PYTHONS,
    platform: oneOf("linux", "win32"),
    optional: pool.FLAG,
    extras: pool.EXTRAS,
    path: pool.FOLDER,
    url: pool.FILE_URL,
    file: pool.FILE_PATH,
    git: seldom(pool.GIT_URL),
    branch: seldom(pool.COMMIT),
    tag: seldom(pool.COMMIT),
    rev: seldom(pool.COMMIT),
    subdirectory: seldom(pool.SUBDIRECTORY),
    "allow-prereleases": seldom(pool.FLAG),
    develop: seldom(pool.FLAG),
    source: seldom(oneOf("local")),
  },
  (draw) => ({ version: "*", markers: MARKER.make(draw) }),
);

function moveFilesToMetadata(draw) {
  const { lock, entry } = draw;
  delete entry.files;
  lock.top.metadata.files = { [entry.name]: FILES.make(draw) };
  return { kind: "move the files to metadata.files" };
}

/**
 * Adds an edge and sets the format to 2.0. Before 2.1, Poetry ignores the entries' groups and markers and follows their
 * edges, even to a URL.
 */
function followEdges(draw) {
  const { lock, entry, random } = draw;
  const target = { ...draw, name: random.pick([pool.OUTSIDER.make(draw), "toolbelt"]), version: "1.1" };
  const [[remote], [local]] = ["elsewhere", "repository"].map((place) => pool.filesOf(target, place));
  lock.top.metadata["lock-version"] = "2.0";
  entry.dependencies = {
    ...entry.dependencies,
    [target.name]: random.pick(["*", { url: remote.url }, { path: local.path }]),
  };
  return {
    kind: "have Poetry follow a new edge",
    detail: `to ${target.name} ${inline(entry.dependencies[target.name])}`,
  };
}

export const POETRY_LOCK = {
  entries: "package",
  entry: table({
    name: pool.NAME,
    version: pool.VERSION,
    description: seldom(pool.TEXT),
    category: seldom(oneOf("main", "dev")),
    optional: often(pool.FLAG, 2),
    "python-versions": pool.PYTHONS,
    groups: often(pool.GROUPS, 5),
    markers: often(either(MARKER, mapOf(["main", "dev", "Main", "other"], MARKER)), 6),
    marker: MARKER,
    requirements: seldom(table({ python: pool.PYTHONS, platform: oneOf("linux", "win32") })),
    files: often(FILES, 3),
    develop: pool.FLAG,
    source: often(SOURCE),
    dependencies: mapOf(NAMES, either(pool.SPECIFIER, CONSTRAINT, listOf(CONSTRAINT))),
    extras: mapOf(["speed", "more"], listOf(pool.REQUIREMENT)),
  }),
  top: table({
    extras: mapOf(["plot", "other"], listOf(pool.NAME)),
    metadata: often(
      table({
        "lock-version": often(oneOf("2.0", "2.0", "2.01", "2.1.0", "2.10", "2.2", "2", "1.1", "3.0"), 8),
        "python-versions": pool.PYTHONS,
        "content-hash": seldom(pool.DIGEST),
        files: seldom(mapOf(NAMES, FILES)),
        hashes: seldom(mapOf(NAMES, listOf(pool.DIGEST))),
      }),
      3,
    ),
  }),
  moves: [
    [0.5, moveFilesToMetadata],
    [1.5, followEdges],
  ],
  sourceKeys: ["files", "source", "develop"],
  release(draw, place) {
    const files = pool.filesOf(draw, place);
    const source = {
      index: { type: "legacy", url: draw.places.index, reference: "local" },
      elsewhere: { type: "url", url: files[0].url },
      repository: { type: "file", url: files[0].path },
    }[place];
    return { name: draw.name, version: draw.version, files: files.map(fileFrom), source };
  },
  blank: { description: "", optional: false, "python-versions": ">=3.9", groups: ["main"] },
  addEdge(parent, { name }) {
    parent.dependencies = { ...parent.dependencies, [name]: "*" };
  },
  dropEdges(parent, name) {
    delete parent.dependencies?.[name];
  },
};
