import { OneAtATime } from "@web/core/utils/one_at_a_time";
import type { Group } from "@web/model/relational_model/group";
import type { Record } from "@web/model/relational_model/record";
import { isHeldBack, withTypeAhead } from "../type_ahead";
import { focusInRow } from "./cell_focus";
import type { Column } from "./list_arch_parser";
import type { ListRenderer } from "./list_renderer";

/** These end the editing in their own way, or have nothing to do with it. */
const SPARED_BY_CLICKS =
  ".o_list_button_discard, .o_list_button_save, .o_form_button_cancel, .o_notification, [special=cancel]";

/** Editing a list in place: opening a row, going on to the next, adding one, and where the focus goes. */
export class RowEditing {
  /** The column whose input takes the focus when a row opens for editing. */
  private columnToFocus?: string;
  private readonly adding = new OneAtATime();

  constructor(private readonly renderer: ListRenderer) {}

  openAt(record: Record, column: Column): Promise<boolean> {
    this.columnToFocus = column.type === "field" ? column.name : undefined;
    return withTypeAhead(this.renderer.env, () => this.open(record));
  }

  private open(record: Record): Promise<boolean> {
    this.renderer.freezeColumnWidths();
    return this.renderer.list.enterEditMode(record);
  }

  focusOpenedRow(): void {
    const { renderer } = this;
    // The person may have gone on to type elsewhere while the row was on its way.
    const isTypingElsewhere = renderer.list.model.inputs.within().some((input) => input.isBeingTyped);
    if (!isTypingElsewhere) renderer.focusCell({ name: this.columnToFocus });
    this.columnToFocus = undefined;
  }

  focusColumn(name: string | undefined): void {
    const row = this.renderer.tableRef.el?.querySelector<HTMLElement>(".o_selected_row");
    const record = row && this.renderer.recordAt(row);
    // In a multi-edit, text that went into another column would be written on every ticked record.
    if (record) focusInRow(row, name, { mayUseOtherColumn: !(record.model.multiEdit && record.selected) });
  }

  /** Past the last row, a new one is added, unless the row being left is itself new and empty. */
  async openNeighbour(record: Record, step: 1 | -1): Promise<unknown> {
    const { renderer } = this;
    const { records } = renderer.list;
    const neighbour = records[records.findIndex(({ id }) => id === record.id) + step];
    const isAtAddingEnd = !neighbour || (record.isNew && renderer.props.editable === "top");
    const addsAnother = step > 0 && renderer.canCreate && !renderer.isGrouped && isAtAddingEnd;
    if (!(await record.model.inputs.collect(record))) return;
    const isBlank = record.isNew && !record.dirty;
    if (!(await renderer.stopEditing()) || !renderer.props.editable || isBlank) return;
    if (addsAnother) return renderer.add({ context: renderer.creates[0]?.context });
    return neighbour && this.open(neighbour);
  }

  add(options: { context?: string; group?: Group }): Promise<unknown> {
    const { renderer } = this;
    const { editable } = renderer.props;
    if (editable && renderer.list.records.length) renderer.freezeColumnWidths();
    const add = () =>
      this.adding.run(async () => (await renderer.stopEditing()) && renderer.props.onAdd?.(options));
    if (!editable) return add();
    return withTypeAhead(renderer.env, async () => (await add()) !== false && renderer.list.editedRecord);
  }

  /** A click elsewhere ends the editing, unless it is in something that the row opened. */
  isEndedBy(click: Event): boolean {
    const { target } = click;
    const { rootRef, tableRef } = this.renderer;
    const root = rootRef.el;
    if (isHeldBack(click) || !(target instanceof Element) || !target.isConnected) return false;
    if (!root?.querySelector(".o_selected_row")) return false;
    const overlay = target.closest(".o-overlay-item");
    const isOurs = tableRef.el?.contains(target) || (overlay && !overlay.contains(root));
    return !isOurs && !target.closest(SPARED_BY_CLICKS);
  }
}
