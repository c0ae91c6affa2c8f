name: Release

on:
  push:
    tags: ["v*.*.*"]

permissions: {}

concurrency:
  group: release-${{ github.ref }}

jobs:
  check:
    name: Check the tag, dist and the tests
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read # checks the code out
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-python@e797f83bcb11b83ae66e0230d6156d7c80228e7c # v6.0.0
        with:
          python-version: "3.11"
      - run: test "$(node dist/cli.js --version)" = "pylock-audit ${GITHUB_REF_NAME#v}"
      - run: bash .ci/run

  # A job of its own, so that no dependency is installed where the token can write.
  publish:
    name: Publish the release
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # creates the release, and moves the major-version tag
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: gh release create "$GITHUB_REF_NAME" "$(npm pack --silent)" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
      - run: gh auth setup-git && bash scripts/move-major-tag.sh "$GITHUB_REF_NAME"
        env:
          GH_TOKEN: ${{ github.token }}
