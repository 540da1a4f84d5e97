/**
 * The list's table. Its template and addons' patches call the methods of `ListRenderer`, which hands each job on:
 *
 * - `list_columns.ts`: which columns show, and what is the same for all of a column's cells;
 * - `row_classes.ts`, `column_widths.ts` and `list_footer.ts`: the look of rows and columns, and the totals;
 * - `row_editing.ts`, `row_selection.ts` and `list_keyboard.ts`: what a person does in it.
 *
 * Those call back through the renderer, so that a patch of one method is heard by all of them.
 */
import {
  Component,
  onMounted,
  onWillRender,
  reactive,
  toRaw,
  useEffect,
  useExternalListener,
  useRef,
  useState,
  xml,
} from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { Pager, type PagerRange } from "@web/core/pager/pager";
import { evaluateBooleanExpr } from "@web/core/py_js/py";
import { useBus, useService, type Ref } from "@web/core/utils/hooks";
import type { Components, Values } from "@web/core/utils/props";
import { useSortable } from "@web/core/utils/sortable_owl";
import type { Env } from "@web/env";
import type { DynamicRecordList } from "@web/model/relational_model/dynamic_record_list";
import type { Group } from "@web/model/relational_model/group";
import type { Record } from "@web/model/relational_model/record";
import type { StaticList } from "@web/model/relational_model/static_list";
import type { Services } from "@web/services";
import { Field } from "../fields/field";
import { Isolated } from "../multi_record/isolated";
import type { ButtonInfo } from "../multi_record/multi_record_arch";
import type { RootList } from "../multi_record/multi_record_controller";
import { ViewButton } from "../view_button/view_button";
import { Widget } from "../widgets/widget";
import { freezeWidths, isFrozen, measureWidths, releaseWidths, resizeColumn } from "./column_widths";
import type { Column, FieldColumn, ListArch } from "./list_arch_parser";
import { ColumnPlans, OptionalColumns, type ColumnPlan } from "./list_columns";
import { footerCells, type FooterCell } from "./list_footer";
import { onListKeydown } from "./list_keyboard";
import { cellClassOf, rowClassOf } from "./row_classes";
import { RowEditing } from "./row_editing";
import { RowSelection } from "./row_selection";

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

/** Renders nothing, and calls back once what is beside it is in the page. */
class OnShown extends Component<{ call(): void }> {
  static template = xml`<t/>`;
  static props = { call: Function };

  setup(): void {
    onMounted(() => this.props.call());
  }
}

export class ListRenderer extends Component<ListProps, Env> {
  static template = "web.ListRenderer";
  static rowsTemplate = "web.ListRenderer.Rows";
  static recordRowTemplate = "web.ListRenderer.RecordRow";
  static groupRowTemplate = "web.ListRenderer.GroupRow";
  static components: Components = {
    CheckBox,
    Dropdown,
    DropdownItem,
    Field,
    Isolated,
    OnShown,
    Pager,
    ViewButton,
    Widget,
  };
  static props = ["list", "archInfo", "*"];

  declare rootRef: Ref;
  declare tableRef: Ref<HTMLTableElement>;
  declare allColumns: Column[];
  /** The columns that are visible now. */
  declare columns: Column[];
  /** The visible columns again, where addons for Odoo 17 read them. */
  declare state: { columns: Column[] };
  declare optionalActiveFields: { [name: string]: boolean };
  declare canResequenceRows: boolean;
  declare hasActionsColumn: boolean;
  /** An x2many's links to add a line. */
  declare creates: { string?: string; context?: string }[];
  declare notificationService: Services["notification"];
  declare private optional: OptionalColumns;
  private readonly columnPlans = new ColumnPlans(() => this.fields);
  private readonly rowEditing = new RowEditing(this);
  private readonly rowSelection = new RowSelection();

  setup(): void {
    this.setupColumns();
    const { creates } = this.props.archInfo;
    this.creates = creates.length ? creates : [{}];
    this.notificationService = useService("notification");
    this.rootRef = useRef<HTMLElement>("root");
    useExternalListener(window, "click", (event: Event) => this.onGlobalClick(event), { capture: true });
    if (this.env.searchModel && !this.isX2Many) {
      useBus(this.env.searchModel, "focus-view", () =>
        this.tableRef.el?.querySelector<HTMLElement>(".o_data_row, .o_group_header")?.focus(),
      );
    }
    useSortable({
      ref: this.rootRef,
      elements: ".o_row_draggable",
      handle: ".o_handle_cell",
      enable: () => this.canResequenceRows,
      onDrop: ({ element, previous }) => this.moveRecord(element.dataset.id!, previous?.dataset.id),
    });
  }

  private setupColumns(): void {
    this.tableRef = useRef<HTMLTableElement>("table");
    this.allColumns = this.props.archInfo.columns;
    this.optional = new OptionalColumns(this.props.list.resModel, this.allColumns);
    this.optionalActiveFields = useState(this.optional.read());
    this.state = { columns: [] };
    onWillRender(() => {
      this.columns = this.getActiveColumns(this.props.list);
      toRaw(this.state).columns = this.columns;
      this.hasActionsColumn = this.displayOptionalFields || this.canRemove || this.hasOpenFormButton;
      this.canResequenceRows = !this.props.readonly && this.props.list.canResequence() && !this.isGrouped;
    });
    useEffect(
      () => {
        releaseWidths(this.tableRef.el!);
        // Fixing the widths lays a long list out twice, so it waits for an edit unless an addon chooses them.
        const isChosen = this.computeColumnWidthsFromContent !== measureOwnWidths;
        if (isChosen) this.freezeColumnWidths();
      },
      () => [this.columns.map(({ id }) => id).join(), this.props.list.id],
    );
  }

  /** The list for event handlers. It is not observed, so what they read does not make the whole table render again. */
  get list() {
    return reactive(toRaw(this.props.list));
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
    return this.columnPlans.of(column);
  }

  isNumericColumn(column: FieldColumn): boolean {
    return this.planOf(column).isNumeric;
  }

  isSortable(column: FieldColumn): boolean {
    return column.hasLabel && (this.isX2Many || this.fields[column.name].sortable !== false);
  }

  sortOf({ name, hasLabel }: FieldColumn): "ascending" | "descending" | undefined {
    const [first] = this.props.list.orderBy;
    if (!hasLabel || first?.name !== name) return undefined;
    return first.asc ? "ascending" : "descending";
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
    return rowClassOf(record, this.props.archInfo.decorations, this.canResequenceRows);
  }

  getCellClass(column: FieldColumn, record: Record): string {
    return cellClassOf(record, column, this.planOf(column));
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
    return footerCells(list, this.columns, (column) => this.planOf(column).format);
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

  get canCreate(): boolean {
    const { create, link } = this.activeActions;
    return (
      Boolean(this.props.onAdd) &&
      !this.props.readonly &&
      Boolean(this.isX2Many ? (link ?? create) : create && this.props.editable)
    );
  }

  recordAt(element: Element): Record | undefined {
    const { id } = element.closest<HTMLElement>(".o_data_row")?.dataset ?? {};
    return this.list.records.find((record) => record.id === id);
  }

  async onClickSortColumn(column: FieldColumn): Promise<void> {
    if (this.isSortable(column) && (await this.stopEditing())) await this.list.sortBy(column.name);
  }

  /** One listener serves every cell. */
  onBodyClick(event: MouseEvent): unknown {
    const target = event.target as HTMLElement;
    const cell = target.closest("td");
    const record = cell && this.recordAt(cell);
    if (!record) return;
    if (record.isInEdition) record._input.visitCount++;
    if (cell.matches(".o_list_record_selector")) return this.toggleRecordSelection(record, event);
    const columns = this.getColumns(record);
    const column =
      columns.find((other) => other.type === "field" && other.name === cell.getAttribute("name")) ??
      columns[cell.cellIndex - Number(this.hasSelectors)] ??
      columns[0];
    const isOwnControl = target.closest(
      "a[href], button, input:enabled, .o_handle_cell, .o_list_record_remove",
    );
    return isOwnControl ? undefined : this.onCellClicked(record, column, event);
  }

  async onCellClicked(record: Record, column: Column, _event?: Event): Promise<unknown> {
    const { list, props } = this;
    if (record.isInEdition) return;
    if (!props.readonly && (this.isInlineEditable(record) || (record.model.multiEdit && record.selected))) {
      return this.rowEditing.openAt(record, column);
    }
    if (!(await list.leaveEditMode())) return;
    if ("selection" in list && list.selection.length && !this.env.inDialog) return this.tick(record);
    return props.archInfo.canOpenRecords && props.openRecord?.(record);
  }

  isInlineEditable(_record: Record): boolean {
    return Boolean(this.props.editable);
  }

  stopEditing(options?: { discard?: boolean }): Promise<boolean> {
    return this.list.leaveEditMode(options);
  }

  /** Called when a row has opened for editing. */
  focusEditedRow(): void {
    this.rowEditing.focusOpenedRow();
  }

  /** Focuses this column's input in the row being edited, or else the row's first input. */
  focusCell({ name }: { name?: string }): void {
    this.rowEditing.focusColumn(name);
  }

  editNeighbour(record: Record, step: 1 | -1): Promise<unknown> {
    return this.rowEditing.openNeighbour(record, step);
  }

  add(options: { context?: string; group?: Group }): Promise<unknown> {
    return this.rowEditing.add(options);
  }

  async onDeleteRecord(record: Record): Promise<unknown> {
    return (record.isInEdition || (await this.stopEditing())) && this.activeActions.onDelete?.(record);
  }

  onGlobalClick(event: Event): void {
    if (this.rowEditing.isEndedBy(event)) void this.stopEditing();
  }

  onKeydown(event: KeyboardEvent): void {
    onListKeydown(this, event);
  }

  tick(record: Record | undefined, selected?: boolean): void {
    if (this.hasSelectors) record?.toggleSelection(selected);
  }

  toggleRecordSelection(record: Record, event?: MouseEvent): void {
    this.rowSelection.toggle(record, this.list.records, { asRange: event?.shiftKey });
  }

  toggleSelection(): void {
    (this.list as DynamicRecordList).toggleSelection();
  }

  onGroupHeaderClicked(_event: Event, group: Group): Promise<void> {
    return this.toggleGroup(group);
  }

  async toggleGroup(group: Group): Promise<void> {
    if (group.count && (await this.stopEditing())) await group.toggle();
  }

  async onGroupPagerUpdate(group: Group, range: PagerRange): Promise<void> {
    if (await this.stopEditing()) await group.loadPage(range);
  }

  async moveRecord(id: string, afterId?: string): Promise<void> {
    if (this.canResequenceRows && (await this.stopEditing()))
      await (this.list as DynamicRecordList).resequence(id, afterId);
  }
}

/** As it is before any addon's patch. */
const measureOwnWidths = ListRenderer.prototype.computeColumnWidthsFromContent;

// `@web/views/list/list_table` is forwarded here.
export { ListRenderer as ListTable };
