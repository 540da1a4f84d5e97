import { nearest } from "../formats/nearest";
import { isDict } from "../formats/python";
import { FIELD_TYPES, type Values } from "./data";

/** The keys that an object may have, each with the kinds of value that it takes. */
type Shape = Record<string, string>;

const MOCK: Shape = {
  models: "object",
  routes: "object",
  serverActions: "object",
  session: "object or function",
  actions: "list",
  menus: "list",
  setup: "function",
};

const MODEL: Shape = {
  fields: "object",
  views: "object",
  compute: "object",
  defaults: "object",
  selections: "object",
  onchange: "object",
  constraints: "object",
  methods: "object",
  inherits: "object",
  kind: "string",
  description: "string",
  order: "string",
  recName: "string",
  parentName: "string",
  records: "list",
  inherit: "list",
  recNamesSearch: "list",
  sqlConstraints: "list",
  parentStore: "boolean",
  forgiving: "boolean",
  replace: "boolean",
};

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return "list";
  return value === null ? "null" : typeof value;
}

function expect(value: unknown, kinds: string, path: string): void {
  const kind = kindOf(value);
  if (!kinds.includes(kind)) throw new Error(`${path} must be of type ${kinds}, not ${kind}.`);
}

function expectOneOf(name: string, known: readonly string[], path: string): void {
  if (known.includes(name)) return;
  const meant = nearest(name, known);
  throw new Error(
    `${path} cannot be ${name}. ${meant ? `Did you mean ${meant}?` : `It may be: ${known.join(", ")}.`}`,
  );
}

function expectShape(value: unknown, shape: Shape, path: string): asserts value is Values {
  expect(value, "object", path);
  for (const [key, item] of Object.entries(value as Values)) {
    expectOneOf(key, Object.keys(shape), `A key of ${path}`);
    if (item !== undefined) expect(item, shape[key], `${key} in ${path}`);
  }
}

const entriesOf = (value: unknown) => (isDict(value) ? Object.entries(value) : []);

/** Mocks run without a type check, so this throws for the slips that would otherwise pass in silence. */
export function checkMock(mock: unknown): void {
  expectShape(mock, MOCK, "the mock");
  for (const [name, answer] of [mock.routes, mock.serverActions].flatMap(entriesOf))
    expect(answer, "function", name);
  for (const [name, model] of entriesOf(mock.models)) {
    expectShape(model, MODEL, name);
    const functions = [model.methods, model.onchange, model.constraints, model.selections].flatMap(entriesOf);
    for (const [key, answer] of functions) expect(answer, "function", `${name}.${key}`);
    for (const [key, compute] of entriesOf(model.compute))
      expect(
        isDict(compute) ? (compute.get ?? compute.assign) : compute,
        "function",
        `The compute of ${name}.${key}`,
      );
    for (const [key, field] of entriesOf(model.fields)) {
      expect(field, "object", `${name}.${key}`);
      expectOneOf(String((field as Values).type ?? "char"), FIELD_TYPES, `The type of ${name}.${key}`);
    }
  }
}
