import { markRaw } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { makeErrorFromResponse, RPCError } from "@web/core/network/rpc";
import { x2ManyCommands, type ORM } from "@web/core/orm_service";
import { pick } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import { rowOf, type Command } from "./line_commands";
import { runOwedOnchanges } from "./onchange";
import type { Record } from "./record";
import { reportUnentered } from "./record_input";
import { SaveAttempt } from "./save_attempt";
import { noteCreated } from "./sent_values";
import { isX2Many } from "./values";

export interface SaveOptions {
  /** With `false`, the values on screen are taken as saved. Only lines are read back, for their ids. */
  reload?: boolean;
  /** The record to show once this one is saved. */
  nextId?: number;
  /** Decides what a refusal means. Its answer becomes the answer of `save`. */
  onError?(
    error: unknown,
    actions: { discard(): void; retry(): Promise<boolean> },
  ): boolean | Promise<boolean>;
}

function missingRecordError(): RPCError {
  const message = _t(
    "Nothing was saved, since this record has been deleted. What you typed is still on screen.",
  );
  return makeErrorFromResponse({ data: { name: "odoo.exceptions.MissingError", message } });
}

/** Sends a record's changes, and takes the answer in. */
export class RecordSaver {
  /** The last save, for as long as it has no answer. */
  attempt?: SaveAttempt;
  /** The page is trying to close, so the next request must outlive it. */
  isUrgent = false;

  constructor(private record: Record) {
    // Read through a reactive proxy, `attempt` would not equal the one that was put there, and would never end.
    markRaw(this);
  }

  /** Assumes that the model's mutex is held. */
  async save(options: SaveOptions): Promise<boolean> {
    const { record } = this;
    const { model } = record;
    const { nextId, onError } = options;
    const wasInDoubt = Boolean(this.attempt);
    if (this.attempt && !(await this.attempt.settle())) return false;
    this.attempt = undefined;
    for (const list of record._lists) {
      list._abandonRecords();
      if (!(await list._takeLineInDialog())) return false;
    }
    await runOwedOnchanges(record);
    if (!record._checkValidity({ displayNotification: true })) return false;
    const changes = record._getChanges();
    if (record.resId && !Object.keys(changes).length) {
      if (nextId) await record._load({ resId: nextId });
      else if (record.dirty) record._revert();
      if (wasInDoubt) await this.announce(changes);
      return true;
    }
    if ((await model.hooks.onWillSaveRecord?.(record, changes)) === false) return false;
    // The page may have tried to close, and sent these changes, while this save was getting ready.
    if (this.attempt) return this.save(options);
    let saved: Values;
    try {
      saved = await this.send(changes, options);
    } catch (error) {
      if (!onError) throw error;
      const discard = () => {
        model.inputs.drop(record);
        record._discard();
      };
      return onError(error, { discard, retry: () => record._save(options) });
    }
    await this.takeAnswer(saved, changes, options);
    await this.announce(changes);
    return true;
  }

  /**
   * Sends what there is at once, out of turn, for a screen that is going away. Onchanges are left out, as they would
   * need an answer. False when nothing could be sent.
   */
  sendNow(): boolean {
    const { record } = this;
    for (const input of record.model.inputs.within(record)) input.record._applyAtOnce(input.queuedChanges);
    const isMultiEdit = record.model.multiEdit && record.selected;
    // Sending a creation a second time would make its record twice.
    if (isMultiEdit || this.attempt?.createsRecords || !record._checkValidity()) return false;
    this.attempt = new SaveAttempt(record, record._getChanges());
    this.attempt.sendInBackground();
    return true;
  }

  /** After a discard, the screen must not claim that a save in doubt did not happen. */
  giveUp(): void {
    const { record, attempt } = this;
    this.attempt = undefined;
    if (!attempt) return;
    const warn = () =>
      record.model.notification.add(_t("The save that got no answer may have gone through."), {
        type: "warning",
      });
    if (record.resId) record.model.mutex.exec(() => record._refresh()).catch(warn);
    else warn();
  }

  private async send(changes: Values, { reload = true, nextId }: SaveOptions): Promise<Values> {
    const { model, resModel, resId, config, fields } = this.record;
    const whole = model._specOf(config);
    const changedLists = Object.keys(changes).filter((name) => isX2Many(fields[name]));
    const specification = reload || nextId ? whole : pick(whole, ...changedLists);
    const kwargs = { context: config.context, specification, next_id: nextId };
    const attempt = new SaveAttempt(this.record, changes);
    this.attempt = attempt;
    const end = () => {
      if (this.attempt === attempt) this.attempt = undefined;
    };
    const orm: ORM = this.isUrgent
      ? Object.assign(Object.create(model.orm), { settings: { keepalive: true } })
      : model.orm;
    this.isUrgent = false;
    let saved: Values | undefined;
    try {
      [saved] = await orm.webSave(resModel, resId ? [resId] : [], changes, kwargs);
    } catch (error) {
      if (error instanceof RPCError) end();
      throw error;
    }
    end();
    if (!saved) throw missingRecordError();
    return saved;
  }

  private async takeAnswer(
    saved: Values,
    changes: Values,
    { reload = true, nextId }: SaveOptions,
  ): Promise<void> {
    const { record } = this;
    const id = saved.id as number;
    if (record.isNew && !nextId) noteCreated(record.model.env, record.resModel, id);
    record._takeId(id);
    if (nextId) return record._setData(saved);
    const lists = record._lists;
    for (const list of lists) {
      const rows = saved[list._fieldName] as unknown[] | undefined;
      const commands = (changes[list._fieldName] ?? []) as Command[];
      if (!rows) continue;
      list._adoptIds(rows, commands);
      void this.reportDeletedLines(list.resModel, rows, commands);
    }
    record._setData(saved, reload ? record.fieldNames : record.fieldNames.filter((name) => name in saved));
    // A line's dialog has fields that the list did not read back.
    for (const { _lineInDialog: line } of lists) if (line?.resId) await line._load();
  }

  /** The server passes over a change to a line that someone else has deleted. */
  private async reportDeletedLines(resModel: string, rows: unknown[], commands: Command[]): Promise<void> {
    const { orm, notification } = this.record.model;
    const shown = new Set<unknown>(rows.map((row) => rowOf(row).id));
    const gone = commands.filter(([code, id]) => code === x2ManyCommands.UPDATE && !shown.has(id));
    if (!gone.length) return;
    const domain = [["id", "in", gone.map(([, id]) => id)]];
    const existing: unknown[] = await orm.search(resModel, domain, { context: { active_test: false } });
    const lost = gone.filter(([, id]) => !existing.includes(id));
    const texts = lost.flatMap(([, , values]) => Object.values(values as Values).map(String));
    if (lost.length)
      reportUnentered(notification, [_t("A line that you changed has been deleted."), ...texts]);
  }

  private async announce(changes: Values): Promise<void> {
    const { model } = this.record;
    model.bus.trigger("RECORD_SAVED");
    await model.hooks.onRecordSaved?.(this.record, changes);
  }
}
