import { getTabableElements } from "@web/core/utils/ui";
import type { Record } from "@web/model/relational_model/record";
import { withTypeAhead } from "../type_ahead";
import type { ListRenderer } from "./list_renderer";

function discardRow(renderer: ListRenderer, record: Record, row: HTMLElement): Promise<boolean> {
  record.model.inputs.drop(record);
  // An addon's input may send `change` when it loses the focus, which must be before the row is restored.
  row.focus();
  return renderer.stopEditing({ discard: true });
}

/** In a row being edited: Enter goes on to the next row, Tab does at the row's end, and Escape discards. */
function whileEditing(
  renderer: ListRenderer,
  event: KeyboardEvent,
  record: Record,
  row: HTMLElement,
): (() => unknown) | undefined {
  const { key, shiftKey } = event;
  const target = event.target as HTMLElement;
  const moveOn = () => withTypeAhead(renderer.env, () => renderer.editNeighbour(record, shiftKey ? -1 : 1));
  if (key === "Escape") return () => discardRow(renderer, record, row);
  if (key === "Enter" && !target.matches("textarea, button, a")) return moveOn;
  const inputs = getTabableElements(row).filter(
    (element) => element.closest(".o_data_cell") && !element.matches("a"),
  );
  if (key === "Tab" && target === inputs.at(shiftKey ? 0 : -1)) return moveOn;
  return undefined;
}

/** At rest: the arrows move between rows, Enter opens one, Space ticks it, and Alt with an arrow moves it. */
function atRest(
  renderer: ListRenderer,
  { key, altKey, shiftKey, target }: KeyboardEvent,
  record: Record | undefined,
  row: HTMLElement,
): (() => unknown) | undefined {
  const rows = [...row.parentElement!.querySelectorAll<HTMLElement>(".o_data_row, .o_group_header")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[key];
  const neighbour = step && rows[rows.indexOf(row) + step];
  if (neighbour && altKey && record) {
    // Moving down, the row lands after its neighbour. Moving up, it lands after the row above its neighbour.
    const after = rows[rows.indexOf(row) + (step > 0 ? 1 : -2)];
    return () => renderer.moveRecord(record.id, after?.dataset.id).then(() => row.focus());
  }
  if (neighbour) {
    return () => {
      if (shiftKey) for (const element of [row, neighbour]) renderer.tick(renderer.recordAt(element), true);
      neighbour.focus();
    };
  }
  if (key === "ArrowUp") return () => renderer.env.searchModel?.trigger("focus-search");
  if (target !== row) return undefined;
  if (key === "Enter")
    return () => (row.querySelector<HTMLElement>(".o_data_cell:not(.o_handle_cell)") ?? row).click();
  return key === " " ? () => renderer.tick(record) : undefined;
}

export function onListKeydown(renderer: ListRenderer, event: KeyboardEvent): void {
  const row = (event.target as HTMLElement).closest<HTMLElement>(".o_data_row, .o_group_header");
  if (!row || event.defaultPrevented || event.isComposing) return;
  const record = renderer.recordAt(row);
  const action = record?.isInEdition
    ? whileEditing(renderer, event, record, row)
    : atRest(renderer, event, record, row);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
