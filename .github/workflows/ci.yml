name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions: {}

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: ${{ matrix.os }}, Python ${{ matrix.python }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11"]
        include:
          - { os: ubuntu-latest, python: "3.12" }
          - { os: ubuntu-latest, python: "3.13" }
    permissions:
      contents: read # checks the code out
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-python@e797f83bcb11b83ae66e0230d6156d7c80228e7c # v6.0.0
        with:
          python-version: ${{ matrix.python }}
      - if: runner.os != 'Windows'
        run: bash .ci/run
      # The other tests lay their tripwires as shell scripts.
      - if: runner.os == 'Windows'
        run: >-
          npm run demo &&
          npm test -- .unit.test test/architecture test/packaging test/lock/ test/report test/cli test/audit/encodings

  # Runs the action as users do. This repository has no lock, so that covers action.yml, the bundle and GitHub's API.
  action:
    name: The action itself
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read # checks the code out, and reads the change
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: audit
        uses: ./ # zizmor: ignore[self-repository] this must be the checked-out copy
        with:
          comment: never
      - run: test "$VERDICT" = pass
        env:
          VERDICT: ${{ steps.audit.outputs.verdict }}
