// The reasons why a package's dependencies can be unknown although every index answered. No retry helps with any.
// Each message continues a sentence that starts with the package's name.

import type { Gap } from "../../errors.ts";
import { causedBy } from "../../errors.ts";
import { quote } from "../../text/phrase.ts";

export const DIRECT_SOURCE: Gap = {
  code: "direct-source",
  retry: "never",
  message: "comes from a direct source, which is never fetched or built",
};

export const DYNAMIC_DEPENDENCIES: Gap = {
  code: "dynamic-dependencies",
  retry: "never",
  message: "has dynamic dependencies, which only its build would tell",
};

export const SDIST_MAY_REQUIRE_MORE: Gap = {
  code: "sdist-may-require-more",
  retry: "never",
  message: "has only an sdist, whose build may need more than it lists",
};

export const NOT_ON_INDEX: Gap = { code: "not-on-index", retry: "never", message: "is not on a trusted index" };

export const PROJECT_NOT_IN_INPUTS: Gap = {
  code: "project-not-in-inputs",
  retry: "never",
  message: "is the project itself, whose dependencies are not among the inputs",
};

export const VERSIONS_WITHOUT_MARKERS: Gap = {
  code: "versions-without-markers",
  retry: "never",
  message: "has several versions, and this lock format does not say where each applies",
};

export const needsBuild = (filename: string): Gap => ({
  code: "sdist-needs-build",
  values: [filename],
  retry: "never",
  message: `has only ${quote(filename)}, which declares no dependencies without a build`,
});

export const beyondLimits = (cause: Gap): Gap =>
  causedBy(cause, { code: "metadata-beyond-limits", message: `is beyond this program's limits: ${cause.message}` });
