// The long differential run. It mutates real locks, and exits with 1 if a mutation changed what is installed and the
// audit missed it.
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import pLimit from "p-limit";
import { numbersFor, subjectOf, tryMutation, withScene } from "../test/differential/run.ts";
import { questionText, SUBJECTS } from "../test/differential/subjects.ts";
import { countsText, failuresText, installText } from "../test/differential/summary.ts";
import { CLI } from "../test/support/entry-points.ts";
import { everyTool } from "./python-tools.ts";

const USAGE = `Usage: differential.ts [--seed N] [--count N] [--only SUBJECT] [--cli PATH] [--jobs N] [--replay NUMBER]
Subjects: ${SUBJECTS.map(({ name }) => name).join(", ")}`;

function usageError(problem: string): never {
  console.error(`${problem}\n${USAGE}`);
  process.exit(2);
}

function readFlags() {
  try {
    return parseArgs({
      options: {
        seed: { type: "string", default: "1" },
        count: { type: "string", default: "5000" },
        only: { type: "string", multiple: true },
        cli: { type: "string", default: CLI },
        jobs: { type: "string", default: String(availableParallelism()) },
        replay: { type: "string" },
      },
    }).values;
  } catch (error) {
    return usageError(error.message);
  }
}

const flags = readFlags();
const wholeNumber = (flag: string, minimum: number): number =>
  /^\d+$/.test(flags[flag]) && Number(flags[flag]) >= minimum
    ? Number(flags[flag])
    : usageError(`--${flag} takes a whole number of at least ${minimum}`);
const subjectNamed = (name: string) =>
  SUBJECTS.find((each) => each.name === name) ?? usageError(`No subject is called ${name}`);
const seed = wholeNumber("seed", 0);
const tools = { bin: everyTool(), cli: resolve(flags.cli) };

/** Runs one mutation, and prints its lock, what each installer installs, the audit's report and the edits. */
async function replay(number: number) {
  const trial = await withScene(subjectOf(number), tools, (scene) => tryMutation(scene, seed, number));
  console.log(String(trial.edits.at(-1).lockText ?? ""));
  for (const { question, after, output } of trial.answers)
    console.log(
      `$ ${questionText(question)}\n${after ? after.map((item) => installText([item])).join("\n") : output}\n`,
    );
  if (trial.report) console.log(JSON.stringify(trial.report, undefined, 2));
  console.log(`\n${trial.edits.map(({ text }) => text).join("\n")}`);
  return [trial];
}

async function runAll() {
  const subjects = flags.only?.map(subjectNamed) ?? SUBJECTS;
  const share = Math.ceil(wholeNumber("count", 1) / subjects.length);
  const runOne = async (scene) => {
    const started = performance.now();
    const trials = [];
    for (const number of numbersFor(scene.subject, share)) {
      // Drop the answers and reports, which would exhaust memory in a very long run.
      const { answers: _, report: __, ...trial } = await tryMutation(scene, seed, number);
      trials.push({ ...trial, edits: trial.edits.map(({ kind, text }) => ({ kind, text })) });
    }
    console.error(`${scene.subject.name}: ${share} mutations in ${Math.round((performance.now() - started) / 1000)} s`);
    return trials;
  };
  const limit = pLimit(wholeNumber("jobs", 1));
  return (await limit.map(subjects, (subject) => withScene(subject, tools, runOne))).flat();
}

const trials = await (flags.replay === undefined ? runAll() : replay(wholeNumber("replay", 0)));
const failures = failuresText(trials);
console.log(`\n${failures ? `${failures}\n\n` : ""}Seed ${seed}\n${countsText(trials)}`);
process.exitCode = failures ? 1 : 0;
