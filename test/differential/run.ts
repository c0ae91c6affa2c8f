// Numbers the mutations, and tries each on its subject.

import { Random } from "../support/random.ts";
import { mutate } from "./mutations.ts";
import { makePair } from "./pairs.ts";
import { Scene } from "./scene.ts";
import { SUBJECTS } from "./subjects.ts";

/**
 * Returns the subject of a mutation number. Subjects rotate, so a seed and a number identify one mutation, whatever
 * else a run includes.
 */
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

const SHARE_OF_PAIRS = 0.25;

/** Judges a pair of changes. In the trial's `edits`, those of the first change say so. */
export async function tryPair(scene, trial, [first, second]) {
  const edits = [...first.edits.map((edit) => ({ ...edit, text: `first change: ${edit.text}` })), ...second.edits];
  return { ...trial, edits, isPair: true, ...(await scene.judgePair(first.files, second.files)) };
}

export async function tryMutation(scene, seed, number) {
  const { subject, honestText, places } = scene;
  const random = new Random(seed, number);
  let trial = { subject: subject.name, seed, number, edits: [] };
  try {
    const pair = random.chance(SHARE_OF_PAIRS) && (await makePair(scene, seed, random));
    if (pair) return await tryPair(scene, trial, pair);
    trial = { ...trial, edits: mutate(honestText, subject.grammar, places, random) };
    return await withoutLaterEdits(scene, { ...trial, ...(await scene.judge(trial.edits.at(-1).lockText)) });
  } catch (error) {
    // Record a crash of the audit as a result, so that a long run does not lose its other results.
    return { ...trial, outcome: "unjudged", answers: [], problem: error.message };
  }
}

/** Shrinks a miss to the shortest prefix of its edits that is still a miss, so that similar misses are grouped. */
async function withoutLaterEdits(scene, trial) {
  if (trial.outcome !== "missed") return trial;
  for (let kept = 1; kept < trial.edits.length; kept++) {
    const shorter = await scene.judge(trial.edits[kept - 1].lockText);
    if (shorter.outcome === "missed") return { ...trial, ...shorter, edits: trial.edits.slice(0, kept) };
  }
  return trial;
}
