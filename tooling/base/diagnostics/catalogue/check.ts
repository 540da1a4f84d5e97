import type { Entries } from "../entry";
import { didYouMean } from "./hints";

/** What only `tyto check` looks for. */
export const checkEntries = {
  export_unknown: {
    severity: "error",
    about: "A script imports a name that the module does not export.",
    describe: (name: string, specifier: string, suggestion?: string) => ({
      message: `${specifier} does not export ${name}.`,
      hint: didYouMean(
        suggestion,
        "The import gives undefined, here as on Odoo. Export it, or import it from where it is.",
      ),
    }),
  },
  module_not_in_bundle: {
    severity: "warning",
    about: "A script imports a file that no bundle of the page lists.",
    describe: (file: string) => ({
      message: `${file} is imported, but no bundle lists it.`,
      hint: "Tyto loads it anyway, and Odoo would not. Add it to the manifest's assets.",
    }),
  },
  template_unknown: {
    severity: "error",
    about: "A component or a `t-call` names a template that does not exist.",
    describe: (name: string, suggestion?: string) => ({
      message: `There is no template ${name}.`,
      hint: didYouMean(suggestion, "Define it with t-name in an XML file that the manifest's assets list."),
    }),
  },
  service_unknown: {
    severity: "error",
    about: "A script uses a service that nothing registers.",
    describe: (name: string, suggestion?: string) => ({
      message: `There is no service ${name}.`,
      hint: didYouMean(
        suggestion,
        'Add it to registry.category("services"), in a file that the manifest lists.',
      ),
    }),
  },
  orm_model_unknown: {
    severity: "error",
    about: "An `orm` call names a model that does not exist.",
    describe: (model: string, suggestion?: string) => ({
      message: `There is no model ${model}.`,
      hint: didYouMean(suggestion, "Declare it in a Python file that __init__.py imports, or in a mock."),
    }),
  },
  orm_field_unknown: {
    severity: "error",
    about: "An `orm` call names a field that its model does not have.",
    describe: (field: string, model: string, suggestion?: string) => ({
      message: `${model} has no field ${field}.`,
      hint: didYouMean(suggestion, "Declare it on the model, or depend on the addon that does."),
    }),
  },
  member_unknown: {
    severity: "error",
    about: "A template reads a name that its component does not have.",
    describe: (name: string, component: string, isCalled: boolean, suggestion?: string) => ({
      message: `${component} has no ${isCalled ? "method" : "member"} ${name}.`,
      hint: didYouMean(suggestion, `Define it on the class, or assign this.${name} in setup().`),
    }),
  },
  component_unknown: {
    severity: "error",
    about: "A template uses a component that its class does not list.",
    describe: (name: string, component: string, suggestion?: string) => ({
      message: `${name} is not among the components of ${component}.`,
      hint: didYouMean(suggestion, `Import it, and add it to the class: static components = { ${name} };`),
    }),
  },
  prop_unknown: {
    severity: "error",
    about: "A template gives a component a prop that it does not declare.",
    describe: (name: string, component: string, suggestion?: string) => ({
      message: `${component} has no prop ${name}.`,
      hint: didYouMean(suggestion, `Declare it in the static props of ${component}, or leave it out.`),
    }),
  },
  prop_missing: {
    severity: "error",
    about: "A template leaves out a prop that the component requires.",
    describe: (name: string, component: string) => ({
      message: `${component} requires the prop ${name}.`,
      hint: "Pass it, or declare it with optional: true.",
    }),
  },
  view_field_unknown: {
    severity: "error",
    about: "A view, or an expression in it, names a field that its model does not have.",
    describe: (field: string, model: string, suggestion?: string) => ({
      message: `${model} has no field ${field}.`,
      hint: didYouMean(suggestion, "Declare it on the model, or depend on the addon that does."),
    }),
  },
  view_widget_unknown: {
    severity: "error",
    about: "A view names a widget or a `js_class` that nothing registers.",
    describe: (name: string, category: string, suggestion?: string) => ({
      message: `The ${category} registry has no ${name}.`,
      hint: didYouMean(
        suggestion,
        "The default is shown in its place. Register it in a file that the manifest lists.",
      ),
    }),
  },
  view_expression: {
    severity: "error",
    about: "An attribute of a view is not a Python expression.",
    describe: (attribute: string, cause: string) => ({
      message: `${attribute} is not a Python expression: ${cause}`,
      hint: "Write and, or, not, True and False as in Python, and compare with ==.",
    }),
  },
  not_portable: {
    severity: "error",
    about: "With `--odoo`: an idiom that works on Tyto and on no version of Odoo.",
    describe: (what: string, portable: string) => ({
      message: `${what} works on Tyto only.`,
      hint: portable,
    }),
  },
  not_in_version: {
    severity: "error",
    about: "With `--odoo`: an API that this version of Odoo lacks.",
    describe: (what: string, version: string, portable: string) => ({
      message: `Odoo ${version} does not have ${what}.`,
      hint: portable,
    }),
  },
} satisfies Entries;
