name: pylock-audit
description: Re-locks Python lock files, checks them against the index and verifies attestations, without running pull request code
branding:
  icon: lock
  color: green

inputs:
  token:
    description: The GitHub token used to read the repository and to post the comment.
    default: ${{ github.token }}
  push-token:
    description: For the bot workflow. The token with which fix adds its commit, such as a GitHub App's, so that the commit starts the pull request's checks. Nothing else uses it.
    default: ""
  paths:
    description: Folders or lock files to audit, one on each line. The default is the whole repository.
    default: ""
  index-url:
    description: The package index to use instead of the one that the runner's uv or pip would use. The URL may contain credentials.
    default: ""
  extra-index-url:
    description: The URLs of additional trusted indexes, one on each line.
    default: ""
  osv-url:
    description: The OSV service to ask about malware and vulnerabilities, or off. By default, the public one is asked while PyPI is the default index.
    default: ""
  trusted-root:
    description: The path of a Sigstore trusted_root.json, to use instead of fetching one from Sigstore's TUF service. A relative path is read from the base branch.
    default: ""
  config:
    description: The path of the policy file. A relative path is read from the base branch.
    default: ""
  relock:
    description: Whether to re-lock, which checks that each lock is what its inputs (such as pyproject.toml) produce.
    default: "true"
  deep:
    description: Whether to also download and hash each checked file, instead of relying on the hashes that the index lists.
    default: "false"
  comment:
    description: When to comment on the pull request. One of always, on-findings or never.
    default: always
  comment-author:
    description: The account that posts the comment, such as my-app[bot]. Set this if the token belongs to a GitHub App.
    default: github-actions[bot]
  warn-only:
    description: Whether to report findings without failing the step. A configuration error still fails it.
    default: "false"
  status:
    description: Set to true to post a commit status named pylock-audit/verdict, or to another name to use that name. Comment commands then update the status instead of re-running the required check.
    default: "false"
  gate-workflow:
    description: The file name of the required check's workflow, which comment commands re-run. The default is every pull request workflow that uses this action.
    default: ""
  fix-for:
    description: For the bot workflow. Authors whose pull requests are fixed automatically, one on each line, such as dependabot[bot].
    default: ""
  issue:
    description: For a scheduled run. Whether to keep one issue open while the default branch's locks have findings.
    default: "false"

outputs:
  verdict:
    description: The audit's result. One of pass, fail or incomplete (something could not be checked).
  report:
    description: The path of the JSON report.
  sarif:
    description: The path of the SARIF 2.1.0 report.

runs:
  using: node24
  main: dist/action.js
