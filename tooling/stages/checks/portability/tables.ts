export type OdooVersion = "17" | "18";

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

const QUNIT_HELPERS = "Use QUnit with the helpers under @web/../tests/helpers/.";

/** For each version, what it lacks and what to write there. */
export const MISSING_IMPORTS: Record<OdooVersion, Map<string, string>> = {
  17: new Map([
    ["@web/core/network/rpc", 'Use useService("rpc"), or jsonrpc from @web/core/network/rpc_service.'],
    ["@web/core/user", 'Use useService("user").'],
    ["@web/core/browser/router", 'Use useService("router").'],
    ["@web/core/dropdown/dropdown_hooks", "Use the Dropdown's onStateChanged prop."],
    ["@web/core/utils/strings:exprToBoolean", "Use archParseBoolean from @web/views/utils."],
    ["@web/core/utils/urls:imageUrl", 'Use url("/web/image", { model, id, field }).'],
    ["@web/search/action_hook", "Use useSetupAction from @web/webclient/actions/action_hook."],
    ["@web/env:mountComponent", "Use mount from @odoo/owl, with templates from @web/core/assets."],
    ["@web/core/templates", "Use templates from @web/core/assets."],
    ["@mail/chatter/web_portal/chatter", "Use @mail/core/web/chatter."],
    ["@odoo/hoot", QUNIT_HELPERS],
    ["@odoo/hoot-dom", QUNIT_HELPERS],
    ["@odoo/hoot-mock", QUNIT_HELPERS],
    ["@web/../tests/web_test_helpers", QUNIT_HELPERS],
  ]),
  18: new Map([
    ["@web/core/network/rpc_service", "Use rpc from @web/core/network/rpc."],
    ["@web/core/user_service", "Use user from @web/core/user."],
    ["@web/core/browser/router_service", "Use router from @web/core/browser/router."],
    ["@web/core/l10n/translation:_lt", "Use _t."],
    [
      "@web/core/assets:templates",
      "Use mountComponent from @web/env, or getTemplate from @web/core/templates.",
    ],
    ["@web/core/dropdown/dropdown:DROPDOWN", "Use useDropdownState from @web/core/dropdown/dropdown_hooks."],
    ["@web/views/utils:archParseBoolean", "Use exprToBoolean from @web/core/utils/strings."],
    ["@web/views/view_hook:useSetupView", "Use useSetupAction from @web/search/action_hook."],
    ["@web/webclient/actions/action_hook", "Use @web/search/action_hook."],
    ["@mail/core/web/chatter", "Use @mail/chatter/web_portal/chatter."],
  ]),
};

export const SERVICES_GONE_IN_18 = new Map<string, string>([
  ["rpc", "Use rpc from @web/core/network/rpc."],
  ["user", "Use user from @web/core/user."],
  ["router", "Use router from @web/core/browser/router."],
]);

/** Markup that one version lacks, as a test on an element of a view or a template. */
export const MISSING_MARKUP: Record<OdooVersion, { xpath: string; what: string; portable: string }[]> = {
  17: [
    { xpath: "//field[@name='arch']//list", what: "the <list> tag", portable: "Write <tree>." },
    {
      xpath: "//field[@name='view_mode'][contains(., 'list')]",
      what: 'the view mode "list"',
      portable: 'Write "tree".',
    },
    {
      xpath: "//kanban//t[@t-name='card']",
      what: 'the "card" template',
      portable: 'Name it "kanban-box", with one root element.',
    },
    {
      xpath: "//form//chatter",
      what: "the <chatter> tag",
      portable: 'Write <div class="oe_chatter"> with the message_ids field.',
    },
    {
      xpath: "//Dropdown/t[@t-set-slot='content']",
      what: "the Dropdown's content slot",
      portable: 'Put the button in the "toggler" slot, and the menu in the default one.',
    },
    {
      xpath: "//DropdownItem[@closingMode or @attrs]",
      what: "closingMode or attrs on DropdownItem",
      portable: "Use parentClosingMode, href and dataset.",
    },
  ],
  18: [
    { xpath: "//field[@name='arch']//tree", what: "the <tree> tag", portable: "Write <list>." },
    {
      xpath: "//field[@name='view_mode'][contains(., 'tree')]",
      what: 'the view mode "tree"',
      portable: 'Write "list".',
    },
    { xpath: "//form//div[hasclass('oe_chatter')]", what: "div.oe_chatter", portable: "Write <chatter/>." },
    {
      xpath: "//Dropdown/t[@t-set-slot='toggler']",
      what: "the Dropdown's toggler slot",
      portable: 'Put the button in the default slot, and the menu in the "content" one.',
    },
    {
      xpath: "//DropdownItem[@parentClosingMode or @href or @dataset]",
      what: "parentClosingMode, href or dataset on DropdownItem",
      portable: "Use closingMode and attrs.",
    },
  ],
};
