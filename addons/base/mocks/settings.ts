import { Command, defineMock, type Domain, type Recordset, type Values } from "tyto-web/mock";

const RELOAD = { type: "ir.actions.client", tag: "reload" };

const settingsOf = (self: Recordset) => [...self._model.fields.values()];
const internalUsers = ({ env }: Recordset) => env.ref("base.group_user");

/** A system parameter is text. This gives it as the value of a field of that type. */
function fromParameter(saved: unknown, type: string): unknown {
  if (type === "boolean") return saved !== "False";
  return /char|text|selection|date/.test(type) ? saved : Number(saved);
}

/** The field of another model whose default the setting `default_name` is. */
const defaultedBy = (name: string, model_name: string) => ({
  model_name,
  field_name: name.replace(/^default_/, ""),
});

/** What is saved for the settings that have a `config_parameter`, an `implied_group` or a `default_model`. */
function savedSettings(self: Recordset): Values {
  const { env } = self;
  const values: Values = {};
  for (const { name, type, config_parameter: key, implied_group: group, default_model } of settingsOf(self)) {
    const saved = key && env.model("ir.config_parameter").call("get_param", { key });
    if (saved) values[name] = fromParameter(saved, type);
    if (group)
      values[name] = internalUsers(self).get<Recordset>("implied_ids").ids.includes(groupId(self, group));
    const preset = default_model
      ? env.model("ir.default").call("_get", defaultedBy(name, default_model))
      : null;
    if (preset !== null) values[name] = preset;
  }
  return values;
}

/** The id of a group, or zero if it belongs to an absent addon. */
function groupId({ env }: Recordset, xmlId: string): number {
  return env
    .model("ir.model.data")
    .search([["complete_name", "=", xmlId]], { limit: 1 })
    .get("res_id");
}

function saveSettings(settings: Recordset): void {
  const { env } = settings;
  for (const field of settingsOf(settings)) {
    const { name, type, config_parameter: key, implied_group: group, default_model, default: preset } = field;
    if (!key && !group && !default_model) continue;
    const value = type === "many2one" ? settings.get<Recordset>(name).id : settings.get(name);
    // An unset parameter means the default, so turning off what is on by default has to be written down.
    if (key) {
      const text = value || (type === "boolean" && preset ? "False" : false);
      env.model("ir.config_parameter").call("set_param", { key, value: text });
    }
    if (default_model) env.model("ir.default").call("set", { ...defaultedBy(name, default_model), value });
    const id = group && groupId(settings, group);
    if (id) internalUsers(settings).write({ implied_ids: [value ? Command.link(id) : Command.unlink(id)] });
  }
}

/** The columns that say whose default of which field is meant. True stands for the present user or company. */
function scopeOf({ env }: Recordset, { model_name, field_name, user_id, company_id }: Values): Values {
  return {
    field_id: env
      .model("ir.model.fields")
      .call<Recordset>("_get", { model_name, name: field_name })
      .ensureOne().id,
    user_id: user_id === true ? env.uid : (user_id ?? false),
    company_id: company_id === true ? env.company.id : (company_id ?? false),
  };
}

const withExactly = (columns: Values): Domain =>
  Object.entries(columns).map(([name, value]) => [name, "=", value]);

export default defineMock({
  models: {
    "ir.config_parameter": {
      methods: {
        get_param: (self, { params }) =>
          self.search([["key", "=", params.key]], { limit: 1 }).value ||
          ("default" in params ? params.default : false),
        set_param(self, { params: { key, value } }) {
          const known = self.search([["key", "=", key]]);
          const old = known.at(0).value;
          known.unlink();
          if (value !== false && value !== null) self.create({ key, value });
          return old;
        },
      },
    },
    "ir.default": {
      methods: {
        set(self, { params }) {
          const scope = scopeOf(self, params);
          self.search(withExactly(scope)).unlink();
          self.create({ ...scope, json_value: JSON.stringify(params.value) });
          return true;
        },
        _get(self, { params }) {
          const found = self.search(withExactly(scopeOf(self, params)), { limit: 1 });
          return JSON.parse(found.get<string>("json_value") || "null");
        },
      },
    },
    "res.config.settings": {
      compute: { display_name: ({ env }) => env.translate("Settings") },
      methods: {
        default_get(self, call) {
          const saved = Object.entries({ ...savedSettings(self), ...self.call<Values>("get_values") });
          const wanted = call.params.fields_list as string[];
          return {
            ...call.super<Values>(),
            ...Object.fromEntries(saved.filter(([name]) => wanted.includes(name))),
          };
        },
        get_values: () => ({}),
        set_values: saveSettings,
        execute(self) {
          self.call("set_values");
          return RELOAD;
        },
        cancel: () => RELOAD,
      },
    },
  },
});
