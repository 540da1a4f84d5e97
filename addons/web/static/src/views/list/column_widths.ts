const MIN_WIDTH_PX = 40;

const widthOf = (element: Element): number => element.getBoundingClientRect().width;
const headersOf = (table: HTMLTableElement) => [...(table.tHead?.rows[0].cells ?? [])];

export const measureWidths = (table: HTMLTableElement): number[] => headersOf(table).map(widthOf);

export const isFrozen = (table: HTMLTableElement): boolean => table.style.tableLayout === "fixed";

/** Fixes the columns, so that editing a row or dragging an edge moves no other. */
export function freezeWidths(table: HTMLTableElement, widths: number[]): void {
  const total = widths.reduce((sum, width) => sum + width, 0);
  // A table that fills its place goes on following the window.
  if (Math.abs(total - widthOf(table)) > 1) table.style.width = `${total}px`;
  headersOf(table).forEach((header, i) =>
    Object.assign(header.style, { width: `${widths[i]}px`, maxWidth: "none" }),
  );
  table.style.tableLayout = "fixed";
}

export function releaseWidths(table: HTMLTableElement): void {
  for (const header of headersOf(table)) Object.assign(header.style, { width: "", maxWidth: "" });
  Object.assign(table.style, { tableLayout: "", width: "" });
}

/** Follows a drag of a header's edge, in a frozen table. */
export function resizeColumn(table: HTMLTableElement, start: PointerEvent): void {
  const grip = start.target as HTMLElement;
  const header = grip.closest("th")!;
  const headerWidth = widthOf(header);
  const tableWidth = widthOf(table);
  const listening = new AbortController();
  const { signal } = listening;
  const follow = ({ clientX }: PointerEvent): void => {
    const width = Math.max(MIN_WIDTH_PX, headerWidth + clientX - start.clientX);
    header.style.width = `${width}px`;
    table.style.width = `${tableWidth + width - headerWidth}px`;
  };
  // With the pointer captured, its release does not count as a click on the header. A test's pointer cannot be captured.
  if (start.isTrusted) grip.setPointerCapture(start.pointerId);
  addEventListener("pointermove", follow, { signal });
  for (const type of ["pointerup", "pointercancel"])
    addEventListener(type, () => listening.abort(), { signal });
}
