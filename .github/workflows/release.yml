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
      - run: test "$(node dist/cli.js --version)" = "pylock-audit ${GITHUB_REF_NAME#v}"
      - run: bash .ci/run

  # A job of its own, so that no dependency is installed where the token can write.
  publish:
    name: Publish the release
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # creates the release
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: gh release create "$GITHUB_REF_NAME" "$(npm pack --silent)" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
