/**
 * The editor of custom filters and domain fields. A domain becomes a tree of connectors and conditions
 * (`condition_tree.ts`), in which some pairs of conditions read as one (`virtual_operators.ts`). For each
 * condition, the field's type decides which operators are offered and which editor its value gets.
 */
import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import type { FieldDefinition, Fields } from "@web/model/types";
import { Dropdown } from "../dropdown/dropdown";
import { DropdownItem } from "../dropdown/dropdown_item";
import { _t } from "../l10n/translation";
import { loadSteps } from "../model_field_selector/utils";
import { useService } from "../utils/hooks";
import { optional, required, type Components, type PropsOf } from "../utils/props";
import { areEquivalentTrees, cloneTree, conditionsOf, connector, isTree } from "./condition_tree";
import type { Condition, Connector, Tree, Value } from "./condition_tree";
import type { EditorInfo } from "./tree_editor_components";
import type { OperatorEditorInfo } from "./tree_editor_operator_editor";
import { getDefaultValue, getValueEditorInfo } from "./tree_editor_value_editors";
import { describeCondition, type ConditionDescription, type Lookups } from "./utils";

/** Odoo 17's addons expect the condition here and Odoo 18's its field, so this is both. */
export type FieldOfCondition = Partial<FieldDefinition> & Omit<Condition, "type">;

const props = {
  tree: required<Tree>(Object),
  resModel: required(String),
  update: required<(tree: Connector) => unknown>(Function),
  getDefaultCondition: required<(fields: Fields) => Condition>(Function),
  getDefaultOperator: required<(field: FieldDefinition | null) => string>(Function),
  getOperatorEditorInfo: required<(field: FieldOfCondition) => OperatorEditorInfo>(Function),
  getPathEditorInfo: required<(resModel: string, defaultCondition: Condition) => EditorInfo>(Function),
  defaultConnector: optional<"&" | "|">(String),
  readonly: optional(Boolean),
  isDebugMode: optional(Boolean),
  isSubTree: optional(Boolean),
  slots: optional(Object),
};

type Props = PropsOf<typeof props>;

/** Edits nested conditions. It changes a copy of the tree, and hands that to `update`. */
export class TreeEditor extends Component<Props> {
  static template = "web.TreeEditor";
  static components: Components = { Dropdown, DropdownItem, TreeEditor };
  static props = props;
  static defaultProps = { defaultConnector: "&" };

  declare tree: Connector;
  declare defaultCondition: Condition;
  declare private lookups: Lookups;
  private fieldDefs = new Map<Value, FieldDefinition | undefined>();
  private descriptions = new WeakMap<Condition, ConditionDescription>();
  readonly isTree = isTree;

  setup() {
    this.lookups = { field: useService("field"), name: useService("name") };
    onWillStart(() => this.onPropsUpdated(this.props));
    onWillUpdateProps((next: Props) => this.onPropsUpdated(next));
  }

  async onPropsUpdated(next: Props) {
    const given = cloneTree(next.tree);
    const root = given.type === "connector" ? given : connector(next.defaultConnector!, [given]);
    if (!root.children.length) root.value = next.defaultConnector!;
    // A domain cannot express a group with one rule. So when the same domain comes back, the tree keeps the
    // shape that the user gave it.
    const tree = this.tree && areEquivalentTrees(this.tree, root) ? this.tree : root;
    this.defaultCondition = next.getDefaultCondition(await this.lookups.field.loadFields(next.resModel));
    const prepare = async (node: Condition) => {
      await this.loadFieldDef(next.resModel, node.path);
      if (next.readonly)
        this.descriptions.set(node, await describeCondition(this.lookups, next.resModel, node));
    };
    await Promise.all([...conditionsOf(tree), this.defaultCondition].map(prepare));
    this.tree = tree;
  }

  private async loadFieldDef(resModel: string, path: Value) {
    this.fieldDefs.set(path, (await loadSteps(this.lookups.field, resModel, path)).at(-1)?.fieldDef);
  }

  getFieldDef(path: Value): FieldDefinition | null {
    return this.fieldDefs.get(path) ?? null;
  }

  getConditionDescription(node: Condition): ConditionDescription | undefined {
    return this.descriptions.get(node);
  }

  getConnectorLabel({ value, negate }: Connector): string {
    if (negate) return value === "&" ? _t("not all") : _t("none");
    return value === "&" ? _t("all") : _t("any");
  }

  getPathEditorInfo(): EditorInfo {
    return this.props.getPathEditorInfo(this.props.resModel, this.defaultCondition);
  }

  getOperatorEditorInfo(node: Condition): OperatorEditorInfo {
    return this.props.getOperatorEditorInfo({ ...node, type: undefined, ...this.getFieldDef(node.path) });
  }

  getValueEditorInfo(node: Condition): EditorInfo {
    return getValueEditorInfo(this.getFieldDef(node.path), node.operator);
  }

  getSubTreeProps(node: Condition): Props {
    const { slots: _slots, ...shared } = this.props;
    return {
      ...shared,
      tree: node.value as Tree,
      resModel: this.getFieldDef(node.path)!.relation!,
      update: (tree) => this.updateLeafValue(node, tree),
      defaultConnector: "&",
      isSubTree: true,
    };
  }

  notifyChanges() {
    this.render();
    this.props.update(this.tree);
  }

  updateConnector(node: Connector, value: Connector["value"]) {
    Object.assign(node, { value, negate: false });
    this.notifyChanges();
  }

  /** A copy of the nearest rule is usually closer to what is wanted than the default is. */
  createNewLeaf(like?: Tree): Condition {
    return cloneTree(like?.type === "condition" ? like : this.defaultCondition);
  }

  insertRootLeaf(parent: Connector) {
    this.insertLeaf(parent, parent.children.at(-1));
  }

  insertLeaf(parent: Connector, after?: Tree) {
    this.insert(parent, this.createNewLeaf(after), after);
  }

  insertBranch(parent: Connector, after?: Tree) {
    const children = [this.createNewLeaf(after), this.createNewLeaf(after)];
    this.insert(parent, connector(parent.value === "&" ? "|" : "&", children), after);
  }

  private insert(parent: Connector, node: Tree, after?: Tree) {
    parent.children.splice(parent.children.indexOf(after!) + 1, 0, node);
    this.notifyChanges();
  }

  /** Removing a group's last rule removes the group too. `ancestors` starts at the root. */
  delete(ancestors: Connector[], node: Tree) {
    const parent = ancestors.at(-1)!;
    parent.children = parent.children.filter((child) => child !== node);
    if (!parent.children.length && ancestors.length > 1) this.delete(ancestors.slice(0, -1), parent);
    else this.notifyChanges();
  }

  async updatePath(node: Condition, path: Value) {
    await this.loadFieldDef(this.props.resModel, path);
    const field = this.getFieldDef(path);
    const operator = this.props.getDefaultOperator(field);
    Object.assign(node, { path, operator, negate: false, value: getDefaultValue(field, operator) });
    this.notifyChanges();
  }

  updateLeafOperator(node: Condition, operator: string, negate = false) {
    const value = getDefaultValue(this.getFieldDef(node.path), operator, node.value);
    Object.assign(node, { operator, negate, value });
    this.notifyChanges();
  }

  updateLeafValue(node: Condition, value: Value | Tree) {
    node.value = value;
    this.notifyChanges();
  }
}
