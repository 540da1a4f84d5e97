import * as t from "tyto-web/testing";

const named = { name: { type: "char" }, sequence: { type: "integer", default: 10 } };

/** `count` owls, named "Owl 1" and so on. Each weighs its number, and `valuesOf` gives its other values. */
export function defineOwls(count, valuesOf = (_number) => ({})) {
  const records = Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    name: `Owl ${index + 1}`,
    weight: index + 1,
    ...valuesOf(index + 1),
  }));
  const places = ["Barn", "Oak", "Spire"].map((name, index) => ({ id: index + 1, name }));
  t.useMock({
    models: {
      perch: {
        fields: { ...named, owl_ids: { type: "one2many", relation: "owl", relation_field: "perch_id" } },
        order: "sequence, id",
        records: places,
      },
      habit: {
        fields: named,
        records: ["Hoots", "Dozes", "Dives"].map((name, index) => ({ id: index + 1, name })),
      },
      owl: {
        order: "sequence, id",
        fields: {
          ...named,
          active: { type: "boolean", default: true },
          weight: { type: "integer" },
          rating: { type: "float", aggregator: "avg" },
          hours: { type: "float" },
          ring: { type: "char" },
          is_wild: { type: "boolean" },
          seen: { type: "datetime" },
          hatched: { type: "date" },
          price: { type: "monetary" },
          currency_id: { type: "many2one", relation: "res.currency" },
          mood: {
            type: "selection",
            selection: [
              ["calm", "Calm"],
              ["cross", "Cross"],
            ],
          },
          perch_id: { type: "many2one", relation: "perch" },
          habit_ids: { type: "many2many", relation: "habit" },
        },
        records,
      },
    },
  });
}

export const showList = (attributes, columns, props = {}) =>
  t.mountView({
    type: "list",
    resModel: "owl",
    arch: `<list ${attributes}><field name="name"/>${columns}</list>`,
    loadActionMenus: true,
    ...props,
  });

export const showKanban = (attributes, inside = "", props = {}) =>
  t.mountView({
    type: "kanban",
    resModel: "owl",
    arch: `<kanban ${attributes}>${inside}<templates><t t-name="card"><field name="name"/></t></templates></kanban>`,
    ...props,
  });

export const row = (number) => `.o_data_row:has(td:text(Owl ${number}))`;
export const footer = () => t.texts(".o_list_footer span");
export const storedOrder = (model = "owl") => t.model(model).search([]).ids;

export async function selectAll() {
  await t.click("thead .o_list_record_selector input");
  if (t.findAll(".o_list_select_domain").length) await t.click(".o_list_select_domain");
}

export async function runAction(name) {
  await t.click(".o_list_selection_container .o_cp_action_menus button");
  await t.click(`.dropdown-item:text(${name})`);
}
