// How pip-compile writes hashed requirements.
//
// Source: pip-tools 7.7.0, `OutputWriter` in `piptools/writer.py`.

import { compareText, unique } from "../../collections.ts";
import type { Lock } from "../../lock/model.ts";
import { inDoubleQuotes } from "../../packaging/marker-spelling.ts";
import { normalizeName } from "../../packaging/name.ts";
import { hasExtras, originText, type RequirementsStyle, USUAL_REQUIREMENTS_STYLE } from "../requirements/style.ts";
import { isUnsafe, parsePipCompileHeader } from "./header.ts";

const ABOVE_PINNED = "# The following packages are considered to be unsafe in a requirements file:\n";
const ABOVE_UNPINNED = [
  "# WARNING: The following packages were not pinned, but pip requires them to be\n",
  "# pinned when the requirements file includes hashes and the requirement is not\n",
  "# satisfied by a package already installed. Consider using the --allow-unsafe flag.\n",
].join("");
/** Older releases word the warning differently. */
const FOOTER =
  /\n# (The following packages are considered to be unsafe|WARNING: The following packages were not).*\n(#.*\n)*/;

function footer(omitted: readonly string[], hasPinsBelow: boolean): string {
  if (hasPinsBelow) return `\n${ABOVE_PINNED}`;
  return omitted.length > 0 ? `\n${ABOVE_UNPINNED}${omitted.map((name) => `# ${name}\n`).join("")}` : "";
}

export function pipCompileStyle(lock: Lock): RequirementsStyle {
  const { options } = parsePipCompileHeader(lock.header);
  const unsafe = options.get("unsafe-package")?.map(normalizeName);
  // Behind a custom command, only the pins show whether extras are kept.
  const keepsExtras = options.size > 0 ? !options.has("strip-extras") : hasExtras(lock.entries);
  return {
    ...USUAL_REQUIREMENTS_STYLE,
    spellMarker: inDoubleQuotes,
    takesFiles: "allowed",
    markerMeans: "input",
    extras: keepsExtras ? "merged" : "stripped",
    sortKey: ({ entry: { name, source } }) =>
      `${source?.kind === "directory" && source.mode === "editable" ? 0 : 1} ${name}`,
    via: ({ files, parents }) => unique([...files.map(originText), ...parents]).sort(compareText),
    isBelowFooter: (name) => unsafe?.includes(name) ?? isUnsafe(name),
    footer,
    footerPattern: FOOTER,
  };
}
