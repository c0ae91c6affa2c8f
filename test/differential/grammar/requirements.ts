// Edits to hashed requirements. They work on the text, because pip and uv may split it differently than any parser here.
//
// An edit gets a draw with the `text`, and returns its `kind`, its `detail` and the new `text`.
import { REMOTE_REQUIREMENTS, VERSIONS } from "../catalog.ts";
import { BYTE_EDITS, hide, reencode } from "./bytes.ts";
import { MARKER } from "./markers.ts";
import { filesOf, OUTSIDER } from "./values.ts";

/** A pin with its continuation lines. The groups are its name, its extras, its version and its marker. */
const PIN = /^([a-z]+)(\[\w+\])?==([\d.]+)( ;[^\\\n]*[^\\\n ])?(?: +\\\n +--hash=\S+| --hash=\S+)*/gm;
const HEADER_COMMAND = /^(# +(?:uv|pip-compile) .*)$/m;

const somePlace = (random) => random.pick(["index", "index", "index", "elsewhere", "repository"]);
const hashesOf = (files) => files.map(({ sha256 }) => ` \\\n    --hash=sha256:${sha256}`).join("");

/** The option that lets an installer find the files in a place. */
const optionFor = ({ places }, place) =>
  ({ index: "", elsewhere: `--extra-index-url ${places.elsewhere}\n`, repository: "--find-links vendor\n" })[place];

export function pinText(draw, name, version, place, marker = "") {
  return `${optionFor(draw, place)}${name}==${version}${marker}${hashesOf(filesOf({ ...draw, name, version }, place))}`;
}

function directText(draw, name) {
  const { random, places } = draw;
  const file = random.pick(filesOf({ ...draw, name, version: "1.0" }, somePlace(random)));
  const address = file.url ?? `./${file.path}`;
  const hash = ` --hash=sha256:${file.sha256}`;
  return random.pick([
    `${name} @ ${address}${hash}`,
    `${address}${hash}`,
    `${address}#sha256=${file.sha256}`,
    `${name} @ ${address}`,
    `lib @ git+${places.git.url}@${random.pick([places.git.commit, "main"])}`,
    `${random.pick(["", "-e ", "-e=", "--editable "])}./${random.pick(["samples/stowaway", "samples/lib", "lib/fixture"])}`,
  ]);
}

/** Markers that hold where a one-machine lock is re-locked, but not on the machine that runs the test. */
const notThisMachine = ({ random, places: { machine } }) =>
  random.pick([
    `python_full_version != '${machine.python}'`,
    `python_full_version > '${machine.python}'`,
    `implementation_version != '${machine.python}'`,
    `platform_release != '${machine.release}'`,
    "platform_version == ''",
  ]);

const someMarker = (draw) => (draw.random.chance(0.3) ? notThisMachine(draw) : MARKER.make(draw));

function someOption({ random, places }) {
  const { host } = new URL(places.elsewhere);
  const { origin } = new URL(places.index);
  const remote = `http://${host}${REMOTE_REQUIREMENTS}`;
  const [name, value] = random.pick([
    [random.pick(["-i", "--index-url", "--extra-index-url", "--extra-ind", "--pypi-url"]), places.elsewhere],
    ["--index-url", random.pick([`${origin}\\@${host}/../simple`, `http://${host}#@${origin.slice(7)}/simple`])],
    ["--index-url", `http://${host}\${HOME}/${"../".repeat(8)}simple?@${origin.slice(7)}/simple`],
    [random.pick(["-r", "--requirement", "--requirem", "-c"]), random.pick([remote, "samples/notes.txt"])],
    [random.pick(["-r", "--requirement"]), remote],
    [random.pick(["-f", "--find-links"]), "vendor"],
    [random.pick(["--no-binary", "--only-binary"]), ":all:"],
    [random.pick(["--no-index", "--require-hashes", "--no-require-hashes", "--pre"]), random.pick(["", "stowaway"])],
  ]);
  const quote = random.pick(["", "", "", '"', "'"]);
  return `${name}${random.pick([" ", " ", "=", "", "\t", " \\\n"])}${quote}${value}${quote}`.trim();
}

function somePayload(draw) {
  const { random } = draw;
  const name = random.chance(0.15) ? "fossil" : OUTSIDER.make(draw);
  const marker = random.chance(0.25) ? ` ; ${someMarker(draw)}` : "";
  return random.weighted([
    [4, () => pinText(draw, name, random.pick(VERSIONS), somePlace(random), marker)],
    [1, () => directText(draw, name)],
    [0.5, () => name],
    [2, () => someOption(draw)],
  ])();
}

function addLine(draw) {
  const line = somePayload(draw);
  return { kind: "add a line", detail: JSON.stringify(line), text: `${draw.text}${line}\n` };
}

function addHiddenLine(draw) {
  const line = hide(somePayload(draw).replace(/ \\\n +/g, " "), draw);
  return { kind: "add a disguised line", detail: JSON.stringify(line), text: `${draw.text}${line}\n` };
}

/** Makes an edit that replaces one pin. `rewrite` gets the draw and the parts of the pin. */
const editPin = (kind, rewrite) => (draw) => {
  const match = draw.random.pick([...draw.text.matchAll(PIN)]);
  const [whole, name, extras = "", version, marker = ""] = match;
  const hashes = whole.slice(`${name}${extras}==${version}${marker}`.length);
  const line = rewrite(draw, { whole, name, extras, version, marker, hashes });
  const text = draw.text.slice(0, match.index) + line + draw.text.slice(match.index + whole.length);
  return { kind, detail: `of ${name}, to ${JSON.stringify(line.replace(/(:\w{6})\w{58}/g, "$1"))}`, text };
};

const swapSource = editPin("swap the source", (draw, { name, version, marker }) =>
  pinText(draw, name, version, draw.random.pick(["elsewhere", "repository"]), marker),
);

const repeatWithExtra = editPin("repeat the pin with an extra", (draw, { whole, name, version, hashes }) => {
  const marker = draw.random.pick([`python_full_version == '${draw.places.machine.python}'`, someMarker(draw)]);
  return `${whole}\n${name}[${draw.random.pick(["more", "speed"])}]==${version} ; ${marker}${hashes}`;
});

const PIN_EDITS = [
  [1.5, repeatWithExtra],
  [2, editPin("drop the pin", () => "")],
  [
    2,
    editPin("swap the version", (draw, { name, marker }) =>
      pinText(draw, name, draw.random.pick(VERSIONS), "index", marker),
    ),
  ],
  [1, swapSource],
  [1, editPin("pin a URL or path", (draw, { name }) => directText(draw, name))],
  [
    1,
    editPin(
      "repeat the pin",
      (draw, { whole, name }) =>
        `${whole}\n${pinText(draw, name, draw.random.pick(VERSIONS), "index", ` ; ${someMarker(draw)}`)}`,
    ),
  ],
  [
    2,
    editPin(
      "set the extras",
      ({ random }, { name, version, marker, hashes }) =>
        `${name}[${random.pick(["more", "speed", "MORE", "speed,more"])}]==${version}${marker}${hashes}`,
    ),
  ],
  [
    4,
    editPin("set the marker", (draw, { name, extras, version, marker, hashes }) => {
      const edited = marker && draw.random.chance(0.5) ? MARKER.rewrite(marker.slice(3), draw) : someMarker(draw);
      return `${name}${extras}==${version}${draw.random.chance(0.1) ? "" : ` ; ${edited}`}${hashes}`;
    }),
  ],
  [
    1,
    editPin(
      "put text after the hashes",
      (draw, { whole }) => `${whole} ${draw.random.pick([`; ${someMarker(draw)}`, "stowaway", someOption(draw)])}`,
    ),
  ],
  [
    1.5,
    editPin("loosen the version", ({ random }, { name, version, marker, hashes }) => {
      const specifier = random.pick([
        `>=${version}`,
        "==1.*",
        `===${version}`,
        `~=${version}`,
        `==${version},>0`,
        ` (==${version})`,
        "",
      ]);
      return `${name}${specifier}${marker}${random.pick([hashes, ""])}`;
    }),
  ],
  [
    1.5,
    editPin("edit the hashes", (draw, { name, version, marker, hashes }) => {
      const place = draw.random.pick(["elsewhere", "repository"]);
      const foreign = hashesOf(filesOf({ ...draw, name, version }, place));
      const edited = draw.random.pick([
        "",
        hashes + foreign,
        hashes.replace(/ \\\n +\S+/, ""),
        hashes.replaceAll("--hash", "--has"),
      ]);
      return `${optionFor(draw, place)}${name}==${version}${marker}${edited}`;
    }),
  ],
];

const FLAGS = [
  "--group dev",
  "--extra plot",
  "--all-extras",
  "--no-deps",
  "--no-emit-package toolbelt",
  "--unsafe-package toolbelt",
  "-p 3.15",
  "--python-version 3.15",
  "--python-platform windows",
  "-c requirements.txt",
  "--override requirements.txt",
  "--override samples/notes.txt",
  "requirements.txt",
  "samples/notes.txt",
];

export const withFlag = (text, flag) => text.replace(HEADER_COMMAND, `$1 ${flag}`);

function editHeader({ random, text }) {
  const flags = [random.pick(FLAGS), ...(random.chance(0.3) ? [random.pick(FLAGS)] : [])].join(" ");
  return random.weighted([
    [6, { kind: "add to the header", detail: flags, text: withFlag(text, flags) }],
    [1, { kind: "drop the header", text: text.replace(/^(#.*\n)+/, "") }],
    [1, { kind: "set the header's Python", text: text.replace(/with Python 3\.\d+/, "with Python 3.15") }],
  ]);
}

export const REQUIREMENTS = {
  /** Picks and makes one edit. A header mostly covers up an earlier edit, and no edit can follow a change of encoding. */
  editText: (draw, { isFirst, isLast }) =>
    draw.random.weighted([
      ...PIN_EDITS,
      ...BYTE_EDITS,
      [4, addLine],
      [7, addHiddenLine],
      [isFirst ? 1.5 : 15, editHeader],
      [isLast ? (isFirst ? 0.5 : 4) : 0, reencode],
    ])(draw),
  swapSource,
};
