import { Component } from "@odoo/owl";
import {
  AutoComplete,
  type AutoCompleteOption,
  type AutoCompleteSource,
} from "@web/core/autocomplete/autocomplete";
import { _t } from "@web/core/l10n/translation";
import { RPCError } from "@web/core/network/rpc";
import { optional, required, type PropsOf, type Values } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import { viewComponents } from "@web/core/record_selectors/record_autocomplete";
import type { Env } from "@web/env";
import type { Services } from "@web/services";
import type { DynamicInfo, FieldInfo } from "./field_types";
import { useRelationText, type RelationText } from "./relation_text";
import { useOpenMany2XRecord, useSelectCreate, type RelationActions } from "./relational_hooks";

export { useActiveActions, useOpenMany2XRecord, useSelectCreate, useSpecialData } from "./relational_hooks";
export { X2ManyFieldDialog } from "./x2many/x2many_dialog";
export { useAddInlineRecord, useOpenX2ManyRecord, useX2ManyCrud } from "./x2many/x2many_hooks";

export interface Chosen {
  id: number;
  display_name?: string;
}

/** The props that many2one and tags widgets share. */
export const relationProps = {
  canCreate: optional(Boolean),
  canQuickCreate: optional(Boolean),
  canCreateEdit: optional(Boolean),
  nameCreateField: optional<string>(),
  context: optional<Values>(Object),
  domain: optional<unknown[] | (() => unknown[])>(),
  string: optional<string>(),
};

export function extractRelationProps(
  { attrs, options, string }: FieldInfo,
  { context, domain }: Partial<DynamicInfo> = {},
) {
  const canCreate = exprToBoolean(attrs.can_create, true) && !options.no_create;
  return {
    context,
    domain,
    string,
    canCreate,
    canQuickCreate: canCreate && !options.no_quick_create,
    canCreateEdit: canCreate && !options.no_create_edit,
    nameCreateField: options.create_name_field,
    placeholder: attrs.placeholder,
  };
}

const props = {
  resModel: required(String),
  fieldString: optional<string>(),
  getDomain: required<() => unknown[]>(Function),
  /** Gets the chosen records, or `false` when the text was cleared. */
  update: required<(records: Chosen[] | false) => unknown>(Function),
  activeActions: optional<RelationActions>(Object),
  quickCreate: optional<((name: string) => Promise<unknown>) | null>(),
  context: optional<Values>(Object),
  value: optional<string>(),
  isToMany: optional(Boolean),
  nameCreateField: optional<string>(),
  searchLimit: optional(Number),
  noSearchMore: optional(Boolean),
  "*": optional(),
};

/** Finds related records by name, with entries to create one and to search in a list. */
export class Many2XAutocomplete extends Component<PropsOf<typeof props>, Env> {
  static template = "web.Many2XAutocomplete";
  static components = { AutoComplete };
  static props = props;
  static defaultProps = {
    searchLimit: 8,
    nameCreateField: "name",
    value: "",
    context: {},
    activeActions: {},
  };
  declare orm: Services["orm"];
  declare openMany2X: ReturnType<typeof useOpenMany2XRecord>;
  declare selectCreate: ReturnType<typeof useSelectCreate>;
  /** Set inside a relational field. */
  declare typedText?: RelationText;
  /** The options on show may be those of an earlier text. */
  private lastText = "";

  setup() {
    const { resModel, fieldString, isToMany = false, activeActions } = this.props;
    const onSelected = (resIds: number[]) => this.props.update(resIds.map((id) => ({ id })));
    // Not `useService`: a choice must still be made if the person moves to another tab of the form meanwhile.
    this.orm = this.env.services.orm;
    this.typedText = useRelationText(resModel, {
      isToMany,
      getValue: () => this.props.value ?? "",
      clear: () => this.props.update(false),
      resolve: (text) => this.findNamed(text),
    });
    this.openMany2X = useOpenMany2XRecord({
      resModel,
      fieldString,
      isToMany,
      onRecordSaved: ({ resId }) => onSelected([resId as number]),
    });
    this.selectCreate = useSelectCreate({
      resModel,
      onSelected,
      activeActions: { create: activeActions?.createEdit, link: isToMany },
    });
  }

  get activeActions(): RelationActions {
    return this.props.activeActions!;
  }

  get sources(): AutoCompleteSource[] {
    return [this.optionsSource];
  }

  get optionsSource(): AutoCompleteSource {
    return { options: (request) => this.loadOptionsSource(request) };
  }

  search(name: string, limit = this.props.searchLimit! + 1): Promise<[number, string][]> {
    const { resModel, getDomain, context } = this.props;
    return this.orm.call(resModel, "name_search", [], {
      name,
      operator: "ilike",
      args: getDomain(),
      limit,
      context,
    });
  }

  /** The record that has exactly this name, or else the only one that the text finds. */
  private async findNamed(text: string): Promise<(() => unknown) | undefined> {
    const options = (await this.search(text)).map((record) => this.mapRecordToOption(record));
    const exact = options.filter(({ label }) => label.toLowerCase() === text.toLowerCase());
    const candidates = exact.length ? exact : options;
    return candidates.length === 1 ? () => this.onSelect(candidates[0]) : undefined;
  }

  mapRecordToOption([value, name]: [number, string]): AutoCompleteOption {
    return { value, label: name ? name.split("\n")[0] : _t("Unnamed"), displayName: name };
  }

  async loadOptionsSource(request: string): Promise<AutoCompleteOption[]> {
    const { searchLimit, quickCreate, activeActions, noSearchMore } = this.props;
    const found = await this.search(request);
    const options = found.slice(0, searchLimit).map((record) => this.mapRecordToOption(record));
    const offer = (kind: string, label: string, action: () => unknown) =>
      options.push({ label, action, classList: `o_m2o_dropdown_option o_m2o_dropdown_option_${kind}` });
    if (request && quickCreate) offer("create", _t('Create "%s"', request), () => this.createByName(request));
    if (found.length && !noSearchMore)
      offer("search_more", _t("Search More..."), () => this.onSearchMore(request));
    if (request && activeActions?.createEdit)
      offer("create_edit", _t("Create and edit..."), () => this.createInDialog(this.lastText || request));
    if (!options.length)
      options.push({ label: _t("No records"), classList: "o_m2o_no_result", unselectable: true });
    return options;
  }

  /** A model that needs more than a name gets its form instead. */
  private async createByName(name: string) {
    try {
      await this.props.quickCreate!(name);
    } catch (error) {
      if (!(error instanceof RPCError) || error.exceptionName !== "odoo.exceptions.ValidationError")
        throw error;
      await this.createInDialog(name);
    }
  }

  private createInDialog(name: string) {
    return this.openMany2X({ context: this.getCreationContext(name), typedName: name });
  }

  onInput({ inputValue }: { inputValue: string }) {
    this.lastText = inputValue.trim();
  }

  getCreationContext(name: string): Values {
    return { ...this.props.context, [`default_${this.props.nameCreateField}`]: name };
  }

  async onSearchMore(request: string) {
    const { context, getDomain, fieldString } = this.props;
    const ids = request ? (await this.search(request, 320)).map(([id]) => id) : undefined;
    this.selectCreate({
      context,
      title: _t("Search: %s", fieldString),
      domain: getDomain(),
      filters: ids && [{ description: _t("Quick search: %s", request), domain: [["id", "in", ids]] }],
    });
  }

  onSelect({ action, value, displayName }: AutoCompleteOption) {
    if (typeof action === "function") return action();
    return this.props.update([{ id: value as number, display_name: displayName as string }]);
  }

  /** Text was left with no choice made. Outside a field there is nothing to mark, so the value comes back. */
  onChange({ inputValue }: { inputValue: string }) {
    if (this.typedText) return this.typedText.commit();
    if (!inputValue.trim()) return this.props.update(false);
    const input = this.el?.querySelector("input");
    if (input) input.value = this.props.value ?? "";
  }
}

viewComponents.add("Many2XAutocomplete", Many2XAutocomplete);
