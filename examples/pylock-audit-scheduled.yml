# The scheduled audit. It checks every locked package each day, and keeps one issue open while there are findings,
# such as a yanked release or a new advisory.
# Each workflow runs its own audit, so give this one the same `with:` values as the required check.
name: pylock-audit scheduled

on:
  schedule:
    - cron: "23 5 * * *"
  workflow_dispatch:

permissions: {}

concurrency:
  group: pylock-audit-scheduled

jobs:
  scheduled:
    name: pylock-audit scheduled
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read # reads the locks and their inputs
      issues: write # opens, updates and closes the issue
    steps:
      - uses: OWNER/pylock-audit@0000000000000000000000000000000000000000 # a release's commit
        with:
          issue: true
