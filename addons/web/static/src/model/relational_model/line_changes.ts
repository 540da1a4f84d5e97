import { markRaw, toRaw } from "@odoo/owl";
import { x2ManyCommands } from "@web/core/orm_service";
import type { Values } from "@web/core/utils/props";
import {
  commandsBetween,
  lineIdOf,
  matchCreations,
  newRows,
  rowOf,
  type Command,
  type LineId,
  type Row,
} from "./line_commands";
import { fetchLines, showIds, showOpenLine, showPage } from "./line_paging";
import type { Record } from "./record";
import type { StaticList } from "./static_list";

const { CREATE, UPDATE, DELETE, UNLINK, LINK, CLEAR, SET } = x2ManyCommands;

/** Whether a line was added in place, and nothing has been put in it. */
const isBlank = (line: Record | undefined): boolean =>
  Boolean(line?.isNew && !line.dirty && line._restore && !line._isInDialog);

/** How an x2many differs from what was saved. `line_commands.ts` explains the commands that say so. */
export class LineChanges {
  private savedIds: number[] = [];
  /** Of the saved ids that are gone, those to delete and not only to unlink. */
  private deletedIds: LineId[] = [];

  constructor(private readonly list: StaticList) {}

  /** Tells which of these rows the commands created. */
  findCreated(rows: unknown[], commands: Command[], options: { trustsOrder: boolean }) {
    const created = newRows(rows, this.savedIds, commands);
    return {
      ids: matchCreations(commands, created, this.list.fields, options),
      hasNewRows: created.length > 0,
    };
  }

  /** Gives each new line the id that a save made for it, so that an edit which waits behind the save still reaches it. */
  adoptIds(rows: unknown[], commands: Command[]): void {
    this.renameLines(this.findCreated(rows, commands, { trustsOrder: true }).ids);
  }

  private renameLines(ids: Map<LineId, number>): void {
    const { list } = this;
    for (const [virtualId, resId] of ids) {
      const line = list.lines.get(virtualId);
      if (!line) continue;
      line._takeId(resId);
      list.lines.set(resId, line);
    }
    list.currentIds = list.currentIds.map((id) => ids.get(id) ?? id);
  }

  /** Notes that the server carried out these commands. Edits made since they were sent stay unsaved. */
  markSaved(commands: Command[], createdIds: Map<string, number>): void {
    const { list } = this;
    const saved = new Set(this.savedIds);
    for (const [code, id, values] of commands) {
      if (code === CREATE || code === UPDATE)
        list.lines.get(id as LineId)?._markSaved(values as Values, { withLines: true });
      if (code === LINK) saved.add(id as number);
      if (code === DELETE || code === UNLINK) saved.delete(id as number);
      // A line that was created, but cannot be told from the others, comes back as a row of its own.
      if (code === CREATE && !createdIds.has(id as string))
        list.currentIds = list.currentIds.filter((other) => other !== id);
    }
    this.renameLines(createdIds);
    this.savedIds = markRaw([...saved, ...createdIds.values()]);
    this.deletedIds = [...this.deletedIds, ...createdIds.values()];
  }

  private hasValues(row: Row): boolean {
    return Object.keys(row).length > 1 || this.list.fieldNames.every((name) => name === "id");
  }

  /** Starts again from the server's rows. A line that is open stays open, with what is being typed in it. */
  reset(given: unknown[]): void {
    const { list } = this;
    const rows = given.map(rowOf);
    const known = list.lines;
    const kept = list.currentIds.filter((id) => isBlank(known.get(id)));
    const savedIds = rows.map(({ id }) => id);
    showIds(list, [...savedIds, ...kept]);
    this.savedIds = markRaw(savedIds);
    this.deletedIds = [];
    list.lines = new Map([...known].filter(([id, line]) => kept.includes(id) || line._isInDialog));
    for (const row of rows) {
      const line = known.get(row.id);
      if (line?._isInDialog) continue;
      if (!line) {
        if (this.hasValues(row)) list._createRecordDatapoint(row);
      } else if (this.hasValues(row) || line.isInEdition) {
        // A dialog may have given it more fields, which were not read back.
        line._configure({ fields: list.fields, activeFields: list.activeFields });
        line._setData(row, this.hasValues(row) ? list.fieldNames : []);
        line._restore = undefined;
        list.lines.set(row.id, line);
      }
    }
    showOpenLine(list);
  }

  /** Takes newer rows from the server, and keeps the edits on top of them. */
  rebase(given: unknown[]): void {
    const { list } = this;
    const rows = given.map(rowOf);
    const freshIds = rows.map(({ id }) => id);
    const fresh = new Set<LineId>(freshIds);
    const saved = new Set<LineId>(this.savedIds);
    const current = new Set(list.currentIds);
    const stay = list.currentIds.filter((id) => fresh.has(id) || !saved.has(id));
    const arrive = freshIds.filter((id) => !saved.has(id) && !current.has(id));
    const isUntouched = !list._getCommands({ withReadonly: true }).length;
    showIds(list, isUntouched ? freshIds : [...stay, ...arrive]);
    this.savedIds = markRaw(freshIds);
    for (const row of rows.filter((row) => this.hasValues(row))) {
      const line = list.lines.get(row.id);
      if (line) line._rebase(row);
      else list._createRecordDatapoint(row);
    }
  }

  async apply(commands: Command[]): Promise<void> {
    const { list } = this;
    let ids = [...list.currentIds];
    for (const command of commands) {
      const [code, id, values] = (typeof command === "number" ? [LINK, command] : command) as Command;
      if (code === CREATE) {
        const line = list._createRecordDatapoint({});
        await line._applyChanges(values as Values, { fromServer: true });
        ids.push(lineIdOf(line));
      } else if (code === UPDATE) {
        await fetchLines(list, [id as LineId]);
        await list.lines.get(id as LineId)?._applyChanges(values as Values, { fromServer: true });
      } else if (code === LINK && !ids.includes(id as LineId)) {
        if (values && !list.lines.has(id as LineId))
          list._createRecordDatapoint({ ...(values as Values), id });
        ids.push(id as LineId);
      } else if (code === DELETE || code === UNLINK) {
        ids = ids.filter((other) => other !== id);
        if (code === DELETE) this.deletedIds = [...this.deletedIds, id as LineId];
      } else if (code === CLEAR || code === SET) {
        ids = code === SET ? [...(values as number[])] : [];
      }
    }
    await showPage(list, ids);
  }

  toCommands(options: { withReadonly?: boolean }): Command[] {
    const { savedIds, deletedIds } = this;
    const { lines } = this.list;
    // A blank line is shown to an onchange, but never saved.
    const currentIds = this.list.currentIds.filter((id) => options.withReadonly || !isBlank(lines.get(id)));
    return commandsBetween(
      { savedIds, currentIds, deletedIds },
      (id) => lines.get(id)?._getChanges(options) ?? {},
    );
  }

  /** Drops a line that was added and never typed in. */
  dropBlankLine(): void {
    const { list } = this;
    const line = list.editedRecord;
    if (line && isBlank(line) && !line._hasInput)
      showIds(
        list,
        list.currentIds.filter((id) => id !== lineIdOf(line)),
      );
  }

  snapshot(): () => void {
    const { list } = this;
    const state = { currentIds: [...toRaw(list.currentIds)], deletedIds: [...this.deletedIds] };
    const lines = [...list.lines.values()].map((line) => line._snapshot());
    return () => {
      for (const line of list.lines.values()) line._revert();
      for (const restore of lines) restore();
      showIds(list, [...state.currentIds]);
      this.deletedIds = state.deletedIds;
    };
  }

  revert(): void {
    const { list } = this;
    showIds(list, [...this.savedIds]);
    this.deletedIds = [];
    for (const line of list.lines.values()) {
      if (!line._hasInput && !line._isInDialog) line.mode = "readonly";
      line._restore = undefined;
      line._owedOnchange = undefined;
      line._revert();
    }
    list._configure({ offset: 0 });
  }
}
