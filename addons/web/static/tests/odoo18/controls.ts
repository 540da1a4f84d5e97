// Short cuts to the controls of the views.
import { textOf } from "../support/element";
import { queryAll, queryAllTexts, queryOne, queryText, type Target } from "../support/query";
import { waitUntil } from "../support/wait";
import { contains } from "./contains";

const clicker = (selector: string) => (): Promise<void> => contains(selector).click();
const named = (selector: string, label: string) =>
  queryAll(selector).find((item) => textOf(item) === label) ??
  queryAll(`${selector}:contains("${label}")`)[0];
const clickNamed = async (selector: string, label: string) =>
  contains(
    await waitUntil(() => named(selector, label), { message: `No ${selector} says "${label}".` }),
  ).click();
const field = (name: string) => `.o_field_widget[name="${name}"]`;

export const clickSave = clicker(":is(.o_form_button_save, .o_list_button_save):visible:last");
export const clickCancel = clicker(":is(.o_form_button_cancel, .o_list_button_discard):visible:last");
export const clickButton = ({ text = "" } = {}) => clickNamed(".btn", text);
export const clickModalButton = ({ text = "" } = {}) => clickNamed(".modal:last .btn", text);

export const fieldInput = (name: string) => contains(`${field(name)} input`);
export const clickFieldDropdown = (name: string) => fieldInput(name).click();
export const clickFieldDropdownItem = (_name: string, label: string) =>
  clickNamed(".o-autocomplete--dropdown-item > *", label);

export async function selectFieldDropdownItem(name: string, label: string): Promise<void> {
  await clickFieldDropdown(name);
  await clickFieldDropdownItem(name, label);
}

export const getDropdownMenu = (_toggler?: Target) => queryOne(".o-dropdown--menu:last");
export const toggleActionMenu = clicker(".o_cp_action_menus .dropdown-toggle");
export const toggleSearchBarMenu = clicker(".o_searchview_dropdown_toggler");
export const toggleMenuItem = (label: string) => clickNamed(".o_menu_item", label);
export const toggleMenuItemOption = async (item: string, option: string) =>
  contains(`.o_item_option:contains("${option}")`, {
    root: named(".o_menu_item", item).parentElement,
  }).click();
export const isItemSelected = (label: string) => named(".o_menu_item", label).classList.contains("selected");
export const getMenuItemTexts = () => queryAllTexts(".dropdown-menu .o_menu_item");

export const getFacetTexts = () => queryAllTexts(".o_searchview_facet");
export const removeFacet = (label = "") =>
  contains(`.o_searchview_facet:contains("${label}") .o_facet_remove`).click();
export const editSearch = (text: string) => contains(".o_searchview_input").edit(text, { confirm: false });
export const validateSearch = () => contains(".o_searchview_input").press("Enter");

export const toggleSaveFavorite = clicker(".o_add_favorite");
export const editFavoriteName = (name: string) =>
  contains(".o_favorite_menu input:not([type=checkbox])").edit(name, { confirm: false });
export const saveFavorite = clicker(".o_save_favorite");

export const pagerNext = clicker(".o_pager_next");
export const pagerPrevious = clicker(".o_pager_previous");
export const getPagerValue = () => queryText(".o_pager_value").split("-").map(Number);
export const getPagerLimit = () => parseInt(queryText(".o_pager_limit"));
export const switchView = (type: string) => contains(`.o_switch_view.o_${type}`).click();
