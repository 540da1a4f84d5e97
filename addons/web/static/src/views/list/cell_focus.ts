import { getTabableElements } from "@web/core/utils/ui";

function focusFirstInput(area: Element): boolean {
  const input = getTabableElements(area).find((element) => element.closest(".o_data_cell"));
  input?.focus();
  if (input instanceof HTMLInputElement) input.select();
  return input !== undefined;
}

/** Gives the focus to a column's input, in a row that has just opened for editing. */
export function focusInRow(
  row: HTMLElement,
  name: string | undefined,
  { mayUseOtherColumn = true } = {},
): void {
  const cell = [...row.children].find((child) => name && child.getAttribute("name") === name);
  if (focusFirstInput(cell ?? row)) return;
  if (!cell) return row.focus();
  if (!mayUseOtherColumn || !focusFirstInput(row)) row.focus();

  // A widget that was already on screen shows its input in a rendering of its own, which can end after the row's.
  const placeholder = document.activeElement;
  const observer = new MutationObserver(() => {
    const isOver = document.activeElement !== placeholder || !row.matches(".o_selected_row");
    if (isOver || focusFirstInput(cell)) observer.disconnect();
  });
  observer.observe(cell, { childList: true, subtree: true, attributeFilter: ["disabled"] });
  row.addEventListener("input", () => observer.disconnect(), { once: true });
}
