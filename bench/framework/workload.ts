// What every contender is asked to do: a table in one of three shapes, and the changes made to it.

export interface Row {
  id: number;
  label: string;
  cells: string[];
}

export interface State {
  rows: Row[];
  selected: number;
}

/** Rows written in the table's own template; a component for each row; two components for each cell. */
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
  prepend: (fresh: Row[]) => state.rows.unshift(...fresh),
  updateOne: (_: Row[], turn: number) => (state.rows[turn].label += "?"),
  updateAll() {
    for (const row of state.rows) row.label += "*";
  },
  reverse: () => state.rows.reverse(),
  reorder: () => (state.rows = evenThenOdd(state.rows)),
});

/** An order in which most rows move, and few are at an end of the list. */
export const evenThenOdd = <T>(items: T[]): T[] => [
  ...items.filter((_, index) => index % 2 === 0),
  ...items.filter((_, index) => index % 2 === 1),
];

export interface Step {
  name: string;
  operation: Operation;
  /** How many new rows it is given, as a multiple of the shape's `rowCount`. */
  fresh?: number;
  /** A quick step is repeated, and counts as its median. */
  repeats?: number;
}

/** The usual operations on a table. Each starts from what the one before it left. */
export const USUAL_STEPS: Step[] = [
  { name: "create", operation: "create", fresh: 1 },
  { name: "replace", operation: "replace", fresh: 1 },
  { name: "update every tenth", operation: "update", repeats: 5 },
  { name: "select", operation: "select", repeats: 5 },
  { name: "swap", operation: "swap", repeats: 5 },
  { name: "remove", operation: "remove", repeats: 5 },
  { name: "append", operation: "append", fresh: 1 },
  { name: "clear", operation: "clear" },
];

/** Small tables, and changes that touch one row or every row, where Tyto has less to gain. */
const FURTHER_STEPS: Step[] = [
  { name: "create a tenth", operation: "create", fresh: 0.1 },
  { name: "prepend", operation: "prepend", fresh: 0.9 },
  { name: "update one", operation: "updateOne", repeats: 5 },
  { name: "update all", operation: "updateAll" },
  { name: "reverse", operation: "reverse" },
  { name: "reorder", operation: "reorder" },
  { name: "clear after reordering", operation: "clear" },
];

/** With inline rows there are no components to save on, so these are mostly the DOM's own work. */
const LARGE_STEPS: Step[] = [
  { name: "create ten times as many", operation: "create", fresh: 10 },
  { name: "clear ten times as many", operation: "clear" },
];

export const allSteps = (shape: Shape): Step[] => [
  ...USUAL_STEPS,
  ...FURTHER_STEPS,
  ...(shape === "inline" ? LARGE_STEPS : []),
];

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
