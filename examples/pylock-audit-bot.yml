# The bot. It comments on pull requests from forks, and answers `/pylock-audit` commands.
# Each workflow runs its own audit, so give this one the same `with:` values as the required check.
# Never make this workflow a required check, and never add a checkout step to it.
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
    permissions:
      actions: write # re-runs the required check
      contents: read # reads the locks and their inputs; with `write`, `fix` adds a commit instead of posting a patch
      pull-requests: write # comments and reacts
    steps:
      - uses: OWNER/pylock-audit@0000000000000000000000000000000000000000 # a release's commit
        # To have Dependabot's pull requests fixed automatically, change `contents` to `write` and add this.
        # pylock-audit-bot-with-app.yml shows how to make the bot's commits start the checks.
        # with:
        #   fix-for: dependabot[bot]
