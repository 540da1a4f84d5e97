import { useComponent } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useOwnedDialogs, useService } from "@web/core/utils/hooks";
import type { Values } from "@web/core/utils/props";
import { parseXML } from "@web/core/utils/xml";
import type { NewLine, StaticList } from "@web/model/relational_model/static_list";
import { extractFieldsFromArchInfo } from "@web/model/relational_model/utils";
import type { Fields, Mode } from "@web/model/types";
import { FormArchParser, type FormArchInfo } from "@web/views/form/form_arch_parser";
import type { SubView } from "../field_types";
import type { RelationActions } from "../relational_hooks";
import type { RelationalRecord } from "../standard_field_props";
import { X2ManyFieldDialog } from "./x2many_dialog";

type Line = RelationalRecord;
type Position = "top" | "bottom";

export interface AddParams {
  context?: Values | string;
  editable?: Position | false;
}

/** How a list takes a new line, a changed one and one that goes. A many2many also takes ids. */
export function useX2ManyCrud(getList: () => StaticList, isMany2Many: boolean) {
  const updateRecord = (line: Line) => getList().validateExtendedRecord(line);
  return {
    updateRecord,
    saveRecord: (added: Line | number[]) =>
      Array.isArray(added) ? getList().addAndRemove({ add: added }) : updateRecord(added),
    removeRecord: (line: Line) => (isMany2Many ? getList().forget(line) : getList().delete(line)),
  };
}

/** A second click, while the first line is on its way, adds nothing. */
export function useAddInlineRecord({ addNew }: { addNew(line: NewLine): unknown }) {
  let isAdding = false;
  return async ({ context, editable }: AddParams): Promise<void> => {
    if (isAdding) return;
    isAdding = true;
    try {
      await addNew({ context, mode: "edit", position: editable || "bottom" });
    } finally {
      isAdding = false;
    }
  };
}

export interface OpenParams {
  record?: Line;
  mode?: Mode;
  context?: Values | string;
  title?: string;
  onClose?(): unknown;
}

type Form = FormArchInfo & { fields: Fields };

/** Gives a function that opens a line, or a new one, in a dialog. */
export function useOpenX2ManyRecord(options: {
  activeField: { string?: string; views?: Record<string, SubView> };
  activeActions: RelationActions;
  getList(): StaticList;
  saveRecord(line: Line): unknown;
  updateRecord(line: Line): unknown;
}) {
  const { activeField, activeActions, getList } = options;
  const component = useComponent();
  const viewService = useService("view");
  const addDialog = useOwnedDialogs();
  let isOpening = false;

  /** Gives the form view that is written inside the `<field>`, or else the related model's own. */
  async function loadForm(): Promise<Form> {
    if (activeField.views?.form) return activeField.views.form as unknown as Form;
    const { resModel } = getList();
    const { context } = component.props as { context?: Values };
    const { views, relatedModels, fields } = await viewService.loadViews({
      resModel,
      views: [[false, "form"]],
      context,
    });
    return { ...new FormArchParser().parse(parseXML(views.form.arch), relatedModels, resModel), fields };
  }

  async function show({ record: existing, mode, context, title, onClose }: OpenParams): Promise<void> {
    const list = getList();
    const archInfo = await loadForm();
    mode ??= !existing || activeActions.edit ? "edit" : "readonly";
    const record = await list.extendRecord(
      { ...extractFieldsFromArchInfo(archInfo, archInfo.fields), mode, context },
      existing,
    );
    const { onDelete } = activeActions;
    const props = {
      archInfo,
      record,
      title: title ?? (existing ? _t("Open: %s", activeField.string) : _t("Create %s", activeField.string)),
      save: async () => (existing ? options.updateRecord(record) : options.saveRecord(record)),
      addNew: existing ? undefined : () => open({ context, title, onClose }),
      remove: existing && onDelete && (() => onDelete(record)),
    };
    const abandon = () => {
      const abandoning = list.abandonExtendedRecord(record);
      // An addon's input may send `change` when it loses the focus, which must be before its line is restored.
      (document.activeElement as HTMLElement | null)?.blur();
      return abandoning.then(onClose);
    };
    addDialog(X2ManyFieldDialog, props, { onClose: abandon });
  }

  async function open(params: OpenParams = {}): Promise<void> {
    if (isOpening) return;
    isOpening = true;
    await show(params).finally(() => (isOpening = false));
  }

  return open;
}
