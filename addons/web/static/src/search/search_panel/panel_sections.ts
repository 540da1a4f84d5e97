import type { Domain } from "@tyto/formats/domain";
import { evaluateCondition } from "@tyto/formats/python";
import type { Values } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import { getAttributes } from "@web/core/utils/xml";
import { Latest } from "@web/core/utils/concurrency";
import { currentName } from "@web/core/versions/profile";
import type { SearchModel } from "../search_model";
import { toDomainList } from "../search_results";

export type ValueId = number | string;

export interface SectionValue {
  id: ValueId;
  display_name: string;
  __count?: number;
  group_name?: string;
  parentId: ValueId | false;
}

export interface Section {
  id: number;
  /** In a category the person chooses one value, and in a filter any number. */
  type: "category" | "filter";
  fieldName: string;
  description: string;
  icon: string;
  attributes: Record<string, string>;
  values: SectionValue[];
  chosen: ValueId[];
  /** The chosen value of a category, or false for "All". */
  readonly activeValueId: ValueId | false;
  parentField?: string | false;
  errorMsg?: string;
}

/** The search panel's sections: their values, what is chosen, and the domain that this makes. */
export class PanelSections {
  sections: Section[] = [];
  className = "";
  private viewTypes: string[] = [];
  private readonly loads = new Latest();

  constructor(private readonly model: SearchModel) {}

  read(node: Element | undefined, chosen: Values): void {
    const { searchViewFields, domainEvalContext } = this.model;
    this.viewTypes = (node?.getAttribute("view_types") ?? "kanban,list")
      .split(/\s*,\s*/)
      .map((type) => currentName("viewType", type));
    this.className = node?.getAttribute("class") ?? "";
    this.sections = [...(node?.querySelectorAll("field") ?? [])]
      .map(getAttributes)
      .filter(({ invisible }) => !evaluateCondition(invisible || "False", domainEvalContext))
      .map((attributes, id) => {
        const { name, string, select, icon } = attributes;
        return {
          id,
          attributes,
          type: select === "multi" ? "filter" : "category",
          fieldName: name,
          description: string ?? searchViewFields[name]?.string ?? name,
          icon: icon ?? (select === "multi" ? "fa-filter" : "fa-folder"),
          values: [],
          chosen: [chosen[name] || []].flat() as ValueId[],
          get activeValueId() {
            return this.chosen[0] ?? false;
          },
        };
      });
  }

  isFor(viewType: string | undefined): boolean {
    return this.sections.length > 0 && (!viewType || this.viewTypes.includes(viewType));
  }

  get selection(): Values {
    return Object.fromEntries(this.sections.map(({ fieldName, chosen }) => [fieldName, chosen]));
  }

  domainOf(type: Section["type"], excludedId?: number): Domain {
    return this.sections
      .filter((section) => section.type === type && section.id !== excludedId && section.chosen.length)
      .map(({ fieldName, chosen, parentField }) =>
        type === "filter"
          ? [fieldName, "in", chosen]
          : [fieldName, parentField ? "child_of" : "=", chosen[0]],
      );
  }

  load(): Promise<void> {
    return this.loads.run(Promise.all(this.sections.map((section) => this.fetch(section))), (answers) =>
      answers.forEach(({ values = [], parent_field: parentField, error_msg: errorMsg }, i) => {
        const withParents = values.map((value) => ({
          ...value,
          parentId: parentField ? (value[parentField] as ValueId) : false,
        }));
        Object.assign(this.sections[i], { values: withParents, parentField, errorMsg });
      }),
    );
  }

  private fetch({ id, type, fieldName, attributes }: Section) {
    const { model } = this;
    const scope = {
      ...model.domainEvalContext,
      ...Object.fromEntries(model.categories.map((section) => [section.fieldName, section.activeValueId])),
    };
    const kwargs = {
      context: model.globalContext,
      search_domain: model._getDomain({ withSearchPanel: false }),
      category_domain: model._getCategoryDomain(id),
      filter_domain: this.domainOf("filter", id),
      enable_counters: exprToBoolean(attributes.enable_counters),
      expand: exprToBoolean(attributes.expand),
      limit: Number(attributes.limit ?? 200),
      ...(type === "filter"
        ? { comodel_domain: toDomainList(attributes.domain, scope), group_by: attributes.groupby ?? false }
        : { hierarchize: exprToBoolean(attributes.hierarchize ?? "1") }),
    };
    const method = type === "filter" ? "search_panel_select_multi_range" : "search_panel_select_range";
    return model.orm.call<{ values?: Values[]; parent_field?: string | false; error_msg?: string }>(
      model.resModel,
      method,
      [fieldName],
      kwargs,
    );
  }
}
