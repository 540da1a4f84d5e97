import { markRaw, reactive, toRaw } from "@odoo/owl";
import { evaluateCondition } from "@tyto/formats/python";
import { markUndone } from "@web/core/errors/error_utils";
import { uniqueId } from "@web/core/utils/functions";
import { pick } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import type { Mode, RecordConfig } from "../types";
import { DataPoint } from "./datapoint";
import { completeRelations, runOnchange } from "./onchange";
import { applyChanges, changesForServer, revertChanges, snapshotOf } from "./record_changes";
import { lineageOf, RecordInput, reportUnentered } from "./record_input";
import { RecordSaver, type SaveOptions } from "./record_saver";
import { scopeOf } from "./record_scope";
import { markSaved, parseValues, rebaseOn, takeSavedValues } from "./saved_values";
import type { StaticList } from "./static_list";
import { getBasicEvalContext } from "./utils";
import { checkValidity, unmarkMendedFields } from "./validity";
import { formatServerValue, isX2Many } from "./values";

export type { SaveOptions };

/**
 * One record, in a form, a row, a card or an x2many. Public methods queue on the model's mutex, so changes and saves
 * happen in the order that they were asked for. Those that start with `_` assume that the mutex is held.
 *
 * It holds the state, and the methods that addons call and patch. The work is done beside it: `record_input.ts` has
 * what was typed but is not in `data` yet (start there), `record_changes.ts` the unsaved changes, `saved_values.ts`
 * what comes from the server, and then `onchange.ts`, `validity.ts` and `record_saver.ts`.
 */
export class Record extends DataPoint<RecordConfig> {
  /** The saved values with the changes on top. An x2many is a `StaticList`. */
  declare data: Values;
  /** Whether the person changed anything. A new record's defaults are changes, but do not count. */
  declare dirty: boolean;
  /** Fields whose text could not be parsed. */
  declare _invalidFields: string[];
  /** Fields that the last check found wanting: required and empty, or with an invalid line. */
  declare _unsetFields: string[];
  /** The saved value of each changed field. */
  declare _original: Values;
  declare selected: boolean;
  declare mode: Mode;
  /** The x2many that holds it, and saves it with its own record. */
  declare _parent?: StaticList;
  /** What an x2many's commands call this record until it has an id. */
  declare _virtualId?: string;
  /** While it is edited in a dialog, its x2many does not hear of each change. */
  declare _isInDialog?: boolean;
  /** What `discard` goes back to, when that is not the saved values. */
  declare _restore?: () => void;
  /** The fields whose onchange was lost with the connection, and those that its answer must now leave alone. */
  declare _owedOnchange?: { changed: string[]; editedSince: string[] };
  declare private parts?: { input: RecordInput; saver: RecordSaver };

  /** These are made on first use, since most rows of a list are never edited. */
  private get collaborators() {
    const raw = toRaw(this);
    raw.parts ??= markRaw({ input: new RecordInput(reactive(raw)), saver: new RecordSaver(reactive(raw)) });
    return toRaw(raw.parts);
  }

  get _input(): RecordInput {
    return this.collaborators.input;
  }

  get _saver(): RecordSaver {
    return this.collaborators.saver;
  }

  /** Whether something that was entered in it, or in one of its lines, has not reached `data` yet. */
  get _hasInput(): boolean {
    return this.model.inputs.isPendingIn(this);
  }

  /** Whether dropping this record would lose something that the person entered. */
  get _hasEdits(): boolean {
    return this.dirty || this._hasInput || this._lists.some((list) => list._lineInDialog?._hasEdits);
  }

  setup(config: RecordConfig, values: Values = {}, parent?: StaticList): void {
    Object.assign(toRaw(this), {
      selected: false,
      mode: config.mode ?? "readonly",
      _parent: parent && toRaw(parent),
    });
    if (!config.resId) this._virtualId = uniqueId("virtual_");
    this._setData(values);
  }

  get resId(): number | false {
    return this.config.resId ?? false;
  }

  get resIds(): number[] {
    return this.config.resIds ?? (this.resId ? [this.resId] : []);
  }

  get isNew(): boolean {
    return !this.resId;
  }

  get isInEdition(): boolean {
    return this.mode === "edit";
  }

  get isActive(): boolean {
    return this.data.active !== false && this.data.x_active !== false;
  }

  get isValid(): boolean {
    return !this._invalidFields.length && !this._unsetFields.length;
  }

  /** The saved values and the changed ones, under the names that addons read them by. */
  get _values(): Values {
    return { ...this.data, ...this._original };
  }

  get _changes(): Values {
    return pick(this.data, ...Object.keys(this._original));
  }

  get _lists(): StaticList[] {
    return this.fieldNames
      .filter((name) => isX2Many(this.fields[name]))
      .map((name) => this.data[name] as StaticList);
  }

  get currentCompanyId(): unknown {
    return getBasicEvalContext(this.context).current_company_id;
  }

  get evalContext(): Values {
    return scopeOf(this, false);
  }

  get evalContextWithVirtualIds(): Values {
    return scopeOf(this, true);
  }

  /** Every modifier of a view is worked out here. */
  evaluate(expression: string | null | undefined): boolean {
    if (!expression || expression === "False" || expression === "0") return false;
    return (
      expression === "True" ||
      expression === "1" ||
      evaluateCondition(expression, this.evalContextWithVirtualIds)
    );
  }

  _isInvisible(name: string): boolean {
    return this.evaluate(this.activeFields[name].invisible);
  }

  _isReadonly(name: string): boolean {
    return this.evaluate(this.activeFields[name].readonly);
  }

  _isRequired(name: string): boolean {
    return this.evaluate(this.activeFields[name].required);
  }

  isFieldInvalid(name: string): boolean {
    return this._invalidFields.includes(name) || this._unsetFields.includes(name);
  }

  setInvalidField(name: string): void {
    if (!this._invalidFields.includes(name)) this._invalidFields = [...this._invalidFields, name];
    this._markDirty();
  }

  resetFieldValidity(name: string): void {
    if (!this.isFieldInvalid(name)) return;
    this._invalidFields = this._invalidFields.filter((other) => other !== name);
    this._unsetFields = this._unsetFields.filter((other) => other !== name);
  }

  _setData(values: Values, names = this.fieldNames): void {
    takeSavedValues(this, values, names);
  }

  _rebase(values: Values): void {
    rebaseOn(this, values);
  }

  _markSaved(sent: Values, { withLines = false } = {}): void {
    markSaved(this, sent, withLines);
  }

  _parse(values: Values, names: string[], previous: Values = {}): Values {
    return parseValues(this, values, names, previous);
  }

  _applyChanges(changes: Values, { fromServer = false } = {}): Promise<void> {
    return applyChanges(this, changes, fromServer);
  }

  _setValue(name: string, value: unknown): void {
    if (!(name in this._original)) this._original[name] = this.data[name];
    this.data[name] = value;
  }

  _getChanges({ withReadonly = false } = {}): Values {
    return changesForServer(this, withReadonly);
  }

  _snapshot(): () => void {
    return snapshotOf(this);
  }

  _revert(): void {
    revertChanges(this);
  }

  _createStaticListDatapoint(rows: unknown[], name: string): StaticList {
    const {
      related = { fields: {}, activeFields: {} },
      limit = Infinity,
      defaultOrderBy = [],
    } = this.activeFields[name];
    const config = {
      ...related,
      resModel: this.fields[name].relation!,
      context: this.context,
      limit,
      offset: 0,
      orderBy: defaultOrderBy,
    };
    return new this.model.Class.StaticList(this.model, config, rows, { parent: this });
  }

  /** With `save`, also saves it. A row of a list that is not being edited is always saved. */
  update(changes: Values, { save = false } = {}): Promise<boolean | void> {
    const dequeue = this._input.queue(changes);
    return this.model.mutex.exec(async () => {
      dequeue();
      if (this.model.multiEdit && this.selected && "_multiSave" in this.model.root)
        return this.model.root._multiSave(this, changes);
      const savesAtOnce = save || (!this.isInEdition && !this._parent);
      await this._update(changes, { withoutOnchange: savesAtOnce && !this._parent });
      if (!savesAtOnce || this._parent) return;
      const saving = this._save();
      if (this.isInEdition) return saving;
      // A card or a row at rest has no buttons to try again or to discard with, so a failed save is undone.
      return saving
        .catch((error) => Promise.reject(markUndone(error)))
        .finally(() => {
          if (this.dirty) this._revert();
        });
    });
  }

  async _update(
    changes: Values,
    { withoutOnchange = false, withoutParentUpdate = false } = {},
  ): Promise<void> {
    this._markDirty();
    this._owedOnchange?.editedSince.push(...Object.keys(changes));
    await this._applyChanges(await completeRelations(this, changes));
    const triggers = Object.keys(changes).filter((name) => this.activeFields[name]?.onChange);
    if (triggers.length && !withoutOnchange) await runOnchange(this, triggers);
    if (!withoutParentUpdate && !this._isInDialog) await this._parent?._changed();
    await this.model.hooks.onRecordChanged?.(this, changes);
  }

  /** Marks the records that own it too. They would hear of the change only after its onchange, which may fail. */
  _markDirty(): void {
    for (const record of lineageOf(this)) {
      record.dirty = true;
      if (record._isInDialog) return;
    }
  }

  /** Applies the changes that need no answer from the server, without waiting for the mutex. */
  _applyAtOnce(changes: Values): void {
    for (const [name, value] of Object.entries(changes)) {
      const field = this.fields[name];
      if (!(name in this.activeFields) || isX2Many(field)) continue;
      if (field.type === "many2one" && value && !formatServerValue(field, value)) continue;
      this._setValue(name, value);
      this.resetFieldValidity(name);
      this._markDirty();
    }
  }

  /** Fills a new record with its defaults. */
  async _loadDefaults(): Promise<void> {
    await runOnchange(this, []);
    this._restore = this._snapshot();
  }

  _checkValidity({ displayNotification = false } = {}): boolean {
    return checkValidity(this, displayNotification);
  }

  _unmarkMendedFields(): void {
    unmarkMendedFields(this);
  }

  async isDirty(): Promise<boolean> {
    return !(await this.model.inputs.collect(this)) || this._hasEdits;
  }

  async checkValidity(options: { displayNotification?: boolean } = {}): Promise<boolean> {
    return (await this.model.inputs.collect(this)) && this._checkValidity(options);
  }

  async getChanges(options: { withReadonly?: boolean } = {}): Promise<Values> {
    await this.model._askChanges();
    return this._getChanges(options);
  }

  /** Resolves to whether the record was saved. A second call waits for the first, and then finds nothing left to send. */
  async save(options: SaveOptions = {}): Promise<boolean> {
    if (!(await this.model.inputs.collect(this))) return false;
    return this.model.mutex.exec(() => this._save(options));
  }

  _save(options: SaveOptions = {}): Promise<boolean> {
    return this._saver.save(options);
  }

  /** From now on, this object stands for the saved record with this id. */
  _takeId(resId: number): void {
    this._configure({ resId, resIds: this.isNew ? [...this.resIds, resId] : this.resIds });
    this.data.id = resId;
    this._restore = undefined;
  }

  /** For a page that is closing. True when nothing is unsaved; else it starts to save, and the page should ask to stay. */
  urgentSave(): boolean {
    const isBusy = this.model.mutex.isLocked;
    this.model.bus.trigger("WILL_SAVE_URGENTLY");
    const commits = this.model.inputs.commit(this);
    if (!this._hasEdits && !commits.length) return true;
    // With nothing to wait for, an ordinary save sends its request before the page closes, and calls addons' hooks.
    if (isBusy || this._saver.attempt || this.model.inputs.within(this).some((input) => input.needsServer))
      this._saver.sendNow();
    this._saver.isUrgent = true;
    void this.save();
    return false;
  }

  /** Saves what was entered after the person asked to go elsewhere, and before its inputs were taken away. */
  async _saveLateEdits(): Promise<void> {
    const { inputs, notification } = this.model;
    const texts = inputs.within(this).flatMap((input) => input.texts);
    for (const commit of inputs.commit(this)) commit.catch(() => {});
    const hasLookups = inputs.within(this).some((input) => input.runningLookups.length);
    const isSent = this._saver.sendNow();
    const values = Object.values(this._getChanges()).filter((value) => value && typeof value !== "object");
    const report = () => reportUnentered(notification, [...new Set([...values.map(String), ...texts])]);
    inputs.drop(this);
    if (!isSent) report();
    else if (hasLookups) reportUnentered(notification, texts);
    if (isSent) await this._saver.attempt!.answer!.catch(report);
  }

  /** Undoes the unsaved changes. What is typed after this call is kept. */
  async discard(): Promise<void> {
    const handingOver = this._dropInput();
    // With no widget to wait for, the discard queues at once, ahead of whatever is entered next.
    if (handingOver) await handingOver;
    return this.model.mutex.exec(() => this._discard());
  }

  /**
   * Forgets the record's drafts at once. An addon's widget cannot be told to forget its text, so it is asked to hand
   * the text over, and the discard that follows undoes it.
   */
  _dropInput(): Promise<unknown> | undefined {
    this.model.inputs.drop(this);
    const handOvers = this.model.inputs.askWidgets();
    return handOvers.length ? Promise.allSettled(handOvers) : undefined;
  }

  _discard(): void {
    if (this._restore) this._restore();
    else this._revert();
    this._owedOnchange = undefined;
    this._saver.giveUp();
  }

  /** Reads it again, and keeps its edits. */
  async _refresh(): Promise<void> {
    const [values] = await this.model._read(this.config, [this.resId as number], { mustExist: true });
    this._rebase(values);
  }

  load(): Promise<void> {
    return this.model.mutex.exec(() => this._load());
  }

  async _load(changes: Partial<RecordConfig> = {}): Promise<void> {
    const config = { ...this.config, ...changes };
    const [values] = config.resId
      ? await this.model._read(config, [config.resId], { mustExist: true })
      : [{}];
    this._configure(changes);
    this._restore = undefined;
    this._setData(values);
    if (!config.resId) await this._loadDefaults();
  }

  switchMode(mode: Mode): Promise<void> {
    return this.model.mutex.exec(() => {
      this.mode = mode;
    });
  }

  toggleSelection(selected = !this.selected): void {
    this.selected = selected;
    const { root } = this.model;
    if (!selected && "isDomainSelected" in root && toRaw(root).isDomainSelected)
      root.isDomainSelected = false;
  }

  archive(): Promise<void> {
    return this.model._setActive(this.config, [this.resId as number], false, () => this.load());
  }

  unarchive(): Promise<void> {
    return this.model._setActive(this.config, [this.resId as number], true, () => this.load());
  }

  /** Deletes the record. This object then stands for the next record of the pager, or for none. */
  delete(): Promise<boolean> {
    this.model.inputs.drop(this);
    return this.model.mutex.exec(async () => {
      const place = this.resIds.indexOf(this.resId as number);
      if (!(await this.model.orm.unlink(this.resModel, [this.resId as number], { context: this.context })))
        return false;
      const resIds = this.resIds.toSpliced(place, 1);
      const next = resIds[place] ?? resIds.at(-1);
      if (next) await this._load({ resId: next, resIds });
      else {
        this._configure({ resId: false, resIds });
        this._setData({});
      }
      return true;
    });
  }

  /** Copies the record. This object then stands for the copy. */
  duplicate(): Promise<void> {
    return this.model.mutex.exec(async () => {
      const options = { context: this.context };
      const copies = await this.model.orm.call<number[]>(this.resModel, "copy", [[this.resId]], options);
      // Odoo 17 gives one id, and 18 a list.
      const [resId] = [copies].flat();
      await this._load({
        resId,
        resIds: this.resIds.toSpliced(this.resIds.indexOf(this.resId as number) + 1, 0, resId),
      });
      this.mode = "edit";
    });
  }
}

// `@web/model/relational_model/editable_record` is forwarded here.
export { Record as EditableRecord };
