import type { Domain } from "../../formats/domain";
import type { Builtin, Builtins } from "../behaviour/behaviour";
import type { Values } from "../data";
import { UserError } from "../errors";
import { asCount, asText } from "../narrow";
import { splitRows } from "../orm/query/group";
import { createGrouping } from "../orm/query/group_keys";
import { matchingRows } from "../orm/query/search";
import { choicesOf } from "../orm/query/values";
import type { Recordset } from "../orm/recordset/records";
import { asDomain } from "./reading";

const TOO_MANY = { error_msg: "There are too many items to show." };

function countsBy({ env, _model: model }: Recordset, name: string, domain: Domain): Map<unknown, number> {
  const groups = splitRows(matchingRows(env, model, domain), [createGrouping(env, model, name)]);
  return new Map(groups.map(({ keys, rows }) => [keys[0], rows.length]));
}

/** The choices of one section. With `parentName`, a parent is kept for its children, and counts them too. */
function sectionValues(self: Recordset, params: Values, parentName?: string): Values[] {
  const field = self._model.field(asText(params.field_name));
  if (!field.comodel && field.type !== "selection")
    throw new UserError(`A search panel cannot show a ${field.type} field.`);
  const base = asDomain(params.search_domain);
  // A choice is listed if the search finds records with it. Its count also heeds the panel's other sections.
  const used = new Set(countsBy(self, field.name, base).keys());
  const counts = countsBy(self, field.name, [
    ...base,
    ...asDomain(params.category_domain),
    ...asDomain(params.filter_domain),
  ]);
  const groupBy = asText(params.group_by);
  const extra = [parentName, groupBy].flatMap((name) => name || []);
  const values: Values[] = field.comodel
    ? self.env
        .model(field.comodel.name)
        .searchRead(asDomain(params.comodel_domain), ["display_name", ...extra])
    : choicesOf(self.env, field).map(([id, display_name]) => ({ id, display_name }));
  if (parentName) {
    const parents = new Map(
      values.map((value) => [value.id, (value[parentName] = [value[parentName]].flat()[0])]),
    );
    for (const [id, count] of [...used].map((key) => [key, counts.get(key) ?? 0] as const)) {
      const seen = new Set([id]);
      for (let parent = parents.get(id); parent && !seen.has(parent); parent = parents.get(parent)) {
        seen.add(parent);
        used.add(parent);
        counts.set(parent, (counts.get(parent) ?? 0) + count);
      }
    }
  }
  const shown = values.filter((value) => params.expand || used.has(value.id));
  return shown.map(({ [groupBy]: group, ...value }) => {
    const [group_id, group_name = group || "Not Set"] = [group].flat();
    return {
      ...value,
      ...(groupBy && { group_id, group_name }),
      ...(params.enable_counters ? { __count: counts.get(value.id) ?? 0 } : {}),
    };
  });
}

function withinLimit(params: Values, answer: Values & { values: Values[] }): Values {
  return answer.values.length >= (asCount(params.limit) || Infinity) ? TOO_MANY : answer;
}

const section: Omit<Builtin, "run"> = {
  onModel: true,
  needs: "read",
  required: ["field_name"],
  takesOthers: true,
};

export const searchPanelMethods: Builtins = {
  search_panel_select_range: {
    ...section,
    run(self, params) {
      const { comodel } = self._model.field(asText(params.field_name));
      const parentName =
        params.hierarchize !== false && comodel?.fields.has(comodel.parentName)
          ? comodel.parentName
          : undefined;
      return withinLimit(params, {
        parent_field: parentName ?? false,
        values: sectionValues(self, params, parentName),
      });
    },
  },
  search_panel_select_multi_range: {
    ...section,
    run: (self, params) => withinLimit(params, { values: sectionValues(self, params) }),
  },
};
