import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import type { FieldDefinition, Fields } from "@web/model/types";
import { CheckBox } from "../checkbox/checkbox";
import { Domain, InvalidDomainError } from "../domain";
import { _t } from "../l10n/translation";
import { ModelFieldSelector } from "../model_field_selector/model_field_selector";
import {
  condition,
  connector,
  domainFromTree,
  formatValue,
  treeFromDomain,
} from "../tree_editor/condition_tree";
import type { Condition, GetFieldDef, Tree } from "../tree_editor/condition_tree";
import { TreeEditor } from "../tree_editor/tree_editor";
import type { EditorInfo } from "../tree_editor/tree_editor_components";
import { getOperatorEditorInfo, type OperatorEditorInfo } from "../tree_editor/tree_editor_operator_editor";
import { getDefaultValue } from "../tree_editor/tree_editor_value_editors";
import { useMakeGetFieldDef } from "../tree_editor/utils";
import { optional, required, type PropsOf } from "../utils/props";
import { partsOf, WITH_ARCHIVED } from "./describe";
import { getDomainDisplayedOperators } from "./domain_selector_operator_editor";

const props = {
  domain: required(String),
  resModel: required(String),
  className: optional(String),
  defaultConnector: optional<"&" | "|">(String),
  isDebugMode: optional(Boolean),
  readonly: optional(Boolean),
  update: optional<(domain: string) => unknown>(Function),
  debugUpdate: optional<(domain: string) => unknown>(Function),
};

type Props = PropsOf<typeof props>;

/** Edits a domain as nested rules, or as text when it is not a list of conditions. */
export class DomainSelector extends Component<Props> {
  static template = "web.DomainSelector";
  static components = { CheckBox, TreeEditor };
  static props = props;
  static defaultProps = { readonly: true, update: () => {} };

  declare tree: Tree | null;
  declare getFieldDef: GetFieldDef;
  declare makeGetFieldDef: ReturnType<typeof useMakeGetFieldDef>;
  showArchivedCheckbox = false;
  includeArchived = false;

  setup() {
    this.makeGetFieldDef = useMakeGetFieldDef();
    onWillStart(() => this.onPropsUpdated(this.props));
    onWillUpdateProps((next: Props) => this.onPropsUpdated(next));
  }

  async onPropsUpdated({ domain, resModel, isDebugMode }: Props) {
    let untyped: Tree;
    try {
      untyped = treeFromDomain(domain);
    } catch (error) {
      if (!(error instanceof InvalidDomainError)) throw error;
      this.tree = null;
      return;
    }
    const getFieldDef = await this.makeGetFieldDef(resModel, untyped, ["active"]);
    const tree = treeFromDomain(domain, { getFieldDef, distributeNot: !isDebugMode });
    const parts = partsOf(tree);
    const others = parts.filter((part) => domainFromTree(part) !== WITH_ARCHIVED);
    this.getFieldDef = getFieldDef;
    this.showArchivedCheckbox = Boolean(getFieldDef("active"));
    this.includeArchived = this.showArchivedCheckbox && others.length < parts.length;
    const withoutArchived = others.length === 1 ? others[0] : connector("&", others);
    this.tree = this.includeArchived ? withoutArchived : tree;
  }

  getDefaultCondition(fields: Fields): Condition {
    const name = fields.name && fields.name.searchable !== false ? "name" : "id";
    const operator = this.getDefaultOperator(fields[name]);
    return condition(name, operator, getDefaultValue(fields[name], operator));
  }

  getDefaultOperator(field: FieldDefinition | null): string {
    return getDomainDisplayedOperators(field)[0];
  }

  getOperatorEditorInfo(field: Partial<FieldDefinition> | null): OperatorEditorInfo {
    return getOperatorEditorInfo(getDomainDisplayedOperators(field));
  }

  getPathEditorInfo(resModel: string, defaultCondition: Condition): EditorInfo {
    const { isDebugMode } = this.props;
    return {
      component: ModelFieldSelector,
      extractProps: ({ value, update }) => ({ path: value, update, resModel, isDebugMode, readonly: false }),
      isSupported: (path) => ["string", "number"].includes(typeof path),
      defaultValue: () => defaultCondition.path,
      stringify: formatValue,
      message: _t("This field cannot be edited here."),
    };
  }

  toggleIncludeArchived() {
    this.includeArchived = !this.includeArchived;
    this.update(this.tree);
  }

  resetDomain() {
    this.props.update!("[]");
  }

  onDomainChange(domain: string) {
    (this.props.debugUpdate ?? this.props.update)!(domain);
  }

  update(tree: Tree | null) {
    const parts = [tree ? domainFromTree(tree) : "[]", this.includeArchived ? WITH_ARCHIVED : "[]"];
    this.props.update!(Domain.and(parts).toString());
  }
}
