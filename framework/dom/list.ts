import { emptyText, mountAt, Multi, update, type VNode } from "./vnode";

/** Rows that keep their DOM for as long as their key stays. An empty text node marks the end. */
export class List extends Multi {
  private end!: Text;

  constructor(
    private keys: unknown[],
    rows: VNode[],
  ) {
    super(rows);
  }

  get kind(): unknown {
    return List;
  }

  mount(parent: Node, before: Node | null): void {
    this.end = parent.insertBefore(emptyText(), before);
    super.mount(parent, this.end);
  }

  /**
   * Narrows the old and the new rows from both ends, which settles appends, removals and swaps
   * with no look-up table:
   *
   *     old  a b c d e      a and e match in place; then b, first of the old, is last of the new
   *     new  a d c b e      and moves to the back; then d moves to the front; c matches in place.
   *
   * Only a row that is at neither end is looked up by its key.
   */
  patch(next: this): void {
    const { keys: oldKeys, end } = this;
    const old: (VNode | null)[] = this.items;
    const { keys, items: rows } = next;
    const parent = end.parentNode!;
    const nodeAfter = (index: number): ChildNode => rows[index + 1]?.firstNode() ?? end;
    let oldFirst = 0;
    let oldLast = old.length - 1;
    let first = 0;
    let last = rows.length - 1;
    let places: Map<unknown, number> | undefined;
    if (last < 0) this.clear(parent);
    else {
      while (oldFirst <= oldLast && first <= last) {
        const head = old[oldFirst];
        const tail = old[oldLast];
        if (head === null) {
          oldFirst++;
        } else if (tail === null) {
          oldLast--;
        } else if (oldKeys[oldFirst] === keys[first]) {
          rows[first] = update(head, rows[first++]);
          oldFirst++;
        } else if (oldKeys[oldLast] === keys[last]) {
          rows[last] = update(tail, rows[last--]);
          oldLast--;
        } else if (oldKeys[oldFirst] === keys[last]) {
          (rows[last] = update(head, rows[last])).move(parent, nodeAfter(last--));
          oldFirst++;
        } else if (oldKeys[oldLast] === keys[first]) {
          (rows[first] = update(tail, rows[first++])).move(parent, head.firstNode());
          oldLast--;
        } else {
          const table = (places ??= placesOf(oldKeys, oldFirst, oldLast));
          // A key used twice can point at a row that is already taken.
          const isFree = (place = -1): boolean =>
            place >= oldFirst && place <= oldLast && old[place] !== null;
          let stop = first;
          while (stop <= last && !isFree(table.get(keys[stop]))) stop++;
          if (stop - first === rows.length) {
            this.clear(parent);
            oldLast = -1;
          } else if (stop > first) {
            this.insert(rows, first, stop, head.firstNode());
            first = stop;
          } else {
            const place = table.get(keys[first])!;
            const row = (rows[first] = update(old[place]!, rows[first++]));
            if (place === oldFirst) oldFirst++;
            else row.move(parent, head.firstNode());
            old[place] = null;
          }
        }
      }
      if (first <= last) this.insert(rows, first, last + 1, nodeAfter(last));
      for (let i = oldFirst; i <= oldLast; i++) {
        old[i]?.beforeRemove();
        old[i]?.remove();
      }
    }
    this.keys = keys;
    this.items = rows;
  }

  private insert(rows: VNode[], start: number, stop: number, before: ChildNode): void {
    mountAt(before, (parent, marker) => {
      for (let i = start; i < stop; i++) rows[i].mount(parent, marker);
    });
  }

  private clear(parent: ParentNode): void {
    if (this.items.length === 0) return;
    this.beforeRemove();
    if (parent.firstChild === this.firstNode() && parent.lastChild === this.end) {
      parent.textContent = "";
      parent.appendChild(this.end);
    } else {
      super.remove();
    }
  }

  move(parent: Node, before: Node | null): void {
    super.move(parent, before);
    parent.insertBefore(this.end, before);
  }

  remove(): void {
    super.remove();
    this.end.remove();
  }

  firstNode(): ChildNode {
    return this.items.length ? super.firstNode() : this.end;
  }
}

function placesOf(keys: unknown[], first: number, last: number): Map<unknown, number> {
  const places = new Map<unknown, number>();
  for (let i = first; i <= last; i++) places.set(keys[i], i);
  return places;
}
