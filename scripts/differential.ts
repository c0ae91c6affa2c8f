// The long differential run. It mutates real locks, and exits with 1 if a mutation changed what is installed and the
// audit missed it.
import pLimit from "p-limit";
import { numbersFor, subjectOf, tryMutation, withScene } from "../test/differential/run.ts";
import { questionText, SUBJECTS } from "../test/differential/subjects.ts";
import { countsText, failuresText, installText } from "../test/differential/summary.ts";
import { readLongRunFlags } from "./long-run-flags.ts";
import { everyTool } from "./python-tools.ts";

const { seed, subjects, share, cli, jobs, replay: replayed } = readLongRunFlags(SUBJECTS, 5000);
const tools = { bin: everyTool(), cli };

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
  const limit = pLimit(jobs);
  return (await limit.map(subjects, (subject) => withScene(subject, tools, runOne))).flat();
}

const trials = await (replayed === undefined ? runAll() : replay(replayed));
const failures = failuresText(trials);
console.log(`\n${failures ? `${failures}\n\n` : ""}Seed ${seed}\n${countsText(trials)}`);
process.exitCode = failures ? 1 : 0;
