import { markRaw, toRaw } from "@odoo/owl";
import { uniqueId } from "@web/core/utils/functions";
import type { Values } from "@web/core/utils/props";
import { Reactive } from "@web/core/utils/reactive";
import type { ActiveFields, DataPointConfig, Fields } from "../types";
import type { RelationalModel } from "./relational_model";

/**
 * A record, a list or a group. It is reactive, so a component renders again for just what it read.
 * Odoo stores some members that are derived here. Addons assign to those, so they have setters.
 */
export abstract class DataPoint<Config extends DataPointConfig> extends Reactive {
  declare readonly id: string;
  declare readonly model: RelationalModel;
  /** Replaced as a whole, and never observed inside. */
  declare config: Config;
  declare private assignedHandleField?: string;

  constructor(model: RelationalModel, config: Config, ...rest: unknown[]) {
    super();
    // Nothing observes it yet, and a long list makes thousands.
    Object.assign(toRaw(this), { id: uniqueId("datapoint_"), model, config: markRaw(config) });
    this._initialize(...rest);
    this.setup(config, ...rest);
  }

  /** The state that must exist even when an addon's patch replaces `setup` outright. */
  protected _initialize(..._rest: unknown[]): void {}

  setup(_config: Config, ..._rest: unknown[]): void {}

  get resModel(): string {
    return this.config.resModel;
  }

  get fields(): Fields {
    return toRaw(this).config.fields;
  }

  get activeFields(): ActiveFields {
    return toRaw(this).config.activeFields;
  }

  get fieldNames(): string[] {
    return Object.keys(toRaw(this).config.activeFields);
  }

  get context(): Values {
    return this.config.context;
  }

  /** The field that dragging orders records by. */
  get handleField(): string | undefined {
    return this.assignedHandleField ?? this.fieldNames.find((name) => this.activeFields[name].isHandle);
  }

  set handleField(name: string | undefined) {
    this.assignedHandleField = name;
  }

  _configure(changes: Partial<Config>): void {
    this.config = markRaw({ ...this.config, ...changes });
  }
}
