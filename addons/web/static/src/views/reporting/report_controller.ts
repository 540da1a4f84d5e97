import { Component } from "@odoo/owl";
import type { Domain } from "@tyto/formats/domain";
import { optional, required, type AnyComponent, type PropsOf, type Values } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import type { Env } from "@web/env";
import { useModel } from "@web/model/model";
import { useSetupAction } from "@web/search/action_hook";
import { Layout } from "@web/search/layout";
import { useKeptInHistory, useScreenMemory } from "@web/search/screen_memory";
import { SearchBar } from "@web/search/search_bar/search_bar";
import { standardViewProps } from "../standard_view_props";
import type { ReportArchParser, ReportModel, ReportParams } from "./report_model";

const props = {
  ...standardViewProps,
  Model: required<never>(Function),
  Renderer: required<AnyComponent>(Function),
  modelParams: required<ReportParams<object>>(Object),
  buttonTemplate: optional(String),
};

export interface ReportView {
  Controller: AnyComponent;
  Renderer: AnyComponent;
  Model: unknown;
  ArchParser: typeof ReportArchParser;
  buttonTemplate: string;
  props: typeof reportProps;
}

export function reportProps(generic: Values, view: ReportView): Values {
  const { arch, fields, resModel, state } = generic;
  const modelParams = {
    resModel,
    fields,
    arch: new view.ArchParser().parse(arch as Element),
    settings: (state as Values | undefined)?.settings,
  };
  return {
    ...generic,
    modelParams,
    Model: view.Model,
    Renderer: view.Renderer,
    buttonTemplate: view.buttonTemplate,
  };
}

export class ReportController extends Component<PropsOf<typeof props>, Env> {
  static template = "web.ReportView";
  static components = { Layout, SearchBar };
  static props = props;

  declare model: ReportModel;

  setup(): void {
    const memory = useScreenMemory();
    const params = { ...this.props.modelParams, savedSettings: memory?.read("view") };
    this.model = useModel(this.props.Model, params) as ReportModel;
    useKeptInHistory(memory, "view", () => this.model.savedSettings);
    useSetupAction({
      getLocalState: () => ({ settings: this.model.settings }),
      getContext: () => this.model.savedContext,
    });
  }

  /** Shows the records behind a total. */
  openRecords(domain: Domain): void {
    const { resModel, arch } = this.model.params;
    if (exprToBoolean(arch.attributes.disable_linking)) return;
    const context = Object.entries(this.model.searchParams.context).filter(([key]) => key !== "group_by");
    void this.env.services.action.doAction({
      type: "ir.actions.act_window",
      name: arch.attributes.string ?? this.env.config.getDisplayName?.(),
      res_model: resModel,
      views: [
        [false, "list"],
        [false, "form"],
      ],
      domain,
      context: Object.fromEntries(context),
    });
  }
}
