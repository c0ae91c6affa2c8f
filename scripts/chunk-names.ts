// Names the files of dist/ after the modules in them. esbuild's own names contain a hash of the content, so one edit
// would rename a file, and change every file that imports it.
import { posix } from "node:path";
import type { Metafile } from "esbuild";

type Chunk = Metafile["outputs"][string];

/** A module's path as part of a file name: `src/cli/main.ts` gives `cli-main`, and a package's index gives its name. */
function nameOfModule(path: string): string {
  return path
    .replace(/^(src\/|builtin:|.*node_modules\/@?)/, "")
    .replace(/\.\w+$/, "")
    .replace(/(\/(dist|lib))?\/index$/, "")
    .replace(/\W+/g, "-");
}

/**
 * The module that imports the most of the chunk's other modules, directly or not. That is the top of the chunk's import
 * tree, which stays the same when a module grows or a new one is added below it. Ties go to the first path.
 */
function topModule(chunk: Chunk, { inputs }: Metafile): string | undefined {
  const countReached = (start: string): number => {
    const reached = new Set([start]);
    for (const module of reached)
      for (const { path } of inputs[module]?.imports ?? []) if (path in chunk.inputs) reached.add(path);
    return reached.size;
  };
  const modules = Object.keys(chunk.inputs).sort();
  const counts = modules.map(countReached);
  return modules[counts.indexOf(Math.max(...counts))];
}

function nameOfChunk(chunk: Chunk, metafile: Metafile): string {
  if (chunk.entryPoint) return nameOfModule(chunk.entryPoint);
  const top = topModule(chunk, metafile);
  // The one chunk without a module holds esbuild's helper functions.
  return `shared-${top ? nameOfModule(top) : "esbuild-runtime"}`;
}

/** Renames the output files to stable paths, and rewrites their imports to match. Both maps go from path to text. */
export function withStableNames(texts: Map<string, string>, metafile: Metafile): Map<string, string> {
  const chunks = Object.entries(metafile.outputs);
  const names = new Map(chunks.map(([path, chunk]) => [path, `${nameOfChunk(chunk, metafile)}.js`]));
  const renamed = new Map<string, string>();
  for (const [path, chunk] of chunks) {
    let text = texts.get(path);
    for (const imported of new Set(chunk.imports.filter(({ external }) => !external).map((each) => each.path))) {
      const specifier = `"./${posix.basename(imported)}"`;
      if (!text.includes(specifier)) throw new Error(`Cannot find the import of ${specifier} in ${path}`);
      text = text.replaceAll(specifier, `"./${names.get(imported)}"`);
    }
    const stablePath = posix.join(posix.dirname(path), names.get(path));
    if (renamed.has(stablePath)) throw new Error(`Two chunks would both be named ${stablePath}`);
    renamed.set(stablePath, text);
  }
  return renamed;
}
