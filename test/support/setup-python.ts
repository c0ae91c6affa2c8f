import { everyTool, pexPipWheels } from "../../scripts/python-tools.ts";

export default function setup(project) {
  project.provide("toolsBin", everyTool());
  // Several test files use these, and would otherwise download them into one folder at the same time.
  pexPipWheels();
}
