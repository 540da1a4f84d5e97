/**
 * An onchange answers: what else in the form changes, now that the user has changed these fields?
 *
 * The form's values are written to a draft (`storage/draft.ts`), which is then thrown away:
 *
 *   1. Write all values but the changed ones, and take a picture of the fields that the form shows.
 *   2. Write the changed ones. Computes follow as after any write.
 *   3. Run the onchanges of the changed fields, and take another picture. Each field that now differs counts as
 *      changed in its turn, once.
 *   4. Answer with the difference between the two pictures. For an x2many that is a list of commands.
 *
 * The first call for a new record names no changed field. It starts from the defaults, and answers with everything.
 */
import { isDict } from "../../../formats/python";
import type { Values } from "../../data";
import type { OnchangeResult } from "../../mock";
import { asValues } from "../../narrow";
import { isToMany, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import { visibleIds } from "../query/lines";
import type { Env } from "../recordset/env";
import type { Recordset } from "../recordset/records";
import { Draft } from "../storage/draft";
import { toIds } from "../storage/record_ids";
import { existingRow } from "../storage/rows";
import { CODES } from "./command_format";
import { notifyChange } from "./staleness";
import { insertRecord, writeRecords } from "./write";

/** What the form shows of a record. An x2many is a map of its lines' pictures. */
type Picture = Map<string, unknown>;
type Lines = Map<number, Picture>;

const nestedFields = (specification: Values, name: string) => asValues(asValues(specification[name]).fields);

function takePicture(env: Env, model: Model, id: number, specification: Values): Picture {
  const isLines = (name: string): boolean => isToMany(model.field(name));
  const plain = Object.entries(specification).filter(([name]) => !isLines(name));
  const [values] = env
    .browse(model, [id])
    .call<Values[]>("web_read", { specification: Object.fromEntries(plain) });
  const valueOf = (field: Field): unknown => {
    const { name, comodel } = field;
    if (name === "id") return id > 0 && id;
    // A record that is itself unsaved has no id that the form could use.
    if (!isLines(name))
      return comodel && toIds(env.browse(model, [id]).get(name))[0] < 0 ? false : values[name];
    const ofLines = nestedFields(specification, name);
    const { context } = asValues(specification[name]);
    const linesEnv = context ? env.withContext(asValues(context)) : env;
    return new Map(
      visibleIds(env, field, existingRow(env.db, model, id)).map((line) => [
        line,
        takePicture(linesEnv, comodel as Model, line, ofLines),
      ]),
    );
  };
  return new Map(Object.keys(specification).map((name) => [name, valueOf(model.field(name))]));
}

function lineCommands(env: Env, field: Field, before: Lines, after: Lines): unknown[] {
  const virtualIdOf = (id: number): unknown => env.mode.draft?.virtualIds.get(id);
  const removal = field.type === "one2many" ? CODES.delete : CODES.unlink;
  const removed = [...before.keys()].filter((id) => !after.has(id));
  const commands: unknown[] = removed.map((id) => [removal, virtualIdOf(id) ?? id, 0]);
  for (const [id, picture] of after) {
    const values = differences(env, field.comodel as Model, before.get(id), picture);
    if (before.has(id)) {
      if (Object.keys(values).length) commands.push([CODES.update, virtualIdOf(id) ?? id, values]);
    } else if (id < 0) commands.push([CODES.create, virtualIdOf(id) ?? 0, values]);
    else commands.push([CODES.link, id, { id, ...values }]);
  }
  return commands;
}

function differences(env: Env, model: Model, before: Picture | undefined, after: Picture): Values {
  const values: Values = {};
  for (const [name, value] of after) {
    const old = before?.get(name);
    if (value instanceof Map) {
      const commands = lineCommands(env, model.field(name), (old as Lines | undefined) ?? new Map(), value);
      if (commands.length) values[name] = commands;
    } else if (name !== "id" && JSON.stringify(old) !== JSON.stringify(value)) values[name] = value;
  }
  return values;
}

function mergeWarnings(warnings: NonNullable<OnchangeResult["warning"]>[]): Values {
  if (warnings.length < 2) return warnings.length ? { warning: { type: "dialog", ...warnings[0] } } : {};
  const message = warnings.map((warning) => `${warning.title}\n\n${warning.message}`).join("\n\n");
  return { warning: { title: "Warnings", message, type: "dialog" } };
}

/**
 * A line's onchange brings its owner's unsaved values, and among those is the line's own change again. Played before
 * the first picture is taken, it would hide what follows from it.
 */
function withoutOwnUpdate(self: Recordset, given: Values): Values {
  const isOwnUpdate = (command: unknown) =>
    Array.isArray(command) && command[0] === CODES.update && command[1] === self.id;
  const values = { ...given };
  for (const [name, owner] of Object.entries(given)) {
    const field = self._model.fields.get(name);
    if (!self.length || field?.type !== "many2one" || !isDict(owner)) continue;
    const ownerValues = { ...asValues(owner) };
    for (const mirror of field.mirrors) {
      const commands = ownerValues[mirror.name];
      if (Array.isArray(commands))
        ownerValues[mirror.name] = commands.filter((command) => !isOwnUpdate(command));
    }
    values[name] = ownerValues;
  }
  return values;
}

/** A field that went back to its saved value has changed for the form, although the table sees no difference. */
function markChanged(record: Recordset, changed: string[]): void {
  const { env, _model: model, id } = record;
  const fields = changed.map((name) => model.field(name));
  for (const field of fields) notifyChange(env, field, [id]);
  for (const field of fields) env.db.stale.get(field)?.delete(id);
}

function simulate(self: Recordset, given: Values, changed: string[], specification: Values): Values {
  const { env, _model: model } = self;
  const isFirst = !changed.length;
  const missing = Object.keys(specification).filter((name) => !(name in given));
  const values = Object.entries(
    isFirst ? { ...self.call<Values>("default_get", { fields_list: missing }), ...given } : given,
  );
  const part = (isChanged: boolean) =>
    Object.fromEntries(values.filter(([name]) => changed.includes(name) === isChanged));
  const record = self.length ? self.ensureOne() : self.browse(insertRecord(self, part(false)));
  env.mode.draft?.add(model, record.id);
  if (self.length) writeRecords(record, part(false));

  const picture = (names = Object.keys(specification)) =>
    takePicture(env, model, record.id, Object.fromEntries(names.map((name) => [name, specification[name]])));
  const before = picture();
  writeRecords(record, part(true));
  markChanged(record, changed);
  for (const [name, value] of picture(changed.filter((name) => name in specification)))
    before.set(name, value);

  const warnings = [];
  const done = new Set<string>();
  let after = before;
  for (let pending = isFirst ? [...before.keys()] : changed; pending.length;) {
    for (const onchange of new Set(
      pending.flatMap((name) => env.db.behaviour.find("onchanges", model.field(name))),
    )) {
      const warning = onchange(record)?.warning;
      if (warning) warnings.push(warning);
    }
    for (const name of pending) done.add(name);
    after = picture();
    pending = Object.keys(differences(env, model, before, after)).filter((name) => !done.has(name));
  }
  return { value: differences(env, model, isFirst ? undefined : before, after), ...mergeWarnings(warnings) };
}

export function onchange(self: Recordset, values: Values, changed: string[], specification: Values): Values {
  const { env, _model: model } = self;
  if (changed.some((name) => !model.fields.has(name))) return {};
  const draft = new Draft();
  const record = env.withMode({ draft }).browse(model, self.ids);
  const play = () => simulate(record, withoutOwnUpdate(record, values), changed, specification);
  return env.transaction(() => env.db.showing(draft, play));
}
