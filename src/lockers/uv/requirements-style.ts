// How uv writes hashed requirements.
//
// Source: uv 0.12.5, `DisplayResolutionGraph` in `crates/uv-resolver/src/resolution/display.rs`, and
// `RequirementsTxtExport` in `crates/uv-resolver/src/lock/export/requirements_txt.rs`.

import { compareText, unique } from "../../collections.ts";
import type { Lock } from "../../lock/model.ts";
import { normalizeName } from "../../packaging/name.ts";
import {
  type FileOrigin,
  hasExtras,
  type Origins,
  originText,
  type PinLine,
  type RequirementsStyle,
  USUAL_REQUIREMENTS_STYLE,
} from "../requirements/style.ts";
import { parseHeader } from "./header.ts";

/** uv sorts by path, and has an absolute one for a file that an input includes. */
const KINDS: readonly FileOrigin["kind"][] = ["constraints", "overrides", "included", "input", "project"];

function rankOf(origin: FileOrigin): number {
  return KINDS.indexOf(origin.kind) + Number(origin.kind === "project" && origin.group !== undefined);
}

function compiledVia({ files, parents }: Origins, isOnOneLine: boolean): string[] {
  const sorted = files.toSorted((a, b) => rankOf(a) - rankOf(b) || compareText(originText(a), originText(b)));
  const texts = unique(sorted.map(originText));
  return isOnOneLine ? [...parents, ...texts] : [...texts, ...parents];
}

/** An export names the projects that require a package, unless only a dependency group does. */
function exportedVia({ files, parents }: Origins): string[] {
  const projects = files.flatMap((each) => (each.kind === "project" && each.group === undefined && each.project) || []);
  return unique([...parents, ...projects]).sort(compareText);
}

/** `uv pip compile` puts only editable projects first. */
const compiledSortKey = ({ entry: { name, source }, text }: PinLine): string =>
  source?.kind === "directory" && source.mode === "editable" ? `0 ${text}` : `1 ${name}`;

const EXCLUDED = "# The following packages were excluded from the output:";

export const UV_EXPORT_STYLE: RequirementsStyle = { ...USUAL_REQUIREMENTS_STYLE, spellMarker: "uv", via: exportedVia };

export function uvCompileStyle(lock: Lock): RequirementsStyle {
  const { options } = parseHeader(lock.header) ?? {};
  const inHeader = (options?.get("no-emit-package") ?? []).map(normalizeName);
  const footer = (omitted: readonly string[]): string => {
    const names = omitted.toSorted((a, b) => inHeader.indexOf(a) - inHeader.indexOf(b));
    const isShown = names.length > 0 && !options?.has("no-annotate");
    return isShown ? `\n${EXCLUDED}\n${names.map((name) => `# ${name}\n`).join("")}` : "";
  };
  return {
    ...USUAL_REQUIREMENTS_STYLE,
    spellMarker: "uv",
    marksOneMachine: options?.has("no-strip-markers") ?? false,
    extras: options?.has("no-strip-extras") || hasExtras(lock.entries) ? "merged" : "stripped",
    extrasSeparator: ", ",
    sortKey: compiledSortKey,
    via: compiledVia,
    // Behind a custom command, nothing says which packages are left out, so the footer stays as it is.
    ...(options && { footer, footerPattern: new RegExp(`\\n${EXCLUDED}\\n(# \\S+\\n)*`) }),
  };
}
