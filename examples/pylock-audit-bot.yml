# The bot. It comments on pull requests from forks, and answers `/pylock-audit` commands.
# Give it the same inputs as the gate. Never make it a required check, and never add a checkout to it.
name: pylock-audit bot

# The job reads the pull request as data, and takes no artifact from the gate.
# It has no concurrency group, in which anyone's comment would cancel a maintainer's waiting command.
on: # zizmor: ignore[dangerous-triggers,concurrency-limits]
  workflow_run:
    workflows: [pylock-audit]
    types: [completed]
  issue_comment:
    types: [created]

permissions: {}

jobs:
  bot:
    name: pylock-audit bot
    if: >-
      github.event.workflow_run.event == 'pull_request' ||
      (github.event.issue.pull_request && startsWith(github.event.comment.body, '/pylock-audit'))
    runs-on: ubuntu-latest
    timeout-minutes: 25
    permissions:
      actions: write # re-runs the gate
      contents: read # reads the locks and their inputs
      pull-requests: write # comments and reacts
    steps:
      - uses: OWNER/pylock-audit@0000000000000000000000000000000000000000 # a release's commit
