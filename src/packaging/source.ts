import { posix } from "node:path";
import { parseUrl, percentDecode, urlLocation } from "../text/url.ts";

/** Where a package comes from when no index supplies it. Paths are relative to the repository's root. */
export type DirectSource =
  | {
      readonly kind: "vcs";
      readonly location: string;
      readonly subdirectory?: string | undefined;
      readonly revision?: string | undefined;
      readonly commit?: string | undefined;
      /** An editable checkout, for which PDM follows the revision and locks no commit. */
      readonly isEditable?: boolean | undefined;
      readonly usesLfs?: boolean | undefined;
    }
  | {
      readonly kind: "archive";
      readonly location: string;
      readonly subdirectory?: string | undefined;
      readonly sha256?: string | undefined;
    }
  | {
      readonly kind: "directory";
      readonly location: string;
      /** The commit of the git submodule that the directory is in, if it is in one. */
      readonly commit?: string | undefined;
      /** `virtual` is not built or installed, though its dependencies are. */
      readonly mode?: "editable" | "virtual" | undefined;
    };

export const isAbsolutePath = (path: string): boolean => /^([/\\]|[a-z]:[/\\])/i.test(path);
export const isRemote = (location: string): boolean => /^(?!file:)[a-z][\w+.-]+:\/\//i.test(location);

/** A path or `file:` URL as written in `folder`, relative to the repository's root unless it is absolute. */
export function resolvePath(folder: string, written: string): string {
  const path = (written.startsWith("file:") ? percentDecode(written.replace(/^file:(\/\/)?/, "")) : written)
    .replace(/^\/?(\$\{PROJECT_ROOT\}|\{root:uri\})\/?/, "./")
    .replaceAll("\\", "/");
  return isAbsolutePath(path) ? path : posix.join(folder, path).replace(/\/$/, "");
}

export const joinFolder = (folder: string, subdirectory: string | undefined): string =>
  subdirectory ? resolvePath(folder, subdirectory) : folder;

/** The source that a requirement's URL or path names. */
export function parseSource(text: string, folder: string): DirectSource {
  const [address = "", fragment] = text.split("#");
  const subdirectory = new URLSearchParams(fragment).get("subdirectory") ?? undefined;
  const [, origin, path = ""] = /^(?:git|hg|svn|bzr)\+([^/]*\/\/[^/]*)(.*)$/.exec(address) ?? [];
  if (origin) {
    const at = path.lastIndexOf("@");
    const revision = at < 0 ? undefined : percentDecode(path.slice(at + 1));
    return { kind: "vcs", location: origin + (at < 0 ? path : path.slice(0, at)), revision, subdirectory };
  }
  const sha256 = new URLSearchParams(fragment).get("sha256")?.toLowerCase();
  if (isRemote(address)) return { kind: "archive", location: address, subdirectory, sha256 };
  const location = resolvePath(folder, address);
  return /\.(whl|zip|tgz|tar(\.\w+)?)$/.test(location)
    ? { kind: "archive", location, subdirectory }
    : { kind: "directory", location: joinFolder(location, subdirectory) };
}

/** A source's location in a canonical spelling, without its revision. */
export function sourceLocation(source: DirectSource): string {
  if (source.kind === "directory") return source.location;
  const url = source.location.replace(/^git\+/, "").replace(/^(\w+@[\w.-]+):/, "ssh://$1/");
  const place =
    source.kind === "vcs"
      ? urlLocation(url).replace(/(\.git)?\/?$/, "")
      : isRemote(url)
        ? urlLocation(url) + (parseUrl(url)?.search ?? "")
        : url;
  return source.subdirectory
    ? `${place}#subdirectory=${posix.normalize(source.subdirectory).replace(/\/$/, "")}`
    : place;
}

export function describeSource(source: DirectSource): string {
  const revision =
    source.kind === "vcs" ? (source.commit ?? source.revision) : source.kind === "directory" && source.commit;
  return sourceLocation(source) + (revision ? ` at ${revision}` : "");
}

/** How a source is installed, where that is other than by building it once. */
export function installMode(source: DirectSource | undefined): string | undefined {
  if (source?.kind !== "vcs") return source?.kind === "directory" ? source.mode : undefined;
  return [source.isEditable && "editable", source.usesLfs && "with Git LFS"].filter(Boolean).join(", ") || undefined;
}

/** Whether a locked source is the declared one, as far as can be told without fetching it. */
export function sourceSatisfies(locked: DirectSource, declared: DirectSource): boolean {
  if (locked.kind !== declared.kind || sourceLocation(locked) !== sourceLocation(declared)) return false;
  if (locked.kind !== "vcs" || declared.kind !== "vcs") return true;
  if (locked.isEditable && !declared.isEditable) return false;
  const wanted = declared.revision ?? "HEAD";
  // A short run of digits is more likely a tag, such as a date.
  if (/^[0-9a-f]{7,64}$/i.test(wanted) && (wanted.length >= 40 || /[a-f]/i.test(wanted))) {
    return (locked.commit ?? locked.revision ?? "").toLowerCase().startsWith(wanted.toLowerCase());
  }
  return [undefined, wanted, locked.commit].includes(locked.revision);
}
