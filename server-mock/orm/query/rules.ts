/**
 * Record rules, as domains. A record must meet every global rule, and one of the rules of the user's groups if there
 * are any. It must also meet those of the models that it delegates to.
 */
import { leavesOf, parseDomain, type Domain, type DomainTree } from "../../../formats/domain";
import { toDomain } from "../../../formats/domain/tree";
import { parseExpression, toPlain, type Expression } from "../../../formats/python";
import type { Values } from "../../data";
import { AccessError, messageOf, ValueError } from "../../errors";
import { entryOf } from "../../maps";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Recordset } from "../recordset/records";
import type { Row } from "../storage/store";
import { xmlIdOf } from "../storage/xml_ids";
import { groupsOfRule, isGuarded, nameOfRow, rulesOfUser, standingChangedAt, type Operation } from "./access";

/** One condition that a record has to meet, with the rules that it comes from. An addon's override comes from none. */
export interface Demand {
  rules: Row[];
  tree: DomainTree;
}

const EVERYTHING: DomainTree = { type: "and", children: [] };

/** A rule's row is replaced when it is written, so these never go out of date. */
const parsed = new WeakMap<Row, Expression>();

/** The overrides of `ir.rule` that are running. What they read meanwhile, their `super` too, meets the plain rules. */
const running = new Set<string>();

/** What an addon's override of this method of `ir.rule` gives. Undefined if there is none. */
function askOverride(env: Env, method: string, params: Values = {}): unknown {
  const rules = env.model("ir.rule");
  const key = JSON.stringify([method, params]);
  if (running.has(key) || !env.db.behaviour.methods(rules._model, method).length) return undefined;
  running.add(key);
  try {
    return rules.call(method, params);
  } finally {
    running.delete(key);
  }
}

function namesInRules(env: Env): Values {
  const { user, companies } = env.sudo();
  const own = user.withContext({ active_test: false }).get<Recordset>("company_ids").ids;
  // The companies in the context are the client's choice, and so must not widen what a rule allows.
  const checked = (ids: number[]): number[] => {
    if (ids.every((id) => own.includes(id))) return ids;
    throw new AccessError("The context names a company that this user may not work in.");
  };
  // Python's `time` module cannot cross, and expressions have their own.
  const added = Object.entries(askOverride(env, "_eval_context") ?? {}).filter(([name]) => name !== "time");
  return {
    ...Object.fromEntries(added),
    get company_ids() {
      return checked(companies.ids);
    },
    get company_id() {
      return checked(env.company.ids)[0] ?? false;
    },
  };
}

/** Throws for a field that a path lacks. True if Odoo's model may well have that field. */
function needsAbsentField({ db }: Env, first: Model, path: string): boolean {
  let model: Model | undefined = first;
  for (const name of path.split(".")) {
    if (model && !model.fields.has(name) && db.schema.isSketch(model)) return true;
    model = model?.field(name).comodel;
  }
  return false;
}

/** A rule that needs more of Odoo than is here restricts nothing, so that the addon's screens still open. */
function ignore({ db }: Env, rule: Row, cause: string): DomainTree {
  const xmlId = xmlIdOf(db, "ir.rule", rule.id);
  const written = db.project.operations.find(({ addon, id }) => id === xmlId || `${addon}.${id}` === xmlId);
  const details: [string, string] = [nameOfRow(db, "ir.rule", rule.id), cause.split("\n")[0]];
  db.notify({ code: "rule_ignored", location: xmlId ? written?.location : undefined, details });
  return EVERYTHING;
}

function domainOfRule(env: Env, model: Model, rule: Row): DomainTree {
  const source = String(rule.domain_force ?? "").trim();
  if (!source) return EVERYTHING;
  const asItsMistake = <T>(task: () => T): T => {
    try {
      return task();
    } catch (error) {
      const name = nameOfRow(env.db, "ir.rule", rule.id);
      throw new ValueError(`The record rule ${name} has a mistake in its domain. ${messageOf(error)}`);
    }
  };
  const expression = asItsMistake(() => entryOf(parsed, rule, () => parseExpression(source)));
  const names = namesInRules(env);
  let domain: unknown;
  try {
    domain = toPlain(env.sudo().derive({ context: {} }).evaluate(expression, names));
  } catch (error) {
    if (error instanceof AccessError) throw error;
    return ignore(env, rule, messageOf(error));
  }
  return asItsMistake(() => {
    const tree = parseDomain(domain);
    const lacking = leavesOf(tree).find(({ path }) => needsAbsentField(env, model, path));
    return lacking ? ignore(env, rule, `Tyto does not have ${lacking.path} of ${model.name}.`) : tree;
  });
}

/**
 * Odoo evaluates a rule once for a user and their companies, whatever changes afterwards. Here that lasts a
 * transaction at most, and ends with any change of users or rules.
 */
export function demandsOn(env: Env, model: Model, operation: Operation): Demand[] {
  // A stand-in lacks the rules of its own addon, which may widen those that are known, and its fields are guesses.
  if (!isGuarded(env) || model.isStandIn) return [];
  const { db, uid, context } = env;
  const key = `${model.name} ${operation} ${uid} ${context.allowed_company_ids} ${standingChangedAt(db)}`;
  const plain = entryOf(db.demands, key, () => workOutDemands(env, model, operation));
  const domain = askOverride(env, "_compute_domain", { model_name: model.name, mode: operation });
  if (domain === undefined) return plain;
  const isUnchanged = JSON.stringify(domain) === JSON.stringify(domainOf(plain));
  return isUnchanged ? plain : [{ rules: [], tree: parseDomain(domain || []) }];
}

function workOutDemands(env: Env, model: Model, operation: Operation): Demand[] {
  const demands: Demand[] = [];
  for (const [name, link] of Object.entries(model.inherits)) {
    for (const { rules, tree } of demandsOn(env, env.db.schema.model(name), operation))
      demands.push({ rules, tree: { type: "leaf", path: link, operator: "any", value: toDomain(tree) } });
  }
  const ofGroups: Row[] = [];
  for (const rule of rulesOfUser(env, model)) {
    if (!rule[`perm_${operation}`]) continue;
    if (groupsOfRule(env.db, rule).length) ofGroups.push(rule);
    else demands.push({ rules: [rule], tree: domainOfRule(env, model, rule) });
  }
  if (ofGroups.length) {
    const children = ofGroups.map((rule) => domainOfRule(env, model, rule));
    demands.push({ rules: ofGroups, tree: { type: "or", children } });
  }
  return demands.filter(({ tree }) => !isAlwaysMet(tree));
}

function isAlwaysMet(tree: DomainTree): boolean {
  if (tree.type === "and") return tree.children.every(isAlwaysMet);
  return tree.type === "or" && tree.children.some(isAlwaysMet);
}

export const domainOf = (demands: Demand[]): Domain =>
  demands.length ? toDomain({ type: "and", children: demands.map(({ tree }) => tree) }) : [];

/** Undefined when no rule restricts the operation. */
export function ruleDomain(env: Env, model: Model, operation: Operation): DomainTree | undefined {
  const children = demandsOn(env, model, operation).map(({ tree }) => tree);
  return children.length ? { type: "and", children } : undefined;
}
