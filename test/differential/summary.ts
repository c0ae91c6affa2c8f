// Formats the trials of a run: counts by subject, and the misses, with similar ones grouped.
import { questionText } from "./subjects.ts";

const COLUMNS = {
  refused: "refused by the installer",
  unchanged: "unchanged",
  stopped: "changed and stopped",
  reported: "changed and reported",
  warned: "first change reported",
  missed: "missed",
  unjudged: "not judged",
};

export function countsText(trials) {
  const groups = [...Map.groupBy(trials, ({ subject }) => subject), ["all", trials]];
  const countsOf = (group) =>
    [
      ...Object.keys(COLUMNS).map((key) => group.filter(({ outcome }) => outcome === key)),
      group.filter(({ isPair }) => isPair),
      group.filter(({ isMerged }) => isMerged),
    ].map(({ length }) => length);
  const heads = ["mutations", ...Object.values(COLUMNS), "of all: pairs", "merged"];
  const row = (name, cells) =>
    [name.padEnd(14), ...cells.map((cell, at) => String(cell).padStart(heads[at].length))].join("  ");
  return [row("subject", heads), ...groups.map(([name, group]) => row(name, [group.length, ...countsOf(group)]))].join(
    "\n",
  );
}

export const installText = (items) =>
  items
    .map(({ name, version, source, editable }) => `${name} ${version} from ${source}${editable ? ", editable" : ""}`)
    .join("; ") || "nothing";

const editLines = ({ seed, number, edits }) => [
  `  --seed ${seed} --replay ${number}`,
  ...edits.map(({ text }) => `    edit    ${text}`),
];

function missText(trial) {
  const [{ question, was, is }] = trial.problems;
  return [
    ...editLines(trial),
    `    asked   ${questionText(question)}`,
    `    before  ${installText(was)}`,
    `    after   ${installText(is)}`,
  ].join("\n");
}

/** Describes the misses and the trials that could not be judged. Empty if there are none. */
export function failuresText(trials) {
  const having = (wanted) => trials.filter(({ outcome }) => outcome === wanted);
  const likeness = ({ subject, edits, problems }) => `${subject}: ${edits.at(-1).kind}: ${problems[0].reason}`;
  const misses = [...Map.groupBy(having("missed"), likeness)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([title, alike]) => [`${title} (${alike.length})`, ...alike.map(missText)]);
  const unjudged = having("unjudged").map((trial) => [
    `${trial.subject}: not judged`,
    ...editLines(trial),
    trial.problem,
  ]);
  return [...misses, ...unjudged].map((lines) => lines.join("\n")).join("\n\n");
}
