import type { Builtins } from "../behaviour/behaviour";
import { ValueError } from "../errors";
import { asText, asTexts, show } from "../narrow";
import { checkField, hasGroups, mayUseField, VERBS, type Operation } from "../orm/query/access";
import { refusalOf, refuse } from "../orm/query/guard";

export function asOperation(value: unknown): Operation {
  if (Object.hasOwn(VERBS, String(value))) return value as Operation;
  throw new ValueError(`${show(value)} is no operation. Use read, write, create or unlink.`);
}

export const accessMethods: Builtins = {
  has_access: {
    required: ["operation"],
    run: (self, { operation }) => !refusalOf(self, asOperation(operation)),
  },
  check_access: {
    required: ["operation"],
    run: (self, { operation }) => refuse(self, asOperation(operation)),
  },
  check_access_rule: {
    required: ["operation"],
    run: (self, { operation }) => self.call("check_access", { operation }),
  },
  check_access_rights: {
    onModel: true,
    required: ["operation"],
    optional: ["raise_exception"],
    run(self, { operation, raise_exception = true }) {
      const model = self.browse([]);
      if (raise_exception) model.call("check_access", { operation });
      return model.call("has_access", { operation });
    },
  },
  check_field_access_rights: {
    onModel: true,
    required: ["operation", "field_names"],
    run({ env, _model: model }, { operation, field_names }) {
      const names = asTexts(field_names);
      const fields = [...model.fields.values()];
      if (!names.length) return fields.filter((field) => mayUseField(env, field)).map(({ name }) => name);
      for (const field of fields)
        if (names.includes(field.name)) checkField(env, field, asOperation(operation));
      return names;
    },
  },
  user_has_groups: {
    onModel: true,
    required: ["groups"],
    run: (self, { groups }) => hasGroups(self.env, asText(groups)),
  },
};
