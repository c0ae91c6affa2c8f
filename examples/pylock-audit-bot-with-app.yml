# The bot, with a GitHub App's token for the commits that `fix` adds. Use it instead of pylock-audit-bot.yml.
# A commit that is pushed with the workflow's own token starts no checks until a maintainer approves them. An App's does.
# The App needs only "Contents: Read and write". Do not give its token to the required check, whose runs for forks and
# Dependabot get no secrets.
name: pylock-audit bot

# The job reads the pull request as data, and uses no artifact from the required check.
# Do not add a concurrency group: anyone's comment could then cancel a maintainer's queued command.
on: # zizmor: ignore[dangerous-triggers,concurrency-limits]
  workflow_run:
    workflows: [pylock-audit]
    types: [completed]
  issue_comment:
    types: [created, edited] # an edited command is only answered, never carried out

permissions: {}

jobs:
  bot:
    name: pylock-audit bot
    if: >-
      startsWith(github.event.workflow_run.event, 'pull_request') || github.event.workflow_run.event == 'merge_group' ||
      (github.event.issue.pull_request && github.event.comment.user.type == 'User' &&
      contains(github.event.comment.body, '/pylock-audit'))
    runs-on: ubuntu-latest
    timeout-minutes: 45
    environment: pylock-audit # holds the key; limit it to the default branch
    permissions:
      actions: write # re-runs the required check
      contents: read # reads the locks and their inputs
      pull-requests: write # comments and reacts
    steps:
      - id: app
        uses: actions/create-github-app-token@1b10c78c7865c340bc4f6099eb2f838309f1e8c3 # v3.1.1
        with:
          client-id: ${{ vars.PYLOCK_AUDIT_CLIENT_ID }}
          private-key: ${{ secrets.PYLOCK_AUDIT_PRIVATE_KEY }}
          permission-contents: write
      - uses: OWNER/pylock-audit@0000000000000000000000000000000000000000 # a release's commit
        with:
          push-token: ${{ steps.app.outputs.token }}
          fix-for: dependabot[bot]
