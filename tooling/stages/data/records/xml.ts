import { readFileSync } from "node:fs";
import {
  childElements,
  isElement,
  locationOf,
  parseXml,
  serializeXml,
  XmlError,
  type Element,
  type Node,
} from "../../../../formats/xml/parse";
import type {
  DataField,
  DataOperation,
  DataValue,
  FunctionArgument,
  FunctionOperation,
  RecordOperation,
} from "../../../../server-mock/data";
import { commaList } from "../../../../server-mock/narrow";
import { lineStartsOf } from "../../../base/files/position";
import { isBlankXml } from "../../../base/files/read_xml";
import type { Addon, Project } from "../../../base/project/addon";
import { fileNamed } from "../../../base/project/locate";
import { diagnose, softened, type Report } from "../../../base/diagnostics/diagnose";
import { isFile } from "../../../base/files/sources";

const WRAPPERS = new Set(["odoo", "openerp", "data"]);

/** Odoo takes any other word for true. */
const isOn = (text: string): boolean => !/^(0|false|off)$/i.test(text.trim());

/** The value of a field or a `<value>` whose `type` is a number or a list. */
function typedValue(element: Element): unknown {
  const type = element.getAttribute("type");
  const text = element.textContent ?? "";
  if (type === "list" || type === "tuple") return childElements(element).map(typedValue);
  if (type !== "int" && type !== "float") return text;
  if (text.trim() === "None") return false;
  return Number.isNaN(Number(text)) ? text : Number(text);
}

/** What a record's own attributes, and those of the `<odoo>` and `<data>` around it, say of how it loads. */
function optionsOf(
  element: Element,
): Pick<RecordOperation, "context" | "user" | "forceCreate" | "autoSequence"> {
  const holders = [element];
  for (let above = element.parentNode; isElement(above); above = above.parentNode)
    if (WRAPPERS.has(above.tagName)) holders.unshift(above);
  const written = (name: string): string[] => holders.flatMap((holder) => holder.getAttribute(name) || []);
  // The contexts are Python, so they are merged as Python: `{**(outer), **(inner)}`.
  const contexts = written("context").map((source) => `**(${source}\n)`);
  const forceCreate = element.getAttribute("forcecreate");
  return {
    context: contexts.length ? `{${contexts.join(", ")}}` : undefined,
    user: written("uid").at(-1),
    forceCreate: forceCreate ? isOn(forceCreate) : undefined,
    autoSequence: isOn(holders.at(-2)?.getAttribute("auto_sequence") || "0") || undefined,
  };
}

/** Turns one XML data file into operations. */
export class XmlDataReader {
  private readonly lineStarts: number[];

  constructor(
    private readonly project: Project,
    private readonly addon: Addon,
    private readonly text: string,
    private readonly report: Report,
  ) {
    this.lineStarts = lineStartsOf(text);
  }

  read(file: string): DataOperation[] {
    try {
      return isBlankXml(this.text)
        ? []
        : this.operations(parseXml(this.text, file).documentElement as Element);
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      this.report(diagnose("xml_syntax", { file, line: error.line, column: error.column }, error.message));
      return [];
    }
  }

  private operations(element: Element): DataOperation[] {
    const tag = element.tagName;
    const model = element.getAttribute("model");
    if (WRAPPERS.has(tag)) return childElements(element).flatMap((child) => this.operations(child));
    if (tag === "menuitem") return this.menu(element);
    if (tag === "template") return [this.template(element)];
    if (tag === "asset") return [this.asset(element)];
    if (tag === "record" && model) return [this.record(element, model)];
    if (tag === "function" && model) return [this.call(element, model)];
    if (tag === "delete" && model)
      return [
        { ...this.head(element, model), type: "delete", search: element.getAttribute("search") ?? undefined },
      ];
    this.report(diagnose("data_skipped", locationOf(element), tag));
    return [];
  }

  /** What every operation has, whatever its type. */
  private head(element: Element, model: string) {
    return {
      addon: this.addon.name,
      model,
      id: element.getAttribute("id") || undefined,
      location: locationOf(element),
    };
  }

  private record(element: Element, model: string): RecordOperation {
    const fields = childElements(element).flatMap((child) => {
      const value = child.tagName === "field" ? this.value(child) : undefined;
      return value ? { ...value, name: child.getAttribute("name") ?? "", location: locationOf(child) } : [];
    });
    const icon = fields.find((field) => field.name === "web_icon");
    if (icon?.kind === "text") fields.push(...this.icon(icon.text, element));
    return { ...this.head(element, model), ...optionsOf(element), type: "record", fields };
  }

  private call(element: Element, model: string): FunctionOperation {
    const given = childElements(element).flatMap((child): FunctionArgument | [] => {
      const inner = child.tagName === "function" && this.call(child, child.getAttribute("model") ?? "");
      // A function's `name` is its method's, so one inside another is always passed by position.
      if (inner) return { name: "", kind: "call", call: inner };
      const value = this.value(child);
      return value ? { ...value, name: child.getAttribute("name") ?? "" } : [];
    });
    const { context, user } = optionsOf(element);
    return {
      ...this.head(element, model),
      type: "function",
      method: element.getAttribute("name") ?? "",
      source: element.getAttribute("eval") || undefined,
      arguments: given,
      context,
      user,
    };
  }

  /** `<asset>` is a short way to write an `ir.asset` record. */
  private asset(element: Element): RecordOperation {
    const record = this.record(element, "ir.asset");
    const fields = this.attributes(element, { name: ["name", "text"], active: ["active", "text"] });
    for (const child of childElements(element)) {
      const name = child.tagName;
      if (name !== "bundle" && name !== "path") continue;
      fields.push({ name, kind: "text", text: child.textContent?.trim() ?? "", location: locationOf(child) });
      fields.push(...this.attributes(child, { directive: ["directive", "text"] }));
    }
    return { ...record, fields: [...fields, ...record.fields] };
  }

  private value(field: Element): DataValue | undefined {
    const search = field.getAttribute("search");
    const ref = field.getAttribute("ref");
    const source = field.getAttribute("eval");
    const file = field.getAttribute("file");
    const type = field.getAttribute("type");

    const model = field.getAttribute("model") ?? undefined;
    if (search) return { kind: "search", source: search, model, use: field.getAttribute("use") || undefined };
    if (ref) return { kind: "ref", ids: [ref] };
    if (source) return { kind: "eval", source, model };
    const lines = childElements(field).filter((child) => child.tagName === "record");
    if (lines.length && !type)
      return {
        kind: "lines",
        records: lines.map((line) => this.record(line, line.getAttribute("model") ?? "")),
      };
    if (type === "file") return { kind: "value", value: `${this.addon.name},${field.textContent?.trim()}` };
    if (/^(int|float|list|tuple)$/.test(type ?? "")) return { kind: "value", value: typedValue(field) };
    if (field.getAttribute("name") === "arch" && childElements(field).length) return this.markup(field);
    if (type === "xml" || type === "html")
      return {
        kind: "markup",
        text: [...field.childNodes].map(serializeXml).join("").trim(),
        start: locationOf(field),
      };
    const bytes = file ? this.file(file) : Buffer.from(field.textContent ?? "");
    if (!bytes) {
      this.report(softened(diagnose("data_file_missing", locationOf(field, "file"), file as string)));
      return undefined;
    }
    if (type === "base64") return { kind: "value", value: bytes.toString("base64") };
    return { kind: "text", text: bytes.toString() };
  }

  /** The element's content exactly as written, so that parsing it again finds every line and column. */
  private markup(element: Element): DataValue & { kind: "markup" } {
    const offsetOf = (node: Node) =>
      this.lineStarts[(node.lineNumber ?? 1) - 1] + (node.columnNumber ?? 1) - 1;
    const first = [...element.childNodes].find((node) => node.nodeType === 1);
    if (!first) return { kind: "markup", text: "", start: locationOf(element) };
    // The parser records only where nodes start, so the closing tag is searched for backwards from the next node.
    let last: Node | null = element;
    while (last && !last.nextSibling) last = last.parentNode;
    const next = last?.nextSibling?.lineNumber ? offsetOf(last.nextSibling) : this.text.length;
    const end = this.text.lastIndexOf(`</${element.tagName}`, next - 1);
    return {
      kind: "markup",
      text: this.text.slice(offsetOf(first), end).trimEnd(),
      start: locationOf(first),
    };
  }

  private file(name: string): Buffer | undefined {
    const found = fileNamed(this.project, name)?.path;
    return found && isFile(found) ? readFileSync(found) : undefined;
  }

  private icon(written: string, element: Element): DataField[] {
    const bytes = this.file(commaList(written).join("/"));
    if (!bytes) return [];
    const value = bytes.toString("base64");
    return [{ name: "web_icon_data", kind: "value", value, location: locationOf(element) }];
  }

  /** Attributes as fields: `mapping` gives each one's field and kind. */
  private attributes(
    element: Element,
    mapping: Record<string, [field: string, kind: "text" | "ref" | "groups"]>,
  ): DataField[] {
    return Object.entries(mapping).flatMap(([attribute, [name, kind]]): DataField[] => {
      const text = element.getAttribute(attribute);
      const location = locationOf(element, attribute);
      if (!text) return [];
      return [
        kind === "text" ? { name, kind, text, location } : { name, kind, ids: commaList(text), location },
      ];
    });
  }

  private menu(element: Element, parent?: string): DataOperation[] {
    const head = this.head(element, "ir.ui.menu");
    const fields = this.attributes(element, {
      name: ["name", "text"],
      sequence: ["sequence", "text"],
      active: ["active", "text"],
      web_icon: ["web_icon", "text"],
      parent: ["parent_id", "ref"],
      action: ["action", "ref"],
      groups: ["groups_id", "groups"],
    });
    if (parent) fields.push({ name: "parent_id", kind: "ref", ids: [parent], location: head.location });
    fields.push(...this.icon(element.getAttribute("web_icon") ?? "", element));
    // A `<menuitem>` states these afresh, even for a menu that exists: without `parent` it moves to the root.
    const action = element.getAttribute("action");
    const actionDomain = `[('id', '=', ref(${JSON.stringify(action)}))]`;
    const fallbacks: Record<string, DataValue> = {
      parent_id: { kind: "value", value: false },
      active: { kind: "value", value: true },
      name: action
        ? { kind: "search", model: "ir.actions.actions", source: actionDomain, use: "name" }
        : { kind: "value", value: head.id },
    };
    for (const [name, value] of Object.entries(fallbacks)) {
      if (!fields.some((given) => given.name === name))
        fields.push({ ...value, name, location: head.location });
    }
    return [
      { ...head, type: "record", fields },
      ...childElements(element).flatMap((child) => this.menu(child, head.id)),
    ];
  }

  private template(element: Element): DataOperation {
    const head = this.head(element, "ir.ui.view");
    const { location } = head;
    const content = this.markup(element);
    const fields = this.attributes(element, {
      inherit_id: ["inherit_id", "ref"],
      priority: ["priority", "text"],
      active: ["active", "text"],
    });
    const isExtension = element.hasAttribute("inherit_id") && element.getAttribute("primary") !== "True";
    const fixed = {
      name: element.getAttribute("name") ?? head.id,
      key: head.id,
      type: "qweb",
      mode: isExtension ? "extension" : "primary",
    };
    fields.push(
      ...Object.entries(fixed).map(([name, value]): DataField => ({ name, kind: "value", value, location })),
    );
    // A template's text is no format string, and its `%(name)s` belong to its own expressions.
    const arch = element.hasAttribute("inherit_id")
      ? content.text
      : `<t t-name="${head.id}">${content.text}</t>`;
    return {
      ...head,
      ...optionsOf(element),
      type: "record",
      fields: [...fields, { ...content, text: arch.replaceAll("%", "%%"), name: "arch", location }],
    };
  }
}
