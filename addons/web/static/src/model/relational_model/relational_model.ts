/**
 * The records behind every list, kanban and form. The model's `root` is a tree of reactive data points:
 *
 *     Record               one record; each of its x2manys is a StaticList of further Records
 *     DynamicRecordList    a page of the Records that a domain finds
 *     DynamicGroupList     a page of Groups, each with a list of either kind inside
 *
 * A view's arch says which fields are read (`utils.ts`). A new search makes a new root. Edits and saves change the
 * tree in place, and take turns on one mutex. To follow an edit, start at `record_input.ts`, then read `record.ts`.
 */
import { markRaw } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { rpc } from "@web/core/network/rpc";
import { user } from "@web/core/user";
import { Latest, Mutex } from "@web/core/utils/concurrency";
import { omit } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import { getGroupBy } from "@web/search/utils/group_by";
import type { Services } from "@web/services";
import { Model } from "../model";
import type { DataPointConfig, FieldSet, ListConfig, OrderTerm, RecordConfig } from "../types";
import { DynamicGroupList } from "./dynamic_group_list";
import { DynamicRecordList } from "./dynamic_record_list";
import { keepEditedRow } from "./edited_row";
import { Group } from "./group";
import { ModelInput } from "./model_input";
import { Record } from "./record";
import { StaticList } from "./static_list";
import { addFieldDependencies, getBasicEvalContext, getFieldsSpec } from "./utils";

export type ModelConfig = RecordConfig & ListConfig & { isMonoRecord?: boolean };

export interface ModelHooks {
  onWillLoadRoot?(config: ModelConfig): unknown;
  onRootLoaded?(root: RelationalModel["root"]): unknown;
  /** The record was edited while another one was being loaded in its place. Returning false keeps it. */
  onWillDropEdits?(): unknown;
  onRootReplaced?(old: Record): unknown;
  onRecordChanged?(record: Record, changes: Values): unknown;
  /** Returning false stops the save. */
  onWillSaveRecord?(record: Record, changes: Values): unknown;
  onRecordSaved?(record: Record, changes: Values): unknown;
  /** Returning false stops the save. Of the `count` records to be written, `records` are those on screen. */
  onWillSaveMulti?(record: Record, changes: Values, records: Record[], count: number): unknown;
}

export interface RelationalParams {
  config: Partial<ModelConfig> & Pick<ModelConfig, "resModel" | "fields" | "activeFields">;
  /** What `exportState` gave, passed in when the person comes back to the view. */
  state?: { config: ModelConfig };
  /** From history: the order, the page and the groups that the first load shows. */
  firstPage?: Partial<ListConfig>;
  hooks?: ModelHooks;
  limit?: number;
  groupsLimit?: number;
  defaultOrderBy?: OrderTerm[];
  defaultGroupBy?: string[];
  maxGroupByDepth?: number;
  /** For each many2one that can be grouped by, the fields to read of the record that each group stands for. */
  groupByInfo?: { [name: string]: FieldSet };
  multiEdit?: boolean;
}

export class FetchRecordError extends Error {
  name = "FetchRecordError";

  constructor(readonly resIds: number[]) {
    super(_t("The record %s cannot be found. It may have been deleted.", resIds.join(", ")));
  }
}

const DEFAULT_LIMIT = 80;

export class RelationalModel extends Model<RelationalParams> {
  static services = ["action", "dialog", "notification"];
  static Record = Record;
  static Group = Group;
  static StaticList = StaticList;
  static DynamicRecordList = DynamicRecordList;
  static DynamicGroupList = DynamicGroupList;

  declare root: Record | DynamicRecordList | DynamicGroupList;
  declare hooks: ModelHooks;
  declare multiEdit: boolean;
  /** What was typed in its records, and has not reached their values yet. */
  declare inputs: ModelInput;
  /** Changes and saves take turns, so an answer never lands on top of a later change. */
  declare mutex: Mutex;
  declare action: Services["action"];
  declare dialog: Services["dialog"];
  declare notification: Services["notification"];
  declare private params: RelationalParams;
  declare private loads: Latest;
  /** The search as it was last given, to tell a new one from a reload. */
  declare private lastSearch: Partial<ModelConfig>;
  readonly useSampleModel = false;
  /** Where widgets keep answers that the view's other records can use too. */
  readonly specialDataCaches: Values = markRaw({});

  setup(params: RelationalParams, { action, dialog, notification }: Services): void {
    // Only the data points need to be observed. When the root is replaced, `notify` renders the view again.
    for (const part of [params, action, dialog, notification, this.orm, this.bus]) markRaw(part);
    this.params = params;
    this.action = action;
    this.dialog = dialog;
    this.notification = notification;
    this.hooks = params.hooks ?? {};
    this.multiEdit = Boolean(params.multiEdit);
    this.mutex = markRaw(new Mutex());
    this.loads = markRaw(new Latest());
    this.inputs = markRaw(new ModelInput(this));
    this.lastSearch = {};
  }

  /** Whether an input holds text that its record has not been given yet. */
  get hasTypedText(): boolean {
    return this.inputs.hasText;
  }

  /** Addons for Odoo 17 read the user here. */
  get user(): typeof user {
    return user;
  }

  get Class(): typeof RelationalModel {
    return this.constructor as typeof RelationalModel;
  }

  get recordsLimit(): number {
    return this.params.limit || DEFAULT_LIMIT;
  }

  /** How many records or groups a page holds, until the person chooses. */
  usualLimit(isGrouped: boolean): number {
    return (isGrouped && this.params.groupsLimit) || this.recordsLimit;
  }

  get groupByInfo() {
    return this.params.groupByInfo ?? {};
  }

  get config(): ModelConfig {
    const { config, state } = this.params;
    const initial = {
      context: {},
      domain: [],
      groupBy: [],
      orderBy: [],
      limit: this.recordsLimit,
      offset: 0,
      groups: {},
      ...config,
    };
    return {
      ...initial,
      ...(this.root?.config ?? state?.config),
      ...(this.root instanceof Record && { mode: this.root.mode }),
    };
  }

  exportState(): { config: ModelConfig } {
    return { config: this.config };
  }

  hasData(): boolean {
    const { root } = this;
    return root instanceof Record || (root.isGrouped ? root.recordCount : root.count) > 0;
  }

  /**
   * Makes a new root: for another search, or for another record. A form's earlier edits go, as in Odoo, unless
   * `keepsEdits` is set. What is entered while the answer is on its way is never lost.
   */
  load(params: Partial<ModelConfig> = {}, { keepsEdits = false } = {}): Promise<void> {
    const config = this._getNextConfig(this.config, params);
    this.hooks.onWillLoadRoot?.(config);
    const old = this.root instanceof Record ? this.root : undefined;
    const editCount = old?._input.editCount;
    const isEdited = () =>
      Boolean(old?._hasInput || (old?._hasEdits && (keepsEdits || old._input.editCount !== editCount)));
    const loading = this.mutex.getUnlockedDef().then(async () => {
      const root = config.isMonoRecord ? new this.Class.Record(this, config) : this._createList(config);
      await root._load();
      if (!old || !isEdited()) return root;
      if (old.isNew || old.resId !== config.resId)
        return (await this.hooks.onWillDropEdits?.()) === false ? old : root;
      await this.mutex.exec(() => old._refresh());
      this.bus.trigger("RECORD_REFRESHED");
      return old;
    });
    return this.loads.run(loading, (root) => {
      if (!(root instanceof Record))
        keepEditedRow((this.root as typeof root | undefined)?.editedRecord, root);
      else if (old && root.id !== old.id) this.hooks.onRootReplaced?.(old);
      this.root = root;
      this.hooks.onRootLoaded?.(root);
      this.notify();
    });
  }

  /** Loads the same search or record again. */
  reload(): Promise<void> {
    return this.load();
  }

  _getNextConfig(current: ModelConfig, params: Partial<ModelConfig>): ModelConfig {
    return current.isMonoRecord
      ? this.nextRecordConfig(current, params)
      : this.nextListConfig(current, params);
  }

  private nextRecordConfig(current: ModelConfig, params: Partial<ModelConfig>): ModelConfig {
    const next = { ...current };
    // The initial values are only for the first record that the form shows.
    if (this.root) next.initialValues = undefined;
    Object.assign(next, omit(params, "domain", "groupBy", "orderBy"));
    if (!next.resId) next.mode = "edit";
    return next;
  }

  private nextListConfig(current: ModelConfig, params: Partial<ModelConfig>): ModelConfig {
    const { defaultOrderBy = [], defaultGroupBy = [], maxGroupByDepth } = this.params;
    const isFirst = !this.root;
    const isNew = (key: "domain" | "orderBy"): boolean =>
      key in params &&
      JSON.stringify(params[key]) !== JSON.stringify((isFirst ? current : this.lastSearch)[key]);
    const next = { ...current, ...params };
    // A column that the person sorted by stays until the search brings an order of its own.
    if (params.orderBy?.length && isNew("orderBy")) next.orderBy = params.orderBy;
    else next.orderBy = current.orderBy.length ? current.orderBy : defaultOrderBy;
    next.groupBy = (next.groupBy.length ? next.groupBy : defaultGroupBy)
      .slice(0, maxGroupByDepth)
      .map((spec) => getGroupBy(spec, next.fields).spec);
    if (String(next.groupBy) !== String(current.groupBy)) {
      next.groups = {};
      next.offset = 0;
      next.limit = this.usualLimit(next.groupBy.length > 0);
    }
    if (isNew("domain")) next.offset = params.offset ?? 0;
    if (isFirst) Object.assign(next, this.params.firstPage);
    if (maxGroupByDepth && next.groupBy.length) {
      // A card that is dragged to another column is written through this field.
      const [name] = next.groupBy[0].split(":");
      next.activeFields = { ...next.activeFields };
      if (!(name in next.activeFields))
        addFieldDependencies(next.activeFields, next.fields, [
          { ...next.fields[name], name, readonly: false },
        ]);
    }
    this.lastSearch = { ...this.lastSearch, ...params };
    return next;
  }

  _createList(config: ListConfig): DynamicRecordList | DynamicGroupList {
    const List = config.groupBy.length ? this.Class.DynamicGroupList : this.Class.DynamicRecordList;
    return new List(this, config);
  }

  /** Has every input hand over what was typed in it, and waits for what follows from that. */
  async _askChanges(): Promise<void> {
    await this.inputs.collect();
  }

  _specOf({ activeFields, fields, context }: DataPointConfig): Values {
    return getFieldsSpec(activeFields, fields, getBasicEvalContext(context));
  }

  async _read(config: DataPointConfig, resIds: number[], { mustExist = false } = {}): Promise<Values[]> {
    const kwargs = { context: { bin_size: true, ...config.context }, specification: this._specOf(config) };
    const rows = await this.orm.webRead(config.resModel, resIds, kwargs);
    if (mustExist && !rows.length) throw new FetchRecordError(resIds);
    return rows;
  }

  /** Archives or restores records. If the server answers with a wizard, the reload waits until that closes. */
  async _setActive(
    { resModel, context }: DataPointConfig,
    resIds: number[],
    isActive: boolean,
    reload: () => Promise<void>,
  ): Promise<void> {
    const action = await this.orm.call<Values | false>(
      resModel,
      isActive ? "action_unarchive" : "action_archive",
      [resIds],
      { context },
    );
    if (action && typeof action === "object" && action.type)
      await this.action.doAction(action, { onClose: reload });
    else await reload();
  }

  async _resequence(model: string, ids: number[], options: Values): Promise<void> {
    await rpc("/web/dataset/resequence", { model, ids, ...options });
  }
}
