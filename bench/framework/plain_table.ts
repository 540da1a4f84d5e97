import { COLUMNS, type Operations, type Row, type Shape, type Table } from "./workload";

/** The floor: the fewest DOM calls that show the same thing. */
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
      if (shape !== "grid") td.textContent = String(row.id);
      else
        for (let i = 1; i < COLUMNS.length; i++)
          (td = td.nextSibling!).firstChild!.textContent = row.cells[i];
      shown.push({ row, tr: body.appendChild(tr), label });
    }
  }
  function clear(): void {
    body.textContent = "";
    shown = [];
  }

  const operations: Operations = {
    create: append,
    replace: (fresh) => (clear(), append(fresh)),
    update() {
      for (let i = 0; i < shown.length; i += 10)
        shown[i].label.firstChild!.nodeValue = shown[i].row.label += "!";
    },
    select(_, turn) {
      selected?.classList.remove("danger");
      (selected = shown[turn].tr).classList.add("danger");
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
  };
  return { perform: (operation, fresh, turn) => void operations[operation](fresh, turn) };
}
