import { Component, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { deletionProps } from "@web/core/confirmation_dialog/confirmations";
import { DateTimePicker } from "@web/core/datetime/datetime_picker";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { useOwnedDialogs, useService } from "@web/core/utils/hooks";
import { pick } from "@web/core/utils/objects";
import {
  optional,
  required,
  type AnyComponent,
  type Components,
  type PropsOf,
  type Values,
} from "@web/core/utils/props";
import type { Env } from "@web/env";
import { useModel } from "@web/model/model";
import { useSetupAction } from "@web/search/action_hook";
import { CogMenu } from "@web/search/cog_menu/cog_menu";
import { Layout } from "@web/search/layout";
import { useKeptInHistory, useScreenMemory } from "@web/search/screen_memory";
import { SearchBar } from "@web/search/search_bar/search_bar";
import type { Services } from "@web/services";
import { DateTime } from "luxon";
import { standardViewProps } from "../standard_view_props";
import { FormViewDialog } from "../view_dialogs/form_view_dialog";
import type { CalendarArch } from "./calendar_arch_parser";
import type { CalendarModel } from "./calendar_model";
import type { CalendarParams } from "./calendar_state";
import type { CalendarRecord, PartialRecord, Scale } from "./calendar_types";
import { CalendarFilterPanel } from "./filter_panel/calendar_filter_panel";
import { CalendarQuickCreate } from "./quick_create/calendar_quick_create";
import { readPeriod, savePeriod } from "./saved_period";
import { getFormattedDateSpan } from "./utils";

export const SCALE_LABELS = { day: _t("Day"), week: _t("Week"), month: _t("Month"), year: _t("Year") };

const WEEKEND_KEY = "tyto.calendar.weekend.v1";

const props = {
  ...standardViewProps,
  Model: required<typeof CalendarModel>(Function),
  Renderer: required<AnyComponent>(Function),
  archInfo: required<CalendarArch>(Object),
  buttonTemplate: optional(String),
};

export class CalendarController extends Component<PropsOf<typeof props>, Env> {
  static template = "web.CalendarController";
  static components: Components = {
    CogMenu,
    Dropdown,
    DropdownItem,
    Layout,
    SearchBar,
    DatePicker: DateTimePicker,
    FilterPanel: CalendarFilterPanel,
    QuickCreate: CalendarQuickCreate,
    QuickCreateFormView: FormViewDialog,
  };
  static props = props;

  declare action: Services["action"];
  declare orm: Services["orm"];
  declare displayDialog: Services["dialog"]["add"];
  declare model: CalendarModel;
  declare state: { isWeekendVisible: boolean; showSideBar: boolean };
  /** The period and the ticks that the person left it with. */
  declare private restored?: Values;
  readonly scaleLabels = SCALE_LABELS;

  setup() {
    this.action = useService("action");
    this.orm = useService("orm");
    this.displayDialog = useOwnedDialogs();
    const memory = useScreenMemory();
    this.restored = this.props.state ?? readPeriod(memory?.read("view"), this.props.archInfo);
    this.model = useModel(this.props.Model, this.modelParams);
    Object.assign(this.model.ticks, this.restored.ticks);
    useKeptInHistory(memory, "view", () => savePeriod(this.model, this.props.archInfo));
    this.state = useState({
      isWeekendVisible: browser.localStorage.getItem(WEEKEND_KEY) !== "false",
      showSideBar: !this.env.isSmall,
    });
    useSetupAction({
      getLocalState: () => ({ period: pick(this.model, "date", "scale"), ticks: this.model.ticks }),
    });
  }

  get modelParams(): CalendarParams {
    const { archInfo, resModel, fields } = this.props;
    return { ...archInfo, resModel, fields, ...(this.restored?.period as object) };
  }

  get date(): DateTime {
    return this.model.date;
  }

  get periodTitle(): string {
    const { date, scale, rangeStart, rangeEnd } = this.model;
    if (scale === "day" || scale === "week") return getFormattedDateSpan(rangeStart, rangeEnd);
    return date.toLocaleString({ year: "numeric", month: scale === "month" ? "long" : undefined });
  }

  get showSideBar(): boolean {
    return this.state.showSideBar && this.hasSideBar;
  }

  get hasSideBar(): boolean {
    return this.model.showDatePicker || this.model.filterSections.length > 0;
  }

  get rendererProps(): object {
    return {
      model: this.model,
      isWeekendVisible: this.state.isWeekendVisible,
      createRecord: this.createRecord.bind(this),
      deleteRecord: this.deleteRecord.bind(this),
      editRecord: this.editRecord.bind(this),
      setDate: this.setDate.bind(this),
    };
  }

  get datePickerProps(): object {
    return { type: "date", value: this.date, onSelect: (date: DateTime) => this.model.load({ date }) };
  }

  get filterPanelProps(): object {
    return { model: this.model };
  }

  get editRecordDefaultDisplayText(): string {
    return _t("New Event");
  }

  getQuickCreateProps(record: PartialRecord): object {
    return {
      record,
      model: this.model,
      editRecord: this.editRecord.bind(this),
      title: this.props.context.default_name,
    };
  }

  getQuickCreateFormViewProps(record: PartialRecord): object {
    const { model } = this;
    return {
      resModel: model.resModel,
      viewId: model.quickCreateFormViewId,
      title: this.editRecordDefaultDisplayText,
      context: model.makeContextDefaults(model.buildRawRecord(record)),
      onRecordSaved: () => model.load(),
    };
  }

  /** Settles once the dialog has closed. */
  private ask(dialog: AnyComponent, dialogProps: object): Promise<unknown> {
    return new Promise((onClose) => this.displayDialog(dialog, dialogProps, { onClose }));
  }

  async createRecord(record: PartialRecord): Promise<unknown> {
    const { canCreate, hasQuickCreate, quickCreateFormViewId } = this.model;
    const { QuickCreate, QuickCreateFormView } = (this.constructor as typeof CalendarController).components;
    if (!canCreate) return;
    if (!hasQuickCreate) return this.editRecord(record);
    return quickCreateFormViewId
      ? this.ask(QuickCreateFormView, this.getQuickCreateFormViewProps(record))
      : this.ask(QuickCreate, this.getQuickCreateProps(record));
  }

  /** Opens a record's form. One that has no id yet gets its dates and its name as defaults. */
  async editRecord(record: PartialRecord, moreContext: Values = {}): Promise<unknown> {
    const { model } = this;
    const { resModel, formViewId, hasEditDialog } = model;
    const resId = record.id ?? false;
    const context = {
      ...model.makeContextDefaults(resId ? {} : model.buildRawRecord(record)),
      ...moreContext,
    };
    const [actionFormId] = this.env.config.views.find(([, type]) => type === "form") ?? [];
    const viewId = formViewId || actionFormId || false;
    if (hasEditDialog) {
      const title = resId ? record.title : this.editRecordDefaultDisplayText;
      return this.ask(FormViewDialog, {
        resModel,
        resId,
        viewId,
        context,
        title,
        onRecordSaved: () => model.load(),
      });
    }
    const isActionsOwn = resId && viewId === actionFormId && !Object.keys(moreContext).length;
    if (isActionsOwn && this.props.selectRecord)
      return this.props.selectRecord(resId, { activeIds: Object.keys(model.records).map(Number) });
    const views = [[viewId, "form"]] as [number | false, string][];
    return this.action.doAction({
      type: "ir.actions.act_window",
      res_model: resModel,
      res_id: resId,
      views,
      context,
    });
  }

  deleteRecord({ id }: CalendarRecord) {
    this.displayDialog(
      ConfirmationDialog,
      deletionProps(1, () => this.model.unlinkRecord(id)),
    );
  }

  /** Starts at the next whole hour, within the day on show. */
  onClickAddButton() {
    const hour = Math.min(DateTime.local().hour + 1, 22);
    return this.editRecord({ start: this.date.set({ hour }).startOf("hour") });
  }

  setDate(move: "previous" | "next" | "today") {
    const date =
      move === "today" ? DateTime.local() : this.date.plus({ [this.model.scale]: move === "next" ? 1 : -1 });
    return this.model.load({ date });
  }

  setScale(scale: Scale) {
    return this.model.load({ scale });
  }

  toggleSideBar() {
    this.state.showSideBar = !this.state.showSideBar;
  }

  toggleWeekendVisibility() {
    this.state.isWeekendVisible = !this.state.isWeekendVisible;
    browser.localStorage.setItem(WEEKEND_KEY, String(this.state.isWeekendVisible));
  }
}
