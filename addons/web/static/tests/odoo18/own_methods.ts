// Where a model that a test makes up answers as Odoo's test server does, and not as its ORM.
import type { Call, ModelMock, Recordset, Values } from "tyto-web/mock";
import { perTest } from "../support/lifecycle";
import { copyOf } from "../support/restore";
import type { Definition } from "./models";
import { playOnchange } from "./onchange";
import { describeFields } from "./own_fields";

type Fields = Record<string, Values>;

interface ViewsAnswer {
  views: Record<string, Values>;
  models: Record<string, { fields: Fields }>;
}

/** The models that this test has made up, by name. */
const definitions = perTest(() => new Map<string, Definition>());

/** A duplicate says "(copy)" in its name. */
function copy(self: Recordset, call: Call): Recordset {
  const copies = call.super<Recordset>();
  const { recName = "", fields } = self._model;
  if (fields.get(recName)?.type === "char" && !(recName in Object(call.params.default))) {
    for (const record of copies) record.write({ [recName]: `${record.get(recName) || ""} (copy)` });
  }
  return copies;
}

/**
 * A key of `_views` names a view only within its model and type, so another view may have taken that id in the
 * backend, or the test may have written the arch since. This gives the id of a record that has the arch.
 */
function storedView({ env }: Recordset, { _name, _views }: Definition, id: unknown, type: string): unknown {
  const arch = _views[`${type},${id}`];
  if (!arch || typeof id !== "number") return id;
  const stored = env.db.row("ir.ui.view", id);
  if (stored?.model === _name && stored.arch === arch) return id;
  return env.model("ir.ui.view").create({ name: "test", model: _name, type, arch, priority: 99 }).id;
}

/** A view comes with all the fields of its made-up models, and with the `_filters` and `_toolbar` of its own. */
function getViews(self: Recordset, call: Call, definition: Definition): ViewsAnswer {
  const { _filters, _toolbar } = definition;
  const wanted = call.params.views as [id: unknown, type: string][];
  const views = wanted.map(([id, type]) => [storedView(self, definition, id, type), type]);
  const answer = call.super<ViewsAnswer>({ views });
  for (const [id, type] of wanted) if (typeof id === "number") answer.views[type].id = id;
  const isShown = ([field]: [string, unknown]) =>
    Object.values(answer.views).some(({ arch }) => String(arch).includes(`name="${field}"`));
  for (const [name, model] of Object.entries(answer.models)) {
    if (!definitions().has(name)) continue;
    const shown = Object.fromEntries(Object.entries(model.fields).filter(isShown));
    model.fields = { ...shown, ...self.env.model(name).call<Fields>("fields_get") };
  }
  for (const view of Object.values(answer.views)) {
    if (view.toolbar && _toolbar) view.toolbar = copyOf(_toolbar);
    if (view.filters && _filters) view.filters = [...copyOf(_filters), ...(view.filters as Values[])];
  }
  return answer;
}

export function ownMethods(definition: Definition): NonNullable<ModelMock["methods"]> {
  definitions().set(definition._name, definition);
  return {
    copy,
    fields_get: (_, call) => describeFields(definition, call.super<Fields>()),
    get_views: (self, call) => getViews(self, call, definition),
    onchange: (self, call) => playOnchange(self, call, definition),
  };
}
