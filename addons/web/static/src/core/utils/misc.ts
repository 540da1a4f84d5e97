const marks = new WeakMap<Event, string[]>();

/** Lets a listener further up know that an event was dealt with, without stopping it. */
export function markEventHandled(event: Event, mark: string): void {
  marks.set(event, [...(marks.get(event) ?? []), mark]);
}

export function isEventHandled(event: Event, mark: string): boolean {
  return marks.get(event)?.includes(mark) ?? false;
}
