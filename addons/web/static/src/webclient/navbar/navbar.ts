import { Component, onPatched, onMounted, useExternalListener, useRef } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownGroup } from "@web/core/dropdown/dropdown_group";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { useComponentEntries, type ComponentEntry } from "@web/core/main_components_container";
import { registry } from "@web/core/registry";
import { ErrorHandler } from "@web/core/utils/components";
import { useBus, useService, type Ref } from "@web/core/utils/hooks";
import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { menuIconUrl } from "../menus/menu_helpers";
import { menuHref, type Menu, type MenuTree } from "../menus/menu_service";

const MORE_BUTTON_WIDTH = 44;

export class NavBar extends Component<object, Env> {
  static template = "web.NavBar";
  static components = { Dropdown, DropdownGroup, DropdownItem, ErrorHandler };
  static props = {};
  declare actionService: Services["action"];
  declare menuService: Services["menu"];
  declare root: Ref;
  declare appSubMenus: Ref;
  declare systray: ReturnType<typeof useComponentEntries>;
  /** The sections that do not fit, and are shown under a "more" button. */
  currentAppSectionsExtra: MenuTree[] = [];

  setup() {
    this.actionService = useService("action");
    this.menuService = useService("menu");
    this.root = useRef("root");
    this.appSubMenus = useRef("appSubMenus");
    this.systray = useComponentEntries(registry.category<ComponentEntry>("systray"));
    useBus(this.env.bus, "MENUS:APP-CHANGED", () => this.render());
    useExternalListener(window, "resize", () => this.adapt());
    onMounted(() => this.adapt());
    onPatched(() => this.adapt());
  }

  get currentApp(): Menu | undefined {
    return this.menuService.getCurrentApp();
  }

  get currentAppSections(): MenuTree[] {
    return this.currentApp ? this.menuService.getMenuAsTree(this.currentApp.id).childrenTree : [];
  }

  get systrayItems() {
    const items = this.systray.entries.map(([key, item]) => ({ key, ...item }));
    return items.filter((item) => item.isDisplayed?.(this.env) ?? true).reverse();
  }

  /** Hides the sections that do not fit in the bar, and lists them under the "more" button. */
  adapt() {
    const bar = this.appSubMenus.el;
    if (!bar) return;
    const sections = [...bar.querySelectorAll<HTMLElement>(":scope > [data-section]")];
    for (const section of sections) section.classList.remove("d-none");
    const ends = sections.map((section) => section.offsetLeft + section.offsetWidth);
    const fits = (ends.at(-1) ?? 0) <= bar.offsetWidth;
    const shown = fits ? sections.length : ends.findIndex((end) => end > bar.offsetWidth - MORE_BUTTON_WIDTH);
    for (const section of sections.slice(shown)) section.classList.add("d-none");
    const extra = this.currentAppSections.slice(shown);
    const ids = (menus: Menu[]) => menus.map(({ id }) => id).join();
    if (ids(extra) === ids(this.currentAppSectionsExtra)) return;
    this.currentAppSectionsExtra = extra;
    this.render();
  }

  onNavBarDropdownItemSelection(menu: Menu) {
    return this.menuService.selectMenu(menu);
  }

  getMenuItemHref(menu: Menu): string {
    return menuHref(menu);
  }

  getMenuIcon(menu: Menu): string | undefined {
    return menuIconUrl(menu);
  }
}
