/**
 * Modules of the built-in addons that have moved or were absorbed: each old path, and the path that it now stands
 * for. The new module exports every name that the old one did. Tyto's own code imports the new path.
 */
export const FORWARDED_MODULES = new Map<string, string>([
  ["@web/core/utils/render_service_mocks", "@web/../tests/render_service_mocks"],
  ["@web/model/latest", "@web/core/utils/concurrency"],
  ["@web/model/relational_model/editable_record", "@web/model/relational_model/record"],
  ["@web/model/relational_model/line_set", "@web/model/relational_model/static_list"],
  ["@web/odoo17/dropdown_item", "@web/core/versions/dropdown_item_17"],
  ["@web/odoo17/services", "@web/core/versions/services_17"],
  ["@web/odoo17/templates", "@web/core/versions/templates_17"],
  ["@web/search/search_query", "@web/search/search_model"],
  ["@web/views/calendar/lazy_calendar_view", "@web/views/lazy_views"],
  ["@web/views/list/list_table", "@web/views/list/list_renderer"],
  ["@web/views/reporting/reporting_view", "@web/views/lazy_views"],
]);
