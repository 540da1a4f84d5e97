import type { Values } from "../data";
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

/** The menus that the user may see, of those that lead to an action. */
function visibleMenus(env: Env, menus: Recordset, appID?: number): Entry[] {
  return [...menus].flatMap((menu) => {
    if (!isInAny(env, menu.get<Recordset>("groups_id").ids)) return [];
    const children = visibleMenus(env, menu.get("child_id"), appID ?? menu.id);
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
  const apps = visibleMenus(env, env.model("ir.ui.menu").search([["parent_id", "=", false]]));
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
