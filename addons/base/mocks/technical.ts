import {
  defineMock,
  loadMenus,
  menusInGroups,
  type Call,
  type Domain,
  type Recordset,
  type Values,
} from "tyto-web/mock";

/** Makes an override of `create` that first passes each record's values through `complete`. */
const completing =
  (complete: (values: Values, self: Recordset) => Values) =>
  (self: Recordset, call: Call): unknown =>
    call.super({
      vals_list: [call.params.vals_list as Values].flat().map((values) => complete(values, self)),
    });

/** Actions of every type share one run of ids, which `ir.actions.actions` hands out. */
function completeAction(values: Values, self: Recordset): Values {
  if (self._name === "ir.actions.actions") return values;
  const { id } = self.env
    .model("ir.actions.actions")
    .create({ id: values.id, name: values.name, type: self._name });
  return { ...values, id, type: self._name };
}

function completeView(values: Values, self: Recordset): Values {
  const parent = self.browse(values.inherit_id || []);
  const root = /<([\w-]+)/.exec(String(values.arch).replace(/<!--.*?-->/gs, ""))?.[1];
  const type = values.type || parent.type || root;
  const inherited = { model: parent.model, mode: parent.length ? "extension" : "primary" };
  return { ...inherited, ...values, type: type === "tree" ? "list" : type };
}

function completeMenu(values: Values, { env }: Recordset): Values {
  const action = env.model("ir.actions.actions").browse(Number(String(values.action).split(",")[1]) || []);
  return { name: action.name, ...values };
}

const menuPath = (menu: Recordset): string =>
  [menu.get<Recordset>("parent_id").map(menuPath), menu.name].flat().join("/");

const filtersFor = (self: Recordset, model: unknown, action: unknown): Domain => [
  ["model_id", "=", model],
  ["action_id", "in", [action ?? false, false]],
  ["user_id", "in", [self.env.uid, false]],
];

export default defineMock({
  models: {
    "ir.actions.actions": { methods: { create: completing(completeAction) } },
    "ir.ui.view": { methods: { create: completing(completeView) } },
    "ir.ui.menu": {
      compute: { complete_name: menuPath },
      methods: {
        create: completing(completeMenu),
        _visible_menu_ids: (self, { params }) =>
          menusInGroups(self.env.withContext({ debug: params.debug || undefined })),
        _load_menus_blacklist: () => [],
        load_web_menus: ({ env }) => loadMenus(env),
      },
    },
    "ir.rule": { fields: { global: { type: "boolean" } } },
    "ir.model": {
      methods: {
        _get: (self, { params }) => self.search([["model", "=", params.name]], { limit: 1 }),
        _get_id: (self, { params }) => self.call<Recordset>("_get", params).id || null,
        display_name_for: (self, { params }) =>
          self
            .search([["model", "in", params.models]])
            .map(({ model, name }) => ({ model, display_name: name })),
      },
    },
    "ir.model.fields": {
      methods: {
        _get: (self, { params }) =>
          self.search(
            [
              ["model", "=", params.model_name],
              ["name", "=", params.name],
            ],
            { limit: 1 },
          ),
      },
    },
    "ir.module.module": {
      methods: { _get: (self, { params }) => self.search([["name", "=", params.name]]) },
    },
    "ir.model.data": {
      compute: {
        complete_name: { depends: ["module", "name"], get: ({ module, name }) => `${module}.${name}` },
      },
      methods: {
        check_object_reference({ env }, { params }) {
          const record = env.ref(`${params.module}.${params.xml_id}`);
          return [record._name, record.id];
        },
      },
    },
    "ir.filters": {
      methods: {
        get_filters: (self, { params }) =>
          self.searchRead(filtersFor(self, params.model, params.action_id), [
            "name",
            "is_default",
            "domain",
            "context",
            "user_id",
            "sort",
          ]),
        create_or_replace(self, { params }) {
          const { embedded_action_id: _, embedded_parent_res_id: __, ...values } = params.vals as Values;
          const others = self.search([
            ...filtersFor(self, values.model_id, values.action_id),
            ["user_id", "=", values.user_id ?? false],
          ]);
          if (values.is_default) others.is_default = false;
          const namesake = others
            .filtered(({ name }) => String(name).toLowerCase() === String(values.name).toLowerCase())
            .at(0);
          namesake.write(values);
          return namesake.id || self.create(values).id;
        },
      },
    },
  },
});
