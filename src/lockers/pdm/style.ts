// How PDM writes a pylock file.
//
// Source: PDM 2.29.4, `PyLockConverter` in `pdm/formats/pylock.py`.

import type { Lock } from "../../lock/model.ts";
import { keyList } from "../../lock/reading.ts";
import { formatRequirement } from "../../packaging/requirement.ts";
import { tableAt } from "../../text/toml.ts";
import { contentHash } from "../content-hash.ts";
import { BARE_FILE_KEYS, type LockOrigins, type PylockStyle, USUAL_STYLE } from "../pylock/style.ts";
import { pdmContents, whyPdmLockOutdated } from "./freshness.ts";

/** Updates the content hash in the lock's text. With the old one, PDM would re-lock before it installs. */
function updateMetadata(text: string, { tool }: Lock, { project }: LockOrigins): string {
  const recorded = tableAt(tool, "pdm", "hashes").sha256;
  if (!project || typeof recorded !== "string" || whyPdmLockOutdated(recorded, project).length === 0) return text;
  return /^[0-9a-f]{64}$/.test(recorded) ? text.replace(recorded, contentHash(pdmContents(project)[0])) : text;
}

export const PDM_STYLE: PylockStyle = {
  ...USUAL_STYLE,
  entryKeys: keyList(
    "name version requires-python vcs directory archive sdist wheels marker attestation-identities tool",
  ),
  fileKeys: BARE_FILE_KEYS,
  // PDM reuses these when it next locks.
  toolTable: (requirements) => ({
    pdm: { dependencies: requirements.map((each) => formatRequirement(each).replace(" ; ", "; ")).sort() },
  }),
  updateMetadata,
};
