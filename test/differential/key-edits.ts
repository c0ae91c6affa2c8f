// Edits to one key or item: walks down a table along its shape, then adds, drops, repeats, re-cases or swaps something.
import { inline } from "../support/lock-text.ts";

const isTable = (value) => typeof value === "object" && !Array.isArray(value) && !(value instanceof Date);
const show = (value) => inline(value).replace(/[0-9a-f]{40,}/g, (digest) => `${digest.slice(0, 8)}…`);

function recased(text, random) {
  const spellings = [
    text.toUpperCase(),
    text.replace(/[a-z]/, (letter) => letter.toUpperCase()),
    text.replace(/[-_]/, (sign) => (sign === "-" ? "_" : "-")),
    `${text} `,
  ];
  return random.pick(spellings.filter((spelling) => spelling !== text));
}

/** Picks a key or an index. A key that the lock has is more likely than one of the many that it lacks. */
function chooseKey(holder, shape, random) {
  if (Array.isArray(holder)) return random.below(holder.length);
  const weightOf = (key, { weight = 1 }) =>
    holder[key] === undefined ? weight : Math.max(weight * 2, weight >= 1 ? 4 : 0);
  return random.weighted(Object.entries(shape.fields).map(([key, field]) => [weightOf(key, field), key]));
}

/** Picks the place to edit: a key, which may be absent, and the table or list that holds it. */
function chooseSite(holder, holderShape, random, path = []) {
  const key = chooseKey(holder, holderShape, random);
  const shape = Array.isArray(holder) ? holderShape.item : holderShape.fields[key];
  const value = holder[key];
  const hasParts = Array.isArray(value) ? shape.item && value.length > 0 : shape.fields && isTable(value);
  const site = { holder, key, shape, value, path: [...path, key] };
  return hasParts && random.chance(0.75) ? chooseSite(value, shape, random, site.path) : site;
}

function put({ holder, key }, value, verb) {
  holder[key] = value;
  return { verb, detail: show(value) };
}

const set = (site, draw) => put(site, site.shape.make(draw), site.value === undefined ? "add" : "set");
const rewrite = (site, draw) => put(site, site.shape.rewrite(site.value, draw), "rewrite");
const recaseValue = (site, { random }) => put(site, recased(site.value, random), "re-case the value of");

function drop({ holder, key }) {
  if (Array.isArray(holder)) holder.splice(key, 1);
  else delete holder[key];
  return { verb: "drop" };
}

function recaseKey({ holder, key, value }, { random }) {
  const spelling = recased(key, random);
  delete holder[key];
  holder[spelling] = value;
  return { verb: "re-case", detail: show(spelling) };
}

/** Repeats a key in another spelling, because TOML forbids duplicate keys. */
function repeatKey({ holder, key, shape }, draw) {
  const twin = { [recased(key, draw.random)]: shape.make(draw) };
  Object.assign(holder, twin);
  return { verb: "repeat", detail: show(twin) };
}

function repeatItem({ holder, key, value }) {
  holder.splice(key, 0, structuredClone(value));
  return { verb: "repeat" };
}

function addItem({ value, shape }, draw) {
  const item = shape.item.make(draw);
  const isFirst = draw.random.chance(0.5);
  value.splice(isFirst ? 0 : value.length, 0, item);
  return { verb: "add to", detail: `${show(item)} ${isFirst ? "first" : "last"}` };
}

function reverse({ value }) {
  value.reverse();
  return { verb: "reverse" };
}

/**
 * Moves the value to another key of its table, such as from `directory` to `editable`, or from one group to another.
 */
function move({ holder, key, value }, { random }, siblings) {
  const other = random.pick(siblings);
  [holder[key], holder[other]] = [holder[other], value];
  return { verb: "move", detail: `to ${other}` };
}

/** Replaces the value with the one that another entry has at the same path. */
function borrow(site, { lock, grammar, random }) {
  const values = lock.top[grammar.entries].map((entry) => site.path.reduce((value, key) => value?.[key], entry));
  const value = random.pick(values.filter((each) => each !== undefined && each !== site.value));
  return value === undefined ? drop(site) : put(site, structuredClone(value), "swap");
}

/** Returns the other keys of the table that take the same kind of value. */
function siblingsOf({ holder, path, shape }, rootShape) {
  if (Array.isArray(holder)) return [];
  const { fields } = path
    .slice(0, -1)
    .reduce((each, key) => (typeof key === "number" ? each.item : each.fields[key]), rootShape);
  return Object.keys(fields).filter((key) => key !== path.at(-1) && fields[key].make === shape.make);
}

function editsFor({ holder, shape, value }, hasSiblings) {
  if (value === undefined) return [[1, set]];
  const isItem = Array.isArray(holder);
  const isText = typeof value === "string";
  const isList = Array.isArray(value);
  return [
    [5, set],
    [3, drop],
    [1, borrow],
    [isText && shape.rewrite ? 10 : 0, rewrite],
    [isText ? 1 : 0, recaseValue],
    [isItem ? 0 : 0.7, recaseKey],
    [0.7, isItem ? repeatItem : repeatKey],
    [isList && shape.item ? 8 : 0, addItem],
    [isList && value.length > 1 ? 1 : 0, reverse],
    [hasSiblings ? 4 : 0, move],
  ];
}

/** Edits one key. Returns the edit's `kind`, which leaves out names and values, and its `detail`. */
export function editKey(table, shape, draw) {
  const site = chooseSite(table, shape, draw.random);
  const siblings = siblingsOf(site, shape);
  const { verb, detail } = draw.random.weighted(editsFor(site, siblings.length > 0))(site, draw, siblings);
  const place = site.path.filter((key) => typeof key === "string").join(".");
  const at = site.path.length > 1 ? `at ${site.path.join(".")}` : "";
  return { kind: `${verb} ${place}`, detail: [at, detail].filter(Boolean).join(" ") };
}
