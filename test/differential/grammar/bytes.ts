// Edits to single characters and to the encoding, about which Python, Rust and JavaScript disagree.

const LINE_ENDS = ["\r", "\v", "\f", "\x1c", "\x1d", "\x1e", "\x85", "\u2028", "\u2029"];
const SPACES = ["\t", "\x1f", "\xa0", "\u1680", "\u180e", "\u2003", "\u200b", "\u3000", "\ufeff"];
// biome-ignore lint/suspicious/noTemplateCurlyInString: installers expand these variables
const PUNCTUATION = [..."\\#;\"'=-@ \n\0", " \\\n", "\\\n", " #", "\r\n", "${HOME}", "${UNSET}"];

const someCharacter = (random) => random.pick(random.pick([LINE_ENDS, SPACES, PUNCTUATION, PUNCTUATION]));

/** Wraps a line so that some reader takes it for a comment, or for part of a harmless option. */
export function hide(line, { random, places }) {
  const option = random.pick([
    `--index-url ${places.index}`,
    `--index-url=${places.index}`,
    "--require-hashes",
    "--pre",
  ]);
  return random.pick([
    `# note${random.pick(LINE_ENDS)}${line}`,
    `# note \\\n${line}`,
    `${random.pick(SPACES)}# ${line}`,
    `${option} ${random.pick(SPACES)}# ${line}`,
    `${option} "${line.replace(" ", line.startsWith("--") ? "=" : "")}"`,
    `${option}${random.pick([" ", "", " \\\n", "#", ...LINE_ENDS, ...SPACES])}${line}`,
    `--trusted-host \\\n${line}`,
    `${line.slice(0, 3)}\\\n${line.slice(3)}`,
    `${random.pick([" ", "\\\n", "\\", ...SPACES])}${line}`,
  ]);
}

/** Makes an edit at a place where a line, word, option or comment starts or ends. */
const atBoundary = (kind, rewrite) => (draw) => {
  const { random, text } = draw;
  const { index } = random.pick([...text.matchAll(/[\n#;=\\]|(?<=\S) | (?=\S)|^\w/gm)]);
  const replacement = rewrite(text[index], someCharacter(random));
  const edited = text.slice(0, index) + replacement + text.slice(index + 1);
  const context = edited.slice(Math.max(0, index - 20), index + 20);
  return { kind, detail: `at ${index}, giving ${JSON.stringify(context)}`, text: edited };
};

export const BYTE_EDITS = [
  [3, atBoundary("insert a character", (old, added) => added + old)],
  [3, atBoundary("replace a character", (_old, added) => added)],
  [2, atBoundary("delete a character", () => "")],
];

const utf16 = (text) => Buffer.from(text, "utf16le");

/** For each encoding that a `coding` comment can name, how it spells a line end in ASCII. */
const HIDDEN_LINE_ENDS = { "utf-7": "+AAo-", unicode_escape: "\\n", raw_unicode_escape: "\\u000a" };

/** Turns the last line into a comment, unless the file is read in the encoding that its first line names. */
function withCodingComment(text, random) {
  const [name, lineEnd] = random.pick(Object.entries(HIDDEN_LINE_ENDS));
  const [first, ...rows] = text
    .trimEnd()
    .replace(/ \\\n +/g, " ")
    .split("\n");
  const decoy = random.pick(["", ` coding:${random.pick(SPACES)}utf-8`]);
  return [`${first}${decoy} coding: ${name}`, ...rows.slice(0, -1), `# ${lineEnd}${rows.at(-1)}`, ""].join("\n");
}

const ENCODINGS = {
  "UTF-8 with a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-8 with two byte-order marks": (text) => `\ufeff\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a byte-order mark": utf16,
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
  "old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "a coding comment": withCodingComment,
};

export function reencode({ random, text }) {
  const [detail, encode] = random.pick(Object.entries(ENCODINGS));
  return { kind: "encode the file", detail: `with ${detail}`, text: encode(text, random) };
}
