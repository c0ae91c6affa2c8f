// Writes the fixed text of hashed requirements. A block that needs no change keeps its bytes.

import { isDeepStrictEqual } from "node:util";
import { compareText, unique } from "../collections.ts";
import { releaseKey } from "../lock/entries.ts";
import { type Entry, hashesText } from "../lock/model.ts";
import { type Block, blocksOf } from "../lockers/requirements/blocks.ts";
import type { PinLine, RequirementsStyle } from "../lockers/requirements/style.ts";
import { hasViaOnOneLine, originsIn, withVia } from "../lockers/requirements/via-comments.ts";
import { compareVersions } from "../packaging/version.ts";
import { isInclude } from "../recipe/requirements/options.ts";
import { quote } from "../text/phrase.ts";
import type { FixedEntries } from "./entries.ts";
import { type FixJob, NotFixable } from "./job.ts";
import { PinOrigins } from "./origins.ts";
import { pinLines, type RequirementsJob } from "./pin-lines.ts";

/** A block of the fixed lock, or the text between two. */
interface Piece {
  readonly text: string;
  readonly line?: PinLine | undefined;
}

const isBlock = (part: Block | string): part is Block => typeof part !== "string";

/** Refuses a file with content that `fix` cannot account for. */
export function checkCanRewrite({ evidence: { lock, relock } }: FixJob): void {
  const include = lock.options.find(isInclude);
  if (include)
    throw new NotFixable(
      `the lock takes pins from another file with ${quote(include.text)}; regenerate it with the tool that wrote it`,
    );
  const invalid = blocksOf(lock)
    .filter(isBlock)
    .find(({ entry }) => !entry);
  if (invalid && relock?.certainty !== "stated")
    throw new NotFixable(`${quote(invalid.requirement, 120)} is not a valid pin; correct or remove that line`);
}

const hashesOf = ({ files }: Entry): string[] =>
  unique(files.flatMap(({ hashes }) => hashes.map((hash) => hashesText([hash])))).sort();

/** The comment of `--emit-index-annotation`, if every pin from an index has the same one. */
function sharedIndexComment(blocks: readonly Block[]): string[] {
  const fromIndex = blocks.filter(({ entry }) => !entry?.source);
  const [only, second] = unique(fromIndex.map(({ text }) => /^ +# from .*\n/m.exec(text)?.[0] ?? ""));
  return only && second === undefined ? [only] : [];
}

/** The line with its hashes, and with the comments of the block that it replaces, or else with `usualComments`. */
function blockText({ entry, text }: PinLine, old: Block | undefined, usualComments: readonly string[] = []): string {
  const hashes = hashesOf(entry);
  const isSameLine = old?.requirement.replace(/\s+/g, " ") === text;
  if (old?.pin && isSameLine && isDeepStrictEqual(hashesOf(old.pin), hashes)) return old.text;
  const comments = old ? (old.text.match(/^[ \t]+#.*\n/gm) ?? []) : entry.source ? [] : usualComments;
  const remark = /[^\s#\\]([ \t]+#.*)/.exec(old?.text.replace(/^[ \t]*#.*/gm, "") ?? "")?.[1] ?? "";
  const rows = [text, ...hashes.map((hash) => `    --hash=${hash}`)];
  return `${rows.join(" \\\n")}${remark}\n${comments.join("")}`;
}

/** Returns a function that brings a block's `# via` comment up to date, if the lock has such comments. */
function annotator({ style, evidence }: RequirementsJob, origins: PinOrigins): (text: string, entry: Entry) => string {
  const { lock } = evidence;
  const isAnnotated =
    lock.text.includes("# via") || (lock.entries.length === 0 && !lock.header.includes("no-annotate"));
  const isOnOneLine = hasViaOnOneLine(lock.text);
  return (text, entry) => {
    if (!style.via || !isAnnotated) return text;
    const { files, parents } = origins.of(entry);
    const before = originsIn(text);
    const unconfirmed = before.filter((name) => origins.hasUnknownDependencies(name));
    const after = style.via({ files, parents: unique([...parents, ...unconfirmed]).sort(compareText) }, isOnOneLine);
    // A pin that no known input explains keeps what its comment says.
    return after.length === 0 && files.length === 0 ? text : withVia(text, after, isOnOneLine);
  };
}

/** The block that a line takes the place of: the one for the same release and extras, or else one of the package. */
function blockReplacedBy({ entry, extras }: PinLine, blocks: readonly Block[]): Block | undefined {
  const sameName = blocks.filter((block) => block.entry?.name === entry.name);
  const extrasOf = ({ pin }: Block): string[] => (pin?.extras ?? []).map(({ name }) => name).sort();
  const sameExtras = sameName.filter((block) => isDeepStrictEqual(extrasOf(block), extras));
  const isSameRelease = (block: Block): boolean =>
    block.entry !== undefined && releaseKey(block.entry) === releaseKey(entry);
  return sameExtras.find(isSameRelease) ?? sameExtras[0] ?? sameName.find(isSameRelease) ?? sameName[0];
}

function compareLines(a: PinLine, b: PinLine, style: RequirementsStyle): number {
  const [first, second] = [a.entry.version, b.entry.version];
  return compareText(style.sortKey(a), style.sortKey(b)) || (first && second ? compareVersions(first, second) : 0);
}

/** Inserts a block before the first that sorts after it, or else after the last. */
function insert(pieces: Piece[], piece: Required<Piece> & { line: PinLine }, style: RequirementsStyle): void {
  const later = pieces.findIndex(({ line }) => line && compareLines(line, piece.line, style) > 0);
  const afterLast = pieces.findLastIndex(({ line }) => line) + 1;
  pieces.splice(later >= 0 ? later : afterLast || pieces.length, 0, piece);
}

/** The lock with only its hashes corrected, for when it is not re-locked. */
function withFixedHashes(parts: readonly (Block | string)[], entries: readonly Entry[]): string {
  const texts = parts.map((part) => {
    if (!isBlock(part)) return part;
    const entry = entries.find((each) => part.entry && releaseKey(each) === releaseKey(part.entry));
    return entry ? blockText({ entry, extras: [], text: part.requirement }, part) : part.text;
  });
  return texts.join("");
}

/** Moves the pins that belong below the footer there, and rewrites the footer. */
function withFooter(pieces: readonly Piece[], style: RequirementsStyle, omitted: readonly string[]): string {
  const textOf = (some: readonly Piece[]): string => some.map(({ text }) => text).join("");
  if (!style.footer || !style.footerPattern) return textOf(pieces);
  const below = pieces.filter(({ line }) => line && style.isBelowFooter?.(line.entry.name));
  const above = textOf(pieces.filter((piece) => !below.includes(piece))).replace(style.footerPattern, "");
  return above + style.footer(omitted, below.length > 0) + textOf(below);
}

export async function requirementsText(job: RequirementsJob, fixed: FixedEntries): Promise<string> {
  const { style, excused } = job;
  const parts = blocksOf(job.evidence.lock);
  if (!fixed.plan || !fixed.graph) return withFixedHashes(parts, fixed.entries);
  const blocks = parts.filter(isBlock);
  const origins = new PinOrigins(fixed.plan, fixed.graph, job.native);
  const annotate = annotator(job, origins);
  const indexComment = sharedIndexComment(blocks);

  const inPlace = new Map<Block, Piece>();
  const added: (Piece & { line: PinLine })[] = [];
  for (const line of await pinLines(blocks, job, fixed, origins)) {
    const old = blockReplacedBy(line, blocks);
    const isKept = old && excused.has(line.entry.name) && !job.withWrongFiles.has(line.entry.name);
    const piece = { line, text: isKept ? old.text : annotate(blockText(line, old, indexComment), line.entry) };
    if (old && !inPlace.has(old)) inPlace.set(old, piece);
    else added.push(piece);
  }
  const pieces = parts.flatMap((part) => (isBlock(part) ? (inPlace.get(part) ?? []) : { text: part }));
  for (const piece of added) insert(pieces, piece, style);
  return withFooter(pieces, style, origins.omitted());
}
