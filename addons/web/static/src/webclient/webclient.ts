/**
 * The shell around the views. `WebClient` is the page's root: the navigation bar, the current action, and whatever
 * floats above them. `menus/` knows the apps and their menus. A menu opens an action, and `actions/action_service.ts`
 * turns that into a screen, a breadcrumb and a URL. When the URL changes, `WebClient` has that service open it.
 */
import { Component, onMounted, useState } from "@odoo/owl";
import { router, routerBus } from "@web/core/browser/router";
import { reportError } from "@web/core/errors/error_utils";
import { MainComponentsContainer } from "@web/core/main_components_container";
import { user } from "@web/core/user";
import { useBus, useService } from "@web/core/utils/hooks";
import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { ActionContainer } from "./actions/action_container";
import "./loading_indicator/loading_indicator";
import type { MenuTree } from "./menus/menu_service";
import { NavBar } from "./navbar/navbar";
import "./switch_company_menu/switch_company_menu";

const descendants = (menu: MenuTree): MenuTree[] =>
  menu.childrenTree.flatMap((child) => [child, ...descendants(child)]);

export class WebClient extends Component<object, Env> {
  static template = "web.WebClient";
  static components = { ActionContainer, MainComponentsContainer, NavBar };
  static props = {};
  declare actionService: Services["action"];
  declare menuService: Services["menu"];
  /** Only addons' patches use this, since Odoo 17's web client has it. */
  declare orm: Services["orm"];
  declare title: Services["title"];
  declare state: { fullscreen: boolean };

  setup() {
    this.actionService = useService("action");
    this.menuService = useService("menu");
    this.orm = useService("orm");
    this.title = useService("title");
    this.state = useState({ fullscreen: false });
    useBus(routerBus, "ROUTE_CHANGE", () => this.loadRouterState());
    useBus(this.env.bus, "ACTION_MANAGER:UI-UPDATED", ({ detail: mode }) => {
      if (mode !== "new") this.state.fullscreen = mode === "fullscreen";
    });
    useBus(this.env.bus, "WEBCLIENT:LOAD_DEFAULT_APP", () => this._loadDefaultApp());
    onMounted(() => {
      void this.loadRouterState();
      this.env.bus.trigger("WEB_CLIENT_READY");
    });
  }

  /** Opens what the URL names, and marks the app that it belongs to. When it names nothing, the default app opens. */
  async loadRouterState() {
    const state = router.current;
    const { action } = state.actionStack?.[0] ?? state;
    const menus = this.menuService
      .getAll()
      .filter((menu) => action && [menu.actionID, menu.actionPath].includes(action));
    const menu =
      this.menuService.getMenu(Number(state.menu_id)) ??
      menus.find(({ appID }) => appID === this.menuService.getCurrentApp()?.id) ??
      menus[0];
    try {
      if (await this.actionService.loadState()) {
        const { id, tag } = this.actionService.currentController?.action ?? {};
        const owner =
          menu ??
          this.menuService.getAll().find(({ actionID }) => actionID === id) ??
          (tag ? undefined : this.defaultMenu);
        if (owner && (menu || !this.menuService.getCurrentApp())) this.menuService.setCurrentMenu(owner);
        return;
      }
    } catch (error) {
      reportError(error);
      if (menu) this.menuService.setCurrentMenu(menu);
      if (menu || this.actionService.currentController) return;
    }
    await (menu ? this.menuService.selectMenu(menu) : this._loadDefaultApp());
  }

  /** The first menu of the addons being run, else of Contacts, else of any app. */
  get defaultMenu(): MenuTree | undefined {
    const menus = descendants(this.menuService.getMenuAsTree("root")).filter(({ actionID }) => actionID);
    const firstOf = (addons: string[]) => menus.find(({ xmlid }) => addons.includes(xmlid?.split(".")[0]));
    return firstOf(odoo.tyto.addons) ?? firstOf(["contacts"]) ?? menus[0];
  }

  async _loadDefaultApp() {
    const menu = this.defaultMenu;
    if (user.homeActionId) await this.actionService.doAction(user.homeActionId, { clearBreadcrumbs: true });
    else if (menu) {
      this.menuService.setCurrentMenu(menu);
      await this.menuService.selectMenu(menu);
    }
  }
}
