import type { Rule } from "../findings/rule.ts";
import { ambiguousEntry } from "./ambiguous-entry.ts";
import { ambiguousWheel } from "./ambiguous-wheel.ts";
import { archived } from "./archived.ts";
import { attestationInvalid } from "./attestation-invalid.ts";
import { attestationLost } from "./attestation-lost.ts";
import { baseMoved } from "./base-moved.ts";
import { credentialsInLock } from "./credentials-in-lock.ts";
import { directSource } from "./direct-source.ts";
import { downgrade } from "./downgrade.ts";
import { expiredWaiver } from "./expired-waiver.ts";
import { extraneousPackage } from "./extraneous-package.ts";
import { filenameMismatch } from "./filename-mismatch.ts";
import { freshRelease } from "./fresh-release.ts";
import { hashChanged } from "./hash-changed.ts";
import { hashMismatch } from "./hash-mismatch.ts";
import { identityMismatch } from "./identity-mismatch.ts";
import { impostorCommit } from "./impostor-commit.ts";
import { indexAdded } from "./index-added.ts";
import { invalidLock } from "./invalid-lock.ts";
import { knownVulnerability } from "./known-vulnerability.ts";
import { lateFile } from "./late-file.ts";
import { licenseChanged } from "./license-changed.ts";
import { lookAlike } from "./look-alike.ts";
import { malware } from "./malware.ts";
import { markerDrift } from "./marker-drift.ts";
import { missingHash } from "./missing-hash.ts";
import { missingPackage } from "./missing-package.ts";
import { newProject } from "./new-project.ts";
import { noRecipe } from "./no-recipe.ts";
import { noSolution } from "./no-solution.ts";
import { partlyAttested } from "./partly-attested.ts";
import { pathOverridesUrl } from "./path-overrides-url.ts";
import { policyChanged } from "./policy-changed.ts";
import { publisherChanged } from "./publisher-changed.ts";
import { publisherMoved } from "./publisher-moved.ts";
import { quarantined } from "./quarantined.ts";
import { recipeChanged } from "./recipe-changed.ts";
import { recordChanged } from "./record-changed.ts";
import { sdistOnly } from "./sdist-only.ts";
import { sizeMismatch } from "./size-mismatch.ts";
import { sourceChanged } from "./source-changed.ts";
import { specDeviation } from "./spec-deviation.ts";
import { staleExport } from "./stale-export.ts";
import { staleLock } from "./stale-lock.ts";
import { startupCode } from "./startup-code.ts";
import { strayLock } from "./stray-lock.ts";
import { unconfirmedDependency } from "./unconfirmed-dependency.ts";
import { unlistedFile } from "./unlisted-file.ts";
import { untrustedIndex } from "./untrusted-index.ts";
import { unusedWaiver } from "./unused-waiver.ts";
import { uploadTimeMismatch } from "./upload-time-mismatch.ts";
import { urlMismatch } from "./url-mismatch.ts";
import { versionDrift } from "./version-drift.ts";
import { wheelsDropped } from "./wheels-dropped.ts";
import { yanked } from "./yanked.ts";

/** Every rule, in the order in which reports and docs/rules.md list them. */
export const RULES: readonly Rule[] = [
  invalidLock,
  specDeviation,
  missingHash,
  filenameMismatch,
  ambiguousEntry,
  pathOverridesUrl,
  credentialsInLock,
  untrustedIndex,
  indexAdded,
  unlistedFile,
  urlMismatch,
  hashMismatch,
  sizeMismatch,
  uploadTimeMismatch,
  quarantined,
  archived,
  yanked,
  freshRelease,
  lateFile,
  knownVulnerability,
  malware,
  startupCode,
  ambiguousWheel,
  lookAlike,
  newProject,
  licenseChanged,
  hashChanged,
  sourceChanged,
  directSource,
  impostorCommit,
  downgrade,
  wheelsDropped,
  sdistOnly,
  attestationInvalid,
  attestationLost,
  partlyAttested,
  publisherChanged,
  publisherMoved,
  identityMismatch,
  staleExport,
  extraneousPackage,
  missingPackage,
  versionDrift,
  markerDrift,
  noSolution,
  unconfirmedDependency,
  recordChanged,
  staleLock,
  recipeChanged,
  noRecipe,
  strayLock,
  policyChanged,
  baseMoved,
  unusedWaiver,
  expiredWaiver,
];
