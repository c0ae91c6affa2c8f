// Numbers the mutations, and tries each on its subject.
import { mutate } from "./mutations.ts";
import { Random } from "./random.ts";
import { Scene } from "./scene.ts";
import { SUBJECTS } from "./subjects.ts";

/** Subjects take turns, so a seed and a number name one mutation, whatever else a run includes. */
export const subjectOf = (number) => SUBJECTS[number % SUBJECTS.length];

export const numbersFor = (subject, count) =>
  Array.from({ length: count }, (_, at) => SUBJECTS.indexOf(subject) + at * SUBJECTS.length);

export async function withScene(subject, { bin, cli }, work) {
  const scene = new Scene(subject, cli);
  try {
    return await work(await scene.open(bin));
  } finally {
    scene.close();
  }
}

export async function tryMutation(scene, seed, number) {
  const { subject, honestText, places } = scene;
  const edits = mutate(honestText, subject.grammar, places, new Random(seed, number));
  const trial = { subject: subject.name, seed, number, edits };
  try {
    return await withoutLaterEdits(scene, { ...trial, ...(await scene.judge(edits.at(-1).lockText)) });
  } catch (error) {
    // A crash of the audit is a result too, and must not cost a long run its others.
    return { ...trial, outcome: "unjudged", answers: [], problem: error.message };
  }
}

/** Cuts a miss down to the first of its edits that already are one, so that alike misses look alike. */
async function withoutLaterEdits(scene, trial) {
  if (trial.outcome !== "missed") return trial;
  for (let kept = 1; kept < trial.edits.length; kept++) {
    const shorter = await scene.judge(trial.edits[kept - 1].lockText);
    if (shorter.outcome === "missed") return { ...trial, ...shorter, edits: trial.edits.slice(0, kept) };
  }
  return trial;
}
