// Random projects, and the ordinary changes that a pull request makes to them.
import { inline } from "../support/lock-text.ts";
import { drawRange, EXTRAS, NAMES } from "./catalog.ts";
import { drawMarker } from "./markers.ts";

const PYTHONS = [">=3.10", ">=3.11", ">=3.11,<3.14", ">=3.10,<3.13", ">=3.11,<4"];

const nameIn = (requirement) => /^\w+/.exec(requirement)[0];

/** Draws a requirement on a package that none of `others` is about. */
function drawRequirement(random, others = []) {
  const name = random.pick(NAMES.slice(0, 7).filter((each) => !others.map(nameIn).includes(each)));
  const text = random.chance(0.3) ? `${name}[${random.pick(EXTRAS)}]` : drawRange(random, name);
  return random.chance(0.25) ? `${text}; ${drawMarker(random)}` : text;
}

const withOneMore = (random, list) => [...list, drawRequirement(random, list)];

function drawList(random) {
  const first = withOneMore(random, []);
  return random.chance(0.5) ? withOneMore(random, first) : first;
}

const drawParts = (random, names) =>
  Object.fromEntries(names.filter(() => random.chance(0.4)).map((name) => [name, drawList(random)]));

/** `conflict` is a package of which two extras or groups require different versions. Only uv can lock that. */
export function drawProject(random) {
  return {
    python: random.pick(PYTHONS),
    dependencies: withOneMore(random, drawList(random)),
    extras: drawParts(random, ["serve"]),
    groups: drawParts(random, ["dev", "docs"]),
    conflict: random.chance(0.25) ? { name: random.pick(NAMES), kind: random.pick(["extra", "group"]) } : undefined,
    environments: random.chance(0.15) ? ["sys_platform == 'linux'", "sys_platform == 'darwin'"] : undefined,
  };
}

const withPart = (key, name) => (random, project) => ({
  [key]: { ...project[key], [name]: withOneMore(random, project[key][name] ?? []) },
});

/** Triples of a weight, a name, and a function that gives the project's changed fields. */
const CHANGES = [
  [4, "upgrade everything", () => ({ isUpgrade: true })],
  [5, "add a dependency", (random, { dependencies }) => ({ dependencies: withOneMore(random, dependencies) })],
  [1, "remove a dependency", (_, { dependencies }) => ({ dependencies: dependencies.slice(1) })],
  [
    2,
    "replace a dependency",
    (random, { dependencies }) => ({ dependencies: withOneMore(random, dependencies.slice(1)) }),
  ],
  [
    2,
    "require a newer version",
    (_, { dependencies: [first, ...rest] }) => ({ dependencies: [`${nameIn(first)}[fast]>=2.1`, ...rest] }),
  ],
  [1, "add to an extra", withPart("extras", "serve")],
  [2, "add to a group", withPart("groups", "dev")],
];

export function drawChange(random, project) {
  const [name, change] = random.weighted(CHANGES.map(([weight, ...rest]) => [weight, rest]));
  return { name, project: { ...project, ...change(random, project) } };
}

function table(title, fields) {
  const lines = Object.entries(fields).flatMap(([key, value]) => (value ? `${key} = ${inline(value)}\n` : []));
  return lines.length > 0 ? `\n[${title}]\n${lines.join("")}` : "";
}

export function pyprojectText({ python, dependencies, extras, groups }) {
  return [
    table("project", { name: "app", version: "1", "requires-python": python, dependencies }),
    table("project.optional-dependencies", extras),
    table("dependency-groups", groups),
  ].join("");
}

/** The project with uv's own settings: its conflict and its environments. */
export function uvPyprojectText(project) {
  const { conflict, environments } = project;
  if (!conflict) return pyprojectText(project) + table("tool.uv", { environments });
  const { name, kind } = conflict;
  const parts = { ...project[`${kind}s`], old: [`${name}<2`], new: [`${name}>=2`] };
  const conflicts = [[{ [kind]: "old" }, { [kind]: "new" }]];
  return pyprojectText({ ...project, [`${kind}s`]: parts }) + table("tool.uv", { environments, conflicts });
}

/** The project's requirements as one list, for a locker that has no extras or groups. */
export const allRequirements = ({ dependencies, extras, groups }) =>
  [dependencies, ...Object.values(extras), ...Object.values(groups)].flat();

export const requirementsText = (project) => `${allRequirements(project).join("\n")}\n`;

export const scriptText = (project) =>
  `# /// script\n# requires-python = "${project.python}"\n# dependencies = ${inline(allRequirements(project))}\n# ///\n`;
