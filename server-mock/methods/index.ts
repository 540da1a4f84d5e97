/**
 * The methods that every model has. Each is a `Builtin` of `behaviour/behaviour.ts`, in the file of its kind.
 * "Add an ORM method" in `docs/contributing.md` gives the steps.
 */
import { serializeXml } from "../../formats/xml/parse";
import type { Builtins } from "../behaviour/behaviour";
import { asIds, asList, asTexts, asValues } from "../narrow";
import { guard } from "../orm/query/guard";
import { checkVisible } from "../orm/query/read";
import { describeFields } from "../views/fields_get";
import { viewType } from "../version";
import { VIEWS } from "../views/arch";
import { getView, getViews, plainView } from "../views/get_views";
import { accessMethods } from "./access";
import { exportRows } from "./export_data";
import { readingMethods } from "./reading";
import { searchPanelMethods } from "./search_panel";
import { translationMethods } from "./translations";
import { writingMethods } from "./writing";

export const builtins: Builtins = {
  ...readingMethods,
  ...writingMethods,
  ...searchPanelMethods,
  ...translationMethods,
  ...accessMethods,
  fields_get: {
    onModel: true,
    optional: ["allfields", "attributes"],
    run: (self, { allfields, attributes }) =>
      describeFields(self.env, self._model, asTexts(allfields), asTexts(attributes)),
  },
  get_views: {
    onModel: true,
    required: ["views"],
    optional: ["options"],
    run: (self, { views, options }) => getViews(self, asList(views).map(asList), asValues(options)),
  },
  get_view: {
    onModel: true,
    optional: ["view_id", "view_type"],
    takesOthers: true,
    run: (self, { view_id, view_type = "form", ...options }) => getView(self, view_id, view_type, options),
  },
  _get_view: {
    onModel: true,
    optional: ["view_id", "view_type"],
    takesOthers: true,
    run(self, { view_id, view_type = "form" }) {
      const [arch, view] = plainView(self, view_id, viewType(view_type));
      return [serializeXml(arch), self.env.model(VIEWS).browse(view?.id)];
    },
  },
  get_formview_id: { optional: ["access_uid"], run: () => false },
  get_formview_action: {
    optional: ["access_uid"],
    run: (self) => ({
      type: "ir.actions.act_window",
      res_model: self._name,
      res_id: self.id,
      views: [[asIds(self.call("get_formview_id"))[0] ?? false, "form"]],
      target: "current",
      context: self.env.context,
    }),
  },
  export_data: {
    needs: "read",
    required: ["fields_to_export"],
    run(self, { fields_to_export }) {
      guard(self, "read");
      checkVisible(self);
      const paths = asTexts(fields_to_export).map((path) => path.split("/"));
      return { datas: self.map((record) => exportRows(record, paths)).flat() };
    },
  },
};
