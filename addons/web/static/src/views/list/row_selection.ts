import type { Record } from "@web/model/relational_model/record";

/** Ticks a list's rows, and remembers the last one so that a range can start from it. */
export class RowSelection {
  private lastTickedId?: string;

  /** With `asRange`, the rows between this one and the last one ticked follow it. */
  toggle(record: Record, records: Record[], { asRange = false } = {}): void {
    const placeOf = (id: string | undefined) => records.findIndex((other) => other.id === id);
    const ends = [placeOf(asRange ? this.lastTickedId : record.id), placeOf(record.id)];
    const first = Math.min(...ends);
    const affected = first < 0 ? [record] : records.slice(first, Math.max(...ends) + 1);
    const selected = !record.selected;
    for (const other of affected) other.toggleSelection(selected);
    this.lastTickedId = record.id;
  }
}
