// Reads a line of options in a requirements file.
//
// pip splits such a line as a shell would, and accepts abbreviations. uv takes the rest of the line up to a `#` as the
// value, and after an option without a value it reads on as if a new line began. A form to which the two give
// different meanings is refused.
//
// Source: pip 26.3.1, `SUPPORTED_OPTIONS` and `get_line_parser` in `pip/_internal/req/req_file.py`; uv 0.12.5,
// `parse_entry` and `parse_value` in `crates/uv-requirements-txt/src/lib.rs`.

import { InputError } from "../../errors.ts";
import { quote } from "../../text/phrase.ts";

export interface Option {
  /** The long name, such as `--index-url`. */
  readonly name: string;
  /** Empty for an option that takes none. */
  readonly value: string;
}

const LONG_NAMES: Readonly<Record<string, string>> = {
  "-r": "--requirement",
  "-c": "--constraint",
  "-i": "--index-url",
  "-f": "--find-links",
};
const INCLUDES = ["--requirement", "--constraint"];
const INDEXES = ["--index-url", "--extra-index-url", "--find-links"];
const WITH_VALUE = [
  ...INCLUDES,
  ...INDEXES,
  ..."--trusted-host --no-binary --only-binary --all-releases --only-final --use-feature".split(" "),
];
const WITHOUT_VALUE = "--no-index --prefer-binary --pre --require-hashes --no-require-hashes".split(" ");

/** A short name, a long name before its value, or a long name at the end. */
const NAME = /^(?:(-[rcif])[ \t]*|(--[a-z-]+)(?:(=)|[ \t]+|$))/;
/** One word, or one quoted string. A short option's value cannot start with `=`, which only uv would drop. */
const VALUE = /^(?:"([^"'\\#]+)"|'([^"'\\#]+)'|(?![=-])([^ \t"'\\#]+))(?:[ \t]+|$)/;

export const isInclude = ({ name }: Option): boolean => INCLUDES.includes(name);

export const namesIndex = ({ name }: Option): boolean => INDEXES.includes(name);

/** Whether a line holds options. `-e` starts a requirement. */
export const isOptionLine = (line: string): boolean => line.startsWith("-") && !/^(-e|--editable)\b/.test(line);

export const optionText = ({ name, value }: Option): string => `${name} ${value}`.trim();

/** The option that a long name stands for. pip takes any unambiguous start of one, such as `--extra-index`. */
function spelledOut(written: string): string {
  const [only, second] = [...WITH_VALUE, ...WITHOUT_VALUE].filter((name) => name.startsWith(written));
  return only === undefined || second !== undefined ? written : only;
}

/** The option at the start of `text`, and the text after it. Undefined if it is unknown or malformed. */
function firstOption(text: string): [option: Option, rest: string] | undefined {
  const [start = "", short = "", long, equalsSign] = NAME.exec(text) ?? [];
  const name = long === undefined ? (LONG_NAMES[short] ?? "") : spelledOut(long);
  const afterName = text.slice(start.length);
  if (WITHOUT_VALUE.includes(name) && !equalsSign) return [{ name, value: "" }, afterName];
  const [written, ...forms] = VALUE.exec(afterName) ?? [];
  const value = forms.find((form) => form !== undefined);
  if (!WITH_VALUE.includes(name) || written === undefined || value === undefined) return undefined;
  return [{ name, value }, afterName.slice(written.length)];
}

/** The options on a line. Throws unless each is known and well-formed. */
export function parseOptions(line: string): Option[] {
  const invalid = (predicate: string): InputError =>
    new InputError({ code: "invalid-option", values: [line], message: `the line ${quote(line, 120)} ${predicate}` });
  const options: Option[] = [];
  for (let rest = line; rest !== ""; ) {
    const found = firstOption(rest);
    if (!found) throw invalid("is not a known option with a plain value, such as `--index-url URL`");
    options.push(found[0]);
    rest = found[1];
  }
  if (options.length > 1 && options.some(isInclude))
    throw invalid("has `-r` or `-c` together with another option, and pip obeys only one of them");
  return options;
}
