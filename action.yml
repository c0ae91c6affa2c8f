name: pylock-audit
description: Locks again, matches every changed file against the index and verifies attestations, without running the pull request's code
branding:
  icon: lock
  color: green

inputs:
  token:
    description: Reads the repository and writes the comment.
    default: ${{ github.token }}
  paths:
    description: Folders or lock files to audit, one on each line. The default is the whole repository.
    default: ""
  index-url:
    description: Replaces the default index. May carry credentials.
    default: ""
  extra-index-url:
    description: More trusted indexes, one on each line.
    default: ""
  trusted-root:
    description: A Sigstore trust root, in place of TUF. A relative path is read from the base branch.
    default: ""
  config:
    description: The policy file. A relative path is read from the base branch.
    default: ""
  relock:
    description: Whether to lock again.
    default: "true"
  deep:
    description: Whether to download and hash each checked file as well.
    default: "false"
  comment:
    description: When to comment on the pull request, one of always, on-findings and never.
    default: always
  comment-author:
    description: The account that comments, if the token is a GitHub App's, such as my-app[bot].
    default: github-actions[bot]
  warn-only:
    description: Report everything, but never fail for the verdict.
    default: "false"
  status:
    description: true posts a commit status named pylock-audit/verdict, and any other text a status of that name. Commands then update the status instead of re-running the gate.
    default: "false"
  gate-workflow:
    description: The file name of the workflow that commands re-run. The default is each one that uses this action.
    default: ""
  fix-for:
    description: For the bot. Authors whose pull requests are mended without being asked, one on each line, such as dependabot[bot].
    default: ""
  issue:
    description: For a scheduled run. Whether to keep one issue open while the default branch's locks have findings.
    default: "false"

outputs:
  verdict:
    description: pass, fail or incomplete.
  report:
    description: The path of the JSON report.
  sarif:
    description: The path of the SARIF 2.1.0 report.

runs:
  using: node24
  main: dist/action.js
