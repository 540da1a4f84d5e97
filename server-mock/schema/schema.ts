/**
 * A model is made of layers: the Python classes that declare or extend it, and then the mocks that do. `Schema`
 * gathers them, `Model` merges their fields, and `relations.ts` resolves what the fields name.
 *
 * An addon may use models and fields of addons that are not there. Each gets a stand-in, and one warning, so that
 * the addon's own screens still open.
 */
import type { Location } from "../../formats/diagnostic";
import { nearest } from "../../formats/nearest";
import type { Behaviour } from "../behaviour/behaviour";
import type { FieldDeclaration, ProjectData } from "../data";
import { notFound } from "../errors";
import type { Notify } from "../findings";
import { UNKNOWN_MODEL, type Field } from "./field";
import { Model, type Layer } from "./model";
import { addTriggers, delegateFields, linkMirrors, resolveField } from "./relations";

export const addonOfFile = (file: string | undefined): string => file?.split("/")[0] ?? "";

/** All that is known of a field from an absent addon is its name. */
function guessField(name: string): FieldDeclaration {
  const usual = new Map([
    ["partner", "res.partner"],
    ["user", "res.users"],
    ["company", "res.company"],
    ["currency", "res.currency"],
  ]);
  const relation = usual.get(name.split("_").at(-2) ?? "") ?? UNKNOWN_MODEL;
  if (name.endsWith("_id")) return { type: "many2one", relation };
  if (name.endsWith("_ids")) return { type: "many2many", relation };
  if (name === "active") return { type: "boolean", default: true };
  if (/^(is|has|can|show|use)_|_ok$/.test(name)) return { type: "boolean" };
  if (/(^|_)date(_|$)/.test(name)) return { type: "date" };
  if (/^(image|avatar)(_|$)/.test(name)) return { type: "binary" };
  if (/(^|_)(count|sequence|color)$/.test(name)) return { type: "integer" };
  return { type: /amount|price|qty|quantity|total/.test(name) ? "float" : "char" };
}

/** The installed models. Once built, it only gains stand-ins; other changes make a new one from `layers`. */
export class Schema {
  readonly models = new Map<string, Model>();
  private readonly layersByModel = new Map<string, Layer[]>();
  readonly builtinAddons: Set<string>;

  constructor(
    readonly layers: Layer[],
    private readonly project: Pick<ProjectData, "addons" | "absent">,
    private readonly notify: Notify,
    private readonly behaviour: Behaviour,
  ) {
    this.builtinAddons = new Set(
      project.addons.filter((addon) => addon.isBuiltin).map((addon) => addon.name),
    );
    for (const layer of layers) {
      const earlier = layer.mock?.replace ? [] : (this.layersByModel.get(layer.name) ?? []);
      this.layersByModel.set(layer.name, [...earlier, layer]);
    }
    for (const [name, own] of [...this.layersByModel]) {
      if (own.every((layer) => layer.isExtension) && !own.some((layer) => layer.mock))
        this.standIn(name, own[0].location);
    }
    for (const name of this.layersByModel.keys()) this.build(name);
    const delegated = new Set<Model>();
    for (const model of this.models.values()) delegateFields(this, model, delegated);
    for (const step of [(field: Field) => resolveField(this, field), linkMirrors, addTriggers])
      for (const model of this.models.values()) model.fields.forEach((field) => step(field));
  }

  model(name: string): Model {
    const model = this.models.get(name);
    if (model) return model;
    const meant = nearest(name, this.models.keys());
    const mock = `models: { "${name}": { fields: { name: { type: "char" } }, records: [{ name: "First" }] } }`;
    const advice = meant
      ? `Did you mean ${meant}?`
      : `Add its addon with --addons-path, or mock it:\n\n${mock}`;
    throw notFound(`No mock answers for the model ${name}, which no installed addon defines. ${advice}`);
  }

  /** Whether the real model may have more than is known here. */
  isPartial(model: Model): boolean {
    const isSketch = (layer: Layer) =>
      layer.isStandIn || (this.builtinAddons.has(layer.addon) && layer.name !== "base");
    const delegates = Object.keys(model.inherits).flatMap((name) => this.models.get(name) ?? []);
    return (
      this.project.absent.length > 0 || [model, ...delegates].some(({ layers }) => layers.some(isSketch))
    );
  }

  /** As `isPartial`, but an addon's own model does not count for inheriting a mixin that Tyto sketches. */
  isSketch(model: Model): boolean {
    const delegates = Object.keys(model.inherits).flatMap((name) => this.models.get(name) ?? []);
    return (
      this.project.absent.length > 0 ||
      this.builtinAddons.has(model.addon) ||
      model.layers.some((layer) => layer.isStandIn) ||
      delegates.some((delegate) => this.isSketch(delegate))
    );
  }

  isOfBuiltinAddon({ location }: Layer): boolean {
    return this.builtinAddons.has(addonOfFile(location?.file));
  }

  /** The model, or a stand-in for it. */
  requireModel(name: string, location?: Location): Model {
    const known = this.models.get(name);
    if (known) return known;
    this.standIn(name, location);
    const model = this.build(name);
    for (const field of model.fields.values()) resolveField(this, field);
    return model;
  }

  /** The field, or a stand-in where the model is partial. Otherwise the mistake is reported. */
  requireField(model: Model, name: string, location?: Location, hint?: FieldDeclaration): Field | undefined {
    const known = model.fields.get(name);
    if (known) return known;
    if (!this.isPartial(model) || !/^\w+$/.test(name) || name in Object.prototype) {
      this.notify({
        code: "field_unknown",
        location,
        details: [model.name, name, nearest(name, model.fields.keys())],
      });
      return undefined;
    }
    if (!model.isStandIn) this.notify({ code: "field_absent", location, details: [model.name, name] });
    const declared = hint ?? guessField(name);
    const layer: Layer = {
      name: model.name,
      addon: model.addon,
      isExtension: true,
      isGuess: true,
      methods: {},
      fields: { [name]: declared },
    };
    this.layers.push(layer);
    model.layers.push(layer);
    const field = model.addField(name, declared);
    resolveField(this, field);
    return field;
  }

  private standIn(name: string, location?: Location): void {
    const isMixin = /mixin|^mail\.thread/.test(name);
    const fields: Layer["fields"] = isMixin ? {} : { name: { type: "char" } };
    const kind = isMixin ? "abstract" : "model";
    const layer: Layer = { name, addon: "", kind, isExtension: false, isStandIn: true, methods: {}, fields };
    if (name !== UNKNOWN_MODEL) {
      const meant = this.project.absent.length ? undefined : nearest(name, this.layersByModel.keys());
      this.notify({ code: "model_absent", location, details: [name, meant] });
    }
    this.layers.unshift(layer);
    this.layersByModel.set(name, [layer, ...(this.layersByModel.get(name) ?? [])]);
  }

  /** Parents come first, and of two parents the one named first has the last word. */
  private lineage(name: string, seen: Set<string>, location?: Location): Layer[] {
    if (seen.has(name)) return [];
    seen.add(name);
    if (!this.layersByModel.has(name)) this.standIn(name, location);
    const own = this.layersByModel.get(name) ?? [];
    const inherited = own.flatMap((layer) =>
      (layer.inherit ?? []).toReversed().flatMap((parent) => this.lineage(parent, seen, layer.location)),
    );
    return [...inherited, ...own];
  }

  private build(name: string): Model {
    const seen = new Set<string>();
    const common = this.layersByModel.has("base") ? this.lineage("base", seen) : [];
    const model = new Model(name, [...common, ...this.lineage(name, seen)], this.behaviour);
    this.models.set(name, model);
    return model;
  }
}
