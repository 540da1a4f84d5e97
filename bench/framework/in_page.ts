// @ts-expect-error This build of Owl comes without types.
import * as owl from "@odoo/owl/dist/owl.es.js";
import * as tyto from "../../framework";
import { median } from "../median";
import { churn, owlTable } from "./owl_table";
import { plainTable } from "./plain_table";
import { solidTable } from "./solid_table";
import { makeRows, type Operation, type Shape, type State, type Table } from "./workload";

const builders = {
  tyto: (shape: Shape, target: HTMLElement) => owlTable(tyto, shape, target),
  owl: (shape: Shape, target: HTMLElement) => owlTable(owl, shape, target),
  solid: solidTable,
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

/** The milliseconds from a change of state until the DOM shows it, and is laid out if asked. */
export async function time(
  operation: Operation,
  rows: number,
  turn = 0,
  withLayout = false,
): Promise<number> {
  const fresh = makeRows(/create|replace|append/.test(operation) ? rows : 0, shape);
  target.hidden = !withLayout;
  void target.offsetHeight;
  // Otherwise an operation pays, at random, for sweeping the DOM that the one before it dropped.
  if (turn === 0) gc!();
  const begin = performance.now();
  await table.perform(operation, fresh, turn);
  if (withLayout) void target.offsetHeight;
  return performance.now() - begin;
}

export interface Round {
  times: Record<string, number>;
  /** What the DOM showed after each step, on which all contenders must agree. */
  shown: string[];
}

// The quick operations are repeated, and count as their median.
const STEPS = { create: 1, replace: 1, update: 5, select: 5, swap: 5, remove: 5, append: 1, clear: 1 };

export async function round(rows: number, withLayout: boolean, isChecked: boolean): Promise<Round> {
  const result: Round = { times: {}, shown: [] };
  for (const [operation, repeats] of Object.entries(STEPS)) {
    const times = [];
    for (let turn = 0; turn < repeats; turn++)
      times.push(await time(operation as Operation, rows, turn, withLayout));
    result.times[operation] = median(times);
    if (isChecked) result.shown.push(target.innerHTML.replaceAll(' class=""', ""));
  }
  return result;
}

const store: State = { rows: makeRows(20, "inline"), selected: 0 };
export const mountAndDestroy = (times: number): Promise<void> => churn(tyto, store, target, times);
