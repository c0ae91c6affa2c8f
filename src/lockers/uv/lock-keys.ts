// Every key that uv reads in a `uv.lock`, or that some release of it has written there.
//
// Source: uv 0.12.5, `LockWire`, `ResolverOptionsWire`, `ResolverManifest`, `PackageWire`, `DependencyWire` and
// `WheelWire` in `crates/uv-resolver/src/lock/mod.rs`. Some keys here, such as `default-groups`, are not in that
// release.

import { type KeyRules, keyList } from "../../lock/reading.ts";
export const UV_KEYS = {
  top: {
    known: keyList(
      "version revision requires-python resolution-markers supported-markers required-markers conflicts requires-preview-features options manifest package",
    ),
  },
  options: {
    known: keyList(
      "resolution-mode prerelease-mode prerelease-package fork-strategy exclude-newer exclude-newer-span exclude-newer-package minimum-libc-version",
    ),
  },
  manifest: {
    known: keyList(
      "members requirements dependency-groups default-groups group-requires-python constraints build-constraints overrides excludes dependency-metadata",
    ),
  },
  package: {
    known: keyList(
      "name version source resolution-markers dependencies optional-dependencies dev-dependencies dependency-groups default-groups group-requires-python metadata sdist wheels",
    ),
  },
  metadata: { known: keyList("requires-dist provides-extras requires-dev dependency-groups") },
  edge: { known: keyList("name version source extra marker") },
  // With `zstd`, uv 0.8 to 0.12 would download a different file from the one that the index lists.
  wheel: { known: keyList("url path filename hash size upload-time upload_time"), refused: ["zstd"] },
  sdist: { known: keyList("url path hash size upload-time upload_time") },
  conflict: { known: keyList("package extra group") },
} satisfies Record<string, KeyRules>;
