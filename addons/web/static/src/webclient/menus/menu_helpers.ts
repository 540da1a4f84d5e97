import { menuHref, type Menu, type MenuTree } from "./menu_service";

export function menuIconUrl({ webIconData, webIconDataMimetype }: Menu): string | undefined {
  if (!webIconData) return undefined;
  if (/^(data:|\/\w+\/static\/)/.test(webIconData)) return webIconData;
  return `data:${webIconDataMimetype || "image/png"};base64,${webIconData.replace(/\s/g, "")}`;
}

function describe(menu: Menu, parents: string[]) {
  const { id, xmlid, actionID, appID, name } = menu;
  const webIconData = menuIconUrl(menu);
  return {
    id,
    xmlid,
    actionID,
    appID,
    webIconData,
    label: name,
    parents: parents.join(" / "),
    href: menuHref(menu),
  };
}

/** The menus that open something: the apps, and the rest with the path that leads to them. */
export function computeAppsAndMenuItems(root: MenuTree) {
  const below = (menu: MenuTree, parents: string[]): ReturnType<typeof describe>[] =>
    menu.childrenTree.flatMap((child) => [
      ...(child.actionID ? [describe(child, parents)] : []),
      ...below(child, [...parents, child.name]),
    ]);
  return {
    apps: root.childrenTree.filter((app) => app.actionID).map((app) => describe(app, [])),
    menuItems: root.childrenTree.flatMap((app) => below(app, [app.name])),
  };
}
