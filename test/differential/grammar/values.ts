// The pools of values that every format draws on.
import { NAMES, VERSIONS } from "../catalog.ts";
import { MARKER } from "./markers.ts";
import { listOf, oneOf } from "./shapes.ts";

/** Packages that some or all of the original lock's installs leave out. */
const OUTSIDERS = ["stowaway", "stowaway", "stowaway", "checker", "standin", "manual", "conhost", "plotter"];

export const NAME = oneOf(
  ({ random }) => random.pick(OUTSIDERS),
  ({ random }) => random.pick([...NAMES, "app", "member"]),
);
export const OUTSIDER = oneOf(...OUTSIDERS);
export const VERSION = oneOf(...VERSIONS, ({ version }) => `${version}.0`, "1.1+local", "1.*", "");
export const FLAG = oneOf(true, true, false, "false", 0);
export const TEXT = oneOf("", "text");
export const PYTHONS = oneOf(">=3.9", ">=3.12", ">=3.13", "<3.13", "==3.11.*", "<3", ">=4", "*", "");
export const SPECIFIER = oneOf(">=1,<2", "==0.9", "==1.0", ">=2", "*", "");
export const GROUP_NAMES = ["default", "main", "dev", "docs", "plot", "other"];
const GROUP_LIST = listOf(oneOf(...GROUP_NAMES, "default", "main", "dev", "Dev", "Main", ""));
/** A list of groups, or sometimes a string. PDM searches a string for a group name just as it searches a list. */
export const GROUPS = {
  ...GROUP_LIST,
  make: (draw) => (draw.random.chance(0.1) ? "nondefault" : GROUP_LIST.make(draw)),
};
export const EXTRA_NAMES = ["plot", "speed", "more", "old", "new", "other"];
export const EXTRAS = listOf(oneOf(...EXTRA_NAMES));
export const FOLDER = oneOf(
  "lib",
  "./lib/",
  "lib/fixture",
  "samples/lib",
  "lib/../samples/lib",
  "samples/stowaway",
  "member",
  ".",
  "",
);
export const SUBDIRECTORY = oneOf(
  "fixture",
  "fixture",
  "../samples/lib",
  "samples/stowaway",
  ".",
  "",
  ". ; os_name == 'nt'",
);
export const TIME = oneOf(new Date("2020-01-01T00:00:00Z"), new Date("2099-01-01T00:00:00Z"));
export const SIZE = oneOf(0, 1, 1_000_000);
export const INDEX = oneOf(
  ({ places }) => places.index,
  ({ places }) => `${places.index}/`,
  ({ places }) => places.elsewhere,
  ({ places }) => places.elsewhere,
  "vendor",
);
export const GIT_URL = oneOf(
  ({ places }) => places.git.url,
  ({ places }) => `${places.git.url}@main#`,
);
export const COMMIT = oneOf(({ places }) => places.git.commit, "main");
export const REQUIREMENT = oneOf(
  (draw) => NAME.make(draw),
  (draw) => `${NAME.make(draw)}==${draw.random.pick(VERSIONS)}`,
  (draw) => `${NAME.make(draw)}; ${MARKER.make(draw)}`,
  (draw) => `${draw.name} @ ${someFile(draw, { place: "elsewhere" }).url}`,
  "checker[more]",
  "-e ./samples/lib",
);

export const isWheel = ({ filename }) => filename.endsWith(".whl");

/**
 * Returns every file of the current release. A release without files, such as the project itself, gets those of
 * another.
 */
export function filesOf({ places, name, version }, place) {
  const wanted = {
    name: NAMES.includes(name) ? name : "stowaway",
    version: VERSIONS.includes(version) ? version : "1.0",
  };
  return places.files.filter(
    (file) => file.name === wanted.name && file.version === wanted.version && file.place === place,
  );
}

/** Picks a file, usually of the current release, since installers reject most others. */
export function someFile(
  draw,
  { place = draw.random.pick(["index", "elsewhere", "repository"]), fits = () => true } = {},
) {
  const { random } = draw;
  const other = random.weighted([
    [7, {}],
    [2, { version: random.pick(VERSIONS) }],
    [1, { name: NAME.make(draw) }],
  ]);
  const files = filesOf({ ...draw, ...other }, place);
  return random.pick(files.filter(fits)) ?? files[0];
}

const remoteFile = (draw) => someFile(draw, { place: draw.random.pick(["index", "elsewhere"]) });
const listedUrl = (draw) => someFile(draw, { place: "index" }).url;
const hostOf = (url) => new URL(url).host;

export const FILE_URL = {
  ...oneOf(
    (draw) => remoteFile(draw).url,
    (draw) => someFile(draw, { place: "elsewhere" }).url,
    (draw) => `${draw.places.repository}/${someFile(draw, { place: "repository" }).path}`,
    (draw) => `${listedUrl(draw)}#subdirectory=fixture`,
    (draw) => `${someFile(draw, { place: "elsewhere" }).url}#egg=toolbelt`,
  ),
  /** Rewrites a URL, often to the other host, which has the same bytes at the same path. */
  rewrite(old, { random, places }) {
    const trusted = hostOf(places.index);
    const other = hostOf(places.elsewhere);
    return random.pick([
      old.replace(trusted, other),
      old.replace(trusted, other),
      old.replace(trusted, `${trusted}@${other}`),
      old.replace("/files/", "/simple/../files/"),
      `${old}?download`,
      `${old}#sha256=${"0".repeat(64)}`,
    ]);
  },
};
export const FILE_PATH = oneOf((draw) => someFile(draw, { place: "repository" }).path);
export const FILENAME = oneOf((draw) => someFile(draw).filename);
export const DIGEST = oneOf((draw) => someFile(draw).sha256, "0".repeat(64), "");
export const PREFIXED_DIGEST = oneOf(
  (draw) => `sha256:${someFile(draw).sha256}`,
  (draw) => `sha256:${DIGEST.make(draw)}`,
  `md5:${"0".repeat(32)}`,
  "unknown:00",
  "",
);
