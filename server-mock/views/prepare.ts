import { descendants, type Document, type Element, type Node } from "../../formats/xml/parse";
import { hasAccess, hasGroups } from "../orm/query/access";
import type { Env } from "../orm/recordset/env";
import { isToMany, type Field } from "../schema/field";
import type { Model } from "../schema/model";
import { viewType } from "../version";
import { namesUsedBy, ownElements, subviewsOf } from "./walk";

export interface Preparation {
  env: Env;
  /** The fields that the views show, by model. */
  used: Map<Model, Set<string>>;
  /** The arch to embed for an x2many that has none. */
  archFor(model: Model, type: string, context: string): Element;
}

const TRANSLATED = [
  "string",
  "help",
  "sum",
  "avg",
  "confirm",
  "placeholder",
  "alt",
  "title",
  "aria-label",
  "label",
];
const EDITABLE_VIEWS = new Set(["form", "list", "kanban"]);
const pythonBoolean = (value: boolean) => (value ? "True" : "False");

export function translateArch(env: Env, root: Element): void {
  for (const element of descendants(root)) {
    for (const name of TRANSLATED) {
      if (element.hasAttribute(name))
        element.setAttribute(name, env.translate(element.getAttribute(name) as string));
    }
    for (const text of [...element.childNodes].filter((node) => node.nodeType === 3)) {
      text.textContent = (text.nodeValue ?? "").replace(/\S(?:.*\S)?/s, (term) => env.translate(term));
    }
  }
}

/** As in Odoo, the space after a node goes with it. */
function remove(element: Element): void {
  const next = element.nextSibling;
  if (next?.nodeType === 3 && !next.nodeValue?.trim()) next.parentNode?.removeChild(next);
  element.parentNode?.removeChild(element);
}

function dropForbidden(env: Env, model: Model, root: Element): void {
  for (const element of ownElements(root).slice(1)) {
    const field =
      element.tagName === "field" ? model.fields.get(element.getAttribute("name") ?? "") : undefined;
    const isUnknown = element.tagName === "field" && !field;
    if (isUnknown || !hasGroups(env, element.getAttribute("groups")) || !hasGroups(env, field?.groups))
      remove(element);
    else element.removeAttribute("groups");
  }
}

function addMissingFields(env: Env, model: Model, root: Element): void {
  const elements = ownElements(root);
  const shown = new Set(
    elements.filter((element) => element.tagName === "field").map((element) => element.getAttribute("name")),
  );
  const owner = root.ownerDocument as Document;
  for (const element of elements) {
    for (const { name, attribute, source } of namesUsedBy(element)) {
      if (
        name === "id" ||
        shown.has(name) ||
        !model.fields.has(name) ||
        !hasGroups(env, model.field(name).groups)
      )
        continue;
      shown.add(name);
      const added = root.appendChild(owner.createElement("field")) as Element;
      const usedBy = `${attribute}='${source}' (${element.tagName},${element.getAttribute("name") ?? "None"})`;
      const hidden = viewType(root.tagName) === "list" ? "column_invisible" : "invisible";
      for (const [key, value] of Object.entries({
        name,
        [hidden]: "True",
        readonly: "True",
        "data-used-by": usedBy,
      }))
        added.setAttribute(key, value);
      root.appendChild(owner.createTextNode("\n"));
    }
  }
}

function embedSubview({ archFor }: Preparation, field: Field, element: Element): void {
  const isHidden = ["1", "True"].includes(element.getAttribute("invisible") ?? "");
  const isShownAsView = /^$|2many$|one2many/.test(element.getAttribute("widget") ?? "");
  const types = (element.getAttribute("mode") ?? "list").split(",").map((mode) => viewType(mode.trim()));
  const present = subviewsOf(element).map((subview) => viewType(subview.tagName));
  const isServed = element.hasAttribute("mode")
    ? types.some((type) => present.includes(type))
    : present.some((type) => type !== "form");
  if (isHidden || !isShownAsView || isServed) return;
  const arch = archFor(field.comodel as Model, types[0], element.getAttribute("context") ?? "");
  element.appendChild((element.ownerDocument as Document).importNode(arch, true) as Node);
}

/** Whether the client must tell the server of a change: the field has an onchange, or feeds a field that is shown. */
function hasOnchange(env: Env, field: Field, shown: Set<Field>): boolean {
  const seen = new Set<Field>();
  const feeds = (source: Field): boolean =>
    source.triggers.some(
      ({ field: target }) => !seen.has(target) && seen.add(target) && (shown.has(target) || feeds(target)),
    );
  const isDeclared = [...field.model.methods.values()].some((method) =>
    method.onchange?.includes(field.name),
  );
  return isDeclared || env.db.behaviour.find("onchanges", field).length > 0 || feeds(field);
}

const isEdited = (root: Element) =>
  root.tagName === "form" || root.hasAttribute("editable") || root.hasAttribute("multi_edit");

/** Fits an arch to the user, in place, and adds what the client needs to know about its fields. */
export function prepareArch(
  preparation: Preparation,
  model: Model,
  root: Element,
  outerFields: Field[] = [],
): void {
  const { env, used } = preparation;
  const type = viewType(root.tagName);
  dropForbidden(env, model, root);
  if (EDITABLE_VIEWS.has(type)) {
    addMissingFields(env, model, root);
    for (const [attribute, operation] of [
      ["create", "create"],
      ["delete", "unlink"],
      ["edit", "write"],
    ] as const) {
      if (!root.hasAttribute(attribute) && !hasAccess(env, model, operation))
        root.setAttribute(attribute, "False");
    }
  }
  const nodes = ownElements(root).filter(
    (element) =>
      /^(field|groupby)$/.test(element.tagName) && model.fields.has(element.getAttribute("name") ?? ""),
  );
  const fields = nodes.map((element) => model.field(element.getAttribute("name") as string));
  const shown = new Set([...outerFields, ...fields]);
  const names = [...(used.get(model) ?? []), ...fields.map((field) => field.name)];
  const showsAll = type !== "form" && type !== "list" && (type !== "kanban" || !outerFields.length);
  used.set(model, new Set([...names, ...(showsAll ? model.fields.keys() : ["id", "write_date"])]));
  nodes.forEach((element, index) => {
    const field = fields[index];
    const { comodel } = field;
    if (EDITABLE_VIEWS.has(type) && !element.hasAttribute("on_change") && hasOnchange(env, field, shown))
      element.setAttribute("on_change", "1");
    if (!comodel) return;
    if (type === "form" && isToMany(field)) embedSubview(preparation, field, element);
    for (const subview of subviewsOf(element)) prepareArch(preparation, comodel, subview, [...shown]);
    if (
      element.tagName === "groupby" ||
      (element.getElementsByTagName("field").length > 0 && !subviewsOf(element).length)
    ) {
      used.set(comodel, new Set(comodel.fields.keys()));
    }
    const isLocked =
      ["1", "True"].includes(element.getAttribute("readonly") ?? "") ||
      (field.readonly && !element.hasAttribute("readonly"));
    if (field.type !== "one2many" && !isLocked && isEdited(root)) {
      element.setAttribute("can_create", pythonBoolean(hasAccess(env, comodel, "create")));
      element.setAttribute("can_write", pythonBoolean(hasAccess(env, comodel, "write")));
    }
  });
}
