// Random packages whose metadata has the shapes that real metadata has. A package requires only those after it in
// `NAMES`, except for an occasional cycle.
import { metadataText, wheelOf } from "../support/distributions.ts";
import { PLATFORM_TAGS } from "../support/index-server.ts";
import { drawMarker, drawSplit } from "./markers.ts";

export const NAMES = ["alder", "birch", "chestnut", "dogwood", "elder", "ginkgo", "hawthorn", "ironwood", "juniper"];
export const EXTRAS = ["fast", "full"];
const OLD_VERSIONS = ["1.0", "2.0"];
const NEW_VERSION = "2.1";

const underExtra = (requirement, extra, marker) =>
  `${requirement}; ${marker ? `(${marker}) and ` : ""}extra == '${extra}'`;

/** A requirement that the newest release meets. */
export const drawRange = (random, name) => name + random.pick(["", "", ">=1", ">=1,<3", ">=2", "!=1.0"]);

/** The ways in which a release requires one package, as pairs of a weight and a function that gives the lines. */
const SHAPES = [
  [5, (random, name) => [drawRange(random, name)]],
  [5, (random, name) => [`${drawRange(random, name)}; ${drawMarker(random)}`]],
  [2, (random, name) => [`${name}[${random.pick(EXTRAS)}]${random.chance(0.3) ? `; ${drawMarker(random)}` : ""}`]],
  [2, (random, name) => [underExtra(drawRange(random, name), random.pick(EXTRAS))]],
  [1, (random, name) => [underExtra(name, random.pick(EXTRAS), drawMarker(random))]],
  [1, (random, name) => EXTRAS.map((extra) => underExtra(drawRange(random, name), extra))],
  [1.5, (random, name) => [`${name}; ${drawMarker(random)}`, underExtra(name, random.pick(EXTRAS))]],
  [1.5, (random, name) => drawSplit(random).map((marker, at) => `${name}>=${at + 1}; ${marker}`)],
  [0.5, (random, name) => drawSplit(random).map((marker, at) => `${name}${["<2", ">=2"][at]}; ${marker}`)],
  [0.7, (random, name) => [`${name}>=1; ${drawMarker(random)}`, `${name}; ${drawMarker(random)}`]],
];

/** Draws a release's requirements, as one list of lines for each package that it requires. */
function drawRequirements(random, name) {
  const at = NAMES.indexOf(name);
  const later = NAMES.slice(at + 1).filter(() => random.chance(0.3));
  return [
    ...later.map((other) => random.weighted(SHAPES)(random, other)),
    ...(at > 0 && random.chance(0.05) ? [[NAMES[at - 1]]] : []),
    ...(random.chance(0.1) ? [[underExtra(`${name}[fast]`, "full")]] : []),
  ];
}

/** Draws the wheels of a release, as pairs of a tag and the requirements in that wheel's metadata. */
function drawWheels(random, kind, requirements) {
  if (kind === "pure") return [["py3-none-any", requirements.flat()]];
  const lacking = kind === "differing" ? random.pick(PLATFORM_TAGS) : undefined;
  return PLATFORM_TAGS.map((tag) => [tag, (tag === lacking ? requirements.slice(1) : requirements).flat()]);
}

function drawReleases(random, name) {
  const kind = random.weighted([
    [16, "pure"],
    [3, "binary"],
    [1, "differing"],
  ]);
  const newerPython = random.weighted([
    [12, ">=3.9"],
    [2, ">=3.9,<4"],
    [1, ">=3.11"],
  ]);
  let requirements = drawRequirements(random, name);
  return [...OLD_VERSIONS, NEW_VERSION].map((version) => {
    if (random.chance(0.3)) requirements = drawRequirements(random, name);
    const python = version === NEW_VERSION ? newerPython : ">=3.9";
    return { name, version, python, wheels: drawWheels(random, kind, requirements), hasSdist: kind !== "differing" };
  });
}

/** Draws the `old` releases, which the base is locked with, and the `recent` ones that appear before the change. */
export function drawCatalog(random) {
  const releases = NAMES.flatMap((name) => drawReleases(random, name));
  return {
    old: releases.filter(({ version }) => version !== NEW_VERSION),
    recent: releases.filter(({ version }) => version === NEW_VERSION),
  };
}

export function publish(index, releases) {
  for (const { name, version, python, wheels, hasSdist } of releases)
    for (const [at, [tag, requires]] of wheels.entries())
      index.publish(name, version, requires, { tags: [tag], python, sdist: hasSdist && at === 0 });
}

/** Serves one wheel for Linux and another for macOS, outside the index. Returns the requirements on them. */
export function serveWheelForEachPlatform(index, random) {
  const platforms = [
    ["linux", PLATFORM_TAGS[0], "2.0+cpu"],
    ["darwin", PLATFORM_TAGS[1], "2.0"],
  ];
  return platforms.map(([system, tag, version]) => {
    const requires = random.chance(0.5) ? [`${random.pick(NAMES)}; ${drawMarker(random)}`] : [];
    const path = `/direct/tensor-${version}-${tag}.whl`;
    index.bodies.set(path, wheelOf("tensor", version, metadataText("tensor", version, requires), tag));
    return `tensor @ ${index.origin}${path} ; sys_platform == '${system}'`;
  });
}
