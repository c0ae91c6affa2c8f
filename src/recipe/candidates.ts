// Chooses the inputs that a lock may have been made from.

import { posix } from "node:path";
import { asGap, isGap } from "../errors.ts";
import type { Lock } from "../lock/model.ts";
import { resolvePath } from "../packaging/source.ts";
import type { TrackedFiles } from "../repo/snapshot.ts";
import type { BaseFacts } from "./base-facts.ts";
import type { Candidate, Recipe, Request, Stated } from "./model.ts";
import type { InputFiles } from "./requirements/file.ts";

/** A lock whose inputs are looked for, in the snapshot that holds it. */
export interface RecipeSearch {
  readonly files: TrackedFiles;
  readonly lock: Lock;
  readonly stated: Stated;
  readonly baseFacts: BaseFacts;
}

export function inputFilesOf({ files, lock, baseFacts }: RecipeSearch): InputFiles {
  return { files, lockPath: lock.path, inPlaceOfLock: () => baseFacts.keptPackages() };
}

/** What a lock's `# via` comments say that its locker was given. */
export interface AnnotatedRequest extends Request {
  /** Every input that the comments name is in the repository. */
  readonly isComplete: boolean;
  /** Flags of the locker that the comments give away. */
  readonly flags: readonly string[];
}

/** How one locker's inputs are found and read. */
export interface RecipeFinder {
  /** What the lock itself names, if that is there. */
  readonly recorded?: Request | undefined;
  annotated?(): Promise<AnnotatedRequest | undefined>;
  /** Sets of files beside the lock, likeliest first. */
  guess(): Promise<string[][]>;
  /** Whether the format allows no inputs other than those guessed. */
  readonly isGuessCertain: boolean;
  read(request: Request): Promise<Recipe>;
}

/**
 * Finds and reads a lock's inputs: those that the policy names, else those in its header, else those in its comments,
 * else the files next to it.
 */
export async function chooseCandidates(
  { files, lock, stated }: RecipeSearch,
  finder: RecipeFinder,
): Promise<Candidate[]> {
  const workingFolder = posix.dirname(lock.path);
  const candidate = async (request: Request, isStated: boolean, flags: readonly string[] = []): Promise<Candidate> => {
    const recipe = await finder.read(request).catch(asGap);
    return {
      inputs: request.inputs,
      isStated,
      recipe: isGap(recipe) ? recipe : { ...recipe, flags: [...recipe.flags, ...flags] },
    };
  };
  if (stated.inputs) {
    const besideOrAtRoot = async (path: string): Promise<string> => {
      const beside = resolvePath(workingFolder, path);
      return (await files.has(beside)) ? beside : resolvePath(".", path);
    };
    const inputs = await Promise.all(stated.inputs.map(besideOrAtRoot));
    return [await candidate({ workingFolder, ...finder.recorded, inputs }, true)];
  }
  // A lock that names itself as an input would vouch for itself.
  const recordedFiles = await Promise.all((finder.recorded?.inputs ?? []).map((path) => files.resolve(path)));
  if (finder.recorded && !recordedFiles.includes(lock.path)) return [await candidate(finder.recorded, true)];
  const annotated = await finder.annotated?.();
  if (annotated) return [await candidate(annotated, annotated.isComplete, annotated.flags)];
  return Promise.all(
    (await finder.guess()).map((inputs) => candidate({ inputs, workingFolder }, finder.isGuessCertain)),
  );
}
