import type { Values } from "../data";
import { asIds } from "../narrow";
import { hasAccess, isInAny } from "../orm/query/access";
import type { Env } from "../orm/recordset/env";
import type { Recordset } from "../orm/recordset/records";
import { xmlIdOf } from "../orm/storage/xml_ids";
import { mimeTypeOf } from "./binary";

interface Entry extends Values {
  id: number;
  children: Entry[];
}

function actionOf(env: Env, menu: Recordset): Values {
  const [model, id] = (menu.get<string>("action") || "").split(",");
  const action = model ? env.db.row(model, Number(id)) : undefined;
  const target = env.db.schema.models.get(String(action?.res_model));
  if (!action || (target && !hasAccess(env, target, "read")))
    return { actionID: false, actionModel: false, actionPath: false };
  return { actionID: action.id, actionModel: model, actionPath: action.path ?? false };
}

/** The menus that are for a group of the user's, or for anyone. */
export function menusInGroups(env: Env): number[] {
  const all = [...env.db.table("ir.ui.menu").rows.keys()];
  const menus = env.model("ir.ui.menu").browse(all);
  return menus.filtered((menu) => isInAny(env, menu.get<Recordset>("groups_id").ids)).ids;
}

/** The menus that are to be shown, of those that lead to an action. */
function visibleMenus(env: Env, menus: Recordset, shown: Set<number>, appID?: number): Entry[] {
  return [...menus].flatMap((menu) => {
    if (!shown.has(menu.id)) return [];
    const children = visibleMenus(env, menu.get("child_id"), shown, appID ?? menu.id);
    const icon = menu.get<string | false>("web_icon_data");
    const webIconDataMimetype = icon && mimeTypeOf(icon);
    const entry: Entry = {
      id: menu.id,
      name: menu.get("name"),
      children,
      appID: appID ?? menu.id,
      xmlid: xmlIdOf(env.db, menu._name, menu.id) ?? "",
      ...actionOf(env, menu),
      webIcon: menu.get("web_icon"),
      webIconData: icon && `data:${webIconDataMimetype};base64,${icon}`,
      webIconDataMimetype,
    };
    return entry.actionID || children.length ? entry : [];
  });
}

export function loadMenus(env: Env): Values {
  const menus = env.model("ir.ui.menu");
  const shown = new Set(asIds(menus.call("_visible_menu_ids", { debug: env.context.debug ?? false })));
  for (const id of asIds(menus.call("_load_menus_blacklist"))) shown.delete(id);
  const apps = visibleMenus(env, menus.search([["parent_id", "=", false]]), shown);
  const firstAction = (entry: Entry): Entry => (entry.actionID ? entry : firstAction(entry.children[0]));
  for (const app of apps) {
    const { actionID, actionModel, actionPath } = firstAction(app);
    Object.assign(app, { actionID, actionModel, actionPath });
  }
  const flatten = (entry: Entry): [number, Values][] => [
    [entry.id, { ...entry, children: entry.children.map((child) => child.id) }],
    ...entry.children.flatMap(flatten),
  ];
  const nothing = { appID: false, xmlid: "", actionID: false, actionModel: false, actionPath: false };
  const noIcon = { webIcon: null, webIconData: null, webIconDataMimetype: null, backgroundImage: null };
  const root = { id: "root", name: "root", children: apps.map((app) => app.id), ...nothing, ...noIcon };
  return { ...Object.fromEntries(apps.flatMap(flatten)), root };
}
