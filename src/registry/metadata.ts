import { createHash } from "node:crypto";
import { asUnavailable, InputError, isUnavailable, type Unavailable } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { sha256Of } from "../lock/model.ts";
import { type Metadata, parseHeaders, parseMetadata, parseRequiresTxt } from "../packaging/metadata.ts";
import { normalizeName } from "../packaging/name.ts";
import { quote } from "../text/phrase.ts";
import { type Http, readAll } from "./http.ts";
import type { ListedFile } from "./page.ts";
import type { Index } from "./trust.ts";

/** PEP 658. Undefined if the index promised the file but does not have it. */
async function fetchSidecar(http: Http, index: Index, file: ListedFile): Promise<string | undefined> {
  const url = file.url.replace(/(\?|$)/, ".metadata$1");
  const result = await http.get({
    url,
    login: index.login,
    mostBytes: LIMITS.metadataBytes,
    read: ({ body }) => readAll(body),
  });
  if (isUnavailable(result)) {
    // Signed storage refuses an address that it did not sign, in several ways.
    if (result.status !== undefined && !result.isPassing) return undefined;
    throw new InputError(result.unavailable);
  }
  const promised = sha256Of({ hashes: file.metadata ?? [] });
  if (promised && promised !== createHash("sha256").update(result.value).digest("hex")) {
    throw new InputError("the metadata file does not have the hash that the index states");
  }
  return result.value.toString();
}

function declaredInSdist(members: ReadonlyMap<string, string>): Metadata | undefined {
  const byDepth = [...members].sort(([a], [b]) => a.split("/").length - b.split("/").length);
  const info = byDepth.find(([path]) => path.endsWith("PKG-INFO"))?.[1] ?? "";
  const requiresTxt = byDepth.find(([path]) => path.endsWith("requires.txt"))?.[1];
  const [headers, metadata] = [parseHeaders(info), parseMetadata(info)];
  if (metadata.requires.length > 0) return metadata;
  if (requiresTxt !== undefined) return { ...metadata, requires: parseRequiresTxt(requiresTxt) };
  // Only from metadata 2.2 on does silence mean "no dependencies".
  const [major = 0, minor = 0] = (headers.get("metadata-version")?.[0] ?? "").split(".").map(Number);
  const isDynamic = headers.get("dynamic")?.some((field) => field.toLowerCase() === "requires-dist");
  return (major > 2 || (major === 2 && minor >= 2)) && !isDynamic ? metadata : undefined;
}

async function readMetadata(http: Http, index: Index, name: string, file: ListedFile): Promise<Metadata | undefined> {
  const isWheel = file.name.endsWith(".whl");
  const sidecar = isWheel && file.metadata ? await fetchSidecar(http, index, file) : undefined;
  if (sidecar !== undefined) {
    if (!parseHeaders(sidecar).has("name")) throw new InputError("the index's metadata file is not package metadata");
    return parseMetadata(sidecar);
  }
  const { readTarMembers, readZipMembers } = await import("./archive.ts");
  const isOwn = (stem: string | undefined): boolean =>
    stem !== undefined && `${normalizeName(stem)}-`.startsWith(`${name}-`);
  if (isWheel) {
    const members = await readZipMembers(http, file.url, index.login, (path) =>
      isOwn(/^([^/]+)\.dist-info\/METADATA$/.exec(path)?.[1]),
    );
    const [text] = members.values();
    if (text === undefined || members.size > 1)
      throw new InputError("the wheel does not have exactly one METADATA file");
    return parseMetadata(text);
  }
  const isWanted = (path: string): boolean =>
    /^(\.\/)?[^/]+\/PKG-INFO$/.test(path) ||
    normalizeName(/([^/]+)\.egg-info\/requires\.txt$/.exec(path)?.[1] ?? "") === name;
  const reader = /\.zip$/i.test(file.name)
    ? readZipMembers
    : /\.(tar\.gz|tgz|tar)$/i.test(file.name)
      ? readTarMembers
      : undefined;
  return reader && declaredInSdist(await reader(http, file.url, index.login, isWanted));
}

/** Reads what a file declares. Nothing in it is unpacked to disk or run. */
export function fetchMetadata(
  http: Http,
  index: Index,
  name: string,
  file: ListedFile,
): Promise<Metadata | Unavailable | undefined> {
  return readMetadata(http, index, name, file).catch((error) => ({
    unavailable: `the metadata of ${quote(file.name)} could not be read: ${asUnavailable(error).unavailable}`,
  }));
}
