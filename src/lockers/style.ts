// What `fix` must know about how a locker writes, in any format.

import type { Marker } from "../packaging/marker.ts";

export interface SharedStyle {
  /**
   * Which of a release's files are listed: all, all that `--only-binary` and `--no-binary` allow, those of them for the
   * lock's environments, or for one machine only the one that it installs.
   */
  readonly takesFiles: "all" | "allowed" | "usable" | "one";
  /** Writes a marker. `uv` stands for uv's own text, which no other program simplifies and orders in the same way. */
  readonly spellMarker: "uv" | ((marker: Marker) => string);
  /** A lock for one machine has markers too. */
  readonly marksOneMachine: boolean;
}
