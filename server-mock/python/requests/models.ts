import type { Values } from "../../data";
import { asText } from "../../narrow";
import { findXmlId } from "../../orm/storage/xml_ids";
import { isDerived, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Python } from "../python";
import type { Requests } from ".";
import { asEnv } from "./narrow";

function describeField(field: Field): Values {
  const { model: _, comodel: _comodel, code: _code, location: _location, ...rest } = field;
  const { path, holder: _holder, links, mirrors: _mirrors, triggers: _triggers, ...plain } = rest;
  const { computation: _computation, inversion: _inversion, searcher: _searcher, ...declared } = plain;
  const target = path?.at(-1);
  return {
    ...declared,
    isDerived: isDerived(field),
    target: target && [target.model.name, target.name],
    links: links && [links.table.replace(/^:/, ""), links.own, links.other],
  };
}

/** The names of the methods that are answered in TypeScript: below Python, and above it. */
function methodsOf({ below, scene: { db } }: Python, model: Model): Values {
  const mocksOf = (isBuiltin: boolean) =>
    model.layers.filter((layer) => db.schema.isOfBuiltinAddon(layer) === isBuiltin);
  const mocked = (isBuiltin: boolean) =>
    mocksOf(isBuiltin).flatMap(({ mock }) => Object.keys(mock?.methods ?? {}));
  const computes = [...model.fields.values()].flatMap(({ compute }) => compute ?? []);
  const declared = [...model.methods.keys()];
  return {
    below: [
      ...Object.keys(below.builtins),
      ...mocked(true),
      ...computes.filter((name) => below.methods(model, name).length),
    ],
    above: [...mocked(false), ...declared.filter((name) => db.recordings.hasMethod(model.name, name))],
    declared: model.layers.map(({ addon, methods }) => [addon, Object.keys(methods)]),
  };
}

export const modelRequests: Requests = {
  /** All that Python needs to finish a model's class, or null if there is no such model. */
  describe(python, name) {
    const { schema } = python.scene.db;
    const model = schema.models.get(asText(name));
    if (!model) return null;
    return {
      kind: model.kind,
      description: model.description,
      order: model.order,
      recName: model.recName ?? null,
      recNamesSearch: model.option("recNamesSearch") ?? null,
      parentName: model.parentName,
      parentStore: model.option("parentStore") ?? false,
      inherits: model.inherits,
      isSketch: schema.isSketch(model),
      isPartial: schema.isPartial(model),
      fields: [...model.fields.values()].map(describeField),
      methods: methodsOf(python, model),
    };
  },

  model_names: ({ scene: { db } }) => [...db.schema.models.keys()],

  absent_addons: ({ scene: { db } }) => db.project.absent,

  /** Python has put a method on a model's class since the addons were imported, as a test's patch does. */
  overridden({ code, scene: { db } }, name, method) {
    const model = db.schema.model(asText(name));
    const known = code.get(model.name) ?? {
      methods: new Set<string>(),
      onchanges: [],
      constraints: [],
      functions: {},
    };
    code.set(model.name, known);
    known.methods.add(asText(method));
    db.behaviour.forgetMethods(model);
  },

  /** The model and id, or else whether the XML id may well exist on Odoo. */
  ref({ scene: { db } }, xmlId) {
    const found = findXmlId(db, asText(xmlId));
    if (found && db.row(found.model, found.id)) return [found.model, found.id];
    const [addon] = asText(xmlId).split(".");
    return db.schema.builtinAddons.has(addon) || db.project.absent.includes(addon);
  },

  translate: (_, env, term) => asEnv(env).translate(asText(term)),
};
