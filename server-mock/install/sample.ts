import { DAY, formatDate, formatDatetime } from "../../formats/dates";
import type { Values } from "../data";
import { ServerError } from "../errors";
import { choicesOf } from "../orm/query/values";
import type { Env } from "../orm/recordset/env";
import { isDerived, type Field } from "../schema/field";
import { isManaged, type Model } from "../schema/model";

const QUALITIES =
  "Amber Brisk Cedar Dusky Early Fabled Gentle Hollow Ivory Jade Kindly Lunar Misty Noble Olive".split(" ");
const THINGS =
  "Anchor Beacon Canyon Delta Ember Fjord Garden Harbour Island Juniper Kestrel Lantern Meadow".split(" ");

/** The same seed gives the same numbers in [0, 1), so every start shows the same records. */
function seeded(seed: string): () => number {
  let state = [...seed].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 2147483646, 7) + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function sampleValue(
  env: Env,
  field: Field,
  index: number,
  random: () => number,
  targets: number[],
): unknown {
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const { name } = field;
  const title = `${pick(QUALITIES)} ${pick(THINGS)}`;
  const time = Date.now() - (Date.now() % DAY) + Math.floor((random() - 0.7) * 120 * 24) * 3_600_000;
  switch (field.type) {
    case "boolean":
      return random() < 0.4;
    case "integer":
      return name === "sequence" ? index : 1 + Math.floor(random() * (name === "color" ? 11 : 99));
    case "float":
    case "monetary":
      return Math.round(random() * (field.type === "float" ? 1e4 : 5e5)) / 100;
    case "date":
      return formatDate(time);
    case "datetime":
      return formatDatetime(time);
    case "selection":
      return pick(choicesOf(env, field))?.[0];
    case "many2one":
      return pick(targets);
    case "many2many":
      return targets.length ? [pick(targets), pick(targets)] : undefined;
    case "text":
    case "html":
      return `Notes about the ${title.toLowerCase()}.`;
    case "char":
      if (name.includes("mail")) return `${title.toLowerCase().replace(" ", ".")}@example.com`;
      if (/phone|mobile/.test(name)) return `+1 555 01${String(index % 100).padStart(2, "0")}`;
      if (/url|website/.test(name)) return `https://example.com/${index + 1}`;
      return /code|ref|number/.test(name) ? `${title[0]}-${1001 + index}` : title;
  }
}

function isInvented(field: Field): boolean {
  const hasDefault = field.default !== undefined || field.code?.default;
  const isLeftAlone =
    /^(active|company_id|currency_id|parent_path)$/.test(field.name) && (hasDefault || !field.required);
  return field.store && !isManaged(field) && !isDerived(field) && !isLeftAlone;
}

function fillModel(env: Env, model: Model, count: number): void {
  const random = seeded(model.name);
  const fields = [...model.fields.values()].filter(isInvented);
  const targets = new Map(
    fields.map((field) => [
      field,
      field.comodel ? env.model(field.comodel.name).search([], { limit: 200 }).ids : [],
    ]),
  );
  for (let made = 0, failed = 0; made < count && failed < 20 + made * 5;) {
    const values: Values = Object.fromEntries(
      fields.map((field) => [field.name, sampleValue(env, field, made, random, targets.get(field) ?? [])]),
    );
    // Names run out before a unique constraint is content.
    if (
      failed &&
      model.recName &&
      typeof values[model.recName] === "string" &&
      model.field(model.recName).type === "char"
    )
      values[model.recName] += ` ${made + 1}`;
    try {
      const create = () => env.transaction(() => env.model(model.name).create(values));
      env.db.withOrigin(`sample ${made}`, model.name, create);
      made++;
    } catch (error) {
      if (!(error instanceof ServerError)) throw error;
      failed++;
    }
  }
}

/** Gives `count` records to each empty model of the addons, those that others point to first. */
export function addSamples(env: Env, count: number): void {
  const { db } = env;
  const seen = new Set<Model>();
  const visit = (model: Model) => {
    env.refresh(model);
    if (
      seen.has(model) ||
      db.store.isDerived(model.name) ||
      model.kind !== "model" ||
      db.schema.builtinAddons.has(model.addon) ||
      db.table(model).rows.size
    )
      return;
    seen.add(model);
    for (const { comodel, type, store } of model.fields.values())
      if (comodel && store && type !== "one2many") visit(comodel);
    fillModel(env, model, count);
  };
  for (const model of db.schema.models.values()) if (!model.name.startsWith("_")) visit(model);
}
