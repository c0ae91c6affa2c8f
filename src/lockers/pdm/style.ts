// How PDM writes a pylock file and hashed requirements.
//
// Source: PDM 2.29.4, `PyLockConverter` in `pdm/formats/pylock.py`, and `export` in `pdm/formats/requirements.py`.

import type { Lock } from "../../lock/model.ts";
import { keyList } from "../../lock/reading.ts";
import { inDoubleQuotes } from "../../packaging/marker-spelling.ts";
import { formatRequirement, type Requirement } from "../../packaging/requirement.ts";
import { tableAt } from "../../text/toml.ts";
import { contentHash } from "../content-hash.ts";
import { BARE_FILE_KEYS, type LockOrigins, type PylockStyle, USUAL_STYLE } from "../pylock/style.ts";
import { type RequirementsStyle, USUAL_REQUIREMENTS_STYLE } from "../requirements/style.ts";
import { pdmContents, whyPdmLockOutdated } from "./freshness.ts";

/** Updates the content hash in the lock's text. With the old one, PDM would re-lock before it installs. */
function updateMetadata(text: string, { tool }: Lock, { project }: LockOrigins): string {
  const recorded = tableAt(tool, "pdm", "hashes").sha256;
  if (!project || typeof recorded !== "string" || whyPdmLockOutdated(recorded, project).length === 0) return text;
  return /^[0-9a-f]{64}$/.test(recorded) ? text.replace(recorded, contentHash(pdmContents(project)[0])) : text;
}

function requirementText({ marker, ...requirement }: Requirement): string {
  return formatRequirement(requirement) + (marker ? `; ${inDoubleQuotes(marker)}` : "");
}

export const PDM_STYLE: PylockStyle = {
  ...USUAL_STYLE,
  entryKeys: keyList(
    "name version requires-python vcs directory archive sdist wheels marker attestation-identities tool",
  ),
  fileKeys: BARE_FILE_KEYS,
  spellMarker: inDoubleQuotes,
  // PDM reuses these when it next locks.
  toolTable: (requirements) => ({
    pdm: { dependencies: requirements.map(requirementText).sort() },
  }),
  updateMetadata,
};

export const PDM_REQUIREMENTS_STYLE: RequirementsStyle = {
  ...USUAL_REQUIREMENTS_STYLE,
  spellMarker: inDoubleQuotes,
  extras: "separate",
  markerMeans: "native",
  markerSeparator: "; ",
  sortKey: ({ entry, extras }) => (extras.length > 0 ? `${entry.name}[${extras.join()}]` : entry.name),
};
