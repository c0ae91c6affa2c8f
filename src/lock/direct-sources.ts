// Validates the parts of a git, URL or path source. Installers paste the parts into one requirement string unescaped,
// so a `#`, `@` or `;` in one part can replace another part.
//
// Source: pip 26.3.1, `package_vcs_requirement_url` in `pip/_internal/utils/pylock.py`; PDM 2.29.4,
// `Requirement.from_req_dict` in `pdm/models/requirements.py`.

import { normalizeName } from "../packaging/name.ts";
import { quote } from "../text/phrase.ts";
import { stringAt } from "../text/toml.ts";
import type { Hash } from "./model.ts";
import type { Reading } from "./reading.ts";

const FULL_COMMIT = /^([0-9a-f]{40}|[0-9a-f]{64})$/;
const PLAIN_SUBDIRECTORY = /^(?![/\\~])[^\s;#&?%$:{}\\]*$/;

/**
 * Whether a URL has white space, a backslash, a control character or a brace. The credentials are exempt, because
 * lockers leave variables such as `${TOKEN}` there.
 */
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

/** Reports a repository URL that has a revision, query or fragment of its own. Returns the URL. */
export function checkRepositoryUrl(reading: Reading, key: string, url: string): string {
  const path = url.replace(/^([\w+]+:\/\/[^/]*|[\w.-]+@[\w.-]+:)/, "");
  if (hasOddCharacters(url) || /[#?]/.test(url) || path.includes("@"))
    reading.refuse(
      key,
      `The repository URL ${quote(url)} has a revision, query, fragment or special character, which could override the locked commit.`,
    );
  return url;
}

/** Reports a commit that is not a full id: installers check out whatever is written there, even a branch. */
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

/**
 * Reports a URL fragment that says anything other than what the entry already says. pip accepts a hash in the fragment
 * in addition to the locked ones, and PDM takes the package's name from `egg`.
 *
 * Source: pip 26.3.1, `InstallRequirement.hashes` in `pip/_internal/req/req_install.py`; PDM 2.29.4,
 * `FileRequirement._parse_name_from_url` in `pdm/models/requirements.py`.
 */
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
  const unexpected = parts.find((part) => part !== "" && !harmless.includes(part) && !isOwnName(part));
  if (unexpected !== undefined)
    reading.refuse(
      key,
      `The URL's fragment has ${quote(unexpected, 120)}, which could make an installer accept a different file or package.`,
    );
}
