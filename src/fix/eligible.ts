// Decides which files the locker could take, and so which releases `fix` may bring in.

import { cutoffOf } from "../recipe/cutoff.ts";
import { allowsFile, fileLimitIn } from "../recipe/file-limits.ts";
import type { ListedFile } from "../registry/page.ts";
import type { ReleaseTest } from "../relock/packages/catalog.ts";
import type { FixJob } from "./job.ts";
import { isUsableOnTarget } from "./wheels.ts";

/** Whether the file is there for the locker: not yanked, and uploaded before the locker's cutoff. */
export function isVisible(name: string, { yanked, uploadTime = 0 }: ListedFile, { evidence }: FixJob): boolean {
  const settings = evidence.relock?.redo?.plan.catalog.recipe.settings;
  return yanked === undefined && (!settings || uploadTime <= cutoffOf(settings, name, evidence.now));
}

/** Whether `--only-binary` and `--no-binary`, in the locker's settings or in the lock itself, allow the file. */
export function isOfAllowedKind(name: string, file: ListedFile, { evidence: { lock, relock } }: FixJob): boolean {
  const ofRecipe = relock?.redo?.plan.catalog.recipe.settings.fileLimits ?? [];
  return allowsFile([...ofRecipe, ...lock.options.flatMap(fileLimitIn)], name, file.name);
}

/** Passes the releases that the locker could pick, and that have no file younger than `minimumAge` seconds. */
export function releaseTest(job: FixJob, minimumAge: number): ReleaseTest {
  return (name, files) => {
    const visible = files.filter((file) => isVisible(name, file, job));
    return (
      visible.some((file) => isOfAllowedKind(name, file, job) && isUsableOnTarget(file, job)) &&
      (minimumAge === 0 || visible.every(({ uploadTime = 0 }) => job.evidence.now - uploadTime >= minimumAge))
    );
  };
}
