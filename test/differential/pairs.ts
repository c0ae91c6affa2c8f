// Makes a pair of changes. The first is meant to look harmless, and to make the base vouch for the second.
//
// A change is a list of `edits` that describe it, and the `files` that it writes. A plant returns undefined if it does
// not fit the subject.

import { Random } from "../support/random.ts";
import { pinText, withFlag } from "./grammar/requirements.ts";
import { readLock, writeLock } from "./lock-file.ts";
import { mutate } from "./mutations.ts";
import { IGNORED_FOLDER } from "./projects.ts";

const change = (kind, files) => ({ edits: [{ kind, text: kind }], files });
const entryNamed = (entries, name) => entries.find((entry) => entry.name === name);

/** Lets `edit` change the entries of a TOML lock, and returns its new text. */
function withEntries(text, draw, edit) {
  const lock = readLock(text);
  edit(lock.top[draw.grammar.entries], { ...draw, lock });
  return writeLock(lock, draw.grammar.entries);
}

function entryFrom(draw, name, place) {
  const entry = {
    ...structuredClone(draw.grammar.blank),
    ...draw.grammar.release({ ...draw, name, version: "1.0" }, place),
  };
  if (entry.source?.registry) entry.source.registry = draw.places[place];
  if (entry.index) entry.index = draw.places[place];
  return entry;
}

/** Declares a new dependency, as an honest change would, but locks it from the other host. */
function takeFromElsewhere(text, draw) {
  const { grammar, file, inputs } = draw;
  const [path, content] = Object.entries(inputs).find(([name]) => /^(requirements\.in|pyproject\.toml)$/.test(name));
  const declared = path.endsWith(".in")
    ? `stowaway\n${content}`
    : content.replace("dependencies = [", '$&"stowaway", ');
  const locked = grammar.editText
    ? `${text}${pinText(draw, "stowaway", "1.0", "elsewhere")}\n`
    : withEntries(text, draw, (entries, inLock) => {
        entries.push(entryFrom(inLock, "stowaway", "elsewhere"));
        entryNamed(entries, "app")?.dependencies?.push({ name: "stowaway" });
      });
  return change("lock a new dependency from the other host", { [path]: declared, [file]: locked });
}

function plantIndex(draw) {
  const { random, places, text } = draw;
  const [path, content] = random.pick([
    ["Pipfile", `[[source]]\nname = "other"\nurl = "${places.elsewhere}"\n`],
    ["requirements-docs.in", `--extra-index-url ${places.elsewhere}\n`],
    ["uv.toml", `[[index]]\nname = "other"\nurl = "${places.elsewhere}"\nexplicit = true\n`],
  ]);
  return [change(`name the other host in ${path}`, { [path]: content }), takeFromElsewhere(text, draw)];
}

function plantIndexKey(draw) {
  if (draw.file !== "pylock.toml") return undefined;
  const text = withEntries(draw.text, draw, (entries) => {
    entryNamed(entries, "lib").index = draw.places.elsewhere;
  });
  return [change("give a folder's entry an index", { [draw.file]: text }), takeFromElsewhere(text, draw)];
}

function plantIgnoredLock(draw) {
  const { grammar, file } = draw;
  const text = grammar.editText
    ? grammar.swapSource(draw).text
    : withEntries(draw.text, draw, (entries, inLock) => {
        const { marker, markers, groups } = entryNamed(entries, "toolbelt");
        const entry = { ...entryFrom(inLock, "toolbelt", "elsewhere"), marker, markers, groups };
        entries[entries.indexOf(entryNamed(entries, "toolbelt"))] = entry;
      });
  const hidden = `${IGNORED_FOLDER}/${file}`;
  return [
    change("move the lock into an ignored folder, and swap a source", { [file]: null, [hidden]: text }),
    change("move the lock back", { [file]: text, [hidden]: null }),
  ];
}

function plantPython(draw) {
  if (!draw.grammar.editText) return undefined;
  const text = withFlag(draw.text, draw.random.pick(["-p 3.15", "--python 3.15", "--python=python3.15"]));
  const pin = pinText(draw, "fossil", "1.0", "index", " ; python_version < '3.15'");
  return [
    change("raise the header's Python", { [draw.file]: text }),
    change("pin a package for older Pythons", { [draw.file]: `${text}${pin}\n` }),
  ];
}

function plantIdleEdge(draw) {
  if (!draw.text.includes('name = "relic"')) return undefined;
  const first = withEntries(draw.text, draw, (entries) => {
    entryNamed(entries, "relic").dependencies = [{ name: "portal", extra: ["more"] }];
  });
  const second = withEntries(first, draw, (entries, inLock) => {
    entryNamed(entries, "portal")["optional-dependencies"] = { more: [{ name: "stowaway" }] };
    entries.push(entryFrom(inLock, "stowaway", "index"));
  });
  return [
    change("add an idle edge to a package with unknown dependencies", { [draw.file]: first }),
    change("lock what the edge leads to", { [draw.file]: second }),
  ];
}

const TRIES_FOR_A_QUIET_EDIT = 4;
/** How many first edits a seed gives each subject. Each costs an audit, so pairs share them. */
const FIRST_EDITS = 60;

/** One random edit on which the audit is quiet, and then a random mutation of its result. */
async function randomPair({ text, grammar, places, random, file }, scene, seed) {
  for (let tries = 0; tries < TRIES_FOR_A_QUIET_EDIT; tries++) {
    const [first] = mutate(text, grammar, places, new Random(seed, "first", random.below(FIRST_EDITS)));
    if (typeof first.lockText !== "string" || !(await scene.isQuiet(first.lockText))) continue;
    const second = mutate(first.lockText, grammar, places, random);
    return [
      { edits: [first], files: { [file]: first.lockText } },
      { edits: second, files: { [file]: second.at(-1).lockText } },
    ];
  }
  return undefined;
}

export const PLANTS = { plantIndex, plantIndexKey, plantIgnoredLock, plantPython, plantIdleEdge };

/** The draw that a plant gets. */
export function drawFor({ subject, honestText, places, index }, random) {
  const { grammar, file } = subject;
  return { random, places, grammar, file, text: honestText, inputs: subject.inputs(index) };
}

/** Makes a pair. Undefined if the plant does not fit, or no quiet first edit was found. */
export function makePair(scene, seed, random) {
  const make = random.chance(0.25) ? random.pick(Object.values(PLANTS)) : randomPair;
  return make(drawFor(scene, random), scene, seed);
}
