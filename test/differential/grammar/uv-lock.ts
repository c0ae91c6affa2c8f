// The grammar of uv.lock: the keys that uv reads, with the older spellings that it still accepts.
import { inline } from "../../support/lock-text.ts";
import { MARKER } from "./markers.ts";
import { either, listOf, mapOf, often, oneOf, seldom, table } from "./shapes.ts";
import * as pool from "./values.ts";

const GIT = oneOf(
  ({ places: { git }, random }) =>
    `${git.url}${random.pick(["", "?branch=main", "?subdirectory=src&subdirectory=.", "?lfs=true"])}#${git.commit}`,
);
const SOURCE_FIELDS = {
  registry: pool.INDEX,
  url: pool.FILE_URL,
  path: pool.FILE_PATH,
  directory: pool.FOLDER,
  editable: pool.FOLDER,
  virtual: pool.FOLDER,
  git: GIT,
};
const SOURCE = table({ ...SOURCE_FIELDS, subdirectory: pool.SUBDIRECTORY }, (draw) => {
  const kind = draw.random.pick(Object.keys(SOURCE_FIELDS));
  return { [kind]: SOURCE_FIELDS[kind].make(draw) };
});

const fileFrom = ({ url, path, sha256 }) => ({ url, path, hash: `sha256:${sha256}` });
const fileShape = (fits) =>
  table(
    {
      url: often(pool.FILE_URL),
      path: pool.FILE_PATH,
      filename: pool.FILENAME,
      hash: pool.PREFIXED_DIGEST,
      size: seldom(pool.SIZE),
      "upload-time": seldom(oneOf("2020-01-01T00:00:00Z")),
      upload_time: seldom(oneOf("2020-01-01T00:00:00Z")),
      zstd: seldom(table({ hash: pool.PREFIXED_DIGEST, size: pool.SIZE })),
    },
    (draw) => fileFrom(pool.someFile(draw, { fits })),
  );

/** Makes an edge to an entry. uv requires the version and source only if several entries have that name. */
function edgeTo({ name, version, source }, { lock, random }) {
  const isAmbiguous = lock.top.package.filter((entry) => entry.name === name).length > 1;
  const marker = random.chance(0.6) ? MARKER.make({ random }) : undefined;
  const extra = random.chance(0.2) ? [random.pick(["more", "speed"])] : undefined;
  return structuredClone({ name, ...(isAmbiguous && { version, source }), extra, marker });
}

const EDGES = listOf(
  table(
    { name: pool.NAME, version: pool.VERSION, source: SOURCE, extra: often(pool.EXTRAS, 2), marker: often(MARKER, 8) },
    (draw) => edgeTo(draw.random.pick(draw.lock.top.package), draw),
  ),
);
const REQUIREMENTS = listOf(
  table(
    {
      ...SOURCE_FIELDS,
      name: pool.NAME,
      specifier: often(pool.SPECIFIER),
      marker: often(MARKER),
      extras: pool.EXTRAS,
      groups: pool.GROUPS,
      index: pool.INDEX,
      subdirectory: seldom(pool.SUBDIRECTORY),
      conflict: seldom(oneOf({ package: "app", extra: "old" })),
      hashes: seldom(listOf(pool.PREFIXED_DIGEST)),
    },
    (draw) => ({ name: pool.NAME.make(draw) }),
  ),
);
const CONFLICT = table(
  { package: pool.NAME, extra: oneOf(...pool.EXTRA_NAMES), group: oneOf("dev", "docs") },
  ({ random }) =>
    random.pick([
      { package: "app", extra: random.pick(["plot", "old", "new"]) },
      { package: "app", group: random.pick(["dev", "docs"]) },
      { package: random.pick(["member", "portal", "toolbelt"]) },
    ]),
);
const GROUPED_EDGES = mapOf(["dev", "docs", "other"], EDGES);
const GROUPED_REQUIREMENTS = mapOf(["dev", "docs"], REQUIREMENTS);

const GROUP_SETTINGS = {
  "default-groups": seldom(either(pool.GROUPS, oneOf("all"))),
  "group-requires-python": seldom(mapOf(["dev", "docs"], pool.PYTHONS)),
};

const edgeLists = (entry) =>
  [
    entry.dependencies,
    ...Object.values(entry["optional-dependencies"] ?? {}),
    ...Object.values(entry["dev-dependencies"] ?? {}),
  ].filter(Array.isArray);

/**
 * Adds an edge. uv installs whatever an edge reaches, so one edge can pull in a package from another extra or group.
 */
function link(draw) {
  const { lock, entry, random } = draw;
  const name = random.pick(["checker", "standin", "manual", "conhost", "plotter", "splitpin", "gearbox"]);
  const target = random.pick(lock.top.package.filter((each) => each.name === name));
  const edge = { ...edgeTo(target, draw), marker: MARKER.make(draw) };
  entry.dependencies ??= [];
  random.pick([entry.dependencies, ...edgeLists(entry)]).push(edge);
  return { kind: "add an edge", detail: inline(edge) };
}

function switchFolderKind({ lock, random }) {
  const entry = random.pick(lock.top.package.filter(({ source }) => !source.registry));
  const [[old, folder]] = Object.entries(entry.source);
  const kind = random.pick(["virtual", "editable", "directory"].filter((each) => each !== old));
  entry.source = { [kind]: folder };
  return { kind: "switch the kind of folder", detail: `from ${old} to ${kind}`, entry };
}

export const UV_LOCK = {
  entries: "package",
  entry: table({
    name: pool.NAME,
    version: pool.VERSION,
    source: often(SOURCE, 3),
    "resolution-markers": listOf(MARKER),
    dependencies: often(EDGES, 8),
    "optional-dependencies": often(mapOf(pool.EXTRA_NAMES, EDGES), 2),
    "dev-dependencies": GROUPED_EDGES,
    "dependency-groups": GROUPED_EDGES,
    ...GROUP_SETTINGS,
    sdist: fileShape((file) => !pool.isWheel(file)),
    wheels: often(listOf(fileShape(pool.isWheel)), 3),
    metadata: seldom(
      table({
        "requires-dist": REQUIREMENTS,
        "provides-extras": pool.EXTRAS,
        "requires-dev": GROUPED_REQUIREMENTS,
        "dependency-groups": GROUPED_REQUIREMENTS,
      }),
    ),
  }),
  top: table({
    version: seldom(oneOf(0, 1, 2)),
    revision: oneOf(0, 1, 3, 4, 99),
    "requires-python": often(pool.PYTHONS, 3),
    "resolution-markers": listOf(MARKER),
    "supported-markers": listOf(MARKER),
    "required-markers": listOf(MARKER),
    "requires-preview-features": seldom(listOf(oneOf("lock-without-metadata"))),
    conflicts: often(listOf({ item: CONFLICT, make: (draw) => [CONFLICT.make(draw), CONFLICT.make(draw)] }), 3),
    options: table({
      "resolution-mode": oneOf("lowest", "lowest-direct"),
      "prerelease-mode": oneOf("allow"),
      "prerelease-package": mapOf(["toolbelt"], oneOf("allow")),
      "minimum-libc-version": oneOf({ glibc: "2.17" }),
      "fork-strategy": oneOf("fewest"),
      "exclude-newer": oneOf("2020-01-01T00:00:00Z"),
      "exclude-newer-span": oneOf("P1D"),
      "exclude-newer-package": mapOf(["toolbelt"], oneOf("2020-01-01T00:00:00Z")),
    }),
    manifest: often(
      table({
        members: often(listOf(pool.NAME)),
        requirements: often(REQUIREMENTS),
        "dependency-groups": often(GROUPED_REQUIREMENTS),
        ...GROUP_SETTINGS,
        constraints: REQUIREMENTS,
        overrides: REQUIREMENTS,
        excludes: listOf(pool.NAME),
        "build-constraints": REQUIREMENTS,
        "dependency-metadata": listOf(
          table({
            name: pool.NAME,
            version: pool.VERSION,
            "requires-dist": listOf(pool.REQUIREMENT),
            "requires-python": pool.PYTHONS,
            "provides-extras": pool.EXTRAS,
          }),
        ),
      }),
      5,
    ),
    distribution: seldom(oneOf([], ({ lock }) => structuredClone(lock.top.package))),
  }),
  moves: [
    [5, link],
    [0.5, switchFolderKind],
  ],
  sourceKeys: ["source", "sdist", "wheels"],
  release(draw, place) {
    const files = pool.filesOf(draw, place);
    const [sdist] = files.filter((file) => !pool.isWheel(file)).map(fileFrom);
    const source =
      place === "repository" ? { registry: "." } : { registry: draw.places[draw.random.pick(["index", place])] };
    return { name: draw.name, version: draw.version, source, sdist, wheels: files.filter(pool.isWheel).map(fileFrom) };
  },
  addEdge(parent, child, draw) {
    parent.dependencies ??= [];
    draw.random.pick([parent.dependencies, ...edgeLists(parent)]).push(edgeTo(child, draw));
  },
  dropEdges(parent, name) {
    for (const edges of edgeLists(parent)) edges.splice(0, edges.length, ...edges.filter((edge) => edge.name !== name));
  },
  /** Keeps the edges to an entry valid after it is replaced, or after another entry of the same name is added. */
  repoint(parent, old, { version, source }) {
    for (const edge of edgeLists(parent).flat())
      if (edge.name === old.name && (edge.version ?? old.version) === old.version)
        Object.assign(edge, structuredClone({ version, source }));
  },
};
