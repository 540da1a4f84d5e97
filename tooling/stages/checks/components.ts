import { analyzeTemplate } from "../../../framework/template";
import { locationOf } from "../../../formats/xml/parse";
import { isTestFile } from "../../base/project/locate";
import { textOf } from "../../base/files/sources";
import { hasTytoClient } from "../../base/project/origin";
import { positionOf, stringOf } from "../scripts/analyse";
import { modulesOf } from "../scripts/graph";
import { reportTemplateFaults, type AnalysedTemplate } from "../templates/analyse";
import type { ClassInfo } from "./code/classes";
import type { Placed } from "./code/module";
import type { Context } from "./context";
import { checkTemplateName } from "./scripts";

/** An `xml` template in a script, if its text is all written out. */
function inlineTemplate({ node, module }: Placed): AnalysedTemplate | undefined {
  if (node.type !== "TaggedTemplateExpression" || node.quasi.expressions.length) return undefined;
  const start = positionOf(node.quasi);
  return {
    ...analyzeTemplate(node.quasi.quasis[0].value.raw, module.source.file),
    locate: ({ line, column }) => ({
      file: module.source.file,
      line: start.line + line - 1,
      column: line === 1 ? start.column + column : column,
    }),
  };
}

/** Reads the built-in classes whose templates the checked addons extend. */
function readExtendedClasses(context: Context): void {
  const { templates, plan, classes, modules } = context;
  const extended = [...templates]
    .filter(([, roots]) =>
      roots.some((root) => context.isBuiltin(locationOf(root).file) && context.touches(root)),
    )
    .map(([name]) => `"${name}"`);
  if (!extended.length) return;
  for (const source of plan.project.addons
    .filter((addon) => hasTytoClient(addon))
    .flatMap((addon) => [...modulesOf(addon).values()])) {
    if (extended.some((name) => textOf(source).includes(name))) classes.add(modules.of(source));
  }
}

/** Each template that a class names, with every class that may render it. */
export function templatesWithClasses(context: Context): Map<AnalysedTemplate, ClassInfo[]> {
  readExtendedClasses(context);
  const found = new Map<AnalysedTemplate, ClassInfo[]>();
  const inline = new Map<Placed, AnalysedTemplate | undefined>();

  function templatesOf(value: Placed): AnalysedTemplate[] {
    const placed = value.module.follow(value.node) ?? value;
    const { file } = value.module.source;
    const name = stringOf(placed.node);
    if (name !== undefined) {
      if (context.isChecked(file) && !isTestFile(file))
        checkTemplateName(context, name, value.module.locate(value.node));
      return context.analysedForms(name);
    }
    if (!inline.has(value))
      inline.set(value, context.isChecked(file) && !isTestFile(file) ? inlineTemplate(placed) : undefined);
    const template = inline.get(value);
    if (template) reportTemplateFaults(template, () => true, context.report);
    return template ? [template] : [];
  }

  for (const info of context.classes.all.filter(({ node }) => "superClass" in node && node.superClass)) {
    // The value that was given last is the one that holds.
    for (const template of info.valuesOf("template").slice(-1).flatMap(templatesOf))
      found.set(template, [...(found.get(template) ?? []), info]);
  }
  return found;
}
