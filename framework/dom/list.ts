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

  /** Gives each new row the DOM of the old row with its key, and mounts or removes the others. */
  patch(next: this): void {
    const parent = this.end.parentNode!;
    if (next.items.length === 0) this.clear(parent);
    else this.reconcile(parent, next.keys, next.items);
    this.keys = next.keys;
    this.items = next.items;
  }

  /**
   * Compares the two ends of the old rows with the two ends of the new, and works inwards. That settles
   * appends, removals and swaps with no look-up table. From `a b c d e` to `a d x b e`:
   *
   *     old left     new left     step                                     DOM afterwards
   *     a b c d e    a d x b e    the first rows match, then the last      a b c d e
   *     b c d        d x b        the old first is the new last: move b    a c d b e
   *     c d          d x          the old last is the new first: move d    a d c b e
   *     c            x            no end matches: look x up, and mount it  a d x c b e
   *     c                         the old rows that are left are removed   a d x b e
   *
   * A row that the look-up does find is moved to the front, and leaves a null among the old rows.
   * As each row is settled, its entry in `rows` becomes the node that owns its DOM.
   */
  private reconcile(parent: ParentNode, keys: unknown[], rows: VNode[]): void {
    const { keys: oldKeys, end } = this;
    const old: (VNode | null)[] = this.items;
    const nodeAfter = (index: number): ChildNode => rows[index + 1]?.firstNode() ?? end;
    let oldFirst = 0;
    let oldLast = old.length - 1;
    let first = 0;
    let last = rows.length - 1;
    let places: Map<unknown, number> | undefined;
    // A key used twice can point at a row that is already taken.
    const isFree = (place = -1): boolean => place >= oldFirst && place <= oldLast && old[place] !== null;

    while (oldFirst <= oldLast && first <= last) {
      const head = old[oldFirst];
      const tail = old[oldLast];
      if (head === null) {
        oldFirst++;
      } else if (tail === null) {
        oldLast--;
      } else if (oldKeys[oldFirst] === keys[first]) {
        rows[first] = update(head, rows[first]);
        first++;
        oldFirst++;
      } else if (oldKeys[oldLast] === keys[last]) {
        rows[last] = update(tail, rows[last]);
        last--;
        oldLast--;
      } else if (oldKeys[oldFirst] === keys[last]) {
        rows[last] = update(head, rows[last]);
        rows[last].move(parent, nodeAfter(last));
        last--;
        oldFirst++;
      } else if (oldKeys[oldLast] === keys[first]) {
        rows[first] = update(tail, rows[first]);
        rows[first].move(parent, head.firstNode());
        first++;
        oldLast--;
      } else {
        places ??= placesOf(oldKeys, oldFirst, oldLast);
        // The rows from `first` up to `stop` have no old row.
        let stop = first;
        while (stop <= last && !isFree(places.get(keys[stop]))) stop++;
        if (stop - first === rows.length) {
          // No row stays, so the old ones can all go in one write.
          this.clear(parent);
          oldLast = -1;
        } else if (stop > first) {
          this.insert(rows, first, stop, head.firstNode());
          first = stop;
        } else {
          const place = places.get(keys[first])!;
          rows[first] = update(old[place]!, rows[first]);
          if (place === oldFirst) oldFirst++;
          else rows[first].move(parent, head.firstNode());
          old[place] = null;
          first++;
        }
      }
    }

    if (first <= last) this.insert(rows, first, last + 1, nodeAfter(last));
    for (let i = oldFirst; i <= oldLast; i++) {
      old[i]?.beforeRemove();
      old[i]?.remove();
    }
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
