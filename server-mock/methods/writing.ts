import type { Values } from "../data";
import { UserError } from "../errors";
import { asList, asTexts, asValues } from "../narrow";
import type { Builtins } from "../orm/recordset/call";
import { copyValues, defaultValues } from "../orm/mutation/defaults";
import { onchange } from "../orm/mutation/onchange";
import type { Recordset } from "../orm/recordset/records";
import { unlinkRecords } from "../orm/mutation/unlink";
import { createRecords, writeRecords } from "../orm/mutation/write";

function setActive(self: Recordset, next: (isActive: boolean) => boolean): void {
  const name = self._model.activeField?.name ?? "active";
  for (const record of self) {
    const isActive = record.get<boolean>(name);
    if (next(isActive) !== isActive) record.write({ [name]: !isActive });
  }
}

function webSave(self: Recordset, { vals, specification, next_id }: Values): unknown {
  if (self.length) self.write(asValues(vals));
  const saved = self.length ? self : self.create(asValues(vals));
  return (next_id ? self.browse(next_id) : saved)
    .withContext({ bin_size: true })
    .call("web_read", { specification });
}

export const writingMethods: Builtins = {
  create: {
    onModel: true,
    needs: "create",
    parameters: "vals_list",
    run: (self, { vals_list }) => createRecords(self, asList([vals_list].flat()).map(asValues)),
  },
  write: {
    needs: "write",
    parameters: "vals",
    run(self, { vals }) {
      writeRecords(self, asValues(vals));
      return true;
    },
  },
  unlink: {
    needs: "unlink",
    parameters: "",
    run(self) {
      unlinkRecords(self);
      return true;
    },
  },
  web_save: { needs: "write", parameters: "vals specification next_id?", run: webSave },
  copy: {
    needs: "create",
    parameters: "default?",
    run: (self, params) => self.create(self.map((record) => copyValues(record, asValues(params.default)))),
  },
  name_create: {
    onModel: true,
    needs: "create",
    parameters: "name",
    run(self, { name }) {
      const { recName } = self._model;
      if (!recName)
        throw new UserError(`${self._name} has no name field, so a name alone cannot create one.`);
      const record = self.create({ [recName]: name });
      return [record.id, record.get("display_name")];
    },
  },
  action_archive: { needs: "write", parameters: "", run: (self) => setActive(self, () => false) },
  action_unarchive: { needs: "write", parameters: "", run: (self) => setActive(self, () => true) },
  toggle_active: { needs: "write", parameters: "", run: (self) => setActive(self, (isActive) => !isActive) },
  default_get: {
    onModel: true,
    parameters: "fields_list",
    run: (self, { fields_list }) => defaultValues(self, asTexts(fields_list)),
  },
  onchange: {
    parameters: "values field_names fields_spec",
    run: (self, params) =>
      onchange(self, asValues(params.values), asTexts(params.field_names), asValues(params.fields_spec)),
  },
};
