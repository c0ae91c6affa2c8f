# The bot. It comments on pull requests from forks, and answers `/pylock-audit` commands.
# Never make it a required check, and never add a checkout to it.
name: pylock-audit bot

on: # zizmor: ignore[dangerous-triggers] the job reads the pull request as data, and takes no artifact from the gate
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
