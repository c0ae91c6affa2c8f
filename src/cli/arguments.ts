import { parseArgs } from "node:util";
import { closest } from "fastest-levenshtein";
import { messageOf, UsageError } from "../errors.ts";
import { quote } from "../text/phrase.ts";

export const HELP = `Usage:
  pylock-audit [PATH...]       audit the locks found under PATH (default: the repository)
  pylock-audit WHEEL...        audit the pylock files under a wheel's *.dist-info/pylock/
  pylock-audit fix [PATH...]   rewrite pylock files and hashed requirements so that they pass
  pylock-audit diff OLD NEW    summarize the changes between two lock files, offline

Reads pylock.toml, pylock.<name>.toml, uv.lock, poetry.lock, pdm.lock, <script>.py.lock and hashed
requirements files. Re-locks each from its inputs (the files that it was generated from, such as
pyproject.toml), checks each locked file against the index, and verifies attestations. Never runs
code from the repository or from a package.

Without --base, this is a full audit: it checks every package, and trusts the policy and indexes
of the tree that it audits. Always pass --base on a stranger's branch.

Options:
  --base REF                   audit only what changed since the merge base with REF
  --head REF                   read this commit instead of the working tree
  --all                        with --base: check unchanged entries too
  --index-url URL              replace the default index; the URL may include credentials
  --extra-index-url URL        trust one more index; repeatable; NAME=URL takes
                               credentials from UV_INDEX_<NAME>_USERNAME and _PASSWORD
  --osv-url URL                ask this OSV service about malware and vulnerabilities, or "off";
                               by default, the public one is asked while PyPI is the default index
  --trusted-root FILE          use this Sigstore trust root instead of fetching one with TUF
  --config FILE                use this policy file instead of the repository's
  --no-relock                  skip re-locking
  --deep                       also download and hash each checked file
  --format FORMAT              text (default), markdown, json or sarif
  --verbose                    explain on stderr how locks and their inputs were chosen
  -h, --help                   show this text
  -V, --version                show the version

Exit status:
  0  pass: there is no error, and nothing is unverified
  1  fail: there is an error-level finding; for fix, one remains
  2  bad usage or configuration, or a full audit that finds no lock
  3  incomplete: no error was found, but something could not be verified
`;

const FORMATS = ["text", "markdown", "json", "sarif"] as const;
export type OutputFormat = (typeof FORMATS)[number];

const OPTIONS = {
  base: { type: "string" },
  head: { type: "string" },
  all: { type: "boolean" },
  "index-url": { type: "string" },
  "extra-index-url": { type: "string", multiple: true },
  "osv-url": { type: "string" },
  "trusted-root": { type: "string" },
  config: { type: "string" },
  "no-relock": { type: "boolean" },
  deep: { type: "boolean" },
  format: { type: "string", default: "text" },
  verbose: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "V" },
} as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

export interface Arguments {
  readonly flags: Flags;
  readonly positionals: readonly string[];
  readonly format: OutputFormat;
}

/** Throws on an unknown option, and suggests the closest known one, which Node's own error does not. */
function rejectUnknownOption(args: readonly string[]): void {
  const { tokens } = parseArgs({ args: [...args], options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option" || Object.hasOwn(OPTIONS, token.name)) continue;
    const nearest = closest(token.name, Object.keys(OPTIONS));
    throw new UsageError(`The option ${quote(token.rawName)} is unknown; the closest match is \`--${nearest}\``);
  }
}

export function parseArguments(args: readonly string[]): Arguments {
  rejectUnknownOption(args);
  try {
    const { values: flags, positionals } = parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
    const format = FORMATS.find((name) => name === flags.format);
    if (!format) throw new UsageError(`The format ${quote(flags.format)} is unknown; use one of ${FORMATS.join(", ")}`);
    return { flags, positionals, format };
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}
