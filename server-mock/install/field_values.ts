import type { Domain } from "../../formats/domain";
import { parseExpression, toPlain } from "../../formats/python";
import type { DataField } from "../data";
import { Command } from "../orm/mutation/command_format";
import type { Env } from "../orm/recordset/env";
import { fromPython } from "../orm/recordset/python";
import { Records } from "../orm/recordset/records";
import { refuseValue } from "../orm/storage/convert";
import { findXmlId, qualify } from "../orm/storage/xml_ids";
import { isNumeric, isToMany, type Field } from "../schema/field";
import { evaluateInData } from "./data_scope";
import { resolveXmlId } from "./references";

const FALSE_WORDS = /^(0|false|no|off|none|)$/i;

function fromCell(env: Env, field: Field, text: string): unknown {
  const trimmed = text.trim();
  if (field.type === "boolean") {
    return (
      /^(1|true|yes|on)$/i.test(trimmed) ||
      (FALSE_WORDS.test(trimmed) ? false : refuseValue(field, text, "1 or 0"))
    );
  }
  if (!trimmed) return false;
  if (field.type === "selection")
    return field.selection?.find(([, label]) => label === trimmed)?.[0] ?? trimmed;
  // A spreadsheet that separates by semicolons writes its decimals with a comma.
  if (field.type === "float" || field.type === "monetary")
    return trimmed.replace(/^(-?\d+),(\d{1,2}|\d{4,})$/, "$1.$2");
  if (!field.comodel) return text;
  const records = env.model(field.comodel.name);
  const ids = (isToMany(field) ? trimmed.split(",") : [trimmed]).map(
    (name) =>
      records.search([["display_name", "=", name.trim()]], { limit: 1 }).ids[0] ??
      refuseValue(field, name, `the name of a ${records._name} record`),
  );
  return isToMany(field) ? ids : ids[0];
}

/** An override of `create` gets a number for a number, as on Odoo. What is no number is left for the ORM to refuse. */
function typed(field: Field, value: unknown): unknown {
  const isNumber = typeof value === "string" && value.trim() !== "" && Number.isFinite(Number(value));
  return isNumber && (isNumeric(field) || field.type === "many2one") ? Number(value) : value;
}

/** Has the expression give Python's own text for its value, which alone tells `1.0` from `1` and a tuple from a list. */
const asTextSource = (source: string): string =>
  `(lambda value: value if value is None or value is False else str(value))((${source}\n))`;

/** What to write for a `<field>` or a CSV cell. */
export function valueOf(
  env: Env,
  addon: string,
  field: Field,
  data: Exclude<DataField, { kind: "lines" }>,
): unknown {
  const { location } = data;
  const isAction = field.type === "reference" && field.name === "action";
  const relation = isAction ? "ir.actions.actions" : field.relation;
  const ref = (xmlId: string) => resolveXmlId(env, addon, xmlId, location, relation);
  const run = (source: string, model = field.relation) =>
    evaluateInData(env, source, { addon, location, model, relation });
  switch (data.kind) {
    case "value":
      return data.value;
    case "text":
      if (field.type === "boolean") return !/^(0|false|off)$/i.test(data.text.trim());
      return typed(
        field,
        field.comodel || field.type === "selection" ? data.text.trim() || false : data.text,
      );
    case "cell":
      return typed(field, fromCell(env, field, data.text));
    case "markup":
      return data.text.replace(/%%|%\(([\w.-]+)\)[ds]/g, (_, xmlId?: string) =>
        xmlId ? String(resolveXmlId(env, addon, xmlId, data.location)) : "%",
      );
    case "eval": {
      if (field.type !== "char" && field.type !== "text") return fromPython(run(data.source, data.model));
      // Parsed alone first, so that a mistake is described as it was written.
      parseExpression(data.source);
      return run(asTextSource(data.source), data.model);
    }
    case "search": {
      const domain = toPlain(run(data.source, data.model)) as Domain;
      const found = env.model(data.model ?? field.relation ?? "").search(domain);
      const values = found.map((record) => {
        const value = record.get(data.use ?? "id");
        return value instanceof Records ? value.id : value;
      });
      return isToMany(field) ? [Command.set(values as number[])] : (values[0] ?? false);
    }
    case "groups":
      return data.ids.map((xmlId) =>
        xmlId.startsWith("-") ? Command.unlink(ref(xmlId.slice(1))) : Command.link(ref(xmlId)),
      );
    case "ref": {
      const ids = data.ids.map((xmlId) => ref(xmlId));
      if (field.type !== "reference" || !ids.length)
        return isToMany(field) ? [Command.set(ids)] : (ids[0] ?? false);
      return `${findXmlId(env.db, qualify(addon, data.ids[0]))?.model},${ids[0]}`;
    }
  }
}
