import type { AnyNode, CallExpression } from "acorn";
import { full as walkAll } from "acorn-walk";
import type { Location } from "../../../formats/diagnostic";
import { nearest } from "../../../formats/nearest";
import { fileNamed, isTestFile } from "../../base/project/locate";
import { asGap, diagnose, softened } from "../../base/diagnostics/diagnose";
import { hasTytoClient } from "../../base/project/origin";
import { dottedName, stringOf } from "../scripts/analyse";
import { mayComeFromAbsent, slipFor, weighName } from "./certainty";
import type { Module } from "./code/module";
import type { Context } from "./context";

/** Services of Odoo's own addons that Tyto does not have. */
const ODOO_SERVICE =
  /^(mail|discuss|im_|bus\.|web\.|web_|tour|barcode|multi_tab|presence|home_menu|enterprise|profiling|demo_data|scss_error|pwa|localization|attachment|upload|currency|file_?[uU]pload)/;

function checkImports({ plan, report }: Context, module: Module): void {
  const used = new Set<string>();
  walkAll(module.tree!, (node) => {
    if (node.type === "Identifier") used.add(node.name);
  });
  for (const [local, { specifier, name, node }] of module.imports) {
    const target = module.imported(specifier);
    const known = target?.exportNames();
    if (!target || !known || name === "*" || known.includes(name)) continue;
    // The default import of an alias is all of the module's exports.
    if (name === "default" && plan.modules.aliases.has(specifier)) continue;
    const isOdoos =
      specifier !== "@odoo/owl" && hasTytoClient(fileNamed(plan.project, target.source.file)?.addon);
    const finding = diagnose(
      "export_unknown",
      module.locate(node),
      name,
      specifier,
      (isOdoos ? slipFor : nearest)(name, known),
    );
    // An import that nothing reads does no harm.
    report(isOdoos && !slipFor(name, known) ? asGap(finding) : softened(finding, !used.has(local)));
  }
}

export function checkTemplateName(context: Context, name: string, location: Location): void {
  const { templates, plan, report } = context;
  if (templates.has(name)) return;
  const finding = diagnose("template_unknown", location, name, nearest(name, templates.keys()));
  const weighed = weighName(plan.project, finding, name, templates.keys());
  const isCertain = !name.includes(".") && !mayComeFromAbsent(plan.project, finding);
  // A file that did not parse may well define it.
  report(softened(isCertain ? finding : weighed, context.unreadTemplateText.includes(name)));
}

function checkService(
  { plan, report, registry }: Context,
  module: Module,
  node: AnyNode | null | undefined,
): void {
  const name = stringOf(node);
  const { keys, isOpen } = registry("services");
  if (!node || name === undefined || keys.has(name)) return;
  const finding = diagnose("service_unknown", module.locate(node), name, nearest(name, keys));
  if (ODOO_SERVICE.test(name) && !slipFor(name, keys)) report(asGap(finding));
  else report(softened(finding, isOpen || mayComeFromAbsent(plan.project, finding)));
}

function checkCall(context: Context, module: Module, { callee, arguments: [first] }: CallExpression): void {
  const origin = module.originOf(callee) ?? "";
  if (origin.endsWith(":useService")) checkService(context, module, first);
  const name = origin.startsWith("@web/core/utils/render:renderTo") ? stringOf(first) : undefined;
  if (name) checkTemplateName(context, name, module.locate(first));
}

/** The `dependencies` of an object that also has a `start`. */
function serviceDependencies(node: AnyNode): (AnyNode | null)[] {
  if (node.type !== "ObjectExpression") return [];
  const valueOf = (name: string): AnyNode | undefined =>
    node.properties.flatMap((part) =>
      part.type === "Property" && dottedName(part.key) === name ? [part.value] : [],
    )[0];
  const list = valueOf("dependencies");
  return valueOf("start") && list?.type === "ArrayExpression" ? list.elements : [];
}

export function checkScript(context: Context, module: Module): void {
  if (!module.tree) return;
  checkImports(context, module);
  // A test brings its own services and templates.
  if (isTestFile(module.source.file)) return;
  const listed = context.files.some(({ file }) => file === module.source.file);
  if (!listed && module.source.file.endsWith(".js")) {
    context.report(
      diagnose("module_not_in_bundle", { file: module.source.file, line: 1, column: 1 }, module.source.file),
    );
  }
  walkAll(module.tree, (node) => {
    if (node.type === "CallExpression") checkCall(context, module, node);
    for (const dependency of serviceDependencies(node)) checkService(context, module, dependency);
  });
}
