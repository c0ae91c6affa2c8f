// How Poetry's export writes a pylock file and hashed requirements.
//
// Source: poetry-plugin-export 1.10.1, `Exporter` in `poetry_plugin_export/exporter.py`.

import type { Marker } from "../../packaging/marker.ts";
import { inDoubleQuotes, withSingleMinors } from "../../packaging/marker-spelling.ts";
import { type PylockStyle, USUAL_STYLE } from "../pylock/style.ts";
import { type RequirementsStyle, USUAL_REQUIREMENTS_STYLE } from "../requirements/style.ts";

const spellMarker = (marker: Marker): string => inDoubleQuotes(withSingleMinors(marker));

export const POETRY_STYLE: PylockStyle = { ...USUAL_STYLE, spellMarker, hasMicroseconds: true };

export const POETRY_REQUIREMENTS_STYLE: RequirementsStyle = {
  ...USUAL_REQUIREMENTS_STYLE,
  spellMarker,
  markerMeans: "native-with-pythons",
  sortKey: ({ text }) => text,
};
