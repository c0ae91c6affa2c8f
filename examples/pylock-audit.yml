# The gate. Make the job `pylock-audit` a required check.
# Add no `paths`, `if` or `needs`: a check that is skipped passes, and one that never starts blocks.
name: pylock-audit

# It has no concurrency group: a run that is cancelled leaves a check that blocks the merge.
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
