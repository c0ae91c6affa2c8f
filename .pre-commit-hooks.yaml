- id: pylock-audit
  name: pylock-audit
  description: Audits the staged changes to Python lock files and their inputs
  language: script
  entry: dist/cli.js --base HEAD
  pass_filenames: false
  require_serial: true
- id: pylock-audit-fix
  name: pylock-audit-fix
  description: Rewrites pylock files and hashed requirements to match their inputs (such as pyproject.toml), without building or running any package
  language: script
  entry: dist/cli.js fix --base HEAD
  pass_filenames: false
  require_serial: true
