// Expands Hatch's `envs` table into environments, through templates and matrices.
//
// Source: Hatch 1.18.2, `ProjectConfig.envs` and `_populate_default_env_values` in `hatch/project/config.py`.

import { InputError } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { quote } from "../../text/phrase.ts";
import { stringAt, stringsAt, type Table, tableAt, tablesAt } from "../../text/toml.ts";
import { withOverrides } from "./overrides.ts";

export interface Environment {
  /** With the values of its matrix, as in `test.py3.12`. */
  readonly name: string;
  readonly options: Table;
  /** The values of its matrix's variables. */
  readonly variables: ReadonlyMap<string, string>;
  /** False if an override that cannot be evaluated here may alter what is locked. */
  readonly areOptionsKnown: boolean;
}

type Variables = [name: string, value: string][];

/** Whether Hatch itself defines the environment. Its defaults differ from release to release, and are not known here. */
export const isBuiltIn = (name: string): boolean => name.startsWith("hatch-");

const isPython = ([variable]: readonly [string, unknown]): boolean => variable === "py" || variable === "python";

/** An environment's options, over those of its template. A matrix is not inherited. `template` names the topmost one. */
function withTemplate(name: string, envs: Table, chain: readonly string[] = []): Table {
  if (chain.includes(name) || chain.length > LIMITS.includeDepth)
    throw new InputError(
      `the Hatch environment ${quote(name)} is its own template, or its templates are nested too deeply`,
    );
  const own = tableAt(envs, name);
  if (own.detached === true) return { ...own, "skip-install": true, template: name };
  const template = stringAt(own, "template") ?? (isBuiltIn(name) ? name : "default");
  if (template === name) return { ...own, template };
  const { matrix: _, ...inherited } = withTemplate(template, envs, [...chain, name]);
  return { ...inherited, ...own, template: inherited.template };
}

function checkCount(count: number): void {
  if (count > LIMITS.selections)
    throw new InputError(`the project has more than the limit of ${LIMITS.selections} Hatch environments`);
}

/** Every combination of a matrix's values. The Python comes first. */
function combinationsOf(matrix: Table): Variables[] {
  const columns = Object.keys(matrix).map((variable) => [variable, stringsAt(matrix, variable)] as const);
  let rows: Variables[] = [[]];
  for (const [variable, values] of [...columns.filter(isPython), ...columns.filter((column) => !isPython(column))]) {
    checkCount(rows.length * values.length);
    rows = rows.flatMap((row) => values.map((value): Variables => [...row, [variable, value]]));
  }
  return rows;
}

function nameInMatrix(name: string, row: Variables, options: Table): string {
  const format = stringAt(options, "matrix-name-format") ?? "{value}";
  const parts = row.map(([variable, value]) => {
    if (isPython([variable, value])) return value.startsWith("py") ? value : `py${value}`;
    return format.replace(/\{(variable|value)\}/g, (_, field) => (field === "value" ? value : variable));
  });
  return name === "default" ? parts.join("-") : `${name}.${parts.join("-")}`;
}

function expand(name: string, options: Table): Environment[] {
  const matrices = tablesAt(options, "matrix");
  if (matrices.length === 0) return [{ name, variables: new Map(), ...withOverrides(options, new Map()) }];
  checkCount(matrices.length);
  return matrices.flatMap(combinationsOf).map((row) => {
    const variables = new Map(row);
    const python = row.find(isPython)?.[1];
    const overridden = withOverrides(options, variables);
    return {
      ...overridden,
      name: nameInMatrix(name, row, options),
      options: { ...overridden.options, ...(python !== undefined && { python }) },
      variables,
    };
  });
}

/** The environments that a project defines. `config` is its `[tool.hatch]` table. */
export function environmentsIn(config: Table): Environment[] {
  const envs = { default: {}, ...tableAt(config, "envs") };
  const environments: Environment[] = [];
  for (const name of Object.keys(envs)) {
    const expanded = expand(name, withTemplate(name, envs));
    checkCount(environments.length + expanded.length);
    environments.push(...expanded);
  }
  return environments;
}
