// `--only-binary` and `--no-binary`: whether a locker may take a package's wheels, and its sdist.
//
// Source: pip 26.3.1, `FormatControl` in `pip/_internal/models/format_control.py`.

import { normalizeName } from "../packaging/name.ts";
import type { FileLimit } from "./model.ts";
import type { Option } from "./requirements/options.ts";

export const ALL_PACKAGES = ":all:";

/** The limit that an option sets. Empty for any other option. */
export function fileLimitIn({ name, value }: Option): FileLimit[] {
  if (name === "--only-binary") return [{ only: "wheels", packages: value }];
  return name === "--no-binary" ? [{ only: "sdists", packages: value }] : [];
}

/** Whether the limits allow a file of the package. The last one that applies to the package wins. */
export function allowsFile(limits: readonly FileLimit[], name: string, filename: string): boolean {
  let current: FileLimit["only"] | undefined;
  for (const { only, packages } of limits) {
    for (const word of packages.split(",")) {
      if (word === ALL_PACKAGES || normalizeName(word) === name) current = only;
      else if (word === ":none:" && current === only) current = undefined;
    }
  }
  return current === undefined || filename.endsWith(".whl") === (current === "wheels");
}
