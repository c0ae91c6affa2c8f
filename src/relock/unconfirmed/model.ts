// The dependencies that cause no drift, but that rest on something which nobody has checked.

import type { Gap } from "../../errors.ts";
import type { Entry } from "../../lock/model.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { Drift } from "../compare/drift.ts";

export type Unconfirmed =
  /** The lock lists new dependencies for a package whose metadata cannot be read. Later audits will believe them. */
  | {
      readonly kind: "listed";
      readonly parent: Entry;
      readonly dependencies: readonly Dependency[];
      readonly whyUnknown: Gap;
    }
  /** The drift appears when only locked files are read. `wheels` are the others, whose metadata explains it. */
  | {
      readonly kind: "unlocked-wheel";
      readonly drift: Drift;
      readonly wheels: readonly string[];
      readonly isInherited: boolean;
    }
  /** Only another lock requires the package, and the change edits that lock. */
  | { readonly kind: "other-lock"; readonly entry: Entry; readonly paths: readonly string[] };
