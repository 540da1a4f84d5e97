import type { AnyNode, CallExpression } from "acorn";
import { full as walkAll } from "acorn-walk";
import { diagnose } from "../../../base/diagnostics/diagnose";
import { textOf } from "../../../base/files/sources";
import type { VersionProfile } from "../../../base/odoo_versions";
import { analyseScript, dottedName, stringOf } from "../../scripts/analyse";
import type { ClassInfo } from "../code/classes";
import { nameOfKey, type Module } from "../code/module";
import type { Context } from "../context";
import { TYTO_ONLY_IMPORTS } from "./tyto_only";

/** Finds what one script does that the given Odoo would not run. */
export class ScriptPortability {
  constructor(
    private readonly context: Context,
    private readonly module: Module,
    private readonly version: VersionProfile,
  ) {}

  private tytoOnly(node: AnyNode, what: string, portable: string): void {
    this.context.report(diagnose("not_portable", this.module.locate(node), what, portable));
  }

  private lacking(node: AnyNode, what: string, portable: string | undefined): void {
    if (portable)
      this.context.report(
        diagnose("not_in_version", this.module.locate(node), what, this.version.name, portable),
      );
  }

  check(): void {
    const { tree, source } = this.module;
    if (!tree) return;
    if (source.file.endsWith(".ts"))
      this.tytoOnly(tree, "TypeScript", "Compile it to JavaScript, and list that in the manifest.");
    if (/^[^/]+\/tests\//.test(source.file))
      this.tytoOnly(
        tree,
        "A test under tests/",
        "Move it to static/tests/, and list it in the tests' bundle.",
      );
    const lacksHeader = analyseScript(source).kind === "module" && !textOf(source).includes("@odoo-module");
    if (lacksHeader && this.version.needsModuleHeader)
      this.lacking(tree, "modules without a header", "Start the file with /** @odoo-module */");
    this.checkImports();
    walkAll(tree, (node) => {
      if (node.type === "CallExpression") this.checkCall(node);
      if (node.type === "MemberExpression" && /(^|\.)env\.qweb$/.test(dottedName(node) ?? "")) {
        this.tytoOnly(node, "env.qweb", "Use onError in a component above those that may fail.");
      }
    });
    for (const info of this.context.classes.all)
      if (info.module === this.module && info.isComponent) this.checkComponent(info);
  }

  private checkImports(): void {
    for (const { specifier, name, node } of this.module.imports.values()) {
      const advice = (table: Map<string, string>): string | undefined =>
        table.get(`${specifier}:${name}`) ?? table.get(specifier);
      const portable = advice(TYTO_ONLY_IMPORTS);
      if (portable) this.tytoOnly(node, `${name} from ${specifier}`, portable);
      this.lacking(node, `${name} from ${specifier}`, advice(this.version.missingImports));
    }
  }

  private checkCall(call: CallExpression): void {
    const { module } = this;
    const [first, second] = call.arguments;
    const callee = dottedName(call.callee) ?? "";
    const origin = module.originOf(call.callee) ?? "";
    const keysOf = (node: AnyNode | undefined): string[] =>
      node?.type === "ObjectExpression"
        ? [...this.context.classes.shapeOf({ node, module }).members.keys()]
        : [];
    if (origin === "@odoo/owl:useEffect" && second?.type === "ArrayExpression") {
      this.tytoOnly(second, "An array of dependencies", "Give a function that returns the array: () => […]");
    } else if (/orm(Service)?(\.silent)?\.create$/.test(callee) && second?.type === "ObjectExpression") {
      this.tytoOnly(
        second,
        "orm.create with one object",
        "Give a list, and take the first id: const [id] = await orm.create(model, [values]);",
      );
    } else if (/action(Service)?\.back$/.test(callee)) {
      this.tytoOnly(call, "action.back()", "Call this.env.config.historyBack().");
    } else if (
      callee.endsWith("doAction") &&
      keysOf(first).includes("res_model") &&
      !keysOf(first).includes("views")
    ) {
      if (!this.context.classes.shapeOf({ node: first, module }).isOpen)
        this.tytoOnly(
          first,
          "A window action without views",
          'Add views: [[false, "list"], [false, "form"]].',
        );
    } else if (/dialog(Service)?\.add$/.test(callee) && first) {
      this.checkDialog(first);
    } else if (callee.endsWith("category") && stringOf(first) === "webComponents") {
      this.tytoOnly(
        first,
        "The webComponents registry",
        'Add the component to the "actions" or the "view_widgets" registry.',
      );
    } else if (
      callee === "patch" &&
      first &&
      module.originOf(first) === "@web/core/orm_service:ormService" &&
      !keysOf(second).includes("start")
    ) {
      this.tytoOnly(
        call,
        "Patching a method onto ormService",
        "Patch ORM.prototype, or answer the call with onRpc.",
      );
    } else {
      this.checkCallInVersion(call, callee, origin);
    }
  }

  private checkCallInVersion(call: CallExpression, callee: string, origin: string): void {
    const { missingServices, loadBundleTakesObject, hasJquery } = this.version;
    const [first] = call.arguments;
    if (origin.endsWith(":useService")) {
      const service = stringOf(first) ?? "";
      this.lacking(call, `the ${service} service`, missingServices.get(service));
    }
    if (!loadBundleTakesObject && origin.endsWith(":loadBundle") && first?.type === "ObjectExpression")
      this.lacking(first, "loadBundle with an object", "Call loadJS and loadCSS, or name a bundle.");
    if (!hasJquery && /^(\$|jQuery)(\.|$)/.test(callee) && !this.isJqueryListed()) {
      const portable = "Use the DOM's own methods, or list web/static/lib/jquery/jquery.js.";
      this.lacking(call, "jQuery in the backend", portable);
    }
  }

  private isJqueryListed(): boolean {
    const urls = this.context.plan.pages.flatMap((page) => page.urls);
    return urls.some(({ url, listedAt }) => listedAt && /jquery/i.test(url));
  }

  private checkDialog(node: AnyNode): void {
    const { classes, templates } = this.context;
    if (this.module.originOf(node)?.endsWith(":FormController")) {
      return this.tytoOnly(node, "FormController as a dialog", "Use FormViewDialog, with onRecordSaved.");
    }
    const info = classes.at({ node, module: this.module });
    if (!info?.isComponent || !this.context.isChecked(info.module.source.file)) return;
    const template = templates.get(stringOf(info.valuesOf("template").at(-1)?.node) ?? "")?.at(-1);
    const props = classes.staticShape(info, "props");
    const lacksClose =
      info.valuesOf("props").length > 0 &&
      !props.isOpen &&
      !["close", "close?", "*"].some((name) => props.members.has(name));
    if (lacksClose || (template && !/Dialog|t-call|t-component/.test(String(template)))) {
      this.tytoOnly(
        node,
        "A dialog without its own <Dialog> and close prop",
        `Wrap the template of ${info.name} in <Dialog>, and declare close: Function.`,
      );
    }
  }

  private checkComponent(info: ClassInfo): void {
    const ownsEl = info.lineage.some(({ members }) => members.has("el"));
    walkAll(info.node, (node) => {
      if (node.type === "MethodDefinition" && nameOfKey(node.key) === "catchError")
        this.tytoOnly(node, "catchError", "Call onError(…) in setup().");
      if (!ownsEl && dottedName(node) === "this.el")
        this.tytoOnly(node, "component.el", 'Put t-ref="root" on the element, and read useRef("root").el.');
    });
    if (!info.statics.has("props")) return;
    const { classes } = this.context;
    for (const prop of classes.staticShape(info, "props").members.values()) {
      if (prop.module !== this.module || prop.node.type !== "ObjectExpression") continue;
      const given = classes.shapeOf(prop).members.get("default");
      const portable = "Write optional: true, and give the value in static defaultProps.";
      if (given) this.tytoOnly(given.node, "A default in the props schema", portable);
    }
  }
}
