import { Component, onWillRender, onWillUpdateProps, useState } from "@odoo/owl";
import { optional, type AnyComponent, type PropsOf } from "../utils/props";

export interface NotebookPage {
  id?: string;
  title?: string;
  name?: string;
  index?: number;
  isVisible?: boolean;
  isDisabled?: boolean;
  className?: string;
  Component?: AnyComponent;
  props?: object;
}

const props = {
  slots: optional<Record<string, NotebookPage>>(Object),
  pages: optional<NotebookPage[]>(Array),
  defaultPage: optional(String),
  orientation: optional(String),
  className: optional(String),
  icons: optional(Object),
  onPageUpdate: optional<(page: string) => void>(Function),
  "*": optional(),
};

export class Notebook extends Component<PropsOf<typeof props>> {
  static template = "web.Notebook";
  static props = props;
  static defaultProps = { orientation: "horizontal" };
  declare state: { currentPage?: string };
  declare pages: [string, NotebookPage][];

  setup() {
    this.state = useState({ currentPage: this.props.defaultPage });
    this.pages = this.computePages(this.props);
    onWillRender(() => {
      this.pages = this.computePages(this.props);
    });
    onWillUpdateProps(({ defaultPage }: Notebook["props"]) => {
      if (defaultPage && defaultPage !== this.props.defaultPage) this.state.currentPage = defaultPage;
    });
  }

  computePages({ slots = {}, pages = [] }: Notebook["props"]): [string, NotebookPage][] {
    const all = Object.entries(slots).map<[string, NotebookPage]>(([key, page]) => [page.id ?? key, page]);
    pages.forEach((page, position) => {
      all.splice(page.index ?? all.length, 0, [page.id ?? String(position), { isVisible: true, ...page }]);
    });
    return all;
  }

  get navItems(): [string, NotebookPage][] {
    return this.pages.filter(([, page]) => page.isVisible);
  }

  /** The chosen page, or the first while that one is hidden. */
  get activePage(): [string, NotebookPage] | undefined {
    const { navItems } = this;
    return navItems.find(([id]) => id === this.state.currentPage) ?? navItems[0];
  }

  activatePage(id: string) {
    if (this.pages.find(([other]) => other === id)?.[1].isDisabled) return;
    this.state.currentPage = id;
    this.props.onPageUpdate?.(id);
  }

  onTabKeydown(event: KeyboardEvent, index: number) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    const tabs = (event.target as HTMLElement).closest("ul")!.querySelectorAll("a");
    const next = tabs[(index + step + tabs.length) % tabs.length];
    next.focus();
    next.click();
  }
}
