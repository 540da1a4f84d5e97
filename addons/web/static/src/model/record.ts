import { Component, onWillStart, onWillUpdateProps, useState, xml } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";
import { optional, required, type PropsOf, type Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { Record as RelationalRecord } from "./relational_model/record";
import { RelationalModel, type ModelHooks } from "./relational_model/relational_model";
import { makeActiveField } from "./relational_model/utils";
import type { ActiveFields, Fields, Mode } from "./types";

const props = {
  resModel: optional(String),
  resId: optional<number | false>(),
  fieldNames: optional<string[]>(Array),
  activeFields: optional<Partial<ActiveFields>>(Object),
  /** When these are not given, they are loaded from `resModel`. */
  fields: optional<Fields>(Object),
  /** These are shown in place of what the server holds. A many2one is `[id, name]`. */
  values: optional<Values>(Object),
  mode: optional<Mode>(String),
  context: optional<Values>(Object),
  onRecordChanged: optional<ModelHooks["onRecordChanged"]>(Function),
  onWillSaveRecord: optional<ModelHooks["onWillSaveRecord"]>(Function),
  onRecordSaved: optional<ModelHooks["onRecordSaved"]>(Function),
  slots: required(Object),
};

type Props = PropsOf<typeof props>;

/** Gives its slot a `record`, so that `<Field/>` works outside a view. */
export class Record extends Component<Props, Env> {
  static template = xml`<t t-slot="default" record="state.record"/>`;
  static props = props;
  declare state: { record?: RelationalRecord };

  setup() {
    this.state = useState({});
    const fieldService = useService("field");
    const identityOf = ({ resModel, resId, values }: Props) => JSON.stringify([resModel, resId, values]);
    let shown: string;
    const load = async (next: Props) => {
      if (identityOf(next) === shown) return;
      shown = identityOf(next);
      this.state.record = await this.loadRecord(
        next,
        next.fields ?? (await fieldService.loadFields(next.resModel!)),
      );
    };
    onWillStart(() => load(this.props));
    onWillUpdateProps(load);
  }

  private async loadRecord(given: Props, known: Fields): Promise<RelationalRecord> {
    const { resModel = "", resId = false, mode = "readonly", context = {}, values } = given;
    const names = given.fieldNames ?? Object.keys(given.activeFields ?? known);
    const fields = Object.fromEntries(
      Object.entries(known).map(([name, field]) => [name, { ...field, name }]),
    );
    const activeFields = Object.fromEntries(
      names.map((name) => [name, { ...makeActiveField(), ...given.activeFields?.[name] }]),
    );
    const config = { resModel, resId, mode, context, fields, activeFields, isMonoRecord: true };
    const model = new RelationalModel(this.env, { config, hooks: given }, this.env.services);
    if (values) model.root = new model.Class.Record(model, config, values);
    else await model.load();
    return model.root as RelationalRecord;
  }
}
