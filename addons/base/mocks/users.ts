import { Command, defineMock, loadAction, type Recordset, type Values } from "tyto-web/mock";
import { withoutLoop } from "./_hierarchy";

/** Makes a method that says whether its user is in a group. */
const isIn = (groups: string) => (user: Recordset) => user.call("has_group", { group_ext_id: groups });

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
        share: { depends: ["groups_id"], get: (user) => !isIn("base.group_user")(user) },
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
        _has_group: (user, { params }) => user.call("has_group", params),
        has_groups: (user, { params }) =>
          user.withUser(user.id).call("user_has_groups", { groups: params.group_spec }),
        _is_internal: isIn("base.group_user"),
        _is_portal: isIn("base.group_portal"),
        _is_public: isIn("base.group_public"),
        _is_system: isIn("base.group_system"),
        _is_admin: (user) => user.call("_is_superuser") || isIn("base.group_erp_manager")(user),
        _is_superuser: (user) => user.id === user.env.ref("base.user_root").id,
        context_get: ({ env: { user } }) => ({ lang: user.lang, tz: user.tz, uid: user.id }),
        action_get: ({ env }) => loadAction(env, "base.action_res_users_my"),
        preference_save: () => ({ type: "ir.actions.client", tag: "reload_context" }),
      },
    },
    "res.users.settings": {
      methods: {
        _res_users_settings_format(self) {
          const names = [...self._model.fields.values()].filter(
            ({ name, store }) => store && !/^(create|write)_/.test(name),
          );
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
  },
});
