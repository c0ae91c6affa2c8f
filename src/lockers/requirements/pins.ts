// Reads one requirement of a hashed requirements file.

import { posix } from "node:path";
import { uniqueBy } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import { checkCommit, checkFragment, checkRepositoryUrl, checkSubdirectory } from "../../lock/direct-sources.ts";
import { checkDownloadUrl } from "../../lock/files.ts";
import { isPreReleaseBound, type MarkerForms } from "../../lock/marker-forms.ts";
import { type Entry, type Hash, hashesText, type LockFile } from "../../lock/model.ts";
import type { Reading } from "../../lock/reading.ts";
import { conditionOf, parseCondition } from "../../packaging/environments.ts";
import { formatMarker } from "../../packaging/marker.ts";
import { normalizeName } from "../../packaging/name.ts";
import { type DirectSource, isRemote } from "../../packaging/source.ts";
import type { Version } from "../../packaging/version.ts";
import { parseDependency } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { Line } from "../../recipe/requirements/lines.ts";
import { urlFilename } from "../../text/url.ts";

const HASH_OPTION = /\s+--hash(?:=|\s+)([a-z0-9_]+):([0-9a-f]+)(?=\s|$)/g;
const FORMS: MarkerForms = { pythons: parseCondition("python_version >= '3.8'"), allows: isPreReleaseBound };

function readVersion({ specifier: [clause, second] }: Dependency, line: Reading): Version | undefined {
  if (clause?.operator === "==" && !clause.wildcard && !second) return clause.version;
  line.refuse(undefined, "The requirement is not pinned to one version with `==`.");
  return undefined;
}

/** Validates a direct source. `address` is the requirement as written, which must say no more than `source` does. */
function readSource(source: DirectSource, address: string, hashes: readonly Hash[], line: Reading): DirectSource {
  const url = /\S*:\/\/\S*/.exec(address)?.[0].replace(/;$/, "") ?? "";
  if (source.kind === "directory")
    return { ...source, mode: /^(-e|--editable)/.test(address) ? "editable" : undefined };
  checkFragment(line, "text", url, hashes, source.subdirectory);
  checkSubdirectory(line, "text", source.subdirectory);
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

/** Reads one requirement line into an entry. A bare path gets a provisional name until the project there is read. */
export function readPin({ number, text }: Line, top: Reading): Entry | undefined {
  const written = text.replace(HASH_OPTION, "");
  const unnamed = top.line(number, { text });
  const dependency = unnamed.read("text", () => {
    if (/\s--?[a-z]/i.test(written.replace(/'[^']*'|"[^"]*"/g, "")))
      throw new InputError("the line has an option that is not a well-formed `--hash`");
    return parseDependency(written, top.folder);
  });
  if (!dependency) return undefined;

  const [declared] = dependency.sources ?? [];
  const name =
    dependency.name || normalizeName(posix.basename(declared?.location ?? "").replace(/\W/g, "")) || "project";
  const line = top.line(number, { text }, name);
  const inUrl =
    declared?.kind === "archive" && declared.sha256 ? [{ algorithm: "sha256", digest: declared.sha256 }] : [];
  const hashes = uniqueBy(
    [...[...text.matchAll(HASH_OPTION)].map(([, algorithm = "", digest = ""]) => ({ algorithm, digest })), ...inUrl],
    (hash) => hashesText([hash]),
  );
  const source = declared && readSource(declared, written, hashes, line);
  const version = source ? undefined : readVersion(dependency, line);
  if (!source && !version) return undefined;
  const marker = dependency.marker && line.checkedMarker("text", formatMarker(dependency.marker), FORMS);
  return {
    name,
    version,
    condition: conditionOf(marker),
    source,
    files: filesOf(source, hashes, line),
    identities: [],
    edges: [],
    at: line.at,
  };
}
