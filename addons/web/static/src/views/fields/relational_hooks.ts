import { onWillRender, onWillUpdateProps, useComponent, useState } from "@odoo/owl";
import { Domain, type DomainRepr } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import type { ORM } from "@web/core/orm_service";
import { Cache } from "@web/core/utils/cache";
import { useOwnedDialogs, useService } from "@web/core/utils/hooks";
import type { Values } from "@web/core/utils/props";
import { Latest } from "@web/core/utils/concurrency";
import { useRecordObserver } from "@web/model/relational_model/record_observer";
import type { ActiveActions } from "@web/views/utils";
import { FormViewDialog } from "@web/views/view_dialogs/form_view_dialog";
import { SelectCreateDialog } from "@web/views/view_dialogs/select_create_dialog";
import type { RelationalRecord } from "./standard_field_props";

/** What may be done with a relation's records. */
export interface RelationActions {
  type?: string;
  create?: boolean;
  createEdit?: boolean;
  edit?: boolean;
  write?: boolean;
  delete?: boolean;
  link?: boolean;
  unlink?: boolean;
  onDelete?(record: RelationalRecord): unknown;
}

type ActionName = "create" | "write" | "delete" | "link" | "unlink";
/** Each is a boolean, or a domain that the record must meet. */
export type CrudOptions = Partial<Record<ActionName, boolean | DomainRepr>> &
  Pick<RelationActions, "onDelete">;

/** Gives one object, which is brought up to date before each render. */
export function useActiveActions<Props>(options: {
  fieldType: string;
  subViewActiveActions?: Partial<ActiveActions>;
  crudOptions?: CrudOptions;
  getEvalParams?(props: Props): { evalContext?: object; readonly?: boolean };
}): RelationActions {
  const { fieldType: type, subViewActiveActions: inView = {}, crudOptions = {} } = options;
  const component = useComponent();
  const actions: RelationActions = { type };

  function update(): void {
    const { evalContext = {}, readonly } = options.getEvalParams?.(component.props as Props) ?? {};
    const allows = (name: ActionName, byView = true): boolean => {
      const option = crudOptions[name] ?? true;
      return (
        !readonly &&
        byView &&
        (typeof option === "boolean" ? option : new Domain(option).contains(evalContext))
      );
    };
    actions.create = actions.createEdit = allows("create", inView.create);
    actions.edit = actions.write = allows("write", inView.edit);
    actions.delete = allows("delete", inView.delete);
    if (type === "many2many") {
      actions.link = allows("link", inView.create);
      actions.unlink = allows("unlink", inView.delete);
    }
    actions.onDelete = (actions.unlink ?? actions.delete) ? crudOptions.onDelete : undefined;
  }

  update();
  onWillRender(update);
  return actions;
}

/** Gives a function that opens a list to choose records in. */
export function useSelectCreate(options: {
  resModel: string;
  activeActions: RelationActions;
  onSelected(resIds: number[]): unknown;
  onCreateEdit?(params: { context?: Values }): unknown;
}) {
  const addDialog = useOwnedDialogs();
  return ({
    domain,
    context,
    filters,
    title,
  }: {
    domain?: unknown[];
    context?: Values;
    filters?: Values[];
    title?: string;
  }): void => {
    const { resModel, activeActions, onSelected, onCreateEdit } = options;
    addDialog(SelectCreateDialog, {
      resModel,
      domain,
      context,
      title,
      onSelected,
      dynamicFilters: filters,
      noCreate: !activeActions.create,
      multiSelect: activeActions.link ?? false,
      onCreateEdit: onCreateEdit && (() => onCreateEdit({ context })),
    });
  };
}

/** Gives a function that opens a related record, or a new one, in a dialog that saves it. */
export function useOpenMany2XRecord(options: {
  resModel: string;
  fieldString?: string;
  activeActions?: RelationActions;
  isToMany?: boolean;
  onRecordSaved?(record: RelationalRecord): unknown;
  onRecordDiscarded?(): unknown;
  onClose?(isNew: boolean): unknown;
}) {
  const addDialog = useOwnedDialogs();
  return async ({
    resId = false,
    forceModel,
    title,
    context,
    typedName,
  }: {
    resId?: number | false;
    forceModel?: string;
    title?: string;
    context?: Values;
    typedName?: string;
  } = {}) => {
    const {
      resModel,
      fieldString = resModel,
      activeActions,
      isToMany,
      onRecordSaved,
      onRecordDiscarded,
    } = options;
    const props = {
      resId,
      context,
      typedName,
      isToMany,
      onRecordSaved,
      onRecordDiscarded,
      resModel: forceModel ?? resModel,
      title: title ?? (resId ? _t("Open: %s", fieldString) : _t("Create %s", fieldString)),
      readonly: Boolean(resId) && activeActions?.write === false,
    };
    return addDialog(FormViewDialog, props, { onClose: () => options.onClose?.(!resId) });
  };
}

/** What a widget loads besides its value, as `data`. It follows the record, and never makes the same call twice. */
export function useSpecialData<Data, Props extends { record: RelationalRecord }>(
  load: (orm: ORM, props: Props) => Promise<Data>,
): { data: Data } {
  const service = useService("orm");
  const answers = new Cache(service.call.bind(service));
  const orm: ORM = Object.assign(Object.create(service), { call: answers.read.bind(answers) });
  const result = useState({} as { data: Data });
  const loads = new Latest();
  const refresh = (props: Props) => loads.run(load(orm, props), (data) => (result.data = data));
  useRecordObserver<Props>((record, props) => refresh({ ...props, record }));
  onWillUpdateProps(refresh);
  return result;
}
