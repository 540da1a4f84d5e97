// An onchange of a model that a test makes up. Its handlers get plain values, as the form sent them, and what they
// assign is the answer. So a handler can give an x2many any commands, and the client gets just those.
import type { Call, Recordset, Values } from "tyto-web/mock";
import type { Definition } from "./models";

type Specification = Record<string, { fields?: Specification }>;
type LineCommand = [code: number, id?: number | false, values?: unknown];

const [CREATE, UPDATE, LINK, SET] = [0, 1, 4, 6];

const isToMany = (model: Recordset, name: string): boolean =>
  /2many$/.test(model._model.fields.get(name)?.type ?? "");

function readRecord(model: Recordset, id: unknown, specification: Specification = {}): Values | undefined {
  return model.browse(id).exists().call<Values[]>("web_read", { specification })[0];
}

/** A list of ids stands for the commands that link them. */
function toCommands(value: unknown): LineCommand[] {
  const items = Array.isArray(value) ? value : [];
  return items.map((item) => (Array.isArray(item) ? (item as LineCommand) : [LINK, item]));
}

function formatCommand(lines: Recordset, command: LineCommand, fields: Specification = {}): LineCommand {
  const [code, id, values] = command;
  if (code === CREATE || code === UPDATE) return [code, id, format(lines, values as Values, fields)];
  if (code === LINK)
    return [code, id, values ? format(lines, values as Values, fields) : readRecord(lines, id, fields)];
  return code === SET ? [code, id, [...(values as number[])]] : command;
}

/** Gives relations the shape that the form asked for. */
function format(model: Recordset, values: Values, specification: Specification): Values {
  const formatValue = (name: string, value: unknown): unknown => {
    const field = model._model.fields.get(name);
    const { fields } = specification[name] ?? {};
    if (field?.type === "reference" && typeof value === "string" && fields) {
      const [relation, id] = value.split(",");
      const record = readRecord(model.env.model(relation), Number(id), fields);
      return { ...record, id: { id: Number(id), model: relation } };
    }
    if (!field?.comodel) return value;
    const related = model.env.model(field.comodel.name);
    if (isToMany(model, name)) return toCommands(value).map((one) => formatCommand(related, one, fields));
    const [id] = [value].flat();
    return typeof id === "number" && fields ? (readRecord(related, id, fields) ?? false) : id;
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, formatValue(name, value)]));
}

/** What the record holds before the form's changes: its saved values, or else its defaults. */
function startingValues(self: Recordset, names: string[]): Values {
  if (self.length) return self.call<Values[]>("read", { fields: names, load: false })[0];
  const blanks = names.map((name) => [name, isToMany(self, name) ? [] : false]);
  return { ...Object.fromEntries(blanks), ...self.call<Values>("default_get", { fields_list: names }) };
}

export function playOnchange(self: Recordset, call: Call, { _fields, _onChanges }: Definition): Values {
  const values = call.params.values as Values;
  const changed = call.params.field_names as string[];
  const specification = call.params.fields_spec as Specification;
  const shown = Object.keys(specification);
  const handlers = (changed.length ? changed : shown)
    .map((name) => _onChanges[name] ?? _fields[name]?.onChange)
    .filter((handler) => typeof handler === "function");
  if (!handlers.length) return call.super();

  const names = [...new Set([...shown, ...Object.keys(_fields)])];
  const before = { ...startingValues(self, names), ...values };
  const record = structuredClone(before);
  for (const handler of handlers) handler(record);
  const isAssigned = (name: string) => JSON.stringify(record[name]) !== JSON.stringify(before[name]);
  const pick = (picked: string[]) => Object.fromEntries(picked.map((name) => [name, record[name]]));
  const assigned = names.filter(isAssigned);

  // The backend still adds the defaults, and the computed fields that follow from what was assigned.
  const plain = assigned.filter((name) => !isToMany(self, name));
  const answer = call.super<{ value: Values }>({
    values: { ...values, ...pick(plain) },
    field_names: changed.length ? [...changed, ...plain] : [],
  });
  const own = format(self, pick(assigned.filter((name) => name in specification)), specification);
  return { ...answer, value: { ...answer.value, ...own } };
}
