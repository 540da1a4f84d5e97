import type { OrderTerm } from "../types";
import type { Record } from "./record";

/** The order after a click on a column: it comes first, ascending, or is reversed if it was first already. */
export function orderedBy(orderBy: OrderTerm[], name: string): OrderTerm[] {
  const asc = orderBy[0]?.name === name ? !orderBy[0].asc : true;
  return [{ name, asc }, ...orderBy.filter((term) => term.name !== name)];
}

/** Whether the rows rise by a field, or are left in the model's own order, so that dragging can set it. */
export function isOrderedBy([first]: OrderTerm[], field: string | undefined): boolean {
  return field !== undefined && (!first || (first.name === field && first.asc !== false));
}

export function compareRecords(a: Record, b: Record, orderBy: OrderTerm[]): number {
  for (const { name, asc } of orderBy) {
    const [x, y] = [a, b].map(({ data, resId }) => {
      const value = name === "id" ? resId || Infinity : data[name];
      return (Array.isArray(value) ? value[1] : value) as number | string;
    });
    const order =
      typeof x === "string" || typeof y === "string"
        ? String(x || "").localeCompare(String(y || ""))
        : Number(x) - Number(y);
    if (order) return asc ? order : -order;
  }
  return 0;
}

/** The items with one of them placed after another, or first. */
export function moved<T extends { id: string }>(items: T[], movedId: string, afterId?: string | null): T[] {
  const others = items.filter(({ id }) => id !== movedId);
  return others.toSpliced(
    others.findIndex(({ id }) => id === afterId) + 1,
    0,
    ...items.filter(({ id }) => id === movedId),
  );
}

/** Where the numbering of these records starts, when they are numbered anew. */
export const firstSequence = (records: Record[], field: string): number =>
  Math.min(...records.map(({ data }) => Number(data[field]) || 0));
