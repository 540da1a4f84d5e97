import type { Entries } from "../entry";
import { didYouMean } from "./hints";

export const scriptEntries = {
  script_syntax: {
    severity: "error",
    about: "A script is not valid JavaScript or TypeScript.",
    describe: (cause: string) => ({
      message: cause,
      hint: "Look just before this place for a missing bracket, comma or quote. The file does not run.",
    }),
  },
  module_missing: {
    severity: "error",
    about: "A script imports a module that does not exist.",
    describe: (specifier: string, suggestion?: string) => ({
      message: `There is no module ${specifier}.`,
      hint: didYouMean(
        suggestion,
        "@my_addon/x is the file my_addon/static/src/x.js. This file does not run.",
      ),
    }),
  },
  module_addon_absent: {
    severity: "warning",
    about: "A script imports from an addon that is not loaded.",
    describe: (specifier: string, addon: string) => ({
      message: `${specifier} belongs to ${addon}, which is not loaded, so this file does not run.`,
      hint: `Name ${addon} in depends, and pass its folder with --addons-path.`,
    }),
  },
  module_not_offered: {
    severity: "error",
    fault: "tyto",
    about: "A script imports a module of Odoo's that Tyto does not have.",
    describe: (specifier: string) => ({
      message: `Tyto does not offer ${specifier}, so this file does not run.`,
      hint: "The addon's other files still run. docs/compatibility.md lists the modules on offer.",
    }),
  },
  module_legacy: {
    severity: "error",
    about: "A script uses a module that Odoo removed in version 17.",
    describe: (specifier: string, replacement: string) => ({
      message: `${specifier} was removed in Odoo 17, so this file does not run.`,
      hint: `Use ${replacement}.`,
    }),
  },
  bundler_failed: {
    severity: "error",
    fault: "tyto",
    about: "Webpack failed for a reason that has no code of its own.",
    describe: (cause: string) => ({
      message: cause,
      hint: "If the addon runs on Odoo, please report this.",
    }),
  },
} satisfies Entries;

export const templateEntries = {
  template_duplicate: {
    severity: "warning",
    about: "Two templates have the same name.",
    describe: (name: string, otherFile: string) => ({
      message: `${name} is already defined in ${otherFile}; this one takes its place.`,
      hint: 'Rename it, or change the first with t-inherit and t-inherit-mode="extension".',
    }),
  },
  template_parent_missing: {
    severity: "error",
    about: "`t-inherit` names a template that does not exist.",
    describe: (parent: string, suggestion?: string) => ({
      message: `There is no template ${parent} to inherit from.`,
      hint: didYouMean(suggestion, "List its file in the same bundle, or depend on the addon that has it."),
    }),
  },
  template_cycle: {
    severity: "error",
    about: "Templates inherit from each other in a circle.",
    describe: (cycle: string[]) => ({
      message: `These templates inherit from each other: ${cycle.join(" → ")}`,
      hint: 'To change a template in place, use t-inherit-mode="extension".',
    }),
  },
  template_ignored: {
    severity: "warning",
    about: "An element of a template file is neither a template nor an extension.",
    describe: (tag: string, isLegacy: boolean) => ({
      message: isLegacy
        ? "t-extend was removed in Odoo 17, and does nothing."
        : `This <${tag}> has no t-name.`,
      hint: isLegacy
        ? "Use t-inherit with <xpath>."
        : "Give it a t-name, or a t-inherit to extend a template.",
    }),
  },
  template_invalid: {
    severity: "error",
    about: "A template does not compile: a broken expression, an unknown directive, a loop without a key.",
    describe: (message: string, hint: string) => ({ message, hint }),
  },
  xpath_no_match: {
    severity: "error",
    about: "An xpath matches nothing in the template that it extends.",
    describe: (locator: string, template: string, suggestion?: string) => ({
      message: `Nothing in ${template} matches ${locator}`,
      hint: didYouMean(
        suggestion,
        "This one change is left out. The developer menu shows the final template.",
      ),
    }),
  },
  xpath_invalid: {
    severity: "error",
    about: "An xpath or its position cannot be applied.",
    describe: (locator: string, cause: string) => ({
      message: `${locator} cannot be applied: ${cause}`,
      hint: `A change looks like <xpath expr="//div[hasclass('x')]" position="inside">.`,
    }),
  },
} satisfies Entries;

export const styleEntries = {
  style_error: {
    severity: "error",
    about: "A style sheet does not compile.",
    describe: (cause: string) => ({
      message: cause,
      hint: "This file is left out; the other style sheets still apply.",
    }),
  },
  style_unknown_name: {
    severity: "error",
    about: "A style sheet uses a variable or mixin that nothing defines.",
    describe: (name: string, suggestion?: string) => ({
      message: `${name} is not defined.`,
      hint: didYouMean(suggestion, "Define it earlier in the bundle, or in web._assets_primary_variables."),
    }),
  },
} satisfies Entries;
