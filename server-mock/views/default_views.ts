import { parseXml, type Element } from "../../formats/xml/parse";
import { UserError } from "../errors";
import { escapeHtml } from "../orm/storage/html";
import { isToMany } from "../schema/field";
import { isAutomatic, type Model } from "../schema/model";

const fieldTag = (name: string) => `<field name="${name}"/>`;

/** Short fields fill two columns in turn; a long one takes a row of its own. */
function formBody(model: Model): string {
  let body = "";
  let columns: [string[], string[]] = [[], []];
  const closeColumns = () => {
    const groups = columns
      .filter((column) => column.length)
      .map((column) => `<group>${column.join("")}</group>`);
    if (groups.length) body += `<group>${groups.join("")}</group>`;
    columns = [[], []];
  };
  for (const field of model.fields.values()) {
    if (isAutomatic(field.name) || field.type === "json" || field.type.startsWith("properties")) continue;
    if (isToMany(field) || field.type === "text" || field.type === "html") {
      closeColumns();
      body += `<group>${fieldTag(field.name)}</group>`;
    } else columns[columns[0].length > columns[1].length ? 1 : 0].push(fieldTag(field.name));
  }
  closeColumns();
  return `${body}<group><separator/></group>`;
}

/** What Odoo makes up for a model that has no view of this type. */
export function defaultArch(model: Model, type: string): Element {
  const title = `string="${escapeHtml(model.description)}"`;
  const name = fieldTag(model.recName ?? "id");
  const start = ["date", "date_start"].find((candidate) => model.fields.has(candidate)) ?? "create_date";
  const bodies = new Map([
    ["form", `<form><sheet ${title}>${type === "form" ? formBody(model) : ""}</sheet></form>`],
    ["kanban", `<kanban ${title}><templates><t t-name="card">${name}</t></templates></kanban>`],
    ["calendar", `<calendar ${title} date_start="${start}">${name}</calendar>`],
    ["pivot", `<pivot ${title}/>`],
    ...["list", "search", "graph", "activity"].map(
      (tag) => [tag, `<${tag} ${title}>${name}</${tag}>`] as const,
    ),
  ]);
  const arch = bodies.get(type);
  if (!arch) throw new UserError(`${model.name} has no ${type} view.`);
  return parseXml(arch).documentElement as Element;
}
