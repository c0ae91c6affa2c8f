// How a locker writes the entries of a pylock file, so that a fixed entry looks like its neighbors.

import type { Lock } from "../../lock/model.ts";
import { keyList } from "../../lock/reading.ts";
import { formatMarker } from "../../packaging/marker.ts";
import type { Requirement } from "../../packaging/requirement.ts";
import type { Table } from "../../text/toml.ts";
import type { SharedStyle } from "../style.ts";

/** The files that a lock's top-level keys and `tool` table must agree with. */
export interface LockOrigins {
  /** The lock that it is exported from. */
  readonly native: Lock | undefined;
  /** Its `pyproject.toml`. */
  readonly project: Table | undefined;
}

export interface PylockStyle extends SharedStyle {
  readonly kind: "pylock";
  /** The keys that it writes for an entry and for a file, in its order. */
  readonly entryKeys: readonly string[];
  readonly fileKeys: readonly string[];
  /** Files as `{ url = … }`, as `{url = …}`, or as tables of their own. */
  readonly layout: "padded" | "tight" | "tables";
  /** Upload times have microseconds. */
  readonly hasMicroseconds?: boolean;
  /** The `tool` table of an entry with these requirements. */
  toolTable?(requirements: readonly Requirement[]): Table;
  /** Updates the text of a section that is not an entry, such as the top-level keys. */
  updateMetadata?(text: string, lock: Lock, origins: LockOrigins): string;
}

export const USUAL_STYLE: PylockStyle = {
  kind: "pylock",
  entryKeys: keyList(
    "name version marker requires-python dependencies index vcs directory archive sdist wheels attestation-identities tool",
  ),
  fileKeys: keyList("name url path upload-time size subdirectory hashes"),
  layout: "tight",
  takesFiles: "usable",
  spellMarker: formatMarker,
  marksOneMachine: false,
};

/** For lockers that write neither sizes nor times. */
export const BARE_FILE_KEYS = keyList("name url path subdirectory hashes");
