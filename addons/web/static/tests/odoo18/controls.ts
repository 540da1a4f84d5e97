// Short cuts to the controls of the views.
import { App, type ComponentNode } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import {
  describeTarget,
  queryAllTexts,
  queryFirst,
  queryOne,
  queryText,
  type Target,
} from "../support/query";
import { contains } from "./contains";
import { clicker, clickNamed, named } from "./labels";

const field = (name: string) => `.o_field_widget[name="${name}"]`;

export const clickSave = clicker(":is(.o_form_button_save, .o_list_button_save):visible:last");
export const clickCancel = clicker(":is(.o_form_button_cancel, .o_list_button_discard):visible:last");
export const clickButton = ({ text = "" } = {}) => clickNamed(".btn", text);
export const clickModalButton = ({ text = "" } = {}) => clickNamed(".modal:last .btn", text);

export const clickViewButton = ({ text = "" } = {}) => clickNamed(".o_view_controller .btn", text);

export const fieldInput = (name: string) => contains(`${field(name)} :is(input, textarea)`);
export const clickFieldDropdown = (name: string) => fieldInput(name).click();

/** Clicks a suggestion that this field has open. `root` narrows the search for the field. */
export const clickFieldDropdownItem = (name: string, label: string, root?: Target) =>
  clickNamed(`${field(name)} .o-autocomplete--dropdown-item > *`, label, root);

export async function selectFieldDropdownItem(name: string, label: string, root?: Target): Promise<void> {
  await contains(`${field(name)} input`, { root }).click();
  await clickFieldDropdownItem(name, label, root);
}

function dropdownsIn(node: ComponentNode): Dropdown[] {
  const below = node.allChildren().flatMap(dropdownsIn);
  return node.component instanceof Dropdown ? [node.component, ...below] : below;
}

/**
 * The menu of a dropdown, or undefined while it is closed. The target is its toggler, or an element that
 * holds one, such as a kanban card. With no target, it is the menu that was opened last.
 */
export function getDropdownMenu(target?: Target): HTMLElement | undefined {
  if (target === undefined) return queryOne(".o-dropdown--menu:last");
  const element = queryFirst(target);
  const toggler = element?.matches(".o-dropdown") ? element : element?.querySelector(".o-dropdown");
  if (!toggler) throw new Error(`There is no dropdown at or inside ${describeTarget(target)}.`);
  // A menu is shown in the overlay, far from its toggler, so only their component ties the two together.
  const roots = [...App.apps].flatMap((app) => [...(app.root ? [app.root] : []), ...app.subRoots]);
  const dropdown = roots.flatMap(dropdownsIn).find((one) => one.target === toggler);
  return dropdown?.menuRef.el ?? undefined;
}

export const toggleActionMenu = clicker(".o_cp_action_menus .dropdown-toggle");
export const toggleSearchBarMenu = clicker(".o_searchview_dropdown_toggler");
export const toggleMenu = (label: string) => clickNamed("button.o-dropdown", label);
export const toggleMenuItem = (label: string) => clickNamed(".o_menu_item", label);
export const toggleMenuItemOption = async (item: string, option: string) =>
  contains(`.o_item_option:contains("${option}")`, {
    root: named(".o_menu_item", item).parentElement,
  }).click();
export const isItemSelected = (label: string) => named(".o_menu_item", label).classList.contains("selected");
export const isOptionSelected = (item: string, option: string) =>
  named(".o_item_option", option, named(".o_menu_item", item).parentElement).classList.contains("selected");
export const getMenuItemTexts = () => queryAllTexts(".dropdown-menu .o_menu_item");

export const getFacetTexts = () => queryAllTexts(".o_searchview_facet");
export const removeFacet = (label = "") =>
  contains(`.o_searchview_facet:contains("${label}") .o_facet_remove`).click();
export const editSearch = (text: string) => contains(".o_searchview_input").edit(text, { confirm: false });
export const validateSearch = () => contains(".o_searchview_input").press("Enter");

export const openAddCustomFilterDialog = clicker(".o_add_custom_filter");

/** Groups by a field through "Add Custom Group", and opens the search menu first if need be. */
export async function selectGroup(name: string): Promise<void> {
  if (!queryFirst(".o_add_custom_group_menu")) await toggleSearchBarMenu();
  await contains(".o_add_custom_group_menu").select(name);
}

export const deleteFavorite = (name: string) =>
  contains(".fa-trash-o", { root: named(".o_favorite_menu .o_menu_item", name).parentElement }).click();
export const toggleSaveFavorite = clicker(".o_add_favorite");
export const editFavoriteName = (name: string) =>
  contains(".o_favorite_menu input:not([type=checkbox])").edit(name, { confirm: false });
export const saveFavorite = clicker(".o_save_favorite");

// `root` picks one pager of several, such as a group's.
export const pagerNext = (root?: Target) => contains(".o_pager_next", { root }).click();
export const pagerPrevious = (root?: Target) => contains(".o_pager_previous", { root }).click();
export const getPagerValue = (root?: Target) => queryText(".o_pager_value", { root }).split("-").map(Number);
export const getPagerLimit = (root?: Target) => parseInt(queryText(".o_pager_limit", { root }));
export const switchView = (type: string) => contains(`.o_switch_view.o_${type}`).click();
