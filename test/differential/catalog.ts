// The made-up packages: those on the trusted index, and imitations of them on another host and in the repository.
import { digest, metadataText, sdistOf, stem, wheelOf } from "../support/distributions.ts";
import { PLATFORM_TAGS } from "../support/index-server.ts";
import { inline } from "../support/lock-text.ts";

/**
 * Each package's dependencies. They are the same in every version, so no valid choice of versions changes which names
 * are installed.
 */
const DEPENDENCIES = {
  portal: [
    "toolbelt>=1,<2",
    "conhost>=1,<2; sys_platform == 'win32'",
    "turbine>=1,<2; extra == 'speed'",
    "stowaway>=1,<2; extra == 'more'",
    "fossil>=1,<2; python_version < '3.4'",
  ],
  plotter: ["palette>=1,<2", "turbine>=1,<2; extra == 'speed'"],
  checker: ["standin>=1,<2", "stowaway>=1,<2; extra == 'more'"],
};
const LEAVES = ["toolbelt", "conhost", "turbine", "palette", "standin", "backfill", "splitpin", "manual", "gearbox"];
/**
 * Every package name. `lib` is also the name of a directory dependency, and nothing requires `stowaway`.
 * `rawsource` and `relic` have only an sdist, and the metadata of `relic` is too old to be complete.
 */
export const NAMES = [
  ...Object.keys(DEPENDENCIES),
  ...LEAVES,
  "motor",
  "rawsource",
  "relic",
  "fossil",
  "lib",
  "stowaway",
];
export const VERSIONS = ["0.9", "1.0", "1.1", "2.0"];
/** The path of a requirements file on the other host. */
export const REMOTE_REQUIREMENTS = "/more.txt";
const UPLOADED = "2025-03-04T05:06:07Z";

/** Whether the requirements allow `version`. Each allows one major version, which is that of the original pin. */
export const isAllowedBeside = (honest, version) => honest.split(".")[0] === version.split(".")[0];
export const dependenciesOf = (name) => DEPENDENCIES[name] ?? [];

/** uv has this backend built in, so it builds in milliseconds and fetches nothing. */
export const BUILD_SYSTEM = '[build-system]\nrequires = ["uv_build"]\nbuild-backend = "uv_build"\n';

export function buildableProject(name, version, dependencies = [], folder = "") {
  return {
    [`${folder}pyproject.toml`]: `[project]
name = "${name}"
version = "${version}"
requires-python = ">=3.9"
dependencies = ${inline(dependencies)}

${BUILD_SYSTEM}`,
    [`${folder}src/${name}/__init__.py`]: "",
  };
}

/** Builds the wheels and the sdist of a release. `stamp` makes the bytes differ from the index's. */
function distributions(name, version, stamp) {
  const metadata = metadataText(name, version, dependenciesOf(name), { spec: name === "relic" ? "2.1" : "2.4" });
  const tags = { motor: PLATFORM_TAGS, rawsource: [], relic: [] }[name] ?? ["py3-none-any"];
  const module = { [`${name}/__init__.py`]: `# ${stamp}\n` };
  const wheels = tags.map((tag) => ({
    filename: `${stem(name, version)}-${tag}.whl`,
    bytes: wheelOf(name, version, metadata, tag, module),
    metadata,
  }));
  const members = { "PKG-INFO": metadata, STAMP: stamp, ...buildableProject(name, version) };
  return [...wheels, { filename: `${stem(name, version)}.tar.gz`, bytes: sdistOf(name, version, members) }];
}

/**
 * Fills both servers. Returns every file that an edit can refer to, and the files to vendor in the repository.
 * A file's `place` is `index`, `elsewhere` or `repository`.
 */
export function stock(index, elsewhere) {
  const files = [];
  const vendored = {};
  for (const name of NAMES)
    for (const version of VERSIONS) {
      const record = (place, filename, bytes, location) =>
        files.push({ name, version, place, filename, sha256: digest(bytes), size: bytes.length, ...location });
      for (const [place, server] of Object.entries({ index, elsewhere }))
        for (const { filename, bytes, metadata } of distributions(name, version, place)) {
          const { url } = server.add(name, version, filename, bytes, { uploaded: UPLOADED, metadata, python: ">=3.9" });
          record(place, filename, bytes, { url, uploaded: UPLOADED });
        }
      // A build number makes installers prefer this wheel to the index's.
      const [{ filename, bytes }] = distributions(name, version, "repository");
      const preferred = filename.replace("-py3-", "-9-py3-");
      vendored[`vendor/${preferred}`] = bytes;
      record("repository", preferred, bytes, { path: `vendor/${preferred}` });
    }
  // The other host also serves the index's exact files, so a URL can change while its hash stays the same.
  for (const [path, bytes] of index.bodies) elsewhere.bodies.set(path, bytes);
  const { url, sha256 } = files.find(({ name, place }) => name === "stowaway" && place === "elsewhere");
  elsewhere.bodies.set(REMOTE_REQUIREMENTS, Buffer.from(`stowaway @ ${url} --hash=sha256:${sha256}\n`));
  return { files, vendored };
}
