// The part of the benchmark that runs in the browser. `run.ts` calls these exports as `entry.…`.

// @ts-expect-error This build of Owl comes without types.
import * as owl from "@odoo/owl/dist/owl.es.js";
import * as tyto from "../../framework";
import { median } from "../median";
import { churn, owlTable } from "./owl_table";
import { plainTable } from "./plain_table";
import { solidTable } from "./solid_table";
import { makeRows, type Operation, type Shape, type State, type Step, type Table } from "./workload";

const builders = {
  tyto: (shape: Shape, target: HTMLElement) => owlTable(tyto, shape, target),
  owl: (shape: Shape, target: HTMLElement) => owlTable(owl, shape, target),
  solid: solidTable,
  "solid, no selector": (shape: Shape, target: HTMLElement) => solidTable(shape, target, false),
  plain: plainTable,
};
export type Contender = keyof typeof builders;

const target = document.querySelector("main")!;
let table: Table;
let shape: Shape;

export async function start(contender: Contender, chosen: Shape): Promise<void> {
  shape = chosen;
  target.hidden = true;
  table = await builders[contender](shape, target);
}

export interface Method {
  /** Whether a time includes the browser's layout. */
  withLayout?: boolean;
  /**
   * Whether garbage is collected before each step. That keeps a step from paying for what the one before
   * it dropped, but no real page has it, and it can also cost a contender its optimised code.
   */
  withCollection?: boolean;
}

/** The milliseconds from a change of state until the DOM shows it. `count` is the number of new rows. */
export async function time(
  operation: Operation,
  count: number,
  turn = 0,
  method: Method = {},
): Promise<number> {
  const fresh = makeRows(count, shape);
  target.hidden = !method.withLayout;
  // Reading a size makes the browser lay the page out.
  void target.offsetHeight;
  if (method.withCollection && turn === 0) gc!();
  const begin = performance.now();
  await table.perform(operation, fresh, turn);
  if (method.withLayout) void target.offsetHeight;
  return performance.now() - begin;
}

export interface Round {
  times: Record<string, number>;
  /** What the DOM showed after each step, on which all contenders must agree. */
  shown: string[];
}

export async function round(steps: Step[], rows: number, method: Method, isChecked: boolean): Promise<Round> {
  const result: Round = { times: {}, shown: [] };
  for (const { name, operation, fresh = 0, repeats = 1 } of steps) {
    const times = [];
    for (let turn = 0; turn < repeats; turn++) times.push(await time(operation, fresh * rows, turn, method));
    result.times[name] = median(times);
    if (isChecked) result.shown.push(target.innerHTML.replaceAll(' class=""', ""));
  }
  return result;
}

const store: State = { rows: makeRows(20, "inline"), selected: 0 };
export const mountAndDestroy = (times: number): Promise<void> => churn(tyto, store, target, times);
