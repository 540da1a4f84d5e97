import { COLUMNS, evenThenOdd, type Operations, type Row, type Shape, type Table } from "./workload";

/** The same table from direct DOM calls, which shows how much of a time is the browser's own. */
export function plainTable(shape: Shape, target: HTMLElement): Table {
  const body = target.appendChild(document.createElement("table")).createTBody();
  const prototype = document.createElement("tr");
  prototype.innerHTML =
    shape === "grid"
      ? `<td class="cell"><span></span></td>`.repeat(COLUMNS.length)
      : `<td class="id"></td><td><a></a></td><td><span class="icon" aria-hidden="true"></span></td>`;
  let shown: { row: Row; tr: HTMLElement; label: Node }[] = [];
  let selected: Element | undefined;

  function append(fresh: Row[]): void {
    for (const row of fresh) {
      const tr = prototype.cloneNode(true) as HTMLElement;
      let td = tr.firstChild!;
      const label = (shape === "grid" ? td : td.nextSibling!).firstChild!;
      label.textContent = row.label;
      if (shape === "grid") {
        for (let i = 1; i < COLUMNS.length; i++) {
          td = td.nextSibling!;
          td.firstChild!.textContent = row.cells[i];
        }
      } else {
        td.textContent = String(row.id);
      }
      shown.push({ row, tr: body.appendChild(tr), label });
    }
  }
  function clear(): void {
    body.textContent = "";
    shown = [];
  }
  function addToLabel(index: number, suffix: string): void {
    const { row, label } = shown[index];
    row.label += suffix;
    label.firstChild!.nodeValue = row.label;
  }
  function showInOrder(ordered: typeof shown): void {
    shown = ordered;
    for (const { tr } of shown) body.appendChild(tr);
  }

  const operations: Operations = {
    create: append,
    replace(fresh) {
      clear();
      append(fresh);
    },
    update() {
      for (let i = 0; i < shown.length; i += 10) addToLabel(i, "!");
    },
    select(_, turn) {
      selected?.classList.remove("danger");
      selected = shown[turn].tr;
      selected.classList.add("danger");
    },
    swap() {
      const last = shown.length - 2;
      [shown[1], shown[last]] = [shown[last], shown[1]];
      shown[0].tr.after(shown[1].tr);
      shown[last + 1].tr.before(shown[last].tr);
    },
    remove: (_, turn) => shown.splice(turn + 4, 1)[0].tr.remove(),
    append,
    clear,
    prepend(fresh) {
      const earlier = shown;
      shown = [];
      append(fresh);
      for (const one of earlier) shown.push({ ...one, tr: body.appendChild(one.tr) });
    },
    updateOne: (_, turn) => addToLabel(turn, "?"),
    updateAll: () => shown.forEach((_, index) => addToLabel(index, "*")),
    reverse: () => showInOrder(shown.reverse()),
    reorder: () => showInOrder(evenThenOdd(shown)),
  };
  return { perform: (operation, fresh, turn) => void operations[operation](fresh, turn) };
}
