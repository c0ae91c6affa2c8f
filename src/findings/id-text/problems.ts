// How a problem is written into the id of an unverified item. See README.md in this folder before you edit.

import type { Problem } from "../../errors.ts";
import type { ProblemCode } from "../../problem-codes.ts";
import { quote } from "../../text/phrase.ts";
import { idList } from "./list.ts";

type Values = readonly (string | number)[];

/** `cause` is the text of the problem's own cause. */
type Template = (values: Values, cause: string) => string;

const quoted = (value: string | number = "", maxLength?: number): string => quote(value, maxLength);

const TYPES: Readonly<Record<string, string>> = {
  string: "a string",
  boolean: "true or false",
  natural: "a whole number",
  table: "a table",
  array: "an array",
  strings: "an array of strings",
  tables: "an array of tables",
};

/** The codes that could be part of an id when version 1 was released. */
export const RELEASED_TEXTS: Partial<Record<ProblemCode, string | Template>> = {
  "file-not-found": ([path]) => `${quoted(path)} is not a file in the repository`,
  "file-too-large": "it is larger than the limit of 16 MiB",
  "in-file": ([path], cause) => `in ${quoted(path)}, ${cause}`,
  "invalid-encoding": ([line, label]) =>
    `line ${line} is not valid ${String(label).toUpperCase()}; save the file as UTF-8`,
  "binary-file": "it holds NUL bytes, so it is binary or UTF-32; save the file as UTF-8",
  "lfs-pointer": "it is a Git LFS pointer, not the file itself",
  "conflict-marker": ([line]) => `line ${line} is an unresolved merge conflict marker`,

  "invalid-toml": ([line, error]) => `line ${line} is not valid TOML (${error})`,
  "too-many-tables": "it has more than the limit of 500000 tables and arrays",
  "too-many-keys": "it has more than the limit of 600000 keys",
  "toml-too-deep": "it is nested deeper than the limit of 32",
  "missing-key": ([key]) => `${quoted(key)} is missing`,
  "wrong-type": ([key, type = ""]) => `${quoted(key)} must be ${TYPES[type]}`,
  "not-a-string": ([value]) => `${quoted(value, 80)} stands where a string is needed`,

  "invalid-name": ([text]) => `${quoted(text)} is not a valid name`,
  "invalid-specifier": ([text]) => `${quoted(text)} is not a valid version specifier`,
  "invalid-requirement": ([text]) => `${quoted(text, 120)} is not a valid requirement`,
  "invalid-marker": ([text]) => `the marker ${quoted(text, 120)} is not valid`,
  "marker-too-long": ([text]) => `the marker ${quoted(text, 120)} is longer than the limit of 65536 characters`,
  "marker-too-deep": ([text]) => `the marker ${quoted(text, 120)} is nested deeper than the limit of 64`,
  "invalid-selector-test": ([text, name]) => `the marker ${quoted(text, 120)} must test ${name} as '<name>' in ${name}`,
  "markers-too-complex": "the markers are too complex to compare within the limit of 200000 steps",

  "inputs-removed": (paths) =>
    `the base's lock was made from ${idList(paths, 3)}, which the change removes or no longer uses`,
  "url-has-variable": ([url]) => `${quoted(url)} depends on an environment variable`,
  "include-cycle": ([path]) => `${quoted(path)} includes itself`,
  "includes-too-deep": "includes are nested deeper than the limit of 32",
  "remote-include": ([path, url]) =>
    `${quoted(path)} includes ${quoted(url)}, which is not in the repository and is never fetched`,
  "duplicate-group": ([name]) => `two dependency groups are both named ${quoted(name)} once normalised`,
  "group-cycle": (names) => `dependency groups include each other in a cycle: ${quoted(names.join(" → "))}`,
  "groups-too-deep": "dependency groups are nested deeper than the limit of 32",
  "unknown-included-group": ([name]) => `the included dependency group ${quoted(name)} does not exist`,
  "groups-too-large": "includes expand to more than the limit of 20000 requirements",
  "extras-too-large": "extras expand to more than the limit of 20000 requirements",
  "too-many-selectors": "there are more than the limit of 500 extras and groups",
  "no-script-block": "there is no complete `# /// script` block",
  "has-build-dependencies": "it holds build dependencies, which only a build could tell",
  "invalid-poetry-dependency": ([name]) => `the Poetry dependency ${quoted(name)} is neither a string nor a table`,
  "invalid-poetry-constraint": ([text]) => `${quoted(text)} is not a valid Poetry constraint`,
  "invalid-poetry-platform": ([text]) => `${quoted(text)} is not a valid Poetry platform`,
  "unknown-platform": ([name]) => `the platform ${quoted(name)} is not known`,
  "workspace-pattern-too-complex": ([glob]) => `the workspace pattern ${quoted(glob, 80)} is too complex`,
  "unknown-member": ([name]) => `the workspace has no member ${quoted(name)}`,
  "unknown-group": ([path, name]) => `${quoted(path)} has no dependency group ${quoted(name)}`,

  "http-status": ([url, status]) => `${quoted(url)} answered ${status}`,
  "login-missing": (_, cause) => `${cause} (no credentials are set for this index)`,
  "request-failed": ([url], cause) => `${quoted(url)} could not be read: ${cause}`,
  "response-too-large": ([bytes]) => `it is larger than the limit of ${Math.round(Number(bytes) / 2 ** 20)} MiB`,
  "ranges-ignored": "it is larger than the limit of 128 MiB, and the server ignores ranges",
  "unknown-hash-algorithm": ([name]) =>
    `the index does not state a ${quoted(name)} hash, and this release cannot compute one`,

  "metadata-unreadable": ([filename], cause) => `the metadata of ${quoted(filename)} could not be read: ${cause}`,
  "metadata-too-large": "its metadata is larger than the limit of 8 MiB",
  "not-one-metadata-file": "the wheel does not have exactly one METADATA file",
  "too-many-metadata-files": "the archive has more than 16 metadata files",
  "too-many-members": ([limit]) => `the archive has more than the limit of ${limit} members`,
  "directory-too-large": "the archive's directory is too large",
  "compressed-twice": "it is compressed twice",
  "unpacks-too-large": "it unpacks to more than the limit of 1024 MiB",

  "newer-provenance-version": ([version]) =>
    `the provenance has format version ${quoted(version)}, and this release reads version 1`,
  "no-certificate": ([kind]) => `it is signed without a certificate, by a publisher of the kind ${quoted(kind)}`,
  "unknown-publisher-kind": ([kind]) => `the publisher is of an unknown kind, ${quoted(kind)}`,
  "old-publisher-unknown": (_, cause) => `the replaced version's publisher is unknown: ${cause}`,
  "mirror-drops-provenance": ([url]) => `the mirror ${quoted(url)} does not pass provenance on`,
  "index-serves-no-provenance": "the lock records attestation identities, but the index serves no provenance",
  "malformed-provenance": ([place]) => `the provenance is malformed or empty at ${quoted(place || "the top")}`,
  "malformed-statement": ([place]) => `the statement is malformed or empty at ${quoted(place || "the top")}`,
  "attests-other-file": ([filename]) => `it was made for the file ${quoted(filename)}`,
  "attests-other-hash": ([attested, actual]) =>
    `it was made for the SHA-256 ${quoted(attested)}, not ${quoted(actual)}`,
  "publisher-mismatch": ([field]) => `the certificate names another ${field} than the index does`,
  "invalid-signature": ([error]) => `its signature or log entry fails (${quoted(error, 160)})`,
  "unknown-predicate": ([type]) => `its predicate type ${quoted(type)} says nothing about publishing`,

  "repository-not-visible": ([name]) => `the token cannot see the repository ${quoted(name)}`,
  "too-many-refs": ([refs]) => `the commit is on none of the first 30 of the repository's ${refs} branches and tags`,

  "no-solution": ([output]) => `uv could not lock the inputs: ${quoted(output, 1000)}`,
  "base-not-resolved": (_, cause) => `whether the removed packages are still needed is unknown: on the base, ${cause}`,
  "maybe-required": ([parent, ...names], cause) =>
    `whether ${idList(names, 5)} ${names.length > 1 ? "are" : "is"} needed is unknown: ${quoted(parent)} ${cause}`,
  "unconfirmed-dependency": ([parent, ...names], cause) =>
    `the lock claims that ${quoted(parent)} needs ${idList(names, 5)}, which the base's lock does not record; ${quoted(parent)} ${cause}`,
  "direct-source": "comes from a direct source, which is never fetched or built",
  "dynamic-dependencies": "has dynamic dependencies, which only its build would tell",
  "sdist-needs-build": ([filename]) => `has only ${quoted(filename)}, which declares no dependencies without a build`,
  "sdist-may-require-more": "has only an sdist, whose build may need more than it lists",
  "metadata-beyond-limits": (_, cause) => `is beyond this program's limits: ${cause}`,
  "not-on-index": "is not on a trusted index",
  "project-not-in-inputs": "is the project itself, whose dependencies are not among the inputs",
  "versions-without-markers": "has several versions, and this lock format does not say where each applies",
};

/** The text that stands for a problem in an id. It depends on the codes and values, and on no message. */
export function problemIdText({ code, values = [], cause }: Problem): string {
  const causeText = cause ? problemIdText(cause) : "";
  const released = RELEASED_TEXTS[code];
  if (released === undefined) return JSON.stringify([code, values, causeText]);
  return typeof released === "string" ? released : released(values, causeText);
}
