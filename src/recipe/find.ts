import { posix } from "node:path";
import { asUnavailable } from "../errors.ts";
import type { Lock } from "../lock/model.ts";
import { resolvePath } from "../packaging/source.ts";
import type { TrackedFiles } from "../repo/snapshot.ts";
import { RecipeBuilder, type Stated } from "./build.ts";
import { parseHeader } from "./header.ts";
import type { Candidate } from "./model.ts";
import { inputsBeside, type Request, requestInHeader } from "./request.ts";

/** What the lock may have been made from: by policy, else by its header, else by the files beside it. */
export async function findCandidates(files: TrackedFiles, lock: Lock, stated: Stated): Promise<Candidate[]> {
  const workingFolder = posix.dirname(lock.path);
  const header = lock.format === "pylock" && lock.locker === "uv" ? parseHeader(lock.text) : undefined;
  const candidate = async (request: Request, isStated: boolean): Promise<Candidate> => ({
    inputs: request.inputs,
    isStated,
    recipe: await new RecipeBuilder(files, lock, request, stated).build().catch(asUnavailable),
  });
  const recorded = header && (await requestInHeader(files, lock, header));
  if (stated.inputs) {
    const besideOrAtRoot = async (path: string): Promise<string> => {
      const beside = resolvePath(workingFolder, path);
      return (await files.has(beside)) ? beside : resolvePath(".", path);
    };
    return [
      await candidate(
        { workingFolder, header, ...recorded, inputs: await Promise.all(stated.inputs.map(besideOrAtRoot)) },
        true,
      ),
    ];
  }
  if (recorded) return [await candidate(recorded, true)];
  const guesses = await inputsBeside(files, lock);
  return Promise.all(guesses.map((inputs) => candidate({ inputs, workingFolder, header }, lock.format !== "pylock")));
}
