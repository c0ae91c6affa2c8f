// The command-line flags of the two long runs, `differential.ts` and `honest.ts`.
import { availableParallelism } from "node:os";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { CLI } from "../test/support/entry-points.ts";

export interface LongRunFlags<Subject> {
  readonly seed: number;
  readonly subjects: readonly Subject[];
  /** How many cases each subject gets. */
  readonly share: number;
  /** The path of the audit under test. */
  readonly cli: string;
  readonly jobs: number;
  /** The number of the one case to run and print. */
  readonly replay: number | undefined;
}

/** Parses the flags, or prints the usage and exits with 2. */
export function readLongRunFlags<Subject extends { name: string }>(
  all: readonly Subject[],
  defaultCount: number,
): LongRunFlags<Subject> {
  function usageError(problem: string): never {
    const flags = "[--seed N] [--count N] [--only SUBJECT] [--cli PATH] [--jobs N] [--replay NUMBER]";
    const names = all.map(({ name }) => name).join(", ");
    console.error(`${problem}\nUsage: ${basename(process.argv[1])} ${flags}\nSubjects: ${names}`);
    process.exit(2);
  }

  function parse() {
    try {
      return parseArgs({
        options: {
          seed: { type: "string", default: "1" },
          count: { type: "string", default: String(defaultCount) },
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

  const flags = parse();
  const wholeNumber = (flag: string, minimum: number): number =>
    /^\d+$/.test(flags[flag]) && Number(flags[flag]) >= minimum
      ? Number(flags[flag])
      : usageError(`--${flag} takes a whole number of at least ${minimum}`);
  const subjectNamed = (name: string): Subject =>
    all.find((each) => each.name === name) ?? usageError(`No subject is called ${name}`);
  const subjects = flags.only?.map(subjectNamed) ?? all;
  return {
    seed: wholeNumber("seed", 0),
    subjects,
    share: Math.ceil(wholeNumber("count", 1) / subjects.length),
    cli: resolve(flags.cli),
    jobs: wholeNumber("jobs", 1),
    replay: flags.replay === undefined ? undefined : wholeNumber("replay", 0),
  };
}
