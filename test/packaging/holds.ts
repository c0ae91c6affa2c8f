import { onMachine, underSelection } from "../../src/packaging/environments.ts";

export function holds(condition, environment) {
  const selectors = ["extras", "dependency_groups"].flatMap((kind) =>
    environment[kind].map((name) => ({ kind, name })),
  );
  return underSelection(onMachine(condition, environment), selectors);
}
