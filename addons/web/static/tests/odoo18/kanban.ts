// Short cuts to the cards and columns of a kanban. Columns and cards are counted from 0.
import { queryAll, queryAllAttributes, queryAllTexts } from "../support/query";
import { contains } from "./contains";
import { getDropdownMenu } from "./controls";
import { clicker, clickNamed } from "./labels";

const CARD = ".o_kanban_record:not(.o_kanban_ghost)";
const column = (index: number): string => `.o_kanban_group:eq(${index})`;

/** A selector for one column, or with no index for the whole view. */
const inColumn = (index: number | undefined, selector: string): string =>
  index === undefined ? selector : `${column(index)} ${selector}`;

interface CardOptions {
  /** Counts among the cards that have the text. */
  index?: number;
  text?: string;
  /** A selector for something inside the card. */
  target?: string;
}

const card = ({ index = 0, text = "", target = "" }: CardOptions): string =>
  `${CARD}:contains("${text}"):eq(${index}) ${target}`;

export const getKanbanRecord = (options: CardOptions = {}) => queryAll(card(options))[0];
export const getKanbanRecordTexts = (index?: number) => queryAllTexts(inColumn(index, CARD));
export const clickKanbanRecord = (options: CardOptions = {}) => contains(card(options)).click();

/** The toggler shows only under a real pointer. */
export const toggleKanbanRecordDropdown = (index = 0) =>
  contains(card({ index, target: ".o_dropdown_kanban .dropdown-toggle" }), { visible: false }).click();

export const createKanbanRecord = clicker(".o_control_panel .o-kanban-button-new:visible");
export const quickCreateKanbanRecord = (index = 0) =>
  contains(inColumn(index, ".o_kanban_quick_add")).click();
export const editKanbanRecordQuickCreateInput = (name: string, text: string) =>
  contains(`.o_kanban_quick_create [name="${name}"] input`).edit(text, { confirm: false });
export const validateKanbanRecord = clicker(".o_kanban_quick_create .o_kanban_add");
export const editKanbanRecord = clicker(".o_kanban_quick_create .o_kanban_edit");
export const discardKanbanRecord = clicker(".o_kanban_quick_create .o_kanban_cancel");

export const getKanbanColumn = (index = 0) => queryAll(column(index))[0];
export const getKanbanColumnDropdownMenu = (index = 0) => getDropdownMenu(column(index));
export const clickKanbanLoadMore = (index?: number) =>
  contains(inColumn(index, ".o_kanban_load_more button")).click();

/** Opens a column's menu, and gives a function that clicks one of its items. */
export async function toggleKanbanColumnActions(index = 0): Promise<(label: string) => Promise<void>> {
  await contains(inColumn(index, ".o_kanban_config .dropdown-toggle"), { visible: false }).click();
  return (label) => clickNamed(".dropdown-item", label, getKanbanColumnDropdownMenu(index));
}

export const quickCreateKanbanColumn = clicker(".o_column_quick_create .o_quick_create_folded");
export const editKanbanColumnName = (name: string) =>
  contains(".o_column_quick_create input").edit(name, { confirm: false });
export const validateKanbanColumn = clicker(".o_column_quick_create .o_kanban_add");

const BAR = ".o_column_progress [role=progressbar]";

export const getKanbanProgressBars = (index?: number) => queryAll(inColumn(index, BAR));
export const getKanbanColumnTooltips = (index?: number) =>
  queryAllAttributes(inColumn(index, BAR), "data-tooltip");
export const getKanbanCounters = () => queryAllTexts(".o_animated_number");
