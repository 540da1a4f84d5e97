import { Component, onMounted, reactive, toRaw, useExternalListener, useRef, xml } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { Pager, type PagerRange } from "@web/core/pager/pager";
import { useBus, useService, type Ref } from "@web/core/utils/hooks";
import { OneAtATime } from "@web/core/utils/one_at_a_time";
import type { Components } from "@web/core/utils/props";
import { useSortable } from "@web/core/utils/sortable_owl";
import type { DynamicRecordList } from "@web/model/relational_model/dynamic_record_list";
import type { Group } from "@web/model/relational_model/group";
import type { Record } from "@web/model/relational_model/record";
import type { Services } from "@web/services";
import { Field } from "../fields/field";
import { Isolated } from "../multi_record/isolated";
import { isHeldBack, withTypeAhead } from "../type_ahead";
import { ViewButton } from "../view_button/view_button";
import { Widget } from "../widgets/widget";
import { focusInRow } from "./cell_focus";
import type { Column, FieldColumn } from "./list_arch_parser";
import { onListKeydown } from "./list_keyboard";
import { ListTable } from "./list_table";

/** Renders nothing, and calls back once what is beside it is in the page. */
class OnShown extends Component<{ call(): void }> {
  static template = xml`<t/>`;
  static props = { call: Function };

  setup(): void {
    onMounted(() => this.props.call());
  }
}

export class ListRenderer extends ListTable {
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
  /** An x2many's links to add a line. */
  declare creates: { string?: string; context?: string }[];
  declare notificationService: Services["notification"];
  /** The column whose input takes the focus when a row opens for editing. */
  private columnToFocus?: string;
  private lastTicked?: string;
  private readonly adding = new OneAtATime();

  setup(): void {
    super.setup();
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

  /** What handlers read must not make the whole table render again, so they read it unobserved. */
  private get list() {
    return reactive(toRaw(this.props.list));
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
      this.columnToFocus = column.type === "field" ? column.name : undefined;
      return withTypeAhead(this.env, () => this.edit(record));
    }
    if (!(await list.leaveEditMode())) return;
    if ("selection" in list && list.selection.length && !this.env.inDialog) return this.tick(record);
    return props.archInfo.canOpenRecords && props.openRecord?.(record);
  }

  isInlineEditable(_record: Record): boolean {
    return Boolean(this.props.editable);
  }

  private edit(record: Record): Promise<boolean> {
    this.freezeColumnWidths();
    return this.list.enterEditMode(record);
  }

  stopEditing(options?: { discard?: boolean }): Promise<boolean> {
    return this.list.leaveEditMode(options);
  }

  /** Called when a row has opened for editing. */
  focusEditedRow(): void {
    // The person may have gone on to type elsewhere while the row was on its way.
    const isTypingElsewhere = this.list.model.inputs.within().some((input) => input.isBeingTyped);
    if (!isTypingElsewhere) this.focusCell({ name: this.columnToFocus });
    this.columnToFocus = undefined;
  }

  /** In the row being edited: this column's input, or else the first. */
  focusCell({ name }: { name?: string }): void {
    const row = this.tableRef.el?.querySelector<HTMLElement>(".o_selected_row");
    const record = row && this.recordAt(row);
    // In a multi-edit, text that went into another column would be written on every ticked record.
    if (record) focusInRow(row, name, { mayUseOtherColumn: !(record.model.multiEdit && record.selected) });
  }

  /** Past the last row, a new one is added, unless that one is itself new and empty. */
  async editNeighbour(record: Record, step: 1 | -1): Promise<unknown> {
    const { records } = this.list;
    const neighbour = records[records.findIndex(({ id }) => id === record.id) + step];
    const addsAnother =
      step > 0 &&
      this.canCreate &&
      !this.isGrouped &&
      (!neighbour || (record.isNew && this.props.editable === "top"));
    if (!(await record.model.inputs.collect(record))) return;
    const isBlank = record.isNew && !record.dirty;
    if (!(await this.stopEditing()) || !this.props.editable || isBlank) return;
    return addsAnother ? this.add({ context: this.creates[0]?.context }) : neighbour && this.edit(neighbour);
  }

  add(options: { context?: string; group?: Group }): Promise<unknown> {
    if (this.props.editable && this.list.records.length) this.freezeColumnWidths();
    const add = () => this.adding.run(async () => (await this.stopEditing()) && this.props.onAdd?.(options));
    if (!this.props.editable) return add();
    return withTypeAhead(this.env, async () => (await add()) !== false && this.list.editedRecord);
  }

  async onDeleteRecord(record: Record): Promise<unknown> {
    return (record.isInEdition || (await this.stopEditing())) && this.activeActions.onDelete?.(record);
  }

  /** A click elsewhere ends the editing, unless it is in something that the row opened. */
  onGlobalClick(event: Event): void {
    if (isHeldBack(event)) return;
    const { target } = event;
    const root = this.rootRef.el;
    if (
      !root ||
      !(target instanceof Element) ||
      !target.isConnected ||
      !root.querySelector(".o_selected_row")
    )
      return;
    const overlay = target.closest(".o-overlay-item");
    const isOurs = this.tableRef.el?.contains(target) || (overlay && !overlay.contains(root));
    if (
      !isOurs &&
      !target.closest(
        ".o_list_button_discard, .o_list_button_save, .o_form_button_cancel, .o_notification, [special=cancel]",
      )
    )
      void this.stopEditing();
  }

  onKeydown(event: KeyboardEvent): void {
    onListKeydown(this, event);
  }

  tick(record: Record | undefined, selected?: boolean): void {
    if (this.hasSelectors) record?.toggleSelection(selected);
  }

  /** With Shift, also ticks the rows between this one and the last one ticked. */
  toggleRecordSelection(record: Record, event?: MouseEvent): void {
    const { records } = this.list;
    const [from, to] = [event?.shiftKey ? this.lastTicked : record.id, record.id]
      .map((id) => records.findIndex((other) => other.id === id))
      .sort((a, b) => a - b);
    const selected = !record.selected;
    for (const other of from < 0 ? [record] : records.slice(from, to + 1)) other.toggleSelection(selected);
    this.lastTicked = record.id;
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
