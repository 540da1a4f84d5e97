import type { PagerProps } from "@web/core/pager/pager";
import type { AnyComponent, Values } from "@web/core/utils/props";
import type { Fields } from "@web/model/types";
import type { SearchModel } from "@web/search/search_model";

export interface Breadcrumb {
  jsId?: string;
  name: string;
  url?: string;
  isFormView?: boolean;
  onSelected?(): unknown;
}

export interface ViewSwitcherEntry {
  type: string;
  name: string;
  icon: string;
  multiRecord: boolean;
  active?: boolean;
}

/** `env.config`: what the components of a view know about the action around them. */
export interface ViewConfig {
  actionId?: number | false;
  actionName?: string;
  actionType?: string;
  actionXmlId?: string;
  actionFlags: Values;
  breadcrumbs: Breadcrumb[];
  noBreadcrumbs?: boolean;
  getDisplayName(): string;
  setDisplayName(name: string): void;
  historyBack(): unknown;
  pagerProps?: Partial<PagerProps>;
  views: [number | false, string][];
  viewSwitcherEntries: ViewSwitcherEntry[];
  viewArch?: Element;
  viewId?: number | false;
  viewType?: string;
  viewSubType?: string;
  ControlPanel?: AnyComponent;
  SearchPanel?: AnyComponent;
}

export interface Display {
  controlPanel?: Values | boolean;
  searchPanel?: boolean;
}

export type RelatedModels = Record<string, { fields: Fields }>;

export interface BoundAction {
  id: number;
  name: string;
}

export interface ActionMenuSource {
  action?: BoundAction[];
  print?: BoundAction[];
}

/** An entry of the `views` registry. */
export interface ViewDescriptor {
  type: string;
  Controller: AnyComponent;
  Renderer?: AnyComponent;
  Model?: unknown;
  Compiler?: unknown;
  ArchParser?: new () => { parse(arch: Element, models: RelatedModels, resModel: string): unknown };
  SearchModel?: typeof SearchModel;
  ControlPanel?: AnyComponent;
  SearchPanel?: AnyComponent;
  buttonTemplate?: string;
  display?: Display;
  searchMenuTypes?: string[];

  display_name?: string;
  icon?: string;
  multiRecord?: boolean;
  /** Turns the props that every view gets into the controller's. */
  props?(genericProps: GenericViewProps, view: ViewDescriptor, config: ViewConfig): object;
  /** For a view that ships in a lazy chunk: gives the members that replace these. */
  load?(): Promise<Partial<ViewDescriptor>>;
}

export interface GenericViewProps extends Values {
  arch: Element;
  fields: Fields;
  relatedModels: RelatedModels;
  resModel: string;
}
