import type { RelockGap } from "../relock/compare/unknown-dependencies.ts";
import { idFrom } from "./finding.ts";
import { problemIdText } from "./id-text/problems.ts";

/** The id by which a maintainer accepts that re-locking failed. It covers the whole change to the lock and its inputs. */
export function relockGapId(gap: RelockGap, changeFingerprint: string): string {
  return idFrom(["relock", gap.package, problemIdText(gap), changeFingerprint]);
}
