import type { Domain } from "../../formats/domain";
import { evaluate, toPlain } from "../../formats/python";
import type { DataField } from "../data";
import { asText } from "../narrow";
import { Command } from "../orm/commands";
import { refuseValue } from "../orm/convert";
import type { Env } from "../orm/env";
import { fromPython, scopeWith, toPython } from "../orm/python";
import { findXmlId, qualify } from "../orm/xml_ids";
import { isToMany, type Field } from "../schema/field";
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
      records.search([["display_name", "=", name.trim()]]).ids[0] ??
      refuseValue(field, name, `the name of a ${records._name} record`),
  );
  return isToMany(field) ? ids : ids[0];
}

/** What to write for a `<field>` or a CSV cell. */
export function valueOf(env: Env, addon: string, field: Field, data: DataField): unknown {
  const isAction = field.type === "reference" && field.name === "action";
  const ref = (xmlId: unknown, model = isAction ? "ir.actions.actions" : field.relation) =>
    resolveXmlId(env, addon, asText(xmlId), data.location, model);
  const run = (source: string, model?: string) => {
    const obj = model && ((id: unknown) => toPython(env.model(model).browse(id)));
    const lookUp = (xmlId: unknown, mustExist = true) =>
      mustExist || findXmlId(env.db, qualify(addon, asText(xmlId))) ? ref(xmlId) : false;
    return evaluate(source, scopeWith(env, { ref: lookUp, obj, DateTime: evaluate("datetime") }));
  };
  switch (data.kind) {
    case "value":
      return data.value;
    case "text":
      if (field.type === "boolean") return !FALSE_WORDS.test(data.text.trim());
      return field.comodel || field.type === "selection" ? data.text.trim() || false : data.text;
    case "cell":
      return fromCell(env, field, data.text);
    case "markup":
      return data.text.replace(/%%|%\(([\w.-]+)\)[ds]/g, (_, xmlId?: string) =>
        xmlId ? String(resolveXmlId(env, addon, xmlId, data.location)) : "%",
      );
    case "eval": {
      const value = run(data.source, data.model);
      return (field.type === "char" || field.type === "text") && value && typeof value === "object"
        ? evaluate("str(value)", { value })
        : fromPython(value);
    }
    case "search": {
      const { ids } = env
        .model(data.model ?? field.relation ?? "")
        .search(toPlain(run(data.source)) as Domain);
      return isToMany(field) ? [Command.set(ids)] : (ids[0] ?? false);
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
