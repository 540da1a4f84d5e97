import type { APIRequestContext } from "playwright-core";

export interface MenuVisit {
  title: string;
  path: string;
}

interface Menu {
  name: string;
  xmlid?: string;
  children: number[];
  actionID?: number | false;
  actionModel?: string | false;
}

/** Contacts, which most addons change without having a menu of their own, then each menu of these addons. */
export async function menusToVisit(
  request: APIRequestContext,
  origin: string,
  addons: string[],
): Promise<MenuVisit[]> {
  // Opening the client logs in.
  await request.get(`${origin}/odoo`);
  const menus = (await (await request.get(`${origin}/web/webclient/load_menus/current`)).json()) as Record<
    string,
    Menu
  >;
  const visits = new Map<string, MenuVisit>();
  const owners = ["contacts", ...addons];
  const collect = (menu: Menu | undefined, above: string[]): void => {
    if (!menu) return;
    const path = `/odoo/action-${menu.actionID}`;
    const isOwn =
      owners.includes(menu.xmlid?.split(".")[0] ?? "") &&
      !(menu.xmlid?.startsWith("contacts.") && visits.has("contacts"));
    // An address action leaves the client, and an app repeats the action of its first menu.
    if (isOwn && menu.actionID && menu.actionModel !== "ir.actions.act_url" && !menu.children.length) {
      visits.set(menu.xmlid?.startsWith("contacts.") ? "contacts" : path, {
        title: [...above, menu.name].join(" / "),
        path,
      });
    }
    for (const child of menu.children) collect(menus[child], [...above, menu.name]);
  };
  for (const app of menus.root.children) collect(menus[app], []);
  return [...visits.values()];
}
