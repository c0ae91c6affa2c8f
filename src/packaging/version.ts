import { compare } from "@renovatebot/pep440";
import { cached, compareText } from "../collections.ts";

export interface Version {
  readonly epoch: bigint;
  readonly release: readonly bigint[];
  /** The suffixes in normal form (`rc1`, `.post2`, `.dev3`, `+cpu`), or empty. */
  readonly pre: string;
  readonly post: string;
  readonly dev: string;
  readonly local: string;
  /** PEP 440's normal form. */
  readonly text: string;
  /** The same for equal versions: `1` and `1.0.0` share it. */
  readonly key: string;
}

const PATTERN =
  /^v?(?:(\d+)!)?(\d+(?:\.\d+)*)(?:[-_.]?(alpha|a|beta|b|preview|pre|c|rc)[-_.]?(\d+)?)?(?:-(\d+)|[-_.]?(post|rev|r)[-_.]?(\d+)?)?(?:[-_.]?(dev)[-_.]?(\d+)?)?(?:\+([a-z0-9]+(?:[-_.][a-z0-9]+)*))?$/;
const MAX_VERSION_LENGTH = 256;
const parsed = new Map<string, Version | undefined>();

function assemble(parts: Omit<Version, "text" | "key">): Version {
  const spell = (release: readonly bigint[]): string =>
    `${parts.epoch ? `${parts.epoch}!` : ""}${release.join(".")}${parts.pre}${parts.post}${parts.dev}${parts.local}`;
  const significant = Math.max(1, parts.release.findLastIndex((part) => part !== 0n) + 1);
  return { ...parts, text: spell(parts.release), key: spell(parts.release.slice(0, significant)) };
}

export function parseVersion(text: string): Version | undefined {
  return cached(parsed, text, () => {
    const match = text.length <= MAX_VERSION_LENGTH ? PATTERN.exec(text.trim().toLowerCase()) : null;
    if (!match) return undefined;
    const [, epoch, release = "", phase, pre, barePost, postWord, post, devWord, dev, local] = match;
    const localParts = local?.split(/[-_.]/).map((part) => (/^\d+$/.test(part) ? BigInt(part) : part));
    return assemble({
      epoch: BigInt(epoch ?? 0),
      release: release.split(".").map(BigInt),
      pre: phase ? `${/^[ab]/.exec(phase)?.[0] ?? "rc"}${BigInt(pre ?? 0)}` : "",
      post: barePost || postWord ? `.post${BigInt(barePost ?? post ?? 0)}` : "",
      dev: devWord ? `.dev${BigInt(dev ?? 0)}` : "",
      local: localParts ? `+${localParts.join(".")}` : "",
    });
  });
}

export function withParts(version: Version, parts: Partial<Omit<Version, "text" | "key">>): Version {
  return assemble({ ...version, ...parts });
}

export function compareVersions(a: Version, b: Version): number {
  if (a.key === b.key) return 0;
  // The library loses precision above 2^53, which dates as release numbers can reach.
  if (a.epoch !== b.epoch) return a.epoch < b.epoch ? -1 : 1;
  for (let position = 0; position < Math.max(a.release.length, b.release.length); position++) {
    const left = a.release[position] ?? 0n;
    const right = b.release[position] ?? 0n;
    if (left !== right) return left < right ? -1 : 1;
  }
  return Math.sign(compare(a.text, b.text)) || compareText(a.key, b.key);
}

export function highestVersion(versions: readonly (Version | undefined)[]): Version | undefined {
  return versions
    .filter((version) => version !== undefined)
    .sort(compareVersions)
    .at(-1);
}
