import {
  batch,
  createComponent,
  createRenderEffect,
  createSelector,
  For,
  type JSX,
  onCleanup,
  onMount,
} from "solid-js";
import { createMutable } from "solid-js/store";
import { delegateEvents, insert, render, template } from "solid-js/web";
import {
  COLUMNS,
  type Operations,
  type Row,
  type Shape,
  type State,
  stateOperations,
  type Table,
} from "./workload";

// Written as Solid's JSX compiler would emit it, which saves the project a Babel set-up.
const tableTemplate = template("<table><tbody>");
const rowTemplate = template(
  `<tr><td class="id"></td><td><a></a></td><td><span class="icon" aria-hidden="true">`,
);
const gridRowTemplate = template("<tr>");
const cellTemplate = template(`<td class="cell">`);
const widgetTemplate = template("<span>");

function toggleClass(el: Element, name: string, isOn: () => boolean): void {
  createRenderEffect((wasOn) => {
    const on = isOn();
    if (on !== wasOn) el.classList.toggle(name, on);
    return on;
  }, false);
}

function TableRow(props: { row: Row; isSelected: boolean; select(id: number): void }): Element {
  const tr = rowTemplate();
  const id = tr.firstChild as Element;
  const link = id.nextSibling!.firstChild as Element;
  insert(id, () => props.row.id);
  Object.assign(link, { $$click: () => props.select(props.row.id) });
  insert(link, () => props.row.label);
  toggleClass(tr, "danger", () => props.isSelected);
  return tr;
}

function Cell(props: { children: JSX.Element }): Element {
  const td = cellTemplate();
  insert(td, () => props.children);
  return td;
}

function Widget(props: { row: Row; column: number }): Element {
  const state = createMutable({ isEditing: false });
  const own: { element?: Element } = {};
  const span = widgetTemplate();
  onMount(() => (own.element = span));
  onCleanup(() => (own.element = undefined));
  Object.assign(span, { $$click: () => (state.isEditing = true) });
  insert(span, () => (props.column ? props.row.cells[props.column] : props.row.label));
  toggleClass(span, "editing", () => state.isEditing);
  return span;
}

const each = <T>(items: () => T[], children: (item: T) => JSX.Element): JSX.Element =>
  createComponent(For<T[], JSX.Element>, {
    get each() {
      return items();
    },
    children,
  });

/** With its selector, a new selection wakes two rows. Without it, every row compares its own id. */
export function solidTable(shape: Shape, target: HTMLElement, hasSelector = true): Table {
  const state = createMutable<State>({ rows: [], selected: 0 });
  let isSelected = (id: number): boolean => id === state.selected;
  const select = (id: number): number => (state.selected = id);
  const propsOf = (row: Row) => ({
    row,
    select,
    get isSelected() {
      return isSelected(row.id);
    },
  });
  const cellOf = (row: Row, column: number): JSX.Element =>
    createComponent(Cell, {
      get children() {
        return createComponent(Widget, { row, column });
      },
    });
  const rows: Record<Shape, (row: Row) => JSX.Element> = {
    inline: (row) => TableRow(propsOf(row)),
    components: (row) => createComponent(TableRow, propsOf(row)),
    grid(row) {
      const tr = gridRowTemplate();
      const cells = each(
        () => COLUMNS,
        (column) => cellOf(row, column),
      );
      insert(tr, cells);
      toggleClass(tr, "danger", () => isSelected(row.id));
      return tr;
    },
  };
  delegateEvents(["click"]);
  render(() => {
    if (hasSelector) isSelected = createSelector(() => state.selected);
    const table = tableTemplate();
    insert(
      table.firstChild as Element,
      each(() => state.rows, rows[shape]),
    );
    return table;
  }, target);
  const operations: Operations = stateOperations(state);
  return { perform: (operation, fresh, turn) => void batch(() => operations[operation](fresh, turn)) };
}
