// Cuts a pylock file's text into its entries and the rest, so that one entry can be replaced and no other byte moves.

import { stringify } from "smol-toml";
import { asGap } from "../../errors.ts";
import type { Lock } from "../../lock/model.ts";
import { canonicalText, listAt, parseToml, type Table } from "../../text/toml.ts";

export interface Section {
  /** The section's index in `packages`. Undefined if it is not an entry. */
  readonly position: number | undefined;
  readonly text: string;
  /** The empty lines after it. */
  readonly gap: string;
}

/** A table's heading, with the comments right above it. */
const HEADING = /^(?:[ \t]*#.*\n)*[ \t]*(\[\[?)[ \t]*([\w"'][\w"' \t.-]*?)[ \t]*\]\]?[ \t]*(?:#.*)?$/gm;

function cut(text: string): Section[] {
  const starts = [...text.matchAll(HEADING)].filter(([, , name = ""]) => !/^packages[ \t]*\./.test(name));
  const offsets = [0, ...starts.map(({ index }) => index)];
  let position = 0;
  return offsets.map((offset, at) => {
    const whole = text.slice(offset, offsets[at + 1]);
    const lineEnd = whole.indexOf("\n", whole.trimEnd().length);
    const end = lineEnd < 0 ? whole.length : lineEnd + 1;
    const isEntry = starts[at - 1]?.[1] === "[[" && starts[at - 1]?.[2] === "packages";
    return { position: isEntry ? position++ : undefined, text: whole.slice(0, end), gap: whole.slice(end) };
  });
}

/** Whether each section parses to the entry at its position. A multi-line string can hold what looks like a heading. */
function matchesPackages(sections: readonly Section[], packages: readonly unknown[]): boolean {
  const texts = sections.filter(({ position }) => position !== undefined).map(({ text }) => text);
  try {
    return (
      texts.length === packages.length &&
      texts.every((text, at) => canonicalText(parseToml(text)) === canonicalText({ packages: [packages[at]] }))
    );
  } catch (error) {
    return !asGap(error);
  }
}

/**
 * Splits a lock into sections. A file whose entries cannot be cut apart, such as one array of inline tables, is
 * reformatted first.
 */
export function sectionsOf({ text, header }: Lock, document: Table): Section[] {
  const sections = cut(text);
  return matchesPackages(sections, listAt(document, "packages")) ? sections : cut(header + stringify(document));
}

const NO_PACKAGES = /^packages[ \t]*=[ \t]*\[\s*\][ \t]*(\n|$)/m;

/** Joins sections into a file's text, which ends with the same white space as `original`. */
export function joinSections([top, ...rest]: readonly Section[], original: string): string {
  const ended = (text: string): string => (text.endsWith("\n") ? text : `${text}\n`);
  const hasEntries = rest.some(({ position }) => position !== undefined);
  const keys = ended(top?.text ?? "").replace(NO_PACKAGES, "") + (hasEntries ? "" : "packages = []\n");
  const sections = [{ text: keys, gap: top?.gap ?? "" }, ...rest];
  // A section without a gap gets an empty line, unless the original had the next heading directly after it.
  const gapOf = ({ text, gap }: Omit<Section, "position">): string =>
    gap || (original.includes(`${text}[`) ? "" : "\n");
  const closing = /\n(\s*)$/.exec(original.slice(original.trimEnd().length))?.[1] ?? "";
  return sections
    .map((section, at) => (at === sections.length - 1 ? section.text + closing : ended(section.text) + gapOf(section)))
    .join("");
}
