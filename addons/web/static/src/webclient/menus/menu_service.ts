import { browser } from "@web/core/browser/browser";
import { stateToHref } from "@web/core/browser/router";
import { ConnectionLostError } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { session } from "@web/session";

export type MenuId = number | "root";

export interface Menu {
  id: MenuId;
  name: string;
  xmlid: string;
  children: number[];
  appID: number | false;
  actionID: number | false;
  actionPath?: string | false;
  webIcon?: string | false;
  webIconData?: string | false;
  webIconDataMimetype?: string | false;
}

export type MenuTree = Menu & { childrenTree: MenuTree[] };

export function menuHref({ actionPath, actionID }: Menu): string {
  return stateToHref({ action: actionPath || actionID || undefined });
}

async function fetchMenus(): Promise<Record<string, Menu>> {
  const url = `/web/webclient/load_menus/${(session.cache_hashes as Record<string, string>)?.load_menus ?? 0}`;
  const response = await browser.fetch(url, { cache: "no-cache" });
  if (!response.ok) throw new ConnectionLostError(url);
  return response.json();
}

export const menuService = {
  dependencies: ["action"],
  async start(env: Env, { action }: Pick<Services, "action">) {
    let menus = await fetchMenus();
    let currentAppId: number | undefined;
    const getMenu = (id: MenuId) => menus[id];
    const resolve = (menu: Menu | MenuId) => (typeof menu === "object" ? menu : getMenu(menu));
    const getMenuAsTree = (id: MenuId): MenuTree => ({
      ...menus[id],
      childrenTree: menus[id].children.map(getMenuAsTree),
    });

    function setCurrentMenu(menu: Menu | MenuId): void {
      const appId = resolve(menu)?.appID;
      if (!appId || appId === currentAppId) return;
      currentAppId = appId;
      env.bus.trigger("MENUS:APP-CHANGED");
    }

    return {
      getMenu,
      getMenuAsTree,
      setCurrentMenu,
      getAll: () => Object.values(menus),
      getApps: () => menus.root.children.map(getMenu),
      getCurrentApp: () => (currentAppId ? menus[currentAppId] : undefined),
      async selectMenu(menu: Menu | MenuId): Promise<void> {
        const { actionID } = resolve(menu);
        if (!actionID) return;
        const before = action.currentController;
        await action.doAction(actionID, { clearBreadcrumbs: true });
        if (action.currentController !== before || !currentAppId) setCurrentMenu(menu);
      },
      async reload(): Promise<void> {
        menus = await fetchMenus();
        env.bus.trigger("MENUS:APP-CHANGED");
      },
    };
  },
};

registry.category("services").add("menu", menuService);
