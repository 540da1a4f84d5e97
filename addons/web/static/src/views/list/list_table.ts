import { Component, onWillRender, toRaw, useEffect, useRef, useState } from "@odoo/owl";
import { evaluateBooleanExpr } from "@web/core/py_js/py";
import type { Ref } from "@web/core/utils/hooks";
import type { Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { Group } from "@web/model/relational_model/group";
import type { Record } from "@web/model/relational_model/record";
import type { StaticList } from "@web/model/relational_model/static_list";
import type { ButtonInfo } from "@web/views/multi_record/multi_record_arch";
import type { RootList } from "../multi_record/multi_record_controller";
import { freezeWidths, isFrozen, measureWidths, releaseWidths, resizeColumn } from "./column_widths";
import type { Column, FieldColumn, ListArch } from "./list_arch_parser";
import { OptionalColumns, planColumn, type ColumnPlan } from "./list_columns";
import { footerCell, totalAskedBy, type FooterCell } from "./list_footer";

export interface ListProps {
  list: RootList | StaticList;
  archInfo: ListArch;
  activeActions?: {
    type?: string;
    create?: boolean;
    link?: boolean;
    delete?: boolean;
    unlink?: boolean;
    onDelete?(record: Record): unknown;
  };
  editable?: ListArch["editable"] | boolean;
  readonly?: boolean;
  allowSelectors?: boolean;
  noContentHelp?: unknown;
  openRecord?(record: Record): unknown;
  onOpenFormView?(record: Record): unknown;
  onAdd?(options: { context?: string; group?: Group }): unknown;
}

/** How a list looks: its columns, cells and totals. `ListRenderer` adds what a person can do in it. */
export class ListTable extends Component<ListProps, Env> {
  declare tableRef: Ref<HTMLTableElement>;
  declare allColumns: Column[];
  /** The visible ones. */
  declare columns: Column[];
  /** Odoo 17 keeps them here. */
  declare state: { columns: Column[] };
  declare optionalActiveFields: { [name: string]: boolean };
  declare canResequenceRows: boolean;
  declare hasActionsColumn: boolean;
  declare private optional: OptionalColumns;
  private readonly plans = new Map<string, ColumnPlan>();

  setup(): void {
    this.tableRef = useRef<HTMLTableElement>("table");
    this.allColumns = this.props.archInfo.columns;
    this.optional = new OptionalColumns(this.props.list.resModel, this.allColumns);
    this.optionalActiveFields = useState(this.optional.read());
    this.state = { columns: [] };
    onWillRender(() => {
      this.columns = toRaw(this.state).columns = this.getActiveColumns(this.props.list);
      this.hasActionsColumn = this.displayOptionalFields || this.canRemove || this.hasOpenFormButton;
      this.canResequenceRows = !this.props.readonly && this.props.list.canResequence() && !this.isGrouped;
    });
    useEffect(
      () => {
        releaseWidths(this.tableRef.el!);
        // Fixing the widths lays a long list out twice, so it waits for an edit unless an addon chooses them.
        const isChosen =
          this.computeColumnWidthsFromContent !== ListTable.prototype.computeColumnWidthsFromContent;
        if (isChosen) this.freezeColumnWidths();
      },
      () => [this.columns.map(({ id }) => id).join(), this.props.list.id],
    );
  }

  get fields() {
    return this.props.list.fields;
  }

  get isX2Many(): boolean {
    return "currentIds" in this.props.list;
  }

  get isGrouped(): boolean {
    return "groups" in this.props.list;
  }

  get activeActions(): NonNullable<ListProps["activeActions"]> {
    return this.props.activeActions ?? {};
  }

  get hasSelectors(): boolean {
    return Boolean(this.props.allowSelectors);
  }

  get canRemove(): boolean {
    const { onDelete, unlink, delete: canDelete } = this.activeActions;
    return this.isX2Many && !this.props.readonly && Boolean(onDelete) && Boolean(unlink ?? canDelete);
  }

  get hasOpenFormButton(): boolean {
    return Boolean(this.props.onOpenFormView) && this.props.archInfo.hasOpenFormButton;
  }

  get nbCols(): number {
    return this.columns.length + Number(this.hasSelectors) + Number(this.hasActionsColumn);
  }

  /** Blank rows keep a short list from looking cut off. */
  get getEmptyRowIds(): number[] {
    const { list } = this.props;
    return this.isX2Many ? [0, 1].slice(list.records.length) : [];
  }

  get optionalColumns(): FieldColumn[] {
    return this.optional.columns.filter((column) => !this.evalColumnInvisible(column.column_invisible));
  }

  get displayOptionalFields(): boolean {
    return this.optionalColumns.length > 0;
  }

  evalColumnInvisible(expression: string | undefined): boolean {
    return evaluateBooleanExpr(expression, this.props.list.evalContext);
  }

  getActiveColumns(_list?: ListProps["list"]): Column[] {
    return this.allColumns.filter((column) => {
      const isOff =
        column.type === "field" &&
        ((column.optional && !this.optionalActiveFields[column.name]) || (column.isHandle && this.isGrouped));
      return !isOff && !this.evalColumnInvisible(column.column_invisible);
    });
  }

  getColumns(_record?: Record): Column[] {
    return this.columns;
  }

  toggleOptionalField(name: string): void {
    this.optionalActiveFields[name] = !this.optionalActiveFields[name];
    this.optional.write(this.optionalActiveFields);
  }

  planOf(column: FieldColumn): ColumnPlan {
    let plan = this.plans.get(column.id);
    if (!plan) this.plans.set(column.id, (plan = planColumn(column, this.fields[column.name])));
    return plan;
  }

  isNumericColumn(column: FieldColumn): boolean {
    return this.planOf(column).isNumeric;
  }

  isSortable(column: FieldColumn): boolean {
    return column.hasLabel && (this.isX2Many || this.fields[column.name].sortable !== false);
  }

  sortOf({ name, hasLabel }: FieldColumn): "ascending" | "descending" | undefined {
    const [first] = this.props.list.orderBy;
    return hasLabel && first?.name === name ? (first.asc ? "ascending" : "descending") : undefined;
  }

  getColumnClass(column: FieldColumn): Values {
    return {
      o_column_sortable: this.isSortable(column),
      o_list_number_th: this.isNumericColumn(column),
      o_handle_cell: column.isHandle,
    };
  }

  /** One width for each header cell. */
  computeColumnWidthsFromContent(_allowedWidth?: number): number[] {
    return measureWidths(this.tableRef.el!);
  }

  freezeColumnWidths(): void {
    const table = this.tableRef.el!;
    if (!isFrozen(table))
      freezeWidths(table, this.computeColumnWidthsFromContent(table.parentElement!.clientWidth));
  }

  onStartResize(event: PointerEvent): void {
    this.freezeColumnWidths();
    resizeColumn(this.tableRef.el!, event);
  }

  getRowClass(record: Record): string {
    let classes = this.canResequenceRows ? "o_row_draggable" : "";
    for (const decoration of this.props.archInfo.decorations)
      if (record.evaluate(decoration.condition)) classes += ` ${decoration.class}`;
    if (record.selected) classes += " o_data_row_selected";
    return record.isInEdition ? `${classes} o_selected_row` : classes;
  }

  getCellClass(column: FieldColumn, record: Record): string {
    const plan = this.planOf(column);
    let classes = plan.className;
    if (column.readonly && record.evaluate(column.readonly)) classes += " o_readonly_modifier";
    if (column.required && record.evaluate(column.required)) classes += " o_required_modifier";
    if (record.isInEdition && record.isFieldInvalid(column.name)) classes += " o_invalid_cell";
    for (const [className, condition] of plan.decorations)
      if (record.evaluate(condition)) classes += ` ${className}`;
    return classes;
  }

  canUseFormatter(column: FieldColumn, record: Record): boolean {
    return !this.planOf(column).hasComponent && !record.isInEdition;
  }

  getFormattedValue(column: FieldColumn, { data }: Record): unknown {
    // A value is replaced and never changed inside, so there is nothing in it to observe but an x2many's count.
    const value = data[column.name];
    return this.planOf(column).format(Array.isArray(value) ? toRaw(value) : value, data);
  }

  /** The footer's cells, by column. */
  aggregatesOf(list: ListProps["list"]): { [columnId: string]: FooterCell } {
    const cells = this.columns.flatMap((column) => {
      const total = totalAskedBy(column, this.fields);
      const cell =
        total && column.type === "field" && footerCell(list, column, total, this.planOf(column).format);
      return cell ? [[column.id, cell] as const] : [];
    });
    return Object.fromEntries(cells);
  }

  groupButtonsOf({ record, isFolded, groupByField }: Group): ButtonInfo[] {
    return record && !isFolded ? this.props.archInfo.groupBy.buttons[groupByField.name] : [];
  }

  /** The columns of a group's header that follow its name: from the first that has a total. */
  totalColumnsOf(group: Group): Column[] {
    const first = this.columns.findIndex(
      (column) => column.type === "field" && column.name in group.aggregates,
    );
    return first < 0 ? [] : this.columns.slice(Math.max(first, this.hasSelectors ? 0 : 1));
  }

  formatAggregateValue(group: Group, column: Column): unknown {
    return column.type === "field" && column.name in group.aggregates
      ? this.planOf(column).format(group.aggregates[column.name], undefined, {
          roundsInBinary: this.fields[column.name].aggregator === "avg",
        })
      : "";
  }
}
