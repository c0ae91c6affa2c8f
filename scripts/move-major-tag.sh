#!/usr/bin/env bash
# Points a tag such as `v1` at the checked-out release, so that `uses: …@v1` gets it. A pre-release, or a release that is
# not the highest of its major version, leaves the tag where it is.
set -euo pipefail
release=$1
major=${release%%.*}

highest=$(git ls-remote --tags --refs --sort=version:refname origin "$major.*" |
  sed -nE 's|.*refs/tags/(v[0-9]+\.[0-9]+\.[0-9]+)$|\1|p' | tail -n 1)
if [ "$release" = "$highest" ]; then
  git push --force origin "HEAD:refs/tags/$major"
else
  echo "$major stays where it is, because $release is not its highest release."
fi
