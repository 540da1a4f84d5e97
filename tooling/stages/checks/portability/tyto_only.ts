/** By `module:export`, or by `module` for all of it: the portable form of what only Tyto has. */
export const TYTO_ONLY_IMPORTS = new Map<string, string>([
  ["@odoo/owl:useCallback", "Use a method, and pass it with .bind, or an arrow function with .alike."],
  ["@odoo/owl:computed", "Use a getter."],
  ["@odoo/hoot:it", "Use test."],
  [
    "@web/core/store/store",
    "Keep a reactive() object in a service, and read it with useState(useService(…)).",
  ],
  [
    "@web/core/utils/render_service_mocks",
    "Use mountWithCleanup and patchWithCleanup from @web/../tests/web_test_helpers.",
  ],
  ["tyto-web/testing", "Use @odoo/hoot with @web/../tests/web_test_helpers."],
  ["tyto-web/framework", "Import from @odoo/owl."],
  ["sinon", "Use patchWithCleanup and @odoo/hoot-mock."],
  ["qunit", "On Odoo 17 QUnit is a global; on 18, use @odoo/hoot."],
  ["luxon", "Use the global: const { DateTime } = luxon;"],
]);
