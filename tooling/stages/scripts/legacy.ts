const REPLACEMENTS = new Map<string, string>([
  ["web.Widget", "a Component from @odoo/owl"],
  ["web.AbstractAction", 'a Component added to the "actions" registry'],
  ["web.AbstractField", 'a Component added to the "fields" registry'],
  ["web.field_registry", 'registry.category("fields") from @web/core/registry'],
  ["web.view_registry", 'registry.category("views") from @web/core/registry'],
  ["web.SystrayMenu", 'registry.category("systray") from @web/core/registry'],
  ["web.core", "_t from @web/core/l10n/translation, and registry from @web/core/registry"],
  ["web.ajax", "rpc from @web/core/network/rpc, or loadJS from @web/core/assets"],
  ["web.rpc", 'useService("orm"), or rpc from @web/core/network/rpc'],
  ["web.session", "session from @web/session, or user from @web/core/user"],
  ["web.config", "env.debug and env.isSmall"],
  ["web.Dialog", 'Dialog from @web/core/dialog/dialog, with useService("dialog")'],
  ["web.FormView", "formView from @web/views/form/form_view"],
  ["web.FormController", "FormController from @web/views/form/form_controller"],
  ["web.ListView", "listView from @web/views/list/list_view"],
  ["web.ListController", "ListController from @web/views/list/list_controller"],
  ["web.KanbanView", "kanbanView from @web/views/kanban/kanban_view"],
  ["web.test_utils", "@web/../tests/web_test_helpers"],
]);

/** What took the place of a module from before Odoo 17, or undefined for any other name. */
export function replacementFor(specifier: string): string | undefined {
  if (!/^web(_editor|_tour)?\.[\w.]+$/.test(specifier)) return undefined;
  return REPLACEMENTS.get(specifier) ?? "components from @odoo/owl, and the modules under @web/";
}
