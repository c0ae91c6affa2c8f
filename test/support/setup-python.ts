import { everyTool } from "../../scripts/python-tools.ts";

export default function setup(project) {
  project.provide("toolsBin", everyTool());
}
