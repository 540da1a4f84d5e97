// Moves one record among others that a number orders. The screen may show only a page of them, and many
// may share a number, so the new numbers are worked out against them all.
import type { Domain } from "@tyto/formats/domain";
import type { Values } from "@web/core/utils/props";
import type { RelationalModel } from "./relational_model";

export interface Numbered {
  id: number;
  sequence: number;
}

/** Where a record goes: after one, or else before one, or else first. */
export interface Move {
  id: number;
  afterId?: number;
  beforeId?: number;
}

/** These records get consecutive numbers, from `offset` up. */
export interface Renumbering {
  ids: number[];
  offset: number;
}

function placeOf(others: Numbered[], { afterId, beforeId }: Move): number {
  const after = others.findIndex(({ id }) => id === afterId);
  if (after >= 0) return after + 1;
  const before = others.findIndex(({ id }) => id === beforeId);
  return Math.max(0, before);
}

/**
 * The shortest run to number anew, so that the rows sort in their new order however ties are broken. It
 * starts where the order first changes, above the row before it, and ends below a row that can stay.
 * Moving c before b in a:10 b:10 c:10 d:10 e:20 gives c:11 b:12 d:13.
 */
export function renumbering(rows: Numbered[], move: Move): Renumbering {
  const from = rows.findIndex(({ id }) => id === move.id);
  if (from < 0) return { ids: [], offset: 0 };
  const others = rows.toSpliced(from, 1);
  const to = placeOf(others, move);
  const order = others.toSpliced(to, 0, rows[from]);

  const isSorted = rows.every((row, index) => !index || rows[index - 1].sequence <= row.sequence);
  let first = isSorted ? Math.min(from, to) : 0;
  let last = isSorted ? Math.max(from, to) : rows.length - 1;
  // A zero may stand for no number at all, and those sort after every number.
  while (first > 0 && rows[first - 1].sequence === 0) first--;
  const offset = Math.max(0, rows[first].sequence, first ? rows[first - 1].sequence + 1 : 0);
  while (last + 1 < order.length && order[last + 1].sequence <= offset + last - first) last++;
  return { ids: order.slice(first, last + 1).map(({ id }) => id), offset };
}

interface Ordered {
  resModel: string;
  field: string;
  context: Values;
}

export async function readNumbers(
  model: RelationalModel,
  { resModel, field, context }: Ordered,
  domain: Domain,
  order: string,
): Promise<Numbered[]> {
  const rows = await model.orm.searchRead<Values>(resModel, domain, [field], { context, order });
  return rows.map((row) => ({ id: row.id as number, sequence: Number(row[field]) || 0 }));
}

/** Stores a move, and gives the new number of each record that got one. */
export async function storeMove(
  model: RelationalModel,
  { resModel, field, context }: Ordered,
  rows: Numbered[],
  move: Move,
): Promise<Map<unknown, number>> {
  const { ids, offset } = renumbering(rows, move);
  await model._resequence(resModel, ids, { field, offset, context });
  return new Map(ids.map((id, index) => [id, offset + index]));
}
