import { basename } from "node:path";
import { audit } from "../audit/audit.ts";
import { reportDifference } from "../audit/diff-files.ts";
import type { AuditOptions } from "../audit/options.ts";
import type { Report } from "../audit/result.ts";
import type { Revisions } from "../audit/subjects.ts";
import { InputError, messageOf, UsageError } from "../errors.ts";
import { auditWithOffers } from "../fix/offers.ts";
import type { Lock } from "../lock/model.ts";
import { readLock } from "../lockers/read.ts";
import { loadPolicy, type PolicySource } from "../policy/load.ts";
import { inertJson, plain } from "../report/escape.ts";
import { renderMarkdown } from "../report/markdown.ts";
import { renderSarif } from "../report/sarif.ts";
import { renderText } from "../report/text.ts";
import { RULES } from "../rules/all.ts";
import { tuneEngine } from "../system/engine.ts";
import { readNamedFile } from "../system/files.ts";
import { safeSearchPath } from "../system/programs.ts";
import { cleanUpOnExit } from "../system/temporary.ts";
import { quote } from "../text/phrase.ts";
import { redact } from "../text/redact.ts";
import { VERSION } from "../version.ts";
import { type Arguments, type Flags, HELP, type OutputFormat, parseArguments } from "./arguments.ts";
import { type Checkout, openCheckout, pathInside } from "./checkout.ts";
import { forWheels, isWheelPath, openWheels } from "./wheel.ts";

const EXIT = { pass: 0, fail: 1, usage: 2, incomplete: 3 } as const;
const CLEAR_LINE = "\r\x1b[K";

const RENDERERS: Record<OutputFormat, (report: Report) => string> = {
  text: (report) => renderText(report, process.stdout.isTTY === true && process.stdout.hasColors()),
  markdown: renderMarkdown,
  json: inertJson,
  sarif: renderSarif,
};

function progress(message: string): void {
  process.stderr.write(process.stderr.isTTY ? `${CLEAR_LINE}${message}` : `pylock-audit: ${message}\n`);
}

function verbose(line: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ""}pylock-audit: ${plain(line)}\n`);
}

function diff({ positionals }: Arguments): Report {
  const [, oldPath, newPath, ...rest] = positionals;
  if (oldPath === undefined || newPath === undefined || rest.length > 0)
    throw new UsageError("`diff` takes two lock files: OLD and NEW");
  const read = (path: string): Lock => {
    // Read under its base name, so that relative paths in the two files compare equal.
    const lock = readLock(basename(path), readNamedFile(path, "The lock"));
    if (!lock.readable) throw new UsageError(`${quote(path)}: ${lock.problems[0]?.message}`);
    return lock;
  };
  return reportDifference(read(oldPath), read(newPath), newPath);
}

/**
 * Where to read the `--config` file from. If the base branch has it, that copy is used, so that a change cannot loosen
 * its own rules.
 */
function policySource(written: string, inRepository: string | undefined, { base, trusted }: Revisions): PolicySource {
  if (base && inRepository && trusted.entries.has(inRepository)) return { path: inRepository };
  return { path: written, bytes: readNamedFile(written, "The policy") };
}

async function optionsFor({ root, revisions, paths }: Checkout, flags: Flags): Promise<AuditOptions> {
  const { config, "trusted-root": trustedRoot } = flags;
  const policyPath = config && pathInside(root, config);
  return {
    paths,
    all: flags.all ?? false,
    relock: !flags["no-relock"],
    deep: flags.deep ?? false,
    indexUrl: flags["index-url"],
    extraIndexUrls: flags["extra-index-url"] ?? [],
    osvUrl: flags["osv-url"],
    trustedRoot: trustedRoot === undefined ? undefined : readNamedFile(trustedRoot, "The trusted root"),
    policy: await loadPolicy(
      revisions.trusted,
      config === undefined ? undefined : policySource(config, policyPath, revisions),
      RULES,
    ),
    policyPath,
    policyName: policyPath ?? config,
    acceptances: async () => [],
    env: process.env,
    searchPath: safeSearchPath(process.env, root),
    progress,
    verbose: flags.verbose ? verbose : undefined,
  };
}

async function auditCheckout({ flags, positionals }: Arguments): Promise<Report> {
  if (positionals.some(isWheelPath)) {
    const wheels = await openWheels(positionals, flags);
    return audit(wheels.revisions, forWheels(await optionsFor(wheels, flags), wheels.revisions));
  }
  const checkout = await openCheckout(positionals, flags);
  return auditWithOffers(checkout.revisions, await optionsFor(checkout, flags), flags.base);
}

async function fix({ flags, positionals }: Arguments): Promise<Report> {
  if (flags.head !== undefined)
    throw new UsageError("`fix` rewrites the working tree, so it cannot be used with `--head`");
  const { fixWorkingTree } = await import("./fix.ts");
  const checkout = await openCheckout(positionals.slice(1), flags);
  return fixWorkingTree(checkout.root, checkout.revisions, await optionsFor(checkout, flags));
}

function reportFor(args: Arguments): Report | Promise<Report> {
  const [command] = args.positionals;
  if (command === "fix") return fix(args);
  return command === "diff" ? diff(args) : auditCheckout(args);
}

async function main(): Promise<[output: string, status: number]> {
  const args = parseArguments(process.argv.slice(2));
  if (args.flags.help) return [HELP, EXIT.pass];
  if (args.flags.version) return [`pylock-audit ${VERSION}\n`, EXIT.pass];
  const report = await reportFor(args);
  return [RENDERERS[args.format](report), EXIT[report.verdict]];
}

function finish(stream: NodeJS.WriteStream, text: string, status: number): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  // A closed pipe, as with `| head`, does not change the exit status.
  stream.on("error", () => process.exit(status)).write(text, () => process.exit(status));
}

function fail(error: unknown): void {
  const isExpected = error instanceof UsageError || error instanceof InputError;
  const message = isExpected
    ? error.message
    : `Stopped by an unexpected error, so nothing was verified: ${messageOf(error)}`;
  finish(
    process.stderr,
    `pylock-audit: ${plain(redact(message))}\n`,
    error instanceof UsageError ? EXIT.usage : EXIT.incomplete,
  );
}

tuneEngine();
cleanUpOnExit();
process.on("uncaughtException", fail);
main().then(([output, status]) => finish(process.stdout, output, status), fail);
