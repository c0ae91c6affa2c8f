// Validates the action's requests and the mock server's responses against GitHub's OpenAPI description.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Ajv from "ajv";
import addFormats from "ajv-formats";

const description = JSON.parse(
  readFileSync(createRequire(import.meta.url).resolve("@octokit/openapi/generated/api.github.com.json"), "utf8"),
);
const ajv = addFormats(
  new Ajv({ strict: false, validateSchema: false, logger: false, inlineRefs: false, code: { optimize: false } }),
);
const added = new Set();
const validators = new WeakMap();

const FILLERS = { "date-time": "2025-01-01T00:00:00Z", uri: "https://github.example/", email: "a@github.example" };

const nameOf = (ref) => ref.split("/").at(-1);
const resolve = (node) =>
  node.$ref ? resolve(description.components[node.$ref.split("/")[2]][nameOf(node.$ref)]) : node;
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** Converts an OpenAPI 3.0 schema to JSON Schema. Each component is added to Ajv when it is first referenced. */
function convert({ nullable, example: _, ...schema }) {
  if (schema.$ref) {
    const name = nameOf(schema.$ref);
    if (!added.has(name)) {
      added.add(name);
      ajv.addSchema(convert(resolve(schema)), name);
    }
    schema.$ref = name;
  }
  if (schema.properties) schema.properties = mapValues(schema.properties, convert);
  for (const key of ["items", "additionalProperties"])
    if (typeof schema[key] === "object") schema[key] = convert(schema[key]);
  for (const key of ["allOf", "anyOf", "oneOf"]) if (schema[key]) schema[key] = schema[key].map(convert);
  return nullable ? { anyOf: [{ type: "null" }, schema] } : schema;
}

function validate(schema, value, what) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(convert(schema)));
  const check = validators.get(schema);
  if (!check(value)) throw new Error(`${what}: ${ajv.errorsText(check.errors)}`);
}

function flatten(node) {
  const schema = resolve(node);
  const parts = (schema.allOf ?? (schema.oneOf ?? schema.anyOf)?.slice(0, 1))?.map(flatten) ?? [];
  // If several parts define the same property, the first has the fullest definition.
  const all = [...parts, schema];
  return {
    ...Object.assign({}, ...all),
    properties: Object.assign({}, ...all.map(({ properties }) => properties).reverse()),
    required: all.flatMap(({ required = [] }) => required),
  };
}

/** Adds the required fields that `given` leaves out. Throws on a field that GitHub does not have. */
function complete(node, given) {
  const { type, properties, required, ...schema } = flatten(node);
  if (given === null || (given === undefined && schema.nullable)) return null;
  if (type === "array") return (given ?? []).map((item) => complete(schema.items, item));
  if (type !== "object")
    return (
      given ?? schema.enum?.[0] ?? { integer: 1, number: 1, boolean: false }[type] ?? FILLERS[schema.format] ?? "filler"
    );
  const stated = Object.keys(given ?? {}).filter((key) => given[key] !== undefined);
  const unknown = stated.find((key) => !properties[key]);
  if (unknown) throw new Error(`GitHub has no field ${unknown} in ${schema.title}`);
  return Object.fromEntries(
    [...required, ...stated].map((key) => [key, complete(properties[key] ?? {}, given?.[key])]),
  );
}

function conforming(schema, given, what) {
  const value = complete(schema, given);
  validate(schema, value, what);
  return value;
}

export const webhookPayload = (name, given) =>
  conforming(description.components.schemas[`webhook-${name}`], given, `The ${name} payload`);

/** One documented operation, such as `GET /user`. */
export class Operation {
  constructor(route) {
    this.route = route;
    const [method, template] = route.split(" ");
    this.method = method;
    this.pattern = new RegExp(`^${template.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`);
    this.spec = description.paths[template][method.toLowerCase()];
  }

  /** Returns the request's path and query parameters. Throws on anything that the description does not allow. */
  read(path, query, body) {
    const declared = (this.spec.parameters ?? []).map(resolve);
    const given = {
      path: mapValues(this.pattern.exec(path).groups ?? {}, (text) => decodeURIComponent(text)),
      query: Object.fromEntries(query),
    };
    const parameters = {};
    for (const [place, values] of Object.entries(given))
      for (const [name, text] of Object.entries(values)) {
        const schema = declared.find((each) => each.name === name && each.in === place)?.schema;
        if (!schema) throw new Error(`${this.route} has no ${place} parameter ${name}`);
        parameters[name] = resolve(schema).type === "integer" ? Number(text) : text;
        validate(schema, parameters[name], `${this.route}, parameter ${name}`);
      }
    const missing = declared.find(({ name, required }) => required && !(name in parameters));
    if (missing) throw new Error(`${this.route} requires ${missing.name}`);
    const { required, content } = this.spec.requestBody ?? {};
    const schema = content?.["application/json"].schema;
    const unknown = Object.keys(body ?? {}).find((key) => !schema?.properties[key]);
    if (unknown) throw new Error(`${this.route} takes no field ${unknown}`);
    if (schema && (required || body)) validate(schema, body, `${this.route}, body`);
    return parameters;
  }

  get successStatus() {
    return Number(Object.keys(this.spec.responses)[0]);
  }

  answer(given) {
    const schema = resolve(this.spec.responses[this.successStatus]).content?.["application/json"].schema;
    return schema && conforming(schema, given, `The answer to ${this.route}`);
  }
}
