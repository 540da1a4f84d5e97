export interface Row {
  id: number;
  label: string;
  cells: string[];
}

export interface State {
  rows: Row[];
  selected: number;
}

export const SHAPES = ["inline", "components", "grid"] as const;
export type Shape = (typeof SHAPES)[number];

export const COLUMNS = [0, 1, 2, 3, 4, 5, 6, 7];
export const rowCount = (shape: Shape): number => (shape === "grid" ? 200 : 1000);

/** What each contender's page can do. `fresh` holds new rows, made before the clock starts. */
export type Operations = Record<
  keyof ReturnType<typeof stateOperations>,
  (fresh: Row[], turn: number) => unknown
>;
export type Operation = keyof Operations;

export interface Table {
  /** Resolves once the DOM shows the change. */
  perform(operation: Operation, fresh: Row[], turn: number): Promise<void> | void;
}

/** The changes as an application would write them, on any deeply reactive state. */
export const stateOperations = (state: State) => ({
  create: (fresh: Row[]) => (state.rows = fresh),
  replace: (fresh: Row[]) => (state.rows = fresh),
  update() {
    const { rows } = state;
    for (let i = 0; i < rows.length; i += 10) rows[i].label += "!";
  },
  select: (_: Row[], turn: number) => (state.selected = state.rows[turn].id),
  swap() {
    const { rows } = state;
    const last = rows.length - 2;
    [rows[1], rows[last]] = [rows[last], rows[1]];
  },
  remove: (_: Row[], turn: number) => state.rows.splice(turn + 4, 1),
  append: (fresh: Row[]) => state.rows.push(...fresh),
  clear: () => (state.rows = []),
});

let lastId = 0;

export function makeRows(count: number, shape: Shape): Row[] {
  return Array.from({ length: count }, () => {
    const id = ++lastId;
    return {
      id,
      label: `row ${id}`,
      cells: shape === "grid" ? COLUMNS.map((column) => `${id}.${column}`) : [],
    };
  });
}
