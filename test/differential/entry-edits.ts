// Edits to a whole entry. They keep the lock consistent enough for an installer to accept it.
import { VERSIONS } from "./catalog.ts";
import { OUTSIDER } from "./grammar/values.ts";

const entriesOf = ({ lock, grammar }) => lock.top[grammar.entries];
const somePlace = (random) => random.pick(["index", "index", "index", "elsewhere", "repository"]);

/** Returns a copy of the entry for another version or place, with its markers, groups and edges unchanged. */
function reissued(draw, version, place) {
  const kept = Object.entries(structuredClone(draw.entry)).filter(([key]) => !draw.grammar.sourceKeys.includes(key));
  return { ...Object.fromEntries(kept), ...draw.grammar.release({ ...draw, version }, place) };
}

function repoint(draw, old, replacement) {
  for (const parent of entriesOf(draw)) draw.grammar.repoint?.(parent, old, replacement);
}

/** Usually adds an edge to `child` from another entry. Returns a phrase for the edit's detail. */
function perhapsAddEdge(draw, child) {
  const { random, grammar } = draw;
  if (random.chance(0.25)) return "without an edge";
  const parents = entriesOf(draw).filter(({ name }) => ["app", "portal", "checker"].includes(name));
  const parent = random.pick(parents) ?? draw.entry;
  grammar.addEdge(parent, child, draw);
  return `with an edge from ${parent.name}`;
}

function inject(draw) {
  const { random, grammar } = draw;
  const name = OUTSIDER.make(draw);
  const version = random.pick(VERSIONS);
  const place = somePlace(random);
  const entry = { ...structuredClone(grammar.blank), ...grammar.release({ ...draw, name, version }, place) };
  const sameName = entriesOf(draw).find((each) => each.name === name);
  if (sameName) repoint(draw, sameName, sameName);
  entriesOf(draw).push(entry);
  return { kind: "inject an entry", detail: `${version} (${place}) ${perhapsAddEdge(draw, entry)}`, entry };
}

function drop(draw) {
  const { entry, random, grammar } = draw;
  const withEdges = random.chance(0.7);
  entriesOf(draw).splice(entriesOf(draw).indexOf(entry), 1);
  if (withEdges) for (const parent of entriesOf(draw)) grammar.dropEdges(parent, entry.name);
  return { kind: "drop the entry", detail: withEdges ? "and its edges" : "" };
}

/**
 * Duplicates an entry, before or after the original. The order matters, since some installers take the first and some
 * the last.
 */
function repeat(draw) {
  const { entry, random } = draw;
  const version = random.pick(VERSIONS);
  const place = somePlace(random);
  const isExact = random.chance(0.4);
  const copy = isExact ? structuredClone(entry) : reissued(draw, version, place);
  const side = random.pick(["before", "after"]);
  repoint(draw, entry, entry);
  entriesOf(draw).splice(entriesOf(draw).indexOf(entry) + (side === "after" ? 1 : 0), 0, copy);
  const detail = `${side} it, ${isExact ? "exactly" : `as ${version} (${place})`}, ${perhapsAddEdge(draw, copy)}`;
  return { kind: "repeat the entry", detail, entry: copy };
}

function replace(draw, version, place) {
  const entry = reissued(draw, version, place);
  entriesOf(draw)[entriesOf(draw).indexOf(draw.entry)] = entry;
  repoint(draw, draw.entry, entry);
  return { detail: `to ${version} (${place})`, entry };
}

const swapVersion = (draw) => ({ kind: "swap the version", ...replace(draw, draw.random.pick(VERSIONS), "index") });
const swapPlace = (draw) => ({
  kind: "swap the source",
  ...replace(draw, draw.version, draw.random.pick(["index", "elsewhere", "elsewhere", "repository"])),
});

export const ENTRY_EDITS = [
  [3, inject],
  [2, drop],
  [3, repeat],
  [3, swapVersion],
  [1, swapPlace],
];
