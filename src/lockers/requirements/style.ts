// How a locker writes hashed requirements, so that `fix` writes what the locker would.

import type { Entry } from "../../lock/model.ts";
import { formatMarker } from "../../packaging/marker.ts";
import type { SharedStyle } from "../style.ts";

/** One requirement line to write, without its hashes. */
export interface PinLine {
  readonly entry: Entry;
  readonly extras: readonly string[];
  /** The whole line, such as `web[fast]==1.0 ; os_name == 'nt'`. */
  readonly text: string;
}

/** A file of the inputs that asks for a package. Paths are as the `# via` comments spell them. */
export type FileOrigin =
  | { readonly kind: "constraints" | "overrides" | "included" | "input"; readonly path: string }
  | { readonly kind: "project"; readonly path: string; readonly project: string; readonly group: string | undefined };

/** Why a package is in the lock. */
export interface Origins {
  readonly files: readonly FileOrigin[];
  /** The packages that require it, sorted. */
  readonly parents: readonly string[];
}

export interface RequirementsStyle extends SharedStyle {
  readonly kind: "requirements";
  /** The extras that are asked of a package are left out, added to its line, or given lines of their own. */
  readonly extras: "stripped" | "merged" | "separate";
  readonly extrasSeparator: string;
  readonly markerSeparator: string;
  /**
   * What a pin's marker is: where it is installed, a copy of the marker in the inputs, a copy of the one in the native
   * lock, or that within the project's range of Pythons.
   */
  readonly markerMeans: "installed" | "input" | "native" | "native-with-pythons";
  sortKey(line: PinLine): string;
  /** The items of a `# via` comment, in order. Undefined if the locker writes no such comments. */
  via?(origins: Origins, isOnOneLine: boolean): string[];
  /** Whether a package goes below the footer. */
  isBelowFooter?(name: string): boolean;
  /** The comment after the pins, given the packages that are left out on request, and whether any pin goes below it. */
  footer?(omitted: readonly string[], hasPinsBelow: boolean): string;
  /** Matches what `footer` writes. */
  readonly footerPattern?: RegExp;
}

/** Local projects come first, editable ones before others. */
function sortKey({ entry: { name, source }, text }: PinLine): string {
  if (source?.kind !== "directory") return `2 ${name}`;
  return `${source.mode === "editable" ? 0 : 1} ${text}`;
}

export const USUAL_REQUIREMENTS_STYLE: RequirementsStyle = {
  kind: "requirements",
  takesFiles: "all",
  spellMarker: formatMarker,
  marksOneMachine: false,
  extras: "stripped",
  extrasSeparator: ",",
  markerSeparator: " ; ",
  markerMeans: "installed",
  sortKey,
};

/** An origin as pip-compile and `uv pip compile` both write it. */
export function originText(origin: FileOrigin): string {
  if (origin.kind !== "project")
    return `${{ constraints: "-c", overrides: "--override", included: "-r", input: "-r" }[origin.kind]} ${origin.path}`;
  const place = origin.group === undefined ? origin.path : `${origin.path}:${origin.group}`;
  return `${origin.project} (${place})`.trim();
}

/** Whether any pin of the lock has extras, which shows that its locker keeps them. */
export const hasExtras = (entries: readonly Entry[]): boolean => entries.some(({ extras = [] }) => extras.length > 0);
