# Audits each pull request. Make the job `pylock-audit` a required check.
# Do not add `paths`, `if` or `needs`: a skipped check counts as passed, and one that never starts blocks the merge.
name: pylock-audit

# Do not add a concurrency group: a canceled run leaves a check that blocks the merge.
on: # zizmor: ignore[concurrency-limits]
  pull_request:
    types: [opened, synchronize, reopened, edited] # `edited` covers a change of base branch
  merge_group:

permissions: {}

jobs:
  pylock-audit:
    name: pylock-audit
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read # reads the locks and their inputs
      pull-requests: write # keeps one comment up to date
    steps:
      - uses: OWNER/pylock-audit@0000000000000000000000000000000000000000 # a release's commit
