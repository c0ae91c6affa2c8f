// The long honest run. It locks random projects with real lockers, and exits with 1 if the audit stops a change.
import pLimit from "p-limit";
import { numbersFor, tryCase } from "../test/honest/run.ts";
import { SUBJECTS } from "../test/honest/subjects.ts";
import { countsText, failuresText } from "../test/honest/summary.ts";
import { readLongRunFlags } from "./long-run-flags.ts";
import { everyTool, pexPipWheels } from "./python-tools.ts";

const { seed, subjects, share, cli, jobs, replay } = readLongRunFlags(SUBJECTS, 1000);
const tools = { bin: everyTool(), cli };
// Before several cases ask for them at once.
pexPipWheels();

/** Prints the change with the whole of each file, the metadata of every release, and the audit's report. */
function printCase(sandbox, { report }): void {
  console.log(sandbox.git("diff", "--unified=10000", "main"));
  for (const [path, body] of sandbox.index.bodies) if (path.endsWith(".metadata")) console.log(`${path}\n${body}`);
  console.log(JSON.stringify(report, undefined, 2));
}

async function runOne(number: number) {
  const { report: _, ...trial } = await tryCase(tools, seed, number);
  console.error(`${number} ${trial.subject}: ${trial.outcome}`);
  return trial;
}

const numbers = subjects.flatMap((subject) => numbersFor(subject, share)).sort((a, b) => a - b);
const trials =
  replay === undefined ? await pLimit(jobs).map(numbers, runOne) : [await tryCase(tools, seed, replay, printCase)];
const failures = failuresText(trials);
console.log(`\n${failures ? `${failures}\n\n` : ""}Seed ${seed}\n${countsText(trials)}`);
process.exitCode = failures ? 1 : 0;
