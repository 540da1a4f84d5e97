import type { Builtins } from "../behaviour/behaviour";
import type { Values } from "../data";
import { UserError } from "../errors";
import { asList, asTexts, asValues } from "../narrow";
import { copyValues, defaultValues } from "../orm/mutation/defaults";
import { onchange } from "../orm/mutation/onchange";
import { unlinkRecords } from "../orm/mutation/unlink";
import { createRecords, writeRecords } from "../orm/mutation/write";
import { checkField } from "../orm/query/access";
import { guard, noteFetched } from "../orm/query/guard";
import { asFound } from "../orm/query/read";
import type { Recordset } from "../orm/recordset/records";
import type { Field } from "../schema/field";

const activeName = (self: Recordset): string => self._model.activeField?.name ?? "active";

function toggleActive(self: Recordset): void {
  const name = activeName(self);
  const active = self.filtered((record) => record.get(name));
  const archived = self.filtered((record) => !record.get(name));
  if (active.length) active.write({ [name]: false });
  if (archived.length) archived.write({ [name]: true });
}

/** As on Odoo this goes through `toggle_active`, which is what addons override. */
function setActive(self: Recordset, isActive: boolean): unknown {
  return self.filtered((record) => record.get(activeName(self)) !== isActive).call("toggle_active");
}

function webSave(self: Recordset, { vals, specification, next_id }: Values): unknown {
  if (self.length) self.write(asValues(vals));
  const saved = self.length ? self : self.create(asValues(vals));
  // What is computed from a file must see the file, and not its size.
  self.env.flush();
  return (next_id ? self.browse(next_id) : asFound(saved))
    .withContext({ bin_size: true })
    .call("web_read", { specification });
}

const fieldsIn = ({ _model: model }: Recordset, values: Values): Field[] =>
  Object.keys(values).flatMap((name) => model.fields.get(name) ?? []);

function checkIsWritable({ env, _model: model }: Recordset): void {
  env.refresh(model);
  if (model.sqlSource && !env.mode.draft && env.db.store.isDerived(model.name))
    throw new UserError(
      `The records of ${model.description} (${model.name}) come from SQL, and cannot be changed.`,
    );
}

/** The rules for creating are about the new records' values, so they can only be checked afterwards. */
function create(self: Recordset, list: Values[]): Recordset {
  guard(self.browse([]), "create");
  if (list.length) checkIsWritable(self);
  const created = createRecords(self, list);
  guard(created, "create");
  noteFetched(created, [...self._model.fields.values()]);
  return created;
}

function write(self: Recordset, values: Values): void {
  const fields = fieldsIn(self, values);
  if (self.length) guard(self, "write");
  if (!self.env.mode.draft) for (const field of fields) checkField(self.env, field, "write");
  if (self.length && fields.some(({ store }) => store)) checkIsWritable(self);
  noteFetched(self, fields);
  writeRecords(self, values);
}

export const writingMethods: Builtins = {
  create: {
    onModel: true,
    needs: "create",
    required: ["vals_list"],
    run: (self, { vals_list }) => create(self, asList([vals_list].flat()).map(asValues)),
  },
  write: {
    needs: "write",
    required: ["vals"],
    run(self, { vals }) {
      write(self, asValues(vals));
      return true;
    },
  },
  unlink: {
    needs: "unlink",
    run(self) {
      if (!self.length) return true;
      guard(self, "unlink");
      checkIsWritable(self);
      unlinkRecords(self);
      return true;
    },
  },
  web_save: { needs: "write", required: ["vals", "specification"], optional: ["next_id"], run: webSave },
  copy: {
    needs: "create",
    optional: ["default"],
    run: (self, params) => self.create(self.call<Values[]>("copy_data", { default: params.default })),
  },
  copy_data: {
    needs: "read",
    optional: ["default"],
    run(self, params) {
      guard(self, "read");
      return self.map((record) => copyValues(record, asValues(params.default)));
    },
  },
  name_create: {
    onModel: true,
    needs: "create",
    required: ["name"],
    run(self, { name }) {
      const { recName } = self._model;
      if (!recName)
        throw new UserError(`${self._name} has no name field, so a name alone cannot create one.`);
      const record = self.create({ [recName]: name });
      return [record.id, record.get("display_name")];
    },
  },
  action_archive: { needs: "write", run: (self) => setActive(self, false) },
  action_unarchive: { needs: "write", run: (self) => setActive(self, true) },
  toggle_active: { needs: "write", run: toggleActive },
  default_get: {
    onModel: true,
    required: ["fields_list"],
    run: (self, { fields_list }) => defaultValues(self, asTexts(fields_list)),
  },
  onchange: {
    required: ["values", "field_names", "fields_spec"],
    run(self, { values, field_names, fields_spec }) {
      if (self.length) guard(self, "read");
      return onchange(self, asValues(values), asTexts(field_names), asValues(fields_spec));
    },
  },
};
