import { toRaw } from "@odoo/owl";
import { uniqueId } from "@web/core/utils/functions";
import type { Values } from "@web/core/utils/props";
import type { Mode, RecordConfig } from "../types";
import { EditableRecord } from "./editable_record";
import { completeRelations, runOnchange } from "./onchange";
import { scopeOf } from "./record_scope";
import type { StaticList } from "./static_list";
import { getBasicEvalContext } from "./utils";

export interface SaveOptions {
  /** Accepted as in Odoo. The saved values are always read back, in the same call. */
  reload?: boolean;
  /** The record to show once this one is saved. */
  nextId?: number;
  /** Decides what a refusal means. Its answer becomes the answer of `save`. */
  onError?(
    error: unknown,
    actions: { discard(): void; retry(): Promise<boolean> },
  ): boolean | Promise<boolean>;
}

/** One record, in a form, a row, a card or an x2many. Public methods wait their turn; those with `_` are the turn. */
export class Record extends EditableRecord {
  declare selected: boolean;
  declare mode: Mode;
  /** The x2many that holds it, and saves it with its own record. */
  declare _parent?: StaticList;
  /** Names it in an x2many's commands until it is saved. */
  declare _virtualId?: string;
  /** While it is edited in a dialog, its x2many does not hear of each change. */
  declare _isInDialog?: boolean;
  /** What `discard` goes back to, when that is not the saved values. */
  declare _restore?: () => void;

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

  get currentCompanyId(): unknown {
    return getBasicEvalContext(this.context).current_company_id;
  }

  get evalContext(): Values {
    return scopeOf(this, false);
  }

  get evalContextWithVirtualIds(): Values {
    return scopeOf(this, true);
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
    return this.model.mutex.exec(async () => {
      if (this.model.multiEdit && this.selected && "_multiSave" in this.model.root)
        return this.model.root._multiSave(this, changes);
      const savesAtOnce = save || (!this.isInEdition && !this._parent);
      await this._update(changes, { withoutOnchange: savesAtOnce && !this._parent });
      if (!savesAtOnce || this._parent) return;
      // A card or a row has no buttons to try again or to discard with.
      const saving = this._save();
      return this.isInEdition ? saving : saving.finally(() => this.dirty && this._revert());
    });
  }

  async _update(
    changes: Values,
    { withoutOnchange = false, withoutParentUpdate = false } = {},
  ): Promise<void> {
    this.dirty = true;
    await this._applyChanges(await completeRelations(this, changes));
    const triggers = Object.keys(changes).filter((name) => this.activeFields[name]?.onChange);
    if (triggers.length && !withoutOnchange) await runOnchange(this, triggers);
    if (!withoutParentUpdate && !this._isInDialog) await this._parent?._changed();
    await this.model.hooks.onRecordChanged?.(this, changes);
  }

  /** Fills a new record with its defaults. */
  async _loadDefaults(): Promise<void> {
    await runOnchange(this, []);
    this._restore = this._snapshot();
  }

  async isDirty(): Promise<boolean> {
    await this.model._askChanges();
    return this.dirty;
  }

  async checkValidity(options: { displayNotification?: boolean } = {}): Promise<boolean> {
    await this.model._askChanges();
    return this._checkValidity(options);
  }

  async getChanges(options: { withReadonly?: boolean } = {}): Promise<Values> {
    await this.model._askChanges();
    return this._getChanges(options);
  }

  /** Whether it is saved. A second call waits for the first, and then finds nothing left to send. */
  async save(options: SaveOptions = {}): Promise<boolean> {
    await this.model._askChanges();
    return this.model.mutex.exec(() => this._save(options));
  }

  async _save({ nextId, onError }: SaveOptions = {}): Promise<boolean> {
    for (const list of this._lists) list._abandonRecords();
    if (!this._checkValidity({ displayNotification: true })) return false;
    const { model, resId, config } = this;
    const changes = this._getChanges();
    if (resId && !Object.keys(changes).length) {
      if (nextId) await this._load({ resId: nextId });
      else if (this.dirty) this._revert();
      return true;
    }
    if ((await model.hooks.onWillSaveRecord?.(this, changes)) === false) return false;
    const kwargs = { context: config.context, specification: model._specOf(config), next_id: nextId };
    let saved: Values | undefined;
    try {
      [saved] = await model.orm.webSave(this.resModel, resId ? [resId] : [], changes, kwargs);
    } catch (error) {
      if (!onError) throw error;
      return onError(error, { discard: () => this._discard(), retry: () => this._save({ nextId, onError }) });
    }
    // A save may put the record out of the person's reach, and then nothing comes back.
    const id = (saved?.id as number | undefined) ?? resId;
    this._configure({ resId: id, resIds: resId || !id ? this.resIds : [...this.resIds, id] });
    this._restore = undefined;
    if (saved && !nextId)
      for (const list of this._lists) list._adoptIds((saved[list._fieldName] || []) as unknown[]);
    if (saved) this._setData(saved);
    else Object.assign(this, { dirty: false, _original: {} });
    model.bus.trigger("RECORD_SAVED");
    await model.hooks.onRecordSaved?.(this, changes);
    return true;
  }

  /** For a page that is closing. True when nothing is unsaved; else it starts to save, and the page should ask to stay. */
  urgentSave(): boolean {
    const pending: Promise<unknown>[] = [];
    this.model.bus.trigger("NEED_LOCAL_CHANGES", { proms: pending });
    if (!this.dirty && !pending.length) return true;
    void this.save();
    return false;
  }

  async discard(): Promise<void> {
    await this.model._askChanges().catch(() => {});
    return this.model.mutex.exec(() => this._discard());
  }

  _discard(): void {
    if (this._restore) this._restore();
    else this._revert();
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
    return this.model.mutex.exec(() => void (this.mode = mode));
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

  /** Then stands for the next record of its pager, or for none. */
  delete(): Promise<boolean> {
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

  /** Then stands for the copy. */
  duplicate(): Promise<void> {
    return this.model.mutex.exec(async () => {
      const [resId] = [
        await this.model.orm.call<number[]>(this.resModel, "copy", [[this.resId]], { context: this.context }),
      ].flat();
      await this._load({
        resId,
        resIds: this.resIds.toSpliced(this.resIds.indexOf(this.resId as number) + 1, 0, resId),
      });
      this.mode = "edit";
    });
  }
}
