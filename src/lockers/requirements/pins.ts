// Reads one requirement of a hashed requirements file.

import { posix } from "node:path";
import { uniqueBy } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import { checkCommit, checkFragment, checkRepositoryUrl, checkSubdirectory } from "../../lock/direct-sources.ts";
import { checkDownloadUrl } from "../../lock/files.ts";
import { isMinorWithZero, isPreReleaseBound, isReversedBound, type MarkerForms } from "../../lock/marker-forms.ts";
import { type Entry, type Hash, hashesText, type LockFile } from "../../lock/model.ts";
import type { Reading } from "../../lock/reading.ts";
import { formatMarker } from "../../packaging/marker.ts";
import { conditionOf, parseCondition } from "../../packaging/marker-conditions.ts";
import { normalizeName } from "../../packaging/name.ts";
import { parseRequirement } from "../../packaging/requirement.ts";
import { type DirectSource, isRemote } from "../../packaging/source.ts";
import type { Version } from "../../packaging/version.ts";
import { parseDependency } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { Line } from "../../recipe/requirements/lines.ts";
import { quote } from "../../text/phrase.ts";
import { urlFilename } from "../../text/url.ts";
import { canMoveHost, MOVABLE_HOST } from "./url-variables.ts";

const HASH_OPTION = /^--hash[= ]([a-z0-9_]+):([0-9a-f]+)$/;
const EDITABLE = /^(?:-e[ \t]+|--editable(?:=|[ \t]+))/;
const NAME_BEFORE_URL = /^[^@:/]*@/;
const FORMS: MarkerForms = {
  pythons: parseCondition("python_version >= '3.8'"),
  allows: (test) => isPreReleaseBound(test) || isReversedBound(test) || isMinorWithZero(test),
};

function readVersion({ specifier: [clause, second] }: Dependency, line: Reading): Version | undefined {
  if (clause?.operator === "==" && !clause.wildcard && !second) return clause.version;
  line.refuse(undefined, "The requirement is not pinned to one version with `==`.");
  return undefined;
}

/** Validates a direct source. `address` is the requirement as written, which must say no more than `source` does. */
function readSource(source: DirectSource, address: string, hashes: readonly Hash[], line: Reading): DirectSource {
  const url = /\S*:\/\/\S*/.exec(address)?.[0].replace(/;$/, "") ?? "";
  const subdirectory = new URLSearchParams(url.split("#")[1]).get("subdirectory") ?? undefined;
  checkFragment(line, "text", url, hashes, subdirectory);
  checkSubdirectory(line, "text", subdirectory);
  if (source.kind === "directory") return { ...source, mode: EDITABLE.test(address) ? "editable" : undefined };
  if (source.kind === "archive") {
    if (isRemote(source.location)) checkDownloadUrl(line, "text", source.location);
    return source;
  }
  return {
    ...source,
    location: checkRepositoryUrl(line, "text", source.location),
    revision: undefined,
    commit: checkCommit(line, "text", source.revision),
  };
}

function filesOf(source: DirectSource | undefined, hashes: readonly Hash[], line: Reading): LockFile[] {
  const { at } = line;
  if (source && source.kind !== "archive") return [];
  if (source) {
    const place = isRemote(source.location) ? { url: source.location } : { path: source.location };
    return [{ role: "archive", name: urlFilename(source.location), ...place, hashes, at }];
  }
  if (hashes.length === 0)
    line.report("missing-hash", "The requirement has no `--hash`, so its content is not pinned.", undefined, {
      cause: "These requirements have no `--hash`, so their content is not pinned.",
    });
  return hashes.map((hash) => ({ role: "unnamed", name: hashesText([hash]), hashes: [hash], at }));
}

/**
 * Splits a line into its requirement and its hashes. pip takes everything from the first word with a dash for options,
 * and ignores any that is none, such as a marker. uv reads on after the hashes as if a new line began.
 *
 * Source: pip 26.3.1, `break_args_options` in `pip/_internal/req/req_file.py`; uv 0.12.5, `parse_hashes` in
 * `crates/uv-requirements-txt/src/lib.rs`.
 */
function splitHashes(text: string): { written: string; hashes: Hash[] } {
  const [written = "", ...options] = text.split(/ (?=-)/).map((part) => part.trim());
  const hashes = options.map((option) => {
    const [, algorithm, digest] = HASH_OPTION.exec(option.replace(/[ \t]+/, " ")) ?? [];
    if (!algorithm || !digest)
      throw new InputError(`the line has ${quote(option, 120)}, which is not a well-formed \`--hash\` option`);
    return { algorithm, digest };
  });
  return { written, hashes };
}

/**
 * Throws unless a path or URL is one plain word. pip unquotes the value of `-e` as a shell would, and a backslash
 * separates folders only on Windows. Only a URL can have a fragment.
 */
function checkAddress(written: string): void {
  const followsName = !EDITABLE.test(written) && NAME_BEFORE_URL.test(written);
  const afterPrefix = written.replace(followsName ? NAME_BEFORE_URL : EDITABLE, "");
  const address = afterPrefix.split(followsName ? /;[ \t]|[ \t];/ : /;[ \t]/, 1)[0]?.trim() ?? "";
  const isUrl = /^[a-z][\w+.-]+:/i.test(address);
  const literal = address.replace(/\$\{\w+\}/g, "");
  if (/^[-=]|[\s"'\\;{}]/.test(literal) || (!isUrl && literal.includes("#")))
    throw new InputError(
      `the path or URL ${quote(address, 120)} has a space or special character, which pip and uv read differently`,
    );
  if (canMoveHost(address)) throw new InputError(`the URL ${quote(address, 120)} ${MOVABLE_HOST}`);
}

function parsePin(text: string, folder: string): { written: string; hashes: Hash[]; dependency: Dependency } {
  const { written, hashes } = splitHashes(text);
  const dependency = parseDependency(written, folder);
  if (dependency.sources) checkAddress(written);
  // Inputs may have the malformed versions that installers repair, but no locker writes them.
  else parseRequirement(written);
  return { written, hashes, dependency };
}

/** Reads one requirement line into an entry. A bare path gets a provisional name until the project there is read. */
export function readPin({ number, text }: Line, top: Reading): Entry | undefined {
  const pin = top.line(number, { text }).read("text", () => parsePin(text, top.folder));
  if (!pin) return undefined;
  const { written, dependency } = pin;

  const [declared] = dependency.sources ?? [];
  const name =
    dependency.name || normalizeName(posix.basename(declared?.location ?? "").replace(/\W/g, "")) || "project";
  const line = top.line(number, { text }, name);
  const inUrl =
    declared?.kind === "archive" && declared.sha256 ? [{ algorithm: "sha256", digest: declared.sha256 }] : [];
  const hashes = uniqueBy([...pin.hashes, ...inUrl], (hash) => hashesText([hash]));
  const source = declared && readSource(declared, written, hashes, line);
  const version = source ? undefined : readVersion(dependency, line);
  if (!source && !version) return undefined;
  const marker = dependency.marker && line.checkedMarker("text", formatMarker(dependency.marker), FORMS);
  const condition = conditionOf(marker);
  return {
    name,
    version,
    condition,
    source,
    files: filesOf(source, hashes, line),
    identities: [],
    edges: [],
    extras: dependency.extras.map((extra) => ({ name: extra, condition })),
    at: line.at,
  };
}
