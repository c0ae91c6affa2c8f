// Points the lockers that ignore the sandbox's environment at its index.
import { PEX_PIP_VERSION, pexPipWheels } from "../../scripts/python-tools.ts";

export const poetrySource = (w) => `\n[[tool.poetry.source]]\nname = "loopback"\nurl = "${w.index.url}"\n`;

/** The Pex commands that lock `requirements.txt` and export a pylock.toml. `style` holds the `--style` flags. */
export function pexCommands(w, style) {
  // Pex installs its pip from the index that it locks against.
  if (!w.index.projects.has("pip")) w.index.publishFolder(pexPipWheels());
  const index = `--no-pypi --index ${w.index.url} --pip-version ${PEX_PIP_VERSION}`;
  return [
    `pex3 lock create ${index} ${style} -r requirements.txt -o ../pex.json`,
    `pex3 lock export ${index} --format pep-751 -o pylock.toml ../pex.json`,
  ];
}
