import { Component, useRef, useState, useSubEnv } from "@odoo/owl";
import { evaluateBooleanExpr } from "@web/core/py_js/py";
import { useService, type Ref } from "@web/core/utils/hooks";
import {
  optional,
  required,
  type AnyComponent,
  type Components,
  type PropsOf,
  type Values,
} from "@web/core/utils/props";
import { safeMarkup } from "@web/core/utils/sanitize";
import type { Env } from "@web/env";
import { useModel } from "@web/model/model";
import type { DynamicGroupList } from "@web/model/relational_model/dynamic_group_list";
import { distinctIds } from "@web/model/relational_model/dynamic_list";
import type { DynamicRecordList } from "@web/model/relational_model/dynamic_record_list";
import type { Record } from "@web/model/relational_model/record";
import type { RelationalModel, RelationalParams } from "@web/model/relational_model/relational_model";
import { extractFieldsFromArchInfo, type ArchFields } from "@web/model/relational_model/utils";
import { scrollerIn, useSetupAction } from "@web/search/action_hook";
import { CogMenu } from "@web/search/cog_menu/cog_menu";
import { Layout } from "@web/search/layout";
import { usePager } from "@web/search/pager_hook";
import { useKeptInHistory, useScreenMemory, type ScreenMemory } from "@web/search/screen_memory";
import { SearchBar } from "@web/search/search_bar/search_bar";
import { useSearchBarToggler } from "@web/search/search_bar/search_bar_toggler";
import type { Services } from "@web/services";
import { useLateEdits } from "../late_edits_hook";
import { standardViewProps } from "../standard_view_props";
import { MultiRecordViewButton } from "../view_button/multi_record_view_button";
import { useViewButtons, type ClickParams } from "../view_button/view_button_hook";
import { useActionLinks } from "../view_hook";
import type { ButtonInfo, MultiRecordArch } from "./multi_record_arch";
import { readPage, savePage } from "./saved_page";

export type RootList = DynamicRecordList | DynamicGroupList;

export const multiRecordControllerProps = {
  ...standardViewProps,
  Model: required<typeof RelationalModel>(Function),
  Renderer: required<AnyComponent>(Function),
  buttonTemplate: required(String),
  archInfo: required<MultiRecordArch>(Object),
  showButtons: optional(Boolean),
};

/** What the list's and the kanban's controllers share: the model, the pager, and the way to a form. */
export abstract class MultiRecordController<
  Arch extends MultiRecordArch,
  Props extends object = object,
> extends Component<PropsOf<typeof multiRecordControllerProps> & Props, Env> {
  static components: Components = { Layout, SearchBar, CogMenu, MultiRecordViewButton };
  static defaultProps: Values = { showButtons: true };

  declare model: RelationalModel & { root: RootList };
  declare archInfo: Arch;
  declare activeActions: Arch["activeActions"];
  declare rootRef: Ref;
  declare orm: Services["orm"];
  declare actionService: Services["action"];
  declare dialogService: Services["dialog"];
  declare searchBarToggler: ReturnType<typeof useSearchBarToggler>;
  declare private screenMemory?: ScreenMemory;
  private cleanHelp?: unknown;

  setup(): void {
    this.orm = useService("orm");
    this.actionService = useService("action");
    this.dialogService = useService("dialog");
    this.rootRef = useRef<HTMLElement>("root");
    this.archInfo = this.props.archInfo as Arch;
    this.activeActions = this.archInfo.activeActions;
    this.screenMemory = useScreenMemory();
    this.model = useState(useModel(this.props.Model, this.modelParams)) as typeof this.model;
    this.searchBarToggler = useSearchBarToggler();
    useSubEnv({ model: this.model });
    const reload = () => this.model.load();
    useViewButtons(this.rootRef, {
      reload,
      beforeExecuteAction: (params) => this.beforeExecuteActionButton(params),
      afterExecuteAction: (params) => this.afterExecuteActionButton(params),
    });
    useActionLinks({ resModel: this.props.resModel, reload });
    const watchLateEdits = useLateEdits(() => this.model.root.editedRecord);
    useSetupAction({
      rootRef: this.rootRef,
      beforeLeave: async () => {
        const canLeave = await this.model.root.leaveEditMode();
        if (canLeave) watchLateEdits();
        return canLeave;
      },
      beforeUnload: (event) => this.model.root.editedRecord?.urgentSave() === false && event.preventDefault(),
      getOrderBy: () => this.model.root.orderBy,
      getLocalState: () => ({ modelState: this.model.exportState() }),
    });
    useKeptInHistory(this.screenMemory, "view", () => {
      const { orderBy } = this.props;
      return savePage(this.model.root, orderBy.length ? orderBy : this.archInfo.defaultOrder);
    });
    usePager(() => {
      const { root } = this.model;
      const onUpdate = async ({ offset, limit }: { offset: number; limit: number }): Promise<void> => {
        if (!(await root.leaveEditMode())) return;
        await root.load({ offset, limit });
        scrollerIn(this.rootRef.el)?.scrollTo({ top: 0 });
      };
      return this.hasPager && { offset: root.offset, limit: root.limit, total: root.count, onUpdate };
    });
  }

  get modelParams(): RelationalParams {
    const { archInfo, fields, resModel, limit, state } = this.props;
    return {
      config: { resModel, ...extractFieldsFromArchInfo(archInfo as ArchFields, fields) },
      state: state?.modelState as RelationalParams["state"],
      firstPage: readPage(this.screenMemory?.read("view"), fields),
      limit: archInfo.limit ?? limit,
      defaultOrderBy: archInfo.defaultOrder,
      defaultGroupBy: archInfo.defaultGroupBy?.split(","),
    };
  }

  get hasPager(): boolean {
    return true;
  }

  get className(): string | undefined {
    return this.props.className;
  }

  get display() {
    return this.props.display;
  }

  /** The action's help, which is shown when there is no record. Whoever wrote the action wrote it, so it is cleaned. */
  get noContentHelp(): unknown {
    const help = this.props.info.noContentHelp;
    return (this.cleanHelp ??= help ? safeMarkup(help) : "");
  }

  headerButtons(display: string): ButtonInfo[] {
    return this.archInfo.headerButtons.filter(
      (button) =>
        button.display === display && !evaluateBooleanExpr(button.invisible, this.model.root.evalContext),
    );
  }

  async beforeExecuteActionButton(_clickParams: ClickParams): Promise<unknown> {
    return this.model.root.leaveEditMode();
  }

  async afterExecuteActionButton(_clickParams: ClickParams): Promise<void> {}

  async openRecord(record: Record, mode?: string): Promise<unknown> {
    const { openAction } = this.archInfo;
    const { resModel, resId, resIds, context } = record;
    if (openAction) {
      return this.actionService.doActionButton({
        name: openAction.action,
        type: openAction.type,
        resModel,
        resId,
        resIds,
        context,
        onClose: () => this.model.load(),
      });
    }
    const activeIds = distinctIds(this.model.root.records);
    return this.props.selectRecord?.(resId as number, { activeIds, ...(mode && { mode }) });
  }

  async createRecord(): Promise<unknown> {
    return this.props.createRecord?.();
  }
}
