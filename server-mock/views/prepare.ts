import { descendants, type Document, type Element, type Node } from "../../formats/xml/parse";
import { pythonBoolean } from "../narrow";
import { hasAccess, hasGroups } from "../orm/query/access";
import type { Env } from "../orm/recordset/env";
import { isToMany, type Field } from "../schema/field";
import type { Model } from "../schema/model";
import { viewType } from "../version";
import { companyFieldOf } from "./company_domain";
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

/** Removes what the user's groups do not allow, and fields that the model lacks, which were reported at install. */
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

/** The domain that `check_company` gives a field reads the record's company. */
function companyUsedBy(model: Model, element: Element): ReturnType<typeof namesUsedBy> {
  const field =
    element.tagName === "field" ? model.fields.get(element.getAttribute("name") ?? "") : undefined;
  const name = field && !element.hasAttribute("domain") && companyFieldOf(field);
  return name ? [{ name, attribute: "domain", source: name }] : [];
}

/** An expression may read a field that the view does not show. As Odoo 18 does, this adds it, hidden. */
function addMissingFields(env: Env, model: Model, root: Element): void {
  const elements = ownElements(root);
  const shown = new Set(
    elements.filter((element) => element.tagName === "field").map((element) => element.getAttribute("name")),
  );
  const owner = root.ownerDocument as Document;
  for (const element of elements) {
    for (const { name, attribute, source } of [...namesUsedBy(element), ...companyUsedBy(model, element)]) {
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

/** An x2many that has no list or kanban written inside it is given its model's own. */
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
  // What is typed in a lent field is given to the lender's.
  const lender = field.isInherited ? field.path?.at(-1) : undefined;
  return (
    isDeclared ||
    env.db.behaviour.find("onchanges", field).length > 0 ||
    [field, lender ?? []].flat().some(feeds)
  );
}

const isEdited = (root: Element) =>
  root.tagName === "form" || root.hasAttribute("editable") || root.hasAttribute("multi_edit");

const RIGHTS = { create: "create", delete: "unlink", edit: "write" } as const;

function markMissingRights(env: Env, model: Model, root: Element): void {
  for (const [attribute, operation] of Object.entries(RIGHTS)) {
    if (!root.hasAttribute(attribute) && !hasAccess(env, model, operation))
      root.setAttribute(attribute, "False");
  }
}

/** Tells an editable relation whether the user may create and edit the records that it leads to. */
function markRelationRights(env: Env, field: Field, element: Element): void {
  const readonly = element.getAttribute("readonly");
  const isLocked = readonly === null ? field.readonly : ["1", "True"].includes(readonly);
  if (field.type === "one2many" || isLocked) return;
  element.setAttribute("can_create", pythonBoolean(hasAccess(env, field.comodel as Model, "create")));
  element.setAttribute("can_write", pythonBoolean(hasAccess(env, field.comodel as Model, "write")));
}

/**
 * Fits an arch to the user, in place, and adds what the client needs to know about its fields.
 * `outerFields` are those of the views that this one is embedded in.
 */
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
    markMissingRights(env, model, root);
  }
  const nodes = ownElements(root).flatMap((element) => {
    const field =
      /^(field|groupby)$/.test(element.tagName) && model.fields.get(element.getAttribute("name") ?? "");
    return field ? { element, field } : [];
  });
  const fields = nodes.map(({ field }) => field);
  const shown = new Set([...outerFields, ...fields]);
  // A view that can group or measure by any field needs them all described.
  const needsAll = type !== "form" && type !== "list" && (type !== "kanban" || !outerFields.length);
  const implied = needsAll ? model.fields.keys() : ["id", "write_date"];
  used.set(model, new Set([...(used.get(model) ?? []), ...fields.map(({ name }) => name), ...implied]));
  for (const { element, field } of nodes) {
    const { comodel } = field;
    if (EDITABLE_VIEWS.has(type) && !element.hasAttribute("on_change") && hasOnchange(env, field, shown))
      element.setAttribute("on_change", "1");
    if (!comodel) continue;
    if (type === "form" && isToMany(field)) embedSubview(preparation, field, element);
    const subviews = subviewsOf(element);
    for (const subview of subviews) prepareArch(preparation, comodel, subview, [...shown]);
    const hasLooseFields = element.getElementsByTagName("field").length > 0 && !subviews.length;
    if (element.tagName === "groupby" || hasLooseFields) used.set(comodel, new Set(comodel.fields.keys()));
    if (isEdited(root)) markRelationRights(env, field, element);
  }
}
