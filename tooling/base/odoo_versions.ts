/**
 * All that tooling knows of how Odoo's versions differ. The command line chooses one profile, and other code
 * reads its members and never its name. To add a version, add a profile.
 */
export interface VersionProfile {
  /** For messages only. */
  name: string;
  /** Whether a script is a module only if it has an `@odoo-module` header. */
  needsModuleHeader: boolean;
  /** Whether the backend's pages have jQuery without a bundle listing it. */
  hasJquery: boolean;
  /** Whether `loadBundle` takes an object of URLs, besides a bundle's name. */
  loadBundleTakesObject: boolean;
  /** What to write instead, by `module:export`, or by `module` for all of its exports. */
  missingImports: Map<string, string>;
  /** What to write instead, by the service's name. */
  missingServices: Map<string, string>;
  /** Each `xpath` finds, in a view or a template, markup that this version lacks. */
  missingMarkup: { xpath: string; what: string; portable: string }[];
}

const QUNIT_HELPERS = "Use QUnit with the helpers under @web/../tests/helpers/.";

const ODOO_17: VersionProfile = {
  name: "17",
  needsModuleHeader: true,
  hasJquery: true,
  loadBundleTakesObject: true,
  missingImports: new Map([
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
  missingServices: new Map(),
  missingMarkup: [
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
};

const ODOO_18: VersionProfile = {
  name: "18",
  needsModuleHeader: false,
  hasJquery: false,
  loadBundleTakesObject: false,
  missingImports: new Map([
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
  missingServices: new Map([
    ["rpc", "Use rpc from @web/core/network/rpc."],
    ["user", "Use user from @web/core/user."],
    ["router", "Use router from @web/core/browser/router."],
  ]),
  missingMarkup: [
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

/** By the value of `--odoo`. */
export const VERSION_PROFILES = { "17": ODOO_17, "18": ODOO_18 };

export type OdooVersion = `${keyof typeof VERSION_PROFILES}`;
