import { createHash } from "node:crypto";
import { asGap, causedBy, type Gap, InputError, isGap, isTransient } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { sha256Of } from "../lock/model.ts";
import type { Distribution } from "../packaging/filename.ts";
import { type Metadata, parseHeaders, parseMetadata, parseRequiresTxt } from "../packaging/metadata.ts";
import { normalizeName } from "../packaging/name.ts";
import { parseVersion } from "../packaging/version.ts";
import { quote } from "../text/phrase.ts";
import { originOf } from "../text/url.ts";
import { type Http, readAll } from "./http.ts";
import type { ListedFile } from "./page.ts";
import type { RemoteLocation } from "./remote-file.ts";
import type { Index } from "./trust.ts";
import { readMembers, readMetadataMembers, type WheelContents } from "./wheel.ts";

/** Fetches a wheel's `.metadata` file (PEP 658). Undefined if the index advertises the file but does not serve it. */
async function fetchSidecar(
  http: Http,
  index: Index,
  file: Pick<ListedFile, "url" | "metadata">,
): Promise<string | undefined> {
  const url = file.url.replace(/(\?|$)/, ".metadata$1");
  const result = await http.request({
    url,
    login: index.login,
    maxBytes: LIMITS.metadataBytes,
    read: readAll,
  });
  if (isGap(result)) {
    // Signed storage refuses an address that it did not sign, in several ways.
    if (result.response && !isTransient(result)) return undefined;
    throw new InputError(result);
  }
  const promised = sha256Of({ hashes: file.metadata ?? [] });
  if (promised && promised !== createHash("sha256").update(result.value).digest("hex")) {
    throw new InputError("the metadata file does not have the hash that the index states");
  }
  return result.value.toString();
}

export async function fetchMetadataBeside(
  http: Http,
  index: Index,
  url: string,
  wheel: Distribution,
): Promise<Metadata | undefined> {
  try {
    const text = (await fetchSidecar(http, index, { url, metadata: [] })) ?? "";
    const [name = "", version = ""] = ["name", "version"].map((key) => parseHeaders(text).get(key)?.[0]);
    return normalizeName(name) === wheel.name && parseVersion(version)?.key === wheel.version.key
      ? parseMetadata(text)
      : undefined;
  } catch (error) {
    return void asGap(error);
  }
}

/** Runs `parse`, and makes any failure permanent: a published file never changes, so a retry cannot help. */
function published<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new InputError({ ...asGap(error), retry: "never" });
  }
}

/**
 * Whether an sdist's `PKG-INFO` lists all its dependencies. That is guaranteed only from metadata 2.2 on, and only if
 * they are not dynamic.
 */
function isComplete(info: string): boolean {
  const headers = parseHeaders(info);
  const [major = 0, minor = 0] = (headers.get("metadata-version")?.[0] ?? "").split(".").map(Number);
  const isDynamic = headers.get("dynamic")?.some((field) => field.toLowerCase() === "requires-dist");
  return (major > 2 || (major === 2 && minor >= 2)) && !isDynamic;
}

function memberEnding(members: ReadonlyMap<string, string>, ending: string): string | undefined {
  const byDepth = [...members].sort(([a], [b]) => a.split("/").length - b.split("/").length);
  return byDepth.find(([path]) => path.endsWith(ending))?.[1];
}

function hasToldDependencies(members: ReadonlyMap<string, string>): boolean {
  const info = memberEnding(members, "PKG-INFO");
  return info !== undefined && (isComplete(info) || parseHeaders(info).has("requires-dist") || members.size > 1);
}

function declaredInSdist(members: ReadonlyMap<string, string>): Metadata | undefined {
  const [info = "", requiresTxt] = ["PKG-INFO", "requires.txt"].map((ending) => memberEnding(members, ending));
  const metadata = { ...parseMetadata(info), isMinimum: !isComplete(info) };
  if (metadata.requires.length > 0 || !metadata.isMinimum) return metadata;
  return requiresTxt === undefined ? undefined : { ...metadata, requires: parseRequiresTxt(requiresTxt) };
}

function declaredInWheel([text, second]: readonly string[]): Metadata {
  if (text === undefined || second !== undefined)
    throw new InputError({
      code: "not-one-metadata-file",
      message: "the wheel does not have exactly one METADATA file",
    });
  return parseMetadata(text);
}

/** Reads the metadata of a wheel in memory, such as one that is committed to the repository. */
export async function readWheelMetadata(name: string, bytes: Uint8Array): Promise<Metadata> {
  const { listZipInMemory } = await import("./zip.ts");
  return declaredInWheel(await readMetadataMembers(await listZipInMemory(bytes), name));
}

async function readSdistMembers(
  location: RemoteLocation,
  name: string,
  filename: string,
): Promise<Map<string, string> | undefined> {
  const isWanted = (path: string): boolean =>
    /^(\.\/)?[^/]+\/PKG-INFO$/.test(path) ||
    normalizeName(/([^/]+)\.egg-info\/requires\.txt$/.exec(path)?.[1] ?? "") === name;
  if (/\.zip$/i.test(filename)) {
    const { listRemoteZip } = await import("./zip.ts");
    return readMembers((await listRemoteZip(location)).members, isWanted);
  }
  if (/\.(tar\.gz|tgz|tar)$/i.test(filename))
    return (await import("./tar.ts")).readTarMembers(location, isWanted, hasToldDependencies);
  return undefined;
}

/** Reads the wheel itself. The result is shared between callers. */
export type WheelReader = () => Promise<WheelContents | Gap>;

async function readMetadata(
  http: Http,
  index: Index,
  name: string,
  file: ListedFile,
  readWheel: WheelReader,
): Promise<Metadata | undefined> {
  const isWheel = file.name.endsWith(".whl");
  const sidecar = isWheel && file.metadata ? await fetchSidecar(http, index, file) : undefined;
  if (sidecar !== undefined) {
    if (!parseHeaders(sidecar).has("name"))
      throw new InputError("the metadata file that the index serves has no `Name` field");
    return published(() => parseMetadata(sidecar));
  }
  if (isWheel) {
    const contents = await readWheel();
    if (isGap(contents)) throw new InputError(contents);
    return published(() => declaredInWheel(contents.metadata));
  }
  const members = await readSdistMembers({ http, url: file.url, login: index.login, size: file.size }, name, file.name);
  return members && published(() => declaredInSdist(members));
}

/** Reads what a file declares. Nothing in it is unpacked to disk or run. */
export function fetchMetadata(
  http: Http,
  index: Index,
  name: string,
  file: ListedFile,
  readWheel: WheelReader,
): Promise<Metadata | Gap | undefined> {
  return readMetadata(http, index, name, file, readWheel).catch((error) => {
    const cause = asGap(error);
    const message = `the metadata of ${quote(file.name)} could not be read: ${cause.message}`;
    return {
      ...causedBy(cause, { code: "metadata-unreadable", values: [file.name], message }),
      origin: originOf(file.url),
    };
  });
}
