// Reads the parts of a git, URL or path source. Installers paste them into a requirement unescaped, so a stray
// `#`, `@` or `;` in one part can replace another.

import { normalizeName } from "../packaging/name.ts";
import { quote } from "../text/phrase.ts";
import { stringAt } from "../text/toml.ts";
import type { Hash } from "./model.ts";
import type { Reading } from "./reading.ts";

const FULL_COMMIT = /^([0-9a-f]{40}|[0-9a-f]{64})$/;
const PLAIN_SUBDIRECTORY = /^(?![/\\~])[^\s;#&?%$:{}\\]*$/;

/** Variables are left only where a locker puts them: in the credentials. */
export const hasOddCharacters = (url: string): boolean => /[\s\\\p{Cc}{}]/u.test(url.replace(/\/\/[^/\s\\]*@/, "//"));

export function checkSubdirectory(reading: Reading, key: string, subdirectory: string | undefined): string | undefined {
  if (subdirectory !== undefined && (!PLAIN_SUBDIRECTORY.test(subdirectory) || subdirectory.split("/").includes("..")))
    reading.refuse(
      key,
      `The subdirectory ${quote(subdirectory)} must be a relative path that stays inside the source, without special characters.`,
    );
  return subdirectory;
}

export const readSubdirectory = (reading: Reading): string | undefined =>
  checkSubdirectory(reading, "subdirectory", reading.read("subdirectory", stringAt));

export function checkRepositoryUrl(reading: Reading, key: string, url: string): string {
  const path = url.replace(/^([\w+]+:\/\/[^/]*|[\w.-]+@[\w.-]+:)/, "");
  if (hasOddCharacters(url) || /[#?]/.test(url) || path.includes("@"))
    reading.refuse(
      key,
      `The repository URL ${quote(url)} has a revision, query, fragment or special character, which could override the locked commit.`,
    );
  return url;
}

/** Installers check out whatever stands here, a branch too. */
export function checkCommit(
  reading: Reading,
  key: string,
  commit: string | undefined,
  system = "git",
): string | undefined {
  const form = system === "git" ? FULL_COMMIT : /^[\w.-]+$/;
  if (!form.test(commit ?? ""))
    reading.refuse(
      key,
      `The repository is not pinned to a full commit id${commit ? `, but to ${quote(commit)}` : ""}, so the installed code can change.`,
    );
  return commit;
}

/** pip takes a hash in the fragment as one more that will do, and PDM takes the package's name from `egg`. */
export function checkFragment(
  reading: Reading,
  key: string,
  url: string,
  hashes: readonly Hash[],
  subdirectory?: string,
): void {
  const harmless = [
    ...hashes.map(({ algorithm, digest }) => `${algorithm}=${digest}`),
    ...(subdirectory === undefined ? [] : [`subdirectory=${subdirectory}`]),
  ];
  const isOwnName = (part: string): boolean =>
    part.startsWith("egg=") && normalizeName(part.slice("egg=".length)) === reading.name;
  const parts = url.includes("#") ? url.slice(url.indexOf("#") + 1).split("&") : [];
  const odd = parts.find((part) => part !== "" && !harmless.includes(part) && !isOwnName(part));
  if (odd !== undefined)
    reading.refuse(
      key,
      `The URL's fragment has ${quote(odd, 120)}, which could make an installer accept a different file or package.`,
    );
}
