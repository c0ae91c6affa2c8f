// The reasons why a package's dependencies can be unknown although every index answered. No retry helps with any.
// Each message continues a sentence that starts with the package's name.

import { causedBy, type Gap } from "../../errors.ts";
import { quote } from "../../text/phrase.ts";

export const DIRECT_SOURCE: Gap = {
  code: "direct-source",
  retry: "never",
  message: "comes from a repository, URL or path that the audit never fetches or builds",
};

export const DYNAMIC_DEPENDENCIES: Gap = {
  code: "dynamic-dependencies",
  retry: "never",
  message: "has dynamic dependencies, which cannot be read without building it",
};

export const SDIST_MAY_REQUIRE_MORE: Gap = {
  code: "sdist-may-require-more",
  retry: "never",
  message: "has only an sdist, whose list of dependencies may be incomplete until it is built",
};

export const NOT_ON_INDEX: Gap = { code: "not-on-index", retry: "never", message: "is not on a trusted index" };

export const PROJECT_NOT_IN_INPUTS: Gap = {
  code: "project-not-in-inputs",
  retry: "never",
  message: "is the project itself, and the lock's inputs do not include its dependencies",
};

export const VERSIONS_WITHOUT_MARKERS: Gap = {
  code: "versions-without-markers",
  retry: "never",
  message: "is locked at several versions, and this lock format does not say where each applies",
};

export const needsBuild = (filename: string): Gap => ({
  code: "sdist-needs-build",
  values: [filename],
  retry: "never",
  message: `has only ${quote(filename)}, whose dependencies cannot be read without building it`,
});

export const beyondLimits = (cause: Gap): Gap =>
  causedBy(cause, {
    code: "metadata-beyond-limits",
    message: `has metadata that pylock-audit cannot process: ${cause.message}`,
  });
