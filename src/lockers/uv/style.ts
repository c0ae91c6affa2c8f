// How uv writes a pylock file.
//
// Source: uv 0.12.5, `PylockToml::from_lock` and `PylockToml::from_resolution` in
// `crates/uv-resolver/src/lock/export/pylock_toml.rs`.

import type { Lock } from "../../lock/model.ts";
import { parseToml, stringAt } from "../../text/toml.ts";
import { type LockOrigins, type PylockStyle, USUAL_STYLE } from "../pylock/style.ts";

/** Updates an export's `requires-python` to that of its `uv.lock`. */
function updateMetadata(text: string, lock: Lock, { native }: LockOrigins): string {
  const range = native && native.pythons !== lock.pythons && stringAt(parseToml(native.text), "requires-python");
  return range ? text.replace(/^requires-python = .*/m, () => `requires-python = ${JSON.stringify(range)}`) : text;
}

export const UV_STYLE: PylockStyle = {
  ...USUAL_STYLE,
  entryKeys: USUAL_STYLE.entryKeys.filter((key) => key !== "requires-python"),
  fileKeys: USUAL_STYLE.fileKeys.filter((key) => key !== "name"),
  layout: "padded",
  spellMarker: "uv",
  marksOneMachine: true,
  updateMetadata,
};
