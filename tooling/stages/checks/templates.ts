import type { Diagnostic, Location } from "../../../formats/diagnostic";
import { nearest } from "../../../formats/nearest";
import type { ComponentUse, NameUse } from "../../../framework/template";
import { ofKind } from "../assets/asset";
import { asGap, diagnose, softened } from "../../base/diagnostics/diagnose";
import { quotings } from "../../base/files/quoted";
import { textOf } from "../../base/files/sources";
import { dottedName } from "../scripts/analyse";
import { analyseTemplate, type AnalysedTemplate } from "../templates/analyse";
import { slipFor } from "./certainty";
import type { ClassInfo, Shape } from "./code/classes";
import type { Placed } from "./code/module";
import { templatesWithClasses } from "./components";
import type { Context } from "./context";
import { checkTemplateName } from "./scripts";

const ON_EVERY_COMPONENT = ["props", "env", "render", "setup", "el", "__owl__", "constructor", "__globals__"];

/** A template as some classes render it, directly or through `t-call`. */
interface Use {
  template: AnalysedTemplate;
  classes: ClassInfo[];
  /** What the callers have set. */
  variables: string[];
}

/** Checks what templates read and render against the classes that they belong to. */
class TemplateChecker {
  constructor(private readonly context: Context) {}

  check(use: Use, callers: AnalysedTemplate[] = []): void {
    const { template, classes, variables } = use;
    const { context } = this;
    for (const name of template.names) this.checkName(use, name, callers);
    for (const component of template.components) this.checkComponent(use, component);
    const chain = [...callers, template];
    for (const call of template.calls.filter(({ hasContext }) => !hasContext)) {
      for (const called of context.analysedForms(call.template).filter((form) => !chain.includes(form)))
        this.check({ template: called, classes, variables: [...variables, ...call.variables] }, chain);
    }
  }

  /** Tyto's class may lack what Odoo's has, and a class that could not be read whole may have anything. */
  private report(finding: Diagnostic, lineage: ClassInfo[], isSlip: boolean, isUncertain: boolean): void {
    const isOdoos = lineage.some(({ module }) => this.context.isBuiltin(module.source.file));
    this.context.report(isOdoos && !isSlip ? asGap(finding) : softened(finding, isUncertain));
  }

  private isSetSomewhere(name: string): boolean {
    return ofKind(this.context.files, "template").some(
      (source) =>
        this.context.isChecked(source.file) &&
        quotings(name).some((quoted) => textOf(source).includes(`t-set=${quoted}`)),
    );
  }

  private checkName(
    { template, classes, variables }: Use,
    { name, viaThis, isCalled, member, attribute, position }: NameUse,
    callers: AnalysedTemplate[],
  ): void {
    const lineage = classes.flatMap((info) => info.lineage);
    const known = [
      ...ON_EVERY_COMPONENT,
      ...lineage.flatMap(({ members }) => [...members]),
      ...(viaThis ? [] : variables),
    ];
    if (known.includes(name) || name in Object.prototype) return;
    const location = template.locate(position, attribute);
    if (!this.context.isChecked(location.file) || !classes.every(({ isComponent }) => isComponent)) return;
    const isMethod = isCalled || attribute.startsWith("t-on-");
    const finding = diagnose(
      "member_unknown",
      location,
      name,
      classes[0].name,
      isMethod && !member,
      nearest(name, known),
    );
    // A called template often asks whether its caller set something.
    const isVariable = !viaThis && !isMethod && !member;
    if (isVariable && callers.length && this.isSetSomewhere(name)) return;
    const isOptionalVariable = isVariable && !nearest(name, known) && /^t-(el)?if$/.test(attribute);
    const isUncertain =
      isOptionalVariable ||
      lineage.some(({ isOpen }) => isOpen) ||
      this.context.classes.assignedElsewhere.has(name);
    this.report(finding, lineage, slipFor(name, known) !== undefined, isUncertain);
  }

  private checkComponent({ template, classes }: Use, use: ComponentUse): void {
    const location = template.locate(use.position);
    if (!use.name || !this.context.isChecked(location.file)) return;
    const shapes = classes.map((info) => this.context.classes.staticShape(info, "components"));
    const value = shapes.map(({ members }) => members.get(use.name!)).find(Boolean);
    const child = value && this.context.classes.at(value);
    if (child) this.checkProps(template, use, child, location);
    if (value || shapes.some(({ isOpen }) => isOpen)) return;
    const known = shapes.flatMap(({ members }) => [...members.keys()]);
    const finding = diagnose(
      "component_unknown",
      location,
      use.name,
      classes[0].name,
      nearest(use.name, known),
    );
    this.report(
      finding,
      classes.flatMap((info) => info.lineage),
      slipFor(use.name, known) !== undefined,
      false,
    );
  }

  /** The props that are neither optional nor have a default. Where that cannot be read, a prop is not required. */
  private requiredIn(props: Shape, child: ClassInfo): string[] {
    const defaults = this.context.classes.staticShape(child, "defaultProps");
    const isRequired = ([name, rule]: [string, Placed]): boolean => {
      if (/[?*]$/.test(name) || defaults.isOpen || defaults.members.has(name)) return false;
      if (rule.node.type === "Literal") return rule.node.value === name;
      if (/^(String|Number|Boolean|Object|Array|Function|Date)$/.test(dottedName(rule.node) ?? ""))
        return true;
      const { members, isOpen } = this.context.classes.shapeOf(rule);
      return !isOpen && !members.has("optional") && !members.has("default");
    };
    return [...props.members].filter(isRequired).map(([name]) => name);
  }

  private checkProps(
    template: AnalysedTemplate,
    use: ComponentUse,
    child: ClassInfo,
    location: Location,
  ): void {
    if (!child.valuesOf("props").length) return;
    const props = this.context.classes.staticShape(child, "props");
    const known = [...props.members.keys()].map((name) => name.replace(/\?$/, ""));
    for (const { name, suffix, position } of props.isOpen || known.includes("*") ? [] : use.props) {
      if (known.includes(name)) continue;
      const at = template.locate(position, suffix ? `${name}.${suffix}` : name);
      this.report(
        diagnose("prop_unknown", at, name, child.name, nearest(name, known)),
        child.lineage,
        slipFor(name, known) !== undefined,
        false,
      );
    }
    const given = [...use.props.map(({ name }) => name), ...(use.slots.length ? ["slots"] : [])];
    for (const name of use.hasDynamicProps ? [] : this.requiredIn(props, child)) {
      if (!given.includes(name))
        this.report(diagnose("prop_missing", location, name, child.name), child.lineage, false, props.isOpen);
    }
  }
}

/** Gives every template that was looked at. */
export function checkTemplates(context: Context): AnalysedTemplate[] {
  const withClasses = templatesWithClasses(context);
  const checker = new TemplateChecker(context);
  for (const [template, classes] of withClasses) checker.check({ template, classes, variables: [] });
  const own = [...context.templates.values()]
    .flat()
    .filter((root) => context.touches(root))
    .map(analyseTemplate);
  const all = [...new Set([...own, ...withClasses.keys()])];
  for (const { calls, locate } of all) {
    for (const { template, position } of calls) {
      const location = locate(position, "t-call");
      if (context.isChecked(location.file)) checkTemplateName(context, template, location);
    }
  }
  return all;
}
