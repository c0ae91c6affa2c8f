// The files and direct sources of a pylock entry.

import { checkCommit, checkRepositoryUrl, hasOddCharacters, readSubdirectory } from "../../lock/direct-sources.ts";
import { readFileTable } from "../../lock/files.ts";
import type { Hash, LockFile } from "../../lock/model.ts";
import { type KeyRules, keyList, type Reading } from "../../lock/reading.ts";
import { type DirectSource, joinFolder } from "../../packaging/source.ts";
import { quote } from "../../text/phrase.ts";
import { booleanAt, requiredString, stringAt } from "../../text/toml.ts";

const SYSTEMS = keyList("git hg svn bzr");

const KEYS = {
  file: { known: keyList("name url path size upload-time hashes") },
  archive: { known: keyList("url path size upload-time hashes subdirectory") },
  vcs: { known: keyList("type url path requested-revision commit-id subdirectory") },
  directory: { known: keyList("path editable subdirectory") },
} satisfies Record<string, KeyRules>;

/**
 * Reads a file's hashes. uv looks for algorithms by their lower-case names, and skips any other key.
 *
 * Source: uv 0.12.5, `Hashes` in `crates/uv-pypi-types/src/simple_json.rs`.
 */
function readHashes(file: Reading): Hash[] {
  const table = file.child("hashes");
  return Object.keys(table?.table ?? {}).flatMap((written): Hash[] => {
    const algorithm = written.toLowerCase();
    const digest = table?.read(written, stringAt)?.toLowerCase();
    if (written !== algorithm)
      file.refuse("hashes", `The hash name ${quote(written)} is not in lower case, so uv does not check it.`);
    return digest === undefined ? [] : [{ algorithm, digest }];
  });
}

export function readPylockFile(file: Reading | undefined, role: LockFile["role"]): LockFile[] {
  if (!file) return [];
  const keys = role === "archive" ? KEYS.archive : KEYS.file;
  file.expectKeys(keys);
  if (!file.table.url && !file.table.path) {
    file.refuse(undefined, "A file has neither `url` nor `path`.");
    return [];
  }
  const read = readFileTable(file.only(keys.known), role, "name", readHashes(file));
  return read ? [read] : [];
}

function readVcs(vcs: Reading): DirectSource {
  const url = vcs.expectKeys(KEYS.vcs).read("url", stringAt);
  const path = vcs.path("path");
  if (url === undefined && path === undefined) vcs.refuse(undefined, "`vcs` has neither `url` nor `path`.");
  if (url !== undefined && path !== undefined)
    vcs.report(
      "path-overrides-url",
      `\`vcs\` has both a URL and the path ${quote(path)}, and installers disagree on which to use.`,
      "path",
    );
  const system = vcs.read("type", requiredString) ?? "git";
  if (!SYSTEMS.includes(system))
    vcs.refuse(
      "type",
      `The \`vcs\` type ${quote(system)} is not a known version control system. Installers put the type in front of the URL, so it could redirect the download.`,
    );
  return {
    kind: "vcs",
    location: checkRepositoryUrl(vcs, "url", path ?? url ?? ""),
    revision: vcs.read("requested-revision", stringAt),
    // uv treats every repository as git, whatever its `type`, so the looser ids of other systems are not allowed.
    // Source: uv 0.12.5, `PylockTomlVcs::to_sdist` in `crates/uv-resolver/src/lock/export/pylock_toml.rs`.
    commit: checkCommit(vcs, "commit-id", vcs.read("commit-id", stringAt)),
    subdirectory: readSubdirectory(vcs),
  };
}

function readDirectory(directory: Reading): DirectSource {
  directory.expectKeys(KEYS.directory).read("path", requiredString);
  return {
    kind: "directory",
    location: joinFolder(directory.path("path") ?? "", readSubdirectory(directory)),
    mode: directory.read("editable", booleanAt) ? "editable" : undefined,
  };
}

/**
 * Reads an `archive` source. pip uses the `subdirectory` of a local archive, and uv ignores it.
 *
 * Source: pip 26.3.1, `package_archive_requirement_url` in `pip/_internal/utils/pylock.py`; uv 0.12.5,
 * `PylockTomlArchive::to_dist` in `crates/uv-resolver/src/lock/export/pylock_toml.rs`.
 */
function readArchive(archive: Reading, { url, path }: LockFile): DirectSource {
  const subdirectory = readSubdirectory(archive);
  if (subdirectory && path !== undefined)
    archive.refuse("subdirectory", "The local archive has a `subdirectory`, which pip uses and uv ignores.");
  if (url !== undefined && hasOddCharacters(url))
    archive.refuse(
      "url",
      `The URL ${quote(url)} has a variable or special character that an installer would not read literally.`,
    );
  return { kind: "archive", location: path ?? url ?? "", subdirectory };
}

export function readPylockSource(entry: Reading, archived: LockFile | undefined): DirectSource | undefined {
  const [vcs, directory, archive] = ["vcs", "directory", "archive"].map((key) => entry.child(key));
  if (vcs) return readVcs(vcs);
  if (directory) return readDirectory(directory);
  return archive && archived && readArchive(archive, archived);
}
