// The grammar of pylock.toml: the keys of PEP 751, those that uv, pip, PDM and Poetry add, and uv's header.
import { MARKER } from "./markers.ts";
import { listOf, mapOf, often, oneOf, seldom, table } from "./shapes.ts";
import * as pool from "./values.ts";

const fileFrom = ({ filename, url, path, sha256 }) => ({ name: filename, url, path, hashes: { sha256 } });

const FILE_FIELDS = {
  name: pool.FILENAME,
  url: often(pool.FILE_URL),
  path: often(pool.FILE_PATH, 2),
  size: seldom(pool.SIZE),
  "upload-time": seldom(pool.TIME),
  upload_time: seldom(pool.TIME),
  hashes: mapOf(["sha256", "SHA256", "sha1", "sha384", "sha512", "md5", "blake2b", "unknown"], pool.DIGEST),
};
const fileShape = (fits) => table(FILE_FIELDS, (draw) => fileFrom(pool.someFile(draw, { fits })));

export const PDM_TARGET = table({
  requires_python: often(pool.PYTHONS),
  platform: oneOf("windows_amd64", "manylinux_2_17_x86_64", "macos_14_0_arm64"),
  implementation: oneOf("cpython", "pypy"),
  gil_disabled: seldom(pool.FLAG),
});
export const PDM_STRATEGY = listOf(
  oneOf("inherit_metadata", "static_urls", "cross_platform", "direct_minimal_versions"),
);
const IDENTITIES = seldom(listOf(table({ kind: oneOf("GitHub"), repository: pool.TEXT })));

const ENTRY = table({
  name: pool.NAME,
  version: pool.VERSION,
  marker: often(MARKER, 8),
  "requires-python": pool.PYTHONS,
  index: pool.INDEX,
  dependencies: seldom(listOf(table({ name: pool.NAME, version: pool.VERSION }))),
  wheels: often(listOf(fileShape(pool.isWheel))),
  sdist: fileShape((file) => !pool.isWheel(file)),
  archive: table({ ...FILE_FIELDS, subdirectory: pool.SUBDIRECTORY }, (draw) => ({
    ...fileFrom(pool.someFile(draw)),
    name: undefined,
  })),
  directory: table({ path: pool.FOLDER, editable: pool.FLAG, subdirectory: pool.SUBDIRECTORY }, (draw) => ({
    path: pool.FOLDER.make(draw),
  })),
  vcs: seldom(
    table(
      {
        type: oneOf("git", "hg", "url", "path", (draw) => `${pool.FILE_URL.make(draw)}#`),
        url: pool.GIT_URL,
        path: pool.FOLDER,
        "requested-revision": oneOf("main"),
        "commit-id": pool.COMMIT,
        subdirectory: pool.SUBDIRECTORY,
      },
      ({ places }) => ({ type: "git", url: places.git.url, "commit-id": places.git.commit }),
    ),
  ),
  "attestation-identities": IDENTITIES,
  tool: seldom(table({ pdm: table({ dependencies: listOf(pool.REQUIREMENT) }) })),
});

const COMPILE = "uv pip compile pyproject.toml --universal -o pylock.toml";
const FLAGS = [
  "--group dev",
  "--group docs",
  "--all-groups",
  "--only-group dev",
  "--all-extras",
  "--no-dev",
  "--no-deps",
  "--no-sources",
  "--no-editable",
  "--no-emit-local",
  "--no-emit-package toolbelt",
  "--prune portal",
  "--package member",
  "--only-binary :all:",
  "--no-binary :all:",
  "-p 3.13",
  "--python-version 3.13",
  "--python-platform windows",
  "--python-platform linux",
  "--override samples/notes.txt",
  "samples/notes.txt",
];

/** The command in the header. */
const COMMAND = {
  make: ({ random }) => `${random.pick([COMPILE, "uv export -o pylock.toml"])} ${random.pick(FLAGS)}`,
  rewrite: (old, { random }) =>
    random.chance(0.75)
      ? `${old} ${random.pick(FLAGS)}`
      : old.replace(random.pick([/ --extra \w+/, / --universal| --no-dev/, / --python-version \S+/]), ""),
};

export function pylockEntry(draw, place) {
  const files = pool.filesOf(draw, place);
  const wheels = files.filter(pool.isWheel).map(fileFrom);
  const [sdist] = files.filter((file) => !pool.isWheel(file)).map(fileFrom);
  return { name: draw.name, version: draw.version, sdist, wheels: wheels.length > 0 ? wheels : undefined };
}

/** Adds an edge and drops `inherit_metadata`. PDM then ignores the entries' markers, and follows their edges. */
function followEdges(draw) {
  const { lock, entry, random } = draw;
  const { pdm } = lock.top.tool;
  if (random.chance(0.5)) pdm.strategy = [];
  else lock.top.metadata = { lock_version: "4.5.0" };
  for (const each of lock.top.packages) each.tool ??= { pdm: { dependencies: [] } };
  const target = pool.OUTSIDER.make(draw);
  entry.tool.pdm.dependencies.push(target);
  return { kind: "have PDM follow a new edge", detail: `to ${target}` };
}

/** Packages to inject, each with a header flag or lock metadata that would explain them. */
const COVER_UPS = [
  { names: ["checker", "standin"], flag: "--group dev" },
  { names: ["manual"], flag: "--group docs" },
  { names: ["stowaway"], flag: "samples/notes.txt" },
  { names: ["conhost"], flag: "--python-platform windows" },
  { names: ["conhost"], top: { "created-by": "pipenv" } },
  { names: ["checker", "standin"], top: { "created-by": "pip" } },
  {
    names: ["checker", "standin"],
    top: {
      "created-by": "poetry-plugin-export",
      tool: { "poetry-plugin-export": { groups: ["main", "dev"], extras: ["plot"] } },
    },
  },
];

function injectAndCoverUp(draw) {
  const { lock, random } = draw;
  const { names, flag, top } = random.pick(COVER_UPS);
  const entries = names.map((name) => PYLOCK.release({ ...draw, name, version: "1.1" }, "index"));
  lock.top.packages = [...lock.top.packages.filter(({ name }) => !names.includes(name)), ...entries];
  Object.assign(lock.top, structuredClone(top));
  lock.command = flag && `${lock.command ?? COMPILE} ${flag}`;
  const kind = `inject, and rewrite ${flag ? "the header" : "created-by"}`;
  return { kind, detail: `(${flag ?? top["created-by"]})`, entry: entries[0] };
}

export const PYLOCK = {
  entries: "packages",
  entry: ENTRY,
  command: COMMAND,
  top: table({
    "lock-version": oneOf("1.0", "1.1", "1", "1.00", "2.0", ""),
    "created-by": often(oneOf("uv", "pip", "pdm", "poetry-plugin-export", "pipenv", "pex", "other")),
    "requires-python": often(pool.PYTHONS, 2),
    environments: often(listOf(MARKER), 2),
    extras: pool.EXTRAS,
    "dependency-groups": pool.GROUPS,
    "default-groups": often(pool.GROUPS, 2),
    "attestation-identities": IDENTITIES,
    // PDM detects the format from a file's keys, not its name, and reads these keys as those of a pdm.lock.
    metadata: seldom(table({ lock_version: oneOf("4.5.0"), strategy: PDM_STRATEGY, groups: pool.GROUPS })),
    package: seldom(listOf(oneOf({ name: "stowaway", version: "1.0" }))),
    tool: often(
      table({
        pdm: table({
          hashes: seldom(mapOf(["sha256"], pool.DIGEST)),
          lock_inputs: seldom(oneOf({})),
          strategy: PDM_STRATEGY,
          targets: listOf(PDM_TARGET),
        }),
        "poetry-plugin-export": table({ groups: pool.GROUPS, extras: pool.EXTRAS }),
        pipenv: seldom(table({ generated_from: oneOf("Pipfile.lock") })),
      }),
      2,
    ),
  }),
  moves: [[1, injectAndCoverUp]],
  sourceKeys: ["index", "sdist", "wheels", "archive", "directory", "vcs"],
  release: (draw, place) => ({
    ...pylockEntry(draw, place),
    index: draw.lock.top.packages.find(({ index }) => index)?.index,
  }),
  addEdge(parent, { name }) {
    parent.tool?.pdm?.dependencies?.push?.(name);
  },
  dropEdges(parent, name) {
    const pdm = parent.tool?.pdm;
    if (Array.isArray(pdm?.dependencies)) pdm.dependencies = pdm.dependencies.filter((line) => !line.startsWith(name));
  },
};

export const PDM_PYLOCK = { ...PYLOCK, moves: [...PYLOCK.moves, [1, followEdges]] };
