import { toDomain } from "../../../formats/domain/tree";
import { asOperation } from "../../methods/access";
import { refusalOf } from "../../orm/query/guard";
import { ruleDomain } from "../../orm/query/rules";
import type { Requests } from ".";
import { asRecords } from "./narrow";

export const securityRequests: Requests = {
  refusal(_, given, operation) {
    const records = asRecords(given);
    records.env.refresh(records._model);
    return refusalOf(records, asOperation(operation));
  },

  forget_rules: ({ scene: { db } }) => db.demands.clear(),

  rule_domain(_, records, operation) {
    const { env, _model: model } = asRecords(records);
    const tree = ruleDomain(env, model, asOperation(operation));
    return tree ? toDomain(tree) : [];
  },
};
