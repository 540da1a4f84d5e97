import type { Values } from "tyto-web/mock";
import { forEachTest, perTest } from "../support/lifecycle";
import { backend } from "../support/network";

export interface Menu {
  id?: number | string;
  name?: string;
  actionID?: number | string | false;
  children?: Menu[];
  [member: string]: unknown;
}

/** The client gets these, by id, in place of the installed menus. */
export function answerMenus(menus: Values): void {
  backend.define({ routes: { "/web/webclient/load_menus/<unique>": () => menus } });
}

const appsOfTest = perTest((): Menu[] => []);

function byId(apps: Menu[]): Values {
  const flat: Values = {};
  let lastId = 1_000_000;
  function add({ id = ++lastId, children = [], ...given }: Menu, app?: Menu["id"]): Menu["id"] {
    const appID = id === "root" ? undefined : (app ?? id);
    const usual = { name: `App${id}`, xmlid: "", actionID: false, appID: appID ?? "root" };
    flat[id] = { ...usual, ...given, id, children: children.map((child) => add(child, appID)) };
    return id;
  }
  add({ id: "root", name: "root", children: apps });
  return flat;
}

/** As in Odoo's tests, the client has no menus but the test's own, and so opens on nothing. */
export const withTestMenus =
  <Args extends unknown[], Result>(start: (...args: Args) => Result) =>
  (...args: Args): Result => {
    if (!appsOfTest().length) answerMenus(byId([{ id: 1 }]));
    return start(...args);
  };

export function defineMenus(menus: Menu[]): void {
  forEachTest(() => {
    for (const menu of menus) appsOfTest().push(...(menu.id === "root" ? (menu.children ?? []) : [menu]));
    answerMenus(byId(appsOfTest()));
  });
}
