import { Command, defineMock, loadAction, type Recordset, type Values } from "tyto-web/mock";
import { withoutLoop } from "./_hierarchy";

const RELOAD = { type: "ir.actions.client", tag: "reload" };

const settingsOf = (self: Recordset) => [...self._model.fields.values()];
const internalUsers = ({ env }: Recordset) => env.ref("base.group_user");

/** A system parameter is text. This gives it as the value of a field of that type. */
function fromParameter(saved: unknown, type: string): unknown {
  if (type === "boolean") return saved !== "False";
  return /char|text|selection|date/.test(type) ? saved : Number(saved);
}

/** What is saved for the settings that have a `config_parameter` or an `implied_group`. */
function savedSettings(self: Recordset): Values {
  const values: Values = {};
  for (const { name, type, config_parameter: key, implied_group: group } of settingsOf(self)) {
    const saved = key && self.env.model("ir.config_parameter").call("get_param", { key });
    if (saved) values[name] = fromParameter(saved, type);
    if (group) {
      values[name] = internalUsers(self).get<Recordset>("implied_ids").ids.includes(groupId(self, group));
    }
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
  for (const field of settingsOf(settings)) {
    const { name, type, config_parameter: key, implied_group: group, default: preset } = field;
    if (!key && !group) continue;
    const value = type === "many2one" ? settings.get<Recordset>(name).id : settings.get(name);
    // An unset parameter means the default, so turning off what is on by default has to be written down.
    if (key) {
      settings.env
        .model("ir.config_parameter")
        .call("set_param", { key, value: value || (type === "boolean" && preset ? "False" : false) });
    }
    const id = group && groupId(settings, group);
    if (id) internalUsers(settings).write({ implied_ids: [value ? Command.link(id) : Command.unlink(id)] });
  }
}

/** Logins are unique, so a copy needs one of its own. */
function freeLogin(user: Recordset): string {
  const users = user.withContext({ active_test: false });
  for (let count = 1; ; count++) {
    const login = `${user.login} (copy${count > 1 ? ` ${count}` : ""})`;
    if (!users.searchCount([["login", "=", login]])) return login;
  }
}

export default defineMock({
  models: {
    "res.company": {
      constraints: {
        parent_id: withoutLoop("A company cannot be its own parent, directly or through others."),
      },
      methods: {
        create(self, call) {
          const withPartner = (values: Values) => ({
            ...values,
            partner_id:
              values.partner_id ||
              self.env.model("res.partner").create({ name: values.name, is_company: true }).id,
          });
          const companies = call.super<Recordset>({
            vals_list: [call.params.vals_list as Values].flat().map(withPartner),
          });
          companies.write({ user_ids: self.env.user.exists().ids.map((id) => Command.link(id)) });
          return companies;
        },
      },
    },
    "res.users": {
      compute: {
        new_password: {
          depends: [],
          get: () => false,
          set: (user, password) => password && user.write({ password }),
        },
      },
      methods: {
        copy(self, call) {
          const given = call.params.default as Values | undefined;
          if (self.length !== 1) {
            return self.browse(self.map((user) => user.call<Recordset>("copy", { default: given }).id));
          }
          return call.super({ default: { name: `${self.name} (copy)`, login: freeLogin(self), ...given } });
        },
        // Odoo 17 asks about the current user, and 18 passes the user's id first.
        has_group(self, { args, kwargs }) {
          const uid = self.ids[0] ?? args.find((arg) => typeof arg === "number") ?? self.env.uid;
          return self.withUser(uid).call("user_has_groups", { groups: kwargs.group_ext_id ?? args.at(-1) });
        },
        context_get: ({ env: { user } }) => ({ lang: user.lang, tz: user.tz, uid: user.id }),
        action_get: ({ env }) => loadAction(env, "base.action_res_users_my"),
        preference_save: () => ({ ...RELOAD, tag: "reload_context" }),
      },
    },
    "res.users.settings": {
      methods: {
        _res_users_settings_format(self) {
          const names = settingsOf(self).filter(({ name, store }) => store && !/^(create|write)_/.test(name));
          return {
            ...self.read(names.map(({ name }) => name))[0],
            user_id: { id: self.get<Recordset>("user_id").id },
          };
        },
        set_res_users_settings(self, { params }) {
          const known = Object.entries(params.new_settings as Values).filter(([name]) =>
            self._model.fields.has(name),
          );
          self.write(Object.fromEntries(known));
          return self.call("_res_users_settings_format");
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
