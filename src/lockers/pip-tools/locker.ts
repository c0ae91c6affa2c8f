import { InputError } from "../../errors.ts";
import { normalizeName } from "../../packaging/name.ts";
import { declaredIndex } from "../../recipe/declared-index.ts";
import type { RecipeDraft } from "../../recipe/draft.ts";
import { ANY_INPUTS, type InputRules, recipesBy } from "../inputs.ts";
import type { Locker } from "../locker.ts";
import { REQUIREMENTS } from "../requirements/lock-file.ts";
import { guessSourceOrProject, repairHashes } from "../requirements/locker.ts";
import { USUAL_HABITS } from "../usual-habits.ts";
import { type Header, headerIndexes, spellFlags } from "../uv/header.ts";
import { headerPath, requestInHeader } from "../uv/request.ts";
import {
  flagsLeftOutByPipCompile,
  isOmittedBehindWrapper,
  isUnsafe,
  type PipCompileHeader,
  parsePipCompileHeader,
  pipCompileCommand,
  SELECTING,
} from "./header.ts";
import { pipCompileStyle } from "./style.ts";

async function addHeaderSettings(draft: RecipeDraft, header: Header): Promise<void> {
  const { settings, request, search } = draft;
  if ([...header.options.keys()].some((name) => name.includes("build-deps")))
    throw new InputError({
      code: "has-build-dependencies",
      message: "the lock includes build dependencies, which cannot be determined without running a build",
    });
  for (const path of header.options.get("constraint") ?? [])
    await draft.addConstraints(headerPath(search.files, request.workingFolder, path));
  settings.indexes.push(
    ...headerIndexes(header).flatMap(({ url, flat }) => declaredIndex(url, request.workingFolder, { flat })),
  );
}

function rulesFor(header: PipCompileHeader): InputRules {
  const names = (flag: string): string[] | undefined => header.options.get(flag)?.map(normalizeName);
  const isOmittedByFlags = (name: string): boolean =>
    !header.options.has("allow-unsafe") && (names("unsafe-package")?.includes(name) ?? isUnsafe(name));
  return {
    ...ANY_INPUTS,
    listsRoots: "never",
    guess: guessSourceOrProject,
    recorded: ({ files, lock }) => requestInHeader(files, lock, header),
    // Without the flag, extras may still come from its configuration, and are inferred.
    selection: () => ({ main: true, extras: names("extra"), groups: [] }),
    addRecorded: (draft) => addHeaderSettings(draft, header),
    isOmitted: header.options.size > 0 ? isOmittedByFlags : isOmittedBehindWrapper,
    flags: spellFlags(header, SELECTING),
    target: { universal: false, python: header.python },
    command: pipCompileCommand,
  };
}

/** pip-compile, which resolves for the machine that it runs on. */
export const pipTools: Locker = {
  format: REQUIREMENTS,
  wrote: (createdBy) => createdBy === "pip-compile",
  findRecipes: (search) => recipesBy(rulesFor(parsePipCompileHeader(search.lock.header)))(search),
  repair: repairHashes,
  styleOf: pipCompileStyle,
  flagsLeftOut: flagsLeftOutByPipCompile,
  habits: { ...USUAL_HABITS, markerBugs: { oversights: ["marked-in-inputs"], widenings: [] } },
};
